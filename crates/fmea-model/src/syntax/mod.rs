//! From text to values and back. YAML, JSON and the values in an edit all become one tree, [`Parsed`],
//! so each is read as leniently as the others and gets the same errors. Nothing here knows of studies.

mod deserializer;
mod errors;
pub mod shapes;
mod tree;
mod yaml;

use serde::de::DeserializeOwned;

use crate::Problem;
pub use errors::unknown;
pub(crate) use errors::{Fault, expected};
pub(crate) use tree::Content;
pub use tree::Parsed;
pub(crate) use yaml::{parse, write};

/// Reads a file in YAML or in JSON.
pub fn read<T: DeserializeOwned>(source: &str) -> Result<T, Problem> {
    parse(source)?.read()
}
