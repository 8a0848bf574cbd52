//! The way of a step's request to the endpoint: filled in, checked, and sent until it has an answer.

pub mod guard;
pub mod listing;
pub mod render;
pub mod sender;
pub mod trouble;
