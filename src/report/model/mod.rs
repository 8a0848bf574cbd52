//! The data of `report.json`. Every other format, `diff` and `merge` are made from it alone.
//!
//! Users store this format: add only fields that have a default, and rename none.

mod case;
mod exchange;
mod run;

pub use self::case::{
    BaselineStatus, BaselineVerdict, CaseResult, ExampleFault, Mismatch, Outcome,
};
pub use self::exchange::{
    BodyPart, Exchange, Headers, RecordedBody, RecordedRequest, RecordedResponse, Role,
};
pub use self::run::{BaselineInfo, ChangedSettings, Exploration, Rerun, RunInfo};

pub const FORMAT: u32 = 1;
