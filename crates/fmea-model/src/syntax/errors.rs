//! What can be wrong with a value, in the user's terms.

use fmea_locale::{Argument, Message};

/// What is wrong with a value that has been read, and the keys that lead to it, innermost first.
#[derive(Debug)]
pub struct Fault {
    pub(crate) message: Message,
    pub(crate) path: Vec<PathStep>,
}

/// A key or a list index on the way to a value.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum PathStep {
    Key(&'static str),
    Index(usize),
}

impl Fault {
    pub(crate) fn new(message: Message) -> Self {
        Self { message, path: Vec::new() }
    }

    pub(crate) fn within(mut self, step: impl Into<PathStep>) -> Self {
        self.path.push(step.into());
        self
    }
}

impl From<&'static str> for PathStep {
    fn from(key: &'static str) -> Self {
        Self::Key(key)
    }
}

impl From<usize> for PathStep {
    fn from(index: usize) -> Self {
        Self::Index(index)
    }
}

/// A word that is none of the known ones, with the nearest of those.
pub fn unknown(id: &'static str, word: &str, known: &[&str]) -> Message {
    let distance = |known: &str| strsim::damerau_levenshtein(&word.to_lowercase(), known);
    let near = known.iter().copied().min_by_key(|known| distance(known)).filter(|near| distance(near) <= 2);
    Message::new(id)
        .with("word", Argument::excerpt(word))
        .with("near", near.unwrap_or("none"))
        .with("known", Argument::list(known.iter().copied()))
}

/// `what` is `list`, `keys`, `flag`, `number` or `text`.
pub(crate) fn expected(what: &str) -> Message {
    Message::new(format!("yaml-expected-{what}"))
}
