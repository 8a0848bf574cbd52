//! Tests of the suite itself: that it notices faults, raises no false alarm, and agrees with recorded Azure.
//!
//! Faults and variations live in a layer around the built-in endpoint, never in its model.

mod account_kinds;
mod api_description;
mod blame;
mod degenerate;
mod everyday;
mod evidence;
mod exceptions;
mod exploring;
mod generated;
mod imports;
mod layer;
mod manual;
mod message;
mod missing_features;
mod mutation;
mod names;
mod order;
mod recorded;
mod recordings;
mod replay;
mod run;
mod short_pages;
mod transient;
mod variations;
