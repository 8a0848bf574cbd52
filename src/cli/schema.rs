//! `blobspec schema`

use std::process::ExitCode;

use super::{CommandError, output};
use crate::suite::schema::json_schema;

pub fn execute() -> Result<ExitCode, CommandError> {
    output::line(serde_json::to_string_pretty(&json_schema())?);
    Ok(ExitCode::SUCCESS)
}
