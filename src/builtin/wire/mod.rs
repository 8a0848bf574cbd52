//! Requests and responses in the forms that the operations work with.

mod answer;
mod call;
mod error;
mod versions;
mod xml;

pub use answer::Answer;
pub use call::{Address, Call, Context, Generation};
pub use error::{Code, Error, Result, Stage};
pub use versions::{has_header, version_of};
pub use xml::{Xml, is_xml_character};
