//! How much a fault costs a user.

use super::inputs::ANY_METADATA;
use super::symptom::{Flaw, Kind, Symptom};
use crate::check::{Subject, Value};
use crate::protocol::operation::Operation::{GetBlob, GetBlobProperties, ListBlobs};
use crate::suite::case::GUARD;
use crate::suite::case::input::Input;

/// Properties that a user stores with a blob, as headers and as a listing's elements.
const STORED: [&str; 5] = [
    "cache-control",
    "content-disposition",
    "content-encoding",
    "content-language",
    "content-type",
];
/// What a client places or checks its bytes by. It can do without one, but not with a wrong one.
const MEASURES: [&str; 9] = [
    "content-length",
    "content-md5",
    "content-range",
    "x-ms-blob-append-offset",
    "x-ms-blob-committed-block-count",
    "x-ms-blob-content-length",
    "x-ms-blob-sequence-number",
    "x-ms-blob-type",
    "x-ms-content-crc64",
];
/// What users store, and the lists of it.
const DATA: [&str; 14] = [
    ANY_METADATA,
    "Metadata",
    "Blobs",
    "Blob",
    "BlobPrefix",
    "Containers",
    "Container",
    "Name",
    "Snapshot",
    "Block",
    "PageList",
    "Tag",
    "SignedIdentifier",
    "Id",
];
/// Those of a credential or a condition.
const GUARDING_STATUSES: [u16; 4] = [304, 401, 403, 412];
/// The starts of codes that come with another status, and keep data from being overwritten or stored corrupt.
const GUARDING_CODES: [&str; 8] = [
    "BlobAlreadyExists",
    "BlobImmutable",
    "BlobIsSealed",
    "ContainerAlreadyExists",
    "Crc64Mismatch",
    "Lease",
    "Md5Mismatch",
    "SnapshotsPresent",
];

/// The worst is first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// Data is lost, changed or read wrongly, or no answer comes.
    Data,
    /// A credential, a lease, a condition or a snapshot's immutability does not hold.
    Guard,
    /// Any lesser fault of a kind that was seen to break a real client.
    BreaksApplications,
    ValidRefused,
    WrongRefusal,
    /// An invalid request is accepted, and does what it seems to ask.
    InvalidAccepted,
    Detail,
    Unjudged,
}

impl Severity {
    pub(super) fn of(symptom: &Symptom) -> Self {
        match symptom.kind {
            Kind::NoAnswer | Kind::Changed => Self::Data,
            Kind::Header(flaw) | Kind::Content(flaw) if is_data(symptom, flaw) => Self::Data,
            Kind::Header(_) | Kind::Content(_) => Self::Detail,
            _ if symptom.write.is_some() && symptom.has_lost_its_lease() => Self::Guard,
            _ if symptom.write.is_some() => Self::Data,
            Kind::Accepted if is_guard(symptom) => Self::Guard,
            Kind::Accepted if symptom.is_read() && symptom.expects(404) => Self::Data,
            Kind::Accepted => Self::InvalidAccepted,
            Kind::Refused | Kind::NotImplemented => Self::ValidRefused,
            // The whole blob comes in place of a range.
            Kind::Status if symptom.expects(206) && symptom.status() == Some(200) => Self::Data,
            Kind::Status | Kind::Code => Self::WrongRefusal,
            Kind::Other => Self::Unjudged,
        }
    }

    /// As `report.json` has it. None where nothing was judged.
    pub fn number(self) -> Option<u8> {
        Some(match self {
            Self::Data => 1,
            Self::Guard => 2,
            Self::BreaksApplications | Self::ValidRefused => 3,
            Self::WrongRefusal => 4,
            Self::InvalidAccepted => 5,
            Self::Detail => 6,
            Self::Unjudged => return None,
        })
    }

    /// What the endpoint does, in words that follow its name.
    pub fn name(self) -> &'static str {
        match self {
            Self::Data => "damages or misreads data",
            Self::Guard => "does not guard",
            Self::BreaksApplications => "breaks ordinary applications",
            Self::ValidRefused => "refuses valid requests",
            Self::WrongRefusal => "gives the wrong status or code",
            Self::InvalidAccepted => "accepts invalid requests",
            Self::Detail => "differs in a header or element",
            Self::Unjudged => "could not be judged",
        }
    }
}

#[cfg(feature = "builtin")]
pub fn is_guarding_refusal(status: u16, code: &str) -> bool {
    GUARDING_STATUSES.contains(&status) || is_guarding_code(code)
}

fn is_guarding_code(code: &str) -> bool {
    GUARDING_CODES.iter().any(|start| code.starts_with(start))
}

fn is_guard(symptom: &Symptom) -> bool {
    let guards = |code: &Value| matches!(code, Value::Text(code) if is_guarding_code(code));
    let is_credential = symptom.exchange.is_some_and(|own| {
        own.varies == [Input::Credential] || own.request.auth.as_deref() == Some("none")
    });
    GUARDING_STATUSES
        .into_iter()
        .any(|status| symptom.expects(status))
        || symptom.codes.iter().any(guards)
        || (is_credential && !symptom.expects(400))
        || symptom
            .difference()
            .is_some_and(|own| own.subject == Subject::Statuses)
        || symptom.case.rules.iter().any(|rule| rule.guard)
        || symptom.case.tags.iter().any(|tag| tag == GUARD)
}

fn is_data(symptom: &Symptom, flaw: Flaw) -> bool {
    let Some(difference) = symptom.difference() else {
        return false;
    };
    // Nothing that a user stored is lost with a header or an element that only had to be there.
    let is_formality = flaw == Flaw::Missing
        && matches!(
            difference.expected,
            Value::Empty | Value::Present | Value::Format(_)
        );
    if is_formality || flaw == Flaw::Order || symptom.status().is_some_and(|status| status >= 300) {
        return false;
    }
    let (name, operation) = (
        symptom.subject.trim_matches(['<', '>']),
        symptom.sent_operation(),
    );
    let is_in = |names: &[&str]| names.iter().any(|own| own.eq_ignore_ascii_case(name));
    match &difference.subject {
        Subject::Body => flaw != Flaw::Extra || operation == Some(GetBlob),
        Subject::Parts => true,
        // Two snapshots or two appends got one place.
        _ if difference.actual == Value::Repeated => name != "x-ms-request-id",
        Subject::Header(_) if is_in(&STORED) => {
            matches!(operation, Some(GetBlob | GetBlobProperties))
        }
        _ if is_in(&STORED) => operation == Some(ListBlobs),
        _ => is_in(&DATA) || (flaw == Flaw::Wrong && is_in(&MEASURES)),
    }
}
