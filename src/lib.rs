//! Conformance tests for the Azure Blob Storage REST API.
//!
//! The library's interface is [`harness`], which runs the suite as `cargo test` tests.
//! The `blobspec` binary runs it from the command line.

#[cfg(feature = "builtin")]
mod builtin;
mod check;
/// The binary's entry point, and no part of the library's interface.
#[doc(hidden)]
pub mod cli;
mod endpoint;
#[cfg(feature = "builtin")]
mod explore;
pub mod harness;
mod import;
#[cfg(feature = "builtin")]
mod loopback;
#[cfg_attr(not(feature = "builtin"), allow(dead_code))]
mod protocol;
mod report;
mod runner;
#[cfg(all(test, feature = "builtin"))]
mod selftest;
mod suite;
mod support;
mod yaml;

/// Property tests try the same inputs in every run.
#[cfg(test)]
fn seeded() -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}
