//! A case's requests as a POSIX shell script of curl commands.
//!
//! The run's container is gone and its secrets were never kept. So the script starts from the
//! set-up requests, takes a credential from the environment, and captures what the server makes up.

mod credentials;
mod helpers;
mod safety;
mod values;
mod word;

use std::collections::{BTreeMap, BTreeSet};

use helpers::Helper;
use word::Word;

use super::escape::{printable, printf_argument, shell_word};
use super::model::{BodyPart, CaseResult, Exchange, RunInfo};
use crate::protocol::operation::{Level, Operation};
use crate::protocol::time::Timestamp;

const CURL: &str = r#"curl() { command curl -sSg --path-as-is -H Accept: -H Expect: -D "$out/head" -o "$out/body" -w '%{http_code} %{method}\n' "$@"; }"#;
const SHOW: &str = r#"{ cat "$out/head"; head -c 2000 "$out/body"; echo; } | tr -d '\r' | cat -v"#;
const MAX_POLLS: u32 = 60;

/// Nothing for a case that passed or sent nothing.
pub fn script(case: &CaseResult, run: &RunInfo) -> Option<String> {
    if !case.outcome.is_problem() || case.exchanges.is_empty() {
        return None;
    }
    if let Some(effect) = safety::lasting_effect(case) {
        return Some(format!(
            "# This case has no script, since it {effect}, and a script could not undo that."
        ));
    }
    let mut script = Script {
        case,
        run,
        steps: case.exchanges.iter().map(|_| Step::default()).collect(),
        decisive: case.decisive_index(),
        current: 0,
        helpers: BTreeSet::new(),
        variables: BTreeMap::new(),
        made: Vec::new(),
    };
    for index in 0..case.exchanges.len() {
        script.current = index;
        script.steps[index].command = script.command();
        script.learn();
    }
    Some(script.text())
}

struct Script<'a> {
    case: &'a CaseResult,
    run: &'a RunInfo,
    /// One for each exchange.
    steps: Vec<Step>,
    decisive: Option<usize>,
    current: usize,
    helpers: BTreeSet<Helper>,
    /// By the step that sets them and the command that gives their value.
    variables: BTreeMap<(Option<usize>, String), String>,
    made: Vec<values::Made<'a>>,
}

#[derive(Default)]
struct Step {
    before: Vec<String>,
    command: String,
    captures: Vec<String>,
}

