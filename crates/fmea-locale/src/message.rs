//! A message as data: its key and its arguments, before any language is chosen.

use std::borrow::Cow;
use std::fmt;

use crate::{Catalogue, Language};

/// A catalogue entry with its arguments. The entry's `.hint`, if it has one, names the cure.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub(crate) id: Cow<'static, str>,
    pub(crate) arguments: Vec<(&'static str, Argument)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    Text(String),
    Number(f64),
    /// A computed rate or probability, shown with three significant digits.
    Rounded(f64),
    /// A number that chooses a plural form.
    Count(usize),
    Message(Message),
    /// Shown with commas between the entries.
    List(Vec<Argument>),
    /// A user's text in several languages, as pairs of language code and text.
    Translations(Vec<(String, String)>),
}

impl Message {
    pub fn new(id: impl Into<Cow<'static, str>>) -> Self {
        Self { id: id.into(), arguments: Vec::new() }
    }

    #[must_use]
    pub fn with(mut self, name: &'static str, value: impl Into<Argument>) -> Self {
        self.arguments.push((name, value.into()));
        self
    }

    /// Other words for the same arguments.
    #[must_use]
    pub fn renamed(self, id: &'static str) -> Self {
        Self { id: id.into(), ..self }
    }

    pub fn id(&self) -> &str {
        &self.id
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Catalogue::of(Language::English).text(self))
    }
}

impl std::error::Error for Message {}

impl Argument {
    pub fn list<T: Into<Self>>(entries: impl IntoIterator<Item = T>) -> Self {
        Self::List(entries.into_iter().map(Into::into).collect())
    }

    /// The start of a user's text on one line, short enough to quote in a sentence.
    pub fn excerpt(text: &str) -> Self {
        const LONGEST: usize = 60;
        let mut chars = text.split_whitespace().flat_map(|word| " ".chars().chain(word.chars())).skip(1);
        let mut start: String = chars.by_ref().take(LONGEST).collect();
        if chars.next().is_some() {
            start.push('…');
        }
        Self::Text(start)
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<f64> for Argument {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<u32> for Argument {
    fn from(number: u32) -> Self {
        Self::Number(number.into())
    }
}

impl From<usize> for Argument {
    fn from(count: usize) -> Self {
        Self::Count(count)
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}
