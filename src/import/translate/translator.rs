//! What is known of a recording so far, while its exchanges are rewritten in turn.

use super::account::Account;
use super::containers::Containers;
use super::content::Contents;
use super::hashes::Hashes;
use super::tiers::Tiers;
use super::values::Values;
use crate::import::recording::blobs::Blobs;
use crate::suite::writing::Step;

pub struct Translator {
    pub account: Account,
    pub blobs: Blobs,
    pub containers: Containers,
    pub contents: Contents,
    pub hashes: Hashes,
    pub tiers: Tiers,
    pub values: Values,
    /// Where the recorder keeps `Authorization`, a request without it was anonymous.
    pub keeps_credentials: bool,
    pub steps: Vec<Step>,
    /// The numbers of the answers whose bodies the case cannot check.
    pub unchecked: Vec<usize>,
}