impl<'a> Script<'a> {
    fn exchange(&self) -> &'a Exchange {
        &self.case.exchanges[self.current]
    }

    fn uses(&mut self, helper: Helper) {
        self.helpers.extend(helper.needs());
        self.helpers.insert(helper);
    }

    /// A variable that holds the command's output, set after that step or else before the current one.
    fn variable(&mut self, stem: &str, after: Option<usize>, command: String) -> String {
        let key = (after, command);
        if let Some(name) = self.variables.get(&key) {
            return name.clone();
        }
        let name = format!("{stem}{}", self.variables.len() + 1);
        let line = format!("{name}=$({})", key.1);
        match after {
            Some(index) => self.steps[index].captures.push(line),
            None => self.steps[self.current].before.push(line),
        }
        self.variables.insert(key, name.clone());
        name
    }

    fn command(&mut self) -> String {
        let request = &self.exchange().request;
        let mut headers = Vec::new();
        for (name, value) in &request.headers {
            // curl counts a body itself, and only Shared Key needs a date.
            if name != "x-ms-date" && (name != "content-length" || request.body.is_empty()) {
                headers.push((name.as_str(), self.header_value(name, value)));
            }
        }
        let url = self.authorised_url(&mut headers);
        let mut command = match request.method.as_str() {
            "GET" if request.body.is_empty() => format!("curl {}", url.quoted()),
            "HEAD" => format!("curl -I {}", url.quoted()),
            method => format!("curl -X {} {}", shell_word(method), url.quoted()),
        };
        for (name, value) in headers {
            // curl reads `name:` as "leave it out", and `@name` as a file to read.
            let name = name.trim_start_matches('@');
            let header = match value == Word::literal("") {
                true => Word::literal(format!("{name};")),
                false => Word::literal(format!("{name}: ")).then(value),
            };
            command += &format!(" -H {}", header.quoted());
        }
        if request.body.is_empty() {
            return command;
        }
        if !request.headers.contains_key("content-type") {
            command += " -H content-type:";
        }
        let parts: Vec<_> = request
            .body
            .iter()
            .map(|part| self.body_command(part))
            .collect();
        match &parts[..] {
            [part] => format!("{part} | {command} --data-binary @-"),
            _ => format!("{{ {}; }} | {command} --data-binary @-", parts.join("; ")),
        }
    }

    fn body_command(&mut self, part: &BodyPart) -> String {
        let is_batch = self.exchange().request.operation() == Some(Operation::BlobBatch);
        match part {
            BodyPart::Text(text) if is_batch && text.ends_with("\r\n") => self.batch_lines(text),
            BodyPart::Text(text) if printable(text) == *text => {
                format!(
                    "printf %s {}",
                    self.with_values(Word::literal(text)).quoted()
                )
            }
            BodyPart::Text(text) => format!("printf %b {}", printf_argument(text.as_bytes())),
            BodyPart::Base64(text) => format!("printf %s {} | base64 -d", shell_word(text)),
            BodyPart::Zeros(length) => format!("head -c {length} /dev/zero"),
            BodyPart::Pattern {
                label,
                offset,
                length,
            } => {
                self.uses(Helper::Pattern);
                format!("pattern {} {offset} {length}", shell_word(label))
            }
            BodyPart::Omitted { length, .. } => {
                let note = format!(
                    "# The report does not keep {length} bytes of this body, so zeros stand in."
                );
                self.steps[self.current].before.push(note);
                format!("head -c {length} /dev/zero")
            }
        }
    }

    /// Each part gets the account SAS, whatever credential it had.
    fn batch_lines(&mut self, text: &str) -> String {
        let mut command = String::from(r"printf '%s\r\n'");
        for line in text.split_terminator("\r\n") {
            let word = match line
                .strip_suffix(" HTTP/1.1")
                .and_then(|line| line.split_once(' '))
            {
                Some((method, target)) => {
                    let separator = if target.contains('?') { '&' } else { '?' };
                    Word::literal(format!(
                        "{method} {}{target}{separator}",
                        self.account_path()
                    ))
                    .then(Word::expansion("${sas}"))
                    .then(Word::literal(" HTTP/1.1"))
                }
                None if line.starts_with("Authorization: ") => continue,
                None => Word::literal(line),
            };
            command += &format!(" {}", self.with_values(word).quoted());
        }
        command
    }

    /// What stands before the container in a URL's path.
    fn account_path(&self) -> String {
        let path = self.run.endpoint.splitn(4, '/').nth(3);
        path.map(|rest| format!("/{rest}")).unwrap_or_default()
    }

    fn text(mut self) -> String {
        let mut lines = Vec::new();
        for index in 0..self.steps.len() {
            self.current = index;
            lines.extend(self.step_lines());
        }
        let setup = self.account_sas();
        let mut text = format!(
            "( # Replays {}. Set AZURE_STORAGE_SAS_TOKEN to an account SAS, or AZURE_STORAGE_KEY.\n\
             endpoint={}\n\
             container=$(printf %.{}s \"blobspec-$(od -An -N32 -tx1 /dev/urandom | tr -d ' \\n')\")\n\
             out=$(mktemp -d) || exit\n{CURL}\n",
            printable(&self.case.id),
            shell_word(&self.run.endpoint),
            self.case.container.len().max(16),
        );
        let helpers = self.helpers.iter().map(|helper| helper.source().to_owned());
        for line in helpers
            .chain([setup, String::new()])
            .chain(lines)
            .chain(self.clean_up())
        {
            text += &(line + "\n");
        }
        text + ")"
    }

    fn step_lines(&mut self) -> Vec<String> {
        let (index, exchange) = (self.current, self.exchange());
        let Step {
            before,
            command,
            captures,
        } = std::mem::take(&mut self.steps[index]);
        let is_decisive = self.decisive == Some(index);
        let got = exchange
            .response
            .as_ref()
            .map_or("no answer".into(), |response| response.status.to_string());
        let mut lines = Vec::from_iter(self.pause().map(|seconds| format!("sleep {seconds}")));
        lines.push(match is_decisive {
            true => format!(
                "# {}, got {got}. It differs: {}",
                exchange.role.name(),
                self.case.headline()
            ),
            false => format!("# {}, got {got}", exchange.role.name()),
        });
        lines.extend(before);
        let is_read = exchange.is_read();
        let is_copy =
            header(exchange, "x-ms-copy-status").is_some_and(|status| status != "pending");
        let ampersand = if exchange.concurrent { " &" } else { "" };
        lines.push(match exchange.times {
            // A poll that ended at once in the run may take longer now.
            times if is_read && is_copy && (times.is_some() || self.follows_pending_copy()) => {
                self.uses(Helper::Header);
                format!("for _ in $(seq {MAX_POLLS}); do {command}; [ \"$(header x-ms-copy-status)\" = pending ] || break; sleep 1; done")
            }
            Some(times @ 2..) if !is_read => {
                let end = if exchange.concurrent && times <= 64 { " &" } else { ";" };
                format!("for _ in $(seq {times}); do {command}{end} done")
            }
            _ => format!("{command}{ampersand}"),
        });
        let next = self.case.exchanges.get(index + 1);
        if exchange.concurrent && !(next.is_some_and(|next| next.concurrent) && captures.is_empty())
        {
            lines.push("wait".into());
        }
        lines.extend(captures);
        lines.extend((is_decisive && !exchange.concurrent).then(|| SHOW.to_owned()));
        lines
    }

    fn follows_pending_copy(&self) -> bool {
        let mut earlier = self.case.exchanges[..self.current].iter().rev();
        earlier.find_map(|exchange| header(exchange, "x-ms-copy-status")) == Some("pending")
    }

    /// Waits are not recorded, but the server's clock shows them.
    fn pause(&self) -> Option<i64> {
        let second =
            |exchange| Some(Timestamp::parse_http(header(exchange, "date")?)?.unix_seconds());
        let previous = &self.case.exchanges[self.current.checked_sub(1)?];
        let seconds = second(self.exchange())? - second(previous)?;
        let is_race = previous.concurrent && self.exchange().concurrent;
        // No case waits longer than it ran, whatever the server's clock says.
        let longest = i64::try_from(self.case.duration_ms / 1000 + 1).ok()?;
        (seconds > 0 && !is_race).then_some(seconds.min(longest))
    }

    /// Removes the containers that are named after the script's own, and no other.
    fn clean_up(&self) -> Vec<String> {
        let own = &self.case.container;
        let mut is_leased = BTreeMap::<_, bool>::new();
        for Exchange {
            request, response, ..
        } in &self.case.exchanges
        {
            let (path, query) = request.path.split_once('?').unwrap_or_default();
            let is_refused = response
                .as_ref()
                .is_some_and(|response| (400..500).contains(&response.status));
            let is_own =
                !own.is_empty() && path.contains(own) && Level::of(path) == Level::Container;
            if request.method == "PUT" && is_own && !is_refused {
                *is_leased.entry(path).or_default() |= query.contains("comp=lease");
            }
        }
        let version = format!("-H 'x-ms-version: {}'", self.case.api_version);
        let mut lines = vec!["# clean-up".to_owned()];
        for (path, is_leased) in is_leased {
            let url = |query: &str| {
                let rest = Word::literal(format!("{path}?restype=container&{query}"));
                let rest = rest.replace(own, &Word::expansion("${container}"));
                Word::expansion("${endpoint}")
                    .then(rest)
                    .then(Word::expansion("${sas}"))
                    .quoted()
            };
            if is_leased {
                let action = "-H 'x-ms-lease-action: break' -H 'x-ms-lease-break-period: 0' -H 'content-length: 0'";
                lines.push(format!(
                    "curl -X PUT {} {version} {action}",
                    url("comp=lease&")
                ));
            }
            lines.push(format!("curl -X DELETE {} {version}", url("")));
        }
        lines.push(r#"rm -r "$out""#.into());
        lines
    }
}

fn header<'a>(exchange: &'a Exchange, name: &str) -> Option<&'a str> {
    exchange
        .response
        .as_ref()?
        .headers
        .get(name)
        .map(String::as_str)
}
