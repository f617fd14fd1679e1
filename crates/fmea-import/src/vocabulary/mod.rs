//! What the reader knows of nine languages. The words themselves are in `data/`.

mod dictionary;
mod rate_titles;
mod rate_words;
mod titles;
mod tokens;
mod values;

pub(crate) use rate_titles::{RateConcept, RateTitle};
pub(crate) use rate_words::{Class, Label, RateWords};
pub(crate) use titles::{Concept, Meaning, Sign, count_foreign_words, is_title, language_of};
pub(crate) use tokens::latin_lookalike;
pub(crate) use values::{LetterSet, Level, Values};
