//! Reads a recording into its exchanges with the Blob service.

pub mod abridged;
mod batch;
pub mod blobs;
pub mod entry;
pub mod exchange;
pub mod formats;
pub mod headers;
pub mod traffic;
