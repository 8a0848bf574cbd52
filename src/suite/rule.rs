//! A rule as cases and reports keep it.

use serde::{Deserialize, Serialize};

/// Users store it in `report.json`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct RuleSummary {
    pub id: String,
    pub text: String,
    /// The URL of Microsoft's page.
    pub docs: String,
    /// The page's section, where the docs state the rule.
    pub documented: Option<String>,
    /// Whether a recording of real Azure shows it.
    pub observed: bool,
    /// A request that it refuses would do harm.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub guard: bool,
    /// The first of its spec, which says what the operation is for.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub main: bool,
}
