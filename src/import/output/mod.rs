//! The case files, and the folder that they go to.

pub mod case_file;
pub mod folder;
mod name;
mod seal;
