//! What is known of a recording so far, while its exchanges are rewritten in turn.

use super::account::Account;
use super::containers::Containers;
use super::content::Contents;
use super::step::Step;
use super::tiers::Tiers;
use super::values::Values;

pub struct Translator {
    pub account: Account,
    pub containers: Containers,
    pub contents: Contents,
    pub tiers: Tiers,
    pub values: Values,
    /// Where the recorder keeps `Authorization`, a request without it was anonymous.
    pub keeps_credentials: bool,
    pub steps: Vec<Step>,
}
