//! Small tools that know nothing of Azure or of cases.

pub mod excerpt;
pub mod location;
pub mod secret;
pub mod signal;
pub mod suggest;
pub mod text;
pub mod tls;
pub mod words;
