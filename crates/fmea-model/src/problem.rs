//! The error of reading a file.

use std::fmt;

use fmea_locale::Message;

/// Why a file cannot be used. Whoever opened the file adds its name.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub message: Message,
    /// Line and column, both from 1, in a text file.
    pub position: Option<(u32, u32)>,
}

impl Problem {
    pub fn at(line: u32, column: u32, message: Message) -> Self {
        Self { message, position: (line > 0).then_some((line, column.max(1))) }
    }
}

impl From<Message> for Problem {
    fn from(message: Message) -> Self {
        Self { message, position: None }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((line, column)) = self.position {
            write!(f, "{line}:{column}: ")?;
        }
        self.message.fmt(f)
    }
}

impl std::error::Error for Problem {}
