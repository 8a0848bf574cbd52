<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="blobspec" {{ total_counts()|safe }} time="{{ self::time(report.run.duration_ms) }}">
{%- if !warnings.is_empty() %}
    <testsuite name="account settings" {{ self::attributes(warning_elements(), 0)|safe }}>
{%- for warning in warnings %}
{%- let element = self::warning_element(warning) %}
        <testcase name="left changed" classname="account settings" time="0">
            <{{ element }} message="{{ warning.headline }}">{{ warning.details }}</{{ element }}>
        </testcase>
{%- endfor %}
    </testsuite>
{%- endif %}
{%- for (operation, cases) in suites %}
    <testsuite name="{{ self::printable(operation) }}" {{ self::suite_attributes(cases)|safe }}>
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
    <testsuite name="blobspec" {{ self::attributes(problem_elements(), 0)|safe }}>
{%- for (name, message) in run_problems %}
        <testcase name="{{ self::printable(name) }}">
            <failure message="{{ self::printable(message) }}"/>
        </testcase>
{%- endfor %}
    </testsuite>
{%- endif %}
</testsuites>

