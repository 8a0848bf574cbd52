//! What becomes of a recording, and why it gives no case.

use std::fmt;

#[derive(Debug, PartialEq)]
pub enum Fate {
    Imported {
        /// Its file, and a different one of 0.2.0 that has the name which it would have had.
        beside: Option<[String; 2]>,
    },
    /// Its case was edited, and is left as it is.
    Edited {
        file: String,
        /// The recording no longer gives the case that the edits started from.
        is_outdated: bool,
    },
    LeftOut(LeftOut),
    /// The message follows the file's name.
    Unreadable(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, thiserror::Error)]
pub enum Reason {
    #[error("is in the format of Go's httpreplay, which blobspec does not read")]
    OtherFormat,
    #[error("has no request to the Blob service that a case could send")]
    NoRequest,
    #[error("uses a blob that was there before the recording began")]
    EarlierBlob,
    #[error("copies from a source that the recording did not write")]
    OutsideSource,
    #[error("lacks a request, a header or a body that the recorder dropped or changed")]
    Incomplete,
    #[error("writes to more than one account")]
    SeveralAccounts,
    #[error("writes through Data Lake's API, which is not the Blob service's")]
    DataLake,
    #[error("writes through Restore Container, Rename Container or an unknown operation")]
    OtherOperation,
    #[error("writes to a container that a case cannot own, such as $root")]
    ForeignContainer,
    #[error("has a write whose outcome is not known, as it got a 500 or no answer")]
    UnknownOutcome,
    #[error("depends on a copy being still pending")]
    PendingCopy,
    #[error("depends on where Azure ended a page of a listing")]
    ShortPage,
    #[error("depends on the order in which Azure ran the parts of a batch")]
    RacingParts,
    #[error("uses more than one encryption scope")]
    SeveralScopes,
    #[error("sets a legal hold or an immutability policy, which could outlast the case")]
    Protection,
    #[error("holds a key, a signature or a token in its data")]
    Secret,
    #[error("makes a case that is past a limit, or that cannot be sent as written")]
    InvalidCase,
}

#[derive(Debug, PartialEq)]
pub struct LeftOut {
    pub reason: Reason,
    /// Which request, or what is wrong with the case. It holds no recorded secret.
    pub detail: String,
}

impl Reason {
    pub fn because(self, detail: impl Into<String>) -> LeftOut {
        LeftOut {
            reason: self,
            detail: detail.into(),
        }
    }
}

impl From<Reason> for LeftOut {
    fn from(reason: Reason) -> Self {
        reason.because("")
    }
}

impl fmt::Display for LeftOut {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.detail.is_empty() {
            true => write!(f, "{}", self.reason),
            false => write!(f, "{} ({})", self.reason, self.detail),
        }
    }
}
