//! The facts of each exchange of a recorded test or of a case, and the faults that they show.

use super::situation::{Facts, State, Traffic};
use crate::report::model::{BodyPart, CaseResult, Exchange};
use crate::selftest::recorded::Recorded;
use crate::suite::case::Case;
use crate::suite::case::needs::Capability;

/// What a request must share with a case's to be in the same situation.
#[derive(Debug, Default, PartialEq)]
pub struct Fault {
    pub needed: Facts,
    /// What its control sends and it does not.
    pub withheld: Facts,
}

impl Fault {
    pub fn whole(facts: &Facts) -> Self {
        Self {
            needed: facts.clone(),
            withheld: Facts::new(),
        }
    }

    /// None where the two differ only in something that the facts do not tell, such as the body.
    pub fn between(refused: &Facts, control: &Facts) -> Option<Self> {
        let is_state = |fact: &&String| fact.starts_with("blob: ") && !fact.ends_with("Blob");
        let own = refused - control;
        let mut withheld = control - refused;
        withheld.retain(|fact| !fact.contains(": "));
        let state = refused.iter().filter(is_state).cloned();
        (!own.is_empty() || !withheld.is_empty()).then(|| Self {
            needed: own.into_iter().chain(state).collect(),
            withheld,
        })
    }

    pub fn is_in(&self, facts: &Facts) -> bool {
        self.needed.is_subset(facts) && self.withheld.is_disjoint(facts)
    }
}

/// Whether the case needs a kind of account or connection, or an old version, which the facts do not tell.
pub fn has_unseen_setting(case: &Case) -> bool {
    use Capability::*;
    let kinds = [
        Premium,
        PremiumBlock,
        Hierarchical,
        ZoneRedundant,
        SoftDelete,
        Http,
    ];
    case.needs.before.is_some() || kinds.iter().any(|kind| case.needs.has(*kind))
}

/// What matters about a request depends on its answer. With a `status`, each is described as if it had got that.
pub fn of_test(rows: &[Recorded], status: Option<u16>) -> Vec<(&Recorded, Facts)> {
    let mut state = State::default();
    let described = rows.iter().map(|row| {
        let traffic = Traffic {
            operation: &row.operation,
            url: &row.url,
            sent: &row.request_headers,
            body_length: row.request_body_len.unwrap_or(0),
            status: row.status,
            got: &row.response_headers,
        };
        let mut facts = state.facts(&traffic, status.unwrap_or(row.status));
        let version = row.request_headers.get("x-ms-version");
        facts.extend(version.map(|version| format!("version {version}")));
        let is_anonymous = row.error_code.as_deref() == Some("NoAuthenticationInformation");
        facts.extend(is_anonymous.then(|| "credential none".into()));
        state.follow(&traffic);
        (row, facts)
    });
    described.collect()
}

/// `status` is as for `of_test`.
pub fn of_case<'r>(
    result: &'r CaseResult,
    status: Option<u16>,
) -> Option<Vec<(&'r Exchange, Facts)>> {
    let mut state = State::complete();
    let describe = |exchange: &'r Exchange| {
        let Exchange {
            request, response, ..
        } = exchange;
        let length = |part: &BodyPart| match part {
            BodyPart::Text(text) | BodyPart::Base64(text) => text.len() as u64,
            BodyPart::Zeros(length)
            | BodyPart::Pattern { length, .. }
            | BodyPart::Omitted { length, .. } => *length,
        };
        let separator = if request.path.contains('?') { '&' } else { '?' };
        let traffic = Traffic {
            operation: request.operation()?.id(),
            url: &format!(
                "{}{separator}{}",
                request.path,
                request.sas.as_deref().unwrap_or_default()
            ),
            sent: &request.headers,
            body_length: request.body.iter().map(length).sum(),
            status: response.as_ref()?.status,
            got: &response.as_ref()?.headers,
        };
        let mut facts = state.facts(&traffic, status.unwrap_or(traffic.status));
        let version = request
            .headers
            .get("x-ms-version")
            .map_or("none", String::as_str);
        facts.extend(
            (version != result.api_version.to_string()).then(|| format!("version {version}")),
        );
        let is_plain_sas = |label: &&String| {
            label.contains("sas") && !label.ends_with("expired") && !label.ends_with("tampered")
        };
        let credential = request
            .auth
            .as_ref()
            .filter(|label| !is_plain_sas(label) && *label != "key");
        facts.extend(credential.map(|label| format!("credential {label}")));
        // The recordings lack their request bodies, so none can be seen to share what is special about one.
        let is_special = |part: &BodyPart| match part {
            BodyPart::Text(text) => text.starts_with('<') || !text.is_ascii(),
            other => !matches!(other, BodyPart::Pattern { .. }),
        };
        facts.extend(
            request
                .body
                .iter()
                .any(is_special)
                .then(|| format!("body: {:?}", request.body)),
        );
        state.follow(&traffic);
        Some((exchange, facts))
    };
    result.exchanges.iter().map(describe).collect()
}
