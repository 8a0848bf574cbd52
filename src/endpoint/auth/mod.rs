//! A run's secrets: using them, renewing them, and keeping them out of what is shown.

pub mod credentials;
pub mod redact;
pub mod token;
