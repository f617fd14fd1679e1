//! What the reader knows of nine languages. The words themselves are in `data/`.

mod titles;
mod tokens;
mod values;

pub(crate) use titles::{Concept, Meaning, Sign, count_foreign_words, is_title, language_of};
pub(crate) use tokens::latin_lookalike;
pub(crate) use values::{LetterSet, Level, Values};
