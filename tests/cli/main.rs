//! The `blobspec` binary as its users meet it, against `blobspec serve` and loopback mocks.

mod account_kinds;
mod account_settings;
mod account_trouble;
mod baselines;
mod batches;
mod broken_answers;
mod broken_connections;
mod clean;
mod commands;
mod contract;
mod credentials;
mod daily_loop;
mod explore;
mod going_on;
#[cfg(unix)]
mod interrupts;
mod outages;
mod output;
mod preflight;
mod proxies;
mod reruns;
mod safety;
mod secrets;
#[cfg(unix)]
mod settings_restore;
#[cfg(unix)]
mod settings_sweep;
mod show;
mod support;
mod targets;
mod unchanged;
mod verbatim;
mod verdicts;
mod versions;
