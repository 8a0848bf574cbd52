//! Reads calls, steps and examples from YAML. Each is read with the help of those before it.

pub mod call;
pub mod example;
pub mod step;
