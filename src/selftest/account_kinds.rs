//! The suite is green on each kind of account that the portal makes, and with each kind of credential.

use std::convert::identity;

use super::exploring::assert_nothing_found;
use super::run::{assert_green, default_cases, run_with};
use crate::builtin::Options;
use crate::endpoint::config::Config;
use crate::loopback;
use crate::protocol::account::{EMULATOR_ACCOUNT, SigningKey};
use crate::protocol::encoding::{Query, encode_component};
use crate::protocol::profile::Profile;
use crate::protocol::sas::account_string_to_sign;
use crate::protocol::time::Timestamp;
use crate::report::model::Outcome;

/// With the portal's defaults.
fn new_account(kind: Profile) -> Options {
    Options {
        kind,
        https: true,
        require_https: true,
        soft_delete: true,
        forbid_public_access: true,
        ..Options::default()
    }
}

fn with_versioning() -> Options {
    Options {
        versioning: true,
        ..new_account(Profile::Standard)
    }
}

/// As an SDK makes it: for a version that is newer than the run's.
fn account_sas() -> String {
    let (version, expiry) = ("2026-10-06", Timestamp::now().plus_seconds(3600).iso());
    let fields = format!(
        "sv={version}&ss=b&srt=sco&sp=rwdxlact&se={}",
        encode_component(&expiry)
    );
    let signed = account_string_to_sign(
        EMULATOR_ACCOUNT,
        &Query::parse(&fields),
        version.parse().unwrap(),
    );
    format!(
        "{fields}&sig={}",
        encode_component(&SigningKey::emulator().sign(&signed))
    )
}

/// At least `percent` of the cases must pass, and some must be skipped for `lack`.
fn assert_green_on(
    options: Options,
    credentials: fn(Config) -> Config,
    percent: usize,
    lack: &str,
) {
    let server = loopback::start(&options).unwrap();
    assert_nothing_found(credentials(loopback::config(&server)));
    let results = run_with(credentials(loopback::config(&server)), &default_cases(""));
    assert_green(&results);
    let (passed, skipped): (Vec<_>, Vec<_>) =
        (results.iter()).partition(|result| result.outcome == Outcome::Pass);
    println!("{} pass, {} skipped", passed.len(), skipped.len());
    assert!(passed.len() * 100 >= results.len() * percent, "too few ran");
    let is_skipped_for = |text| {
        skipped
            .iter()
            .flat_map(|result| &result.reason)
            .any(|reason| reason.contains(text))
    };
    assert!(is_skipped_for(lack), "no case is skipped for {lack}");
    // Skipping is green too, so a setting that the preflight missed would not show.
    assert!(!is_skipped_for("to have soft delete"));
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn standard() {
    assert_green_on(with_versioning(), identity, 90, "public access");
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn standard_with_a_token_only() {
    let token_only = |all| Config { key: None, ..all };
    assert_green_on(with_versioning(), token_only, 80, "the account key");
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn standard_with_an_account_sas_only() {
    let sas_only = |all| Config {
        key: None,
        token: None,
        sas: Some(account_sas().into()),
        ..all
    };
    assert_green_on(with_versioning(), sas_only, 70, "to make a SAS");
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn standard_that_forbids_the_key_that_is_given() {
    let options = Options {
        forbid_shared_key: true,
        ..new_account(Profile::Standard)
    };
    assert_green_on(options, identity, 80, "allows Shared Key");
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn zone_redundant() {
    let options = Options {
        zone_redundant: true,
        ..new_account(Profile::Standard)
    };
    assert_green_on(options, identity, 85, "the archive tier");
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn hierarchical() {
    assert_green_on(
        new_account(Profile::Hierarchical),
        identity,
        50,
        "flat namespace",
    );
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn premium_page() {
    assert_green_on(new_account(Profile::Premium), identity, 15, "block blobs");
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn premium_block() {
    assert_green_on(
        new_account(Profile::BlockBlob),
        identity,
        55,
        "access tiers",
    );
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn premium_block_and_hierarchical() {
    assert_green_on(
        new_account(Profile::BlockBlobHierarchical),
        identity,
        50,
        "flat namespace",
    );
}
