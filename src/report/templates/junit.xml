<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="blobspec" {{ total_counts()|safe }} time="{{ self::time(report.run.duration_ms) }}">
{%- for (operation, cases) in suites %}
    <testsuite name="{{ self::printable(operation) }}" {{ self::suite_counts(cases)|safe }}>
{%- for case in cases %}
{%- let details = details(case)? %}
{%- let element = self::element(case) %}
        <testcase name="{{ name(case) }}" classname="{{ self::printable(operation) }}" time="{{ self::time(case.duration_ms) }}"
{%- if element.is_none() && details.output.is_none() %}/>{% else %}>
{%- if let Some(element) = element %}
            <{{ element }} message="{{ details.message }}"{% if !case.is_green() %} type="{{ case.outcome }}"{% endif %}
{%- if details.description.is_empty() %}/>{% else %}>{{ details.description }}</{{ element }}>{% endif %}
{%- endif %}
{%- if let Some(output) = details.output %}
            <system-out>{{ output }}</system-out>
{%- endif %}
        </testcase>
{%- endif %}
{%- endfor %}
    </testsuite>
{%- endfor %}
{%- if !run_problems.is_empty() %}
    <testsuite name="blobspec" tests="{{ run_problems.len() }}" skipped="0" failures="{{ run_problems.len() }}" errors="0">
{%- for (name, message) in run_problems %}
        <testcase name="{{ self::printable(name) }}">
            <failure message="{{ self::printable(message) }}"/>
        </testcase>
{%- endfor %}
    </testsuite>
{%- endif %}
</testsuites>

