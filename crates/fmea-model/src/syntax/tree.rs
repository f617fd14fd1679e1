//! The tree that every text and every edit is parsed into.

use fmea_locale::Message;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::errors::PathStep;
use super::{Fault, expected};
use crate::{Place, Problem, Text};

/// A value with the line and the column, both from 1, at which it starts.
#[derive(Clone, Debug)]
pub struct Parsed {
    pub(crate) content: Content,
    pub(crate) line: u32,
    pub(crate) column: u32,
}

#[derive(Clone, Debug)]
pub(crate) enum Content {
    Null,
    /// Letter for letter, since only its field knows whether `007` is a number or a name.
    Scalar(Text),
    List(Vec<Parsed>),
    /// The keys are scalars, and each stands once.
    Mapping(Vec<(Parsed, Parsed)>),
}

impl Parsed {
    /// JSON that is no text has no places. All of it gets one line, and each value a column of its own.
    pub(crate) fn of_json(value: &Value, line: u32) -> Self {
        Self::numbered(value, line, &mut 0)
    }

    pub(crate) fn of_fields(fields: &serde_json::Map<String, Value>, line: u32) -> Self {
        Self { content: Self::mapping(fields, line, &mut 1), line, column: 1 }
    }

    fn numbered(value: &Value, line: u32, last_column: &mut u32) -> Self {
        *last_column += 1;
        let column = *last_column;
        let content = match value {
            Value::Null => Content::Null,
            Value::String(text) => Content::Scalar(text.as_str().into()),
            Value::Bool(_) | Value::Number(_) => Content::Scalar(value.to_string().into()),
            Value::Array(values) => {
                Content::List(values.iter().map(|value| Self::numbered(value, line, last_column)).collect())
            }
            Value::Object(fields) => Self::mapping(fields, line, last_column),
        };
        Self { content, line, column }
    }

    fn mapping(fields: &serde_json::Map<String, Value>, line: u32, last_column: &mut u32) -> Content {
        let pair = |(key, value): (&String, &Value)| {
            let key = Self { content: Content::Scalar(key.as_str().into()), line, column: *last_column };
            (key, Self::numbered(value, line, last_column))
        };
        Content::Mapping(fields.iter().map(pair).collect())
    }

    pub(crate) fn read<T: DeserializeOwned>(&self) -> Result<T, Problem> {
        T::deserialize(self).map_err(|problem| self.place_if_unplaced(problem))
    }

    pub(crate) fn is_null(&self) -> bool {
        matches!(self.content, Content::Null)
    }

    pub(crate) fn as_scalar(&self) -> Option<&Text> {
        if let Content::Scalar(text) = &self.content { Some(text) } else { None }
    }

    /// The text of a key.
    pub(crate) fn key(&self) -> &str {
        self.as_scalar().map_or("", Text::as_str)
    }

    /// A key with nothing after it has an empty list.
    pub(crate) fn list(&self) -> Result<&[Self], Problem> {
        match &self.content {
            Content::List(values) => Ok(values),
            Content::Null => Ok(&[]),
            _ => Err(self.problem(expected("list"))),
        }
    }

    pub(crate) fn pairs(&self) -> Result<&[(Self, Self)], Problem> {
        match &self.content {
            Content::Mapping(pairs) => Ok(pairs),
            Content::Null => Ok(&[]),
            _ => Err(self.problem(expected("keys"))),
        }
    }

    fn pair(&self, key: &str) -> Option<&(Self, Self)> {
        let Content::Mapping(pairs) = &self.content else { return None };
        pairs.iter().find(|(known, _)| known.key() == key)
    }

    pub(crate) fn get(&self, key: &str) -> Option<&Self> {
        self.pair(key).map(|(_, value)| value)
    }

    pub(crate) fn place(&self) -> Place {
        Place::in_text(self.line, self.column)
    }

    pub(crate) fn problem(&self, message: Message) -> Problem {
        Problem::at(self.line, self.column, message)
    }

    pub(super) fn place_if_unplaced(&self, problem: Problem) -> Problem {
        if problem.position.is_some() { problem } else { self.problem(problem.message) }
    }

    /// Places a fault at the value that its path leads to, or at the nearest one around that.
    pub(crate) fn locate(&self, fault: Fault) -> Problem {
        let mut value = self;
        let mut shown = self;
        for step in fault.path.iter().rev() {
            let found = match (step, &value.content) {
                // A list or a mapping starts on the next line, so its key shows it better.
                (PathStep::Key(key), _) => value
                    .pair(key)
                    .map(|(key, inner)| (inner, if inner.as_scalar().is_some() { inner } else { key })),
                (PathStep::Index(index), Content::List(values)) => values.get(*index).map(|it| (it, it)),
                (PathStep::Index(_), _) => None,
            };
            let Some(found) = found else { break };
            (value, shown) = found;
        }
        shown.problem(fault.message)
    }
}
