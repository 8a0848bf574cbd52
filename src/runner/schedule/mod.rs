//! When each case runs, and what it will cost.

pub mod estimate;
pub mod plan;
pub mod slot;
