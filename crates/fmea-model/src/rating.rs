//! Severity, occurrence and detection, and a rating as it is written.

use std::borrow::Cow;
use std::fmt;
use std::ops::{Index, IndexMut};

use fmea_locale::{Argument, Message, format_number};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use strum::{EnumString, IntoStaticStr};

use crate::syntax::shapes::write_number;
use crate::{Text, words};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumString, IntoStaticStr)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum Axis {
    #[strum(to_string = "severity", serialize = "s")]
    Severity,
    #[strum(to_string = "occurrence", serialize = "o")]
    Occurrence,
    #[strum(to_string = "detection", serialize = "d")]
    Detection,
}

impl Axis {
    pub const ALL: [Self; 3] = [Self::Severity, Self::Occurrence, Self::Detection];

    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn letter(self) -> &'static str {
        ["S", "O", "D"][self as usize]
    }
}

impl From<Axis> for Argument {
    fn from(axis: Axis) -> Self {
        Message::new(format!("field-{}", axis.name())).into()
    }
}

/// One value each for severity, occurrence and detection.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PerAxis<T>(pub [T; 3]);

impl<T> PerAxis<T> {
    pub fn from_fn(value: impl FnMut(Axis) -> T) -> Self {
        Self(Axis::ALL.map(value))
    }
}

impl<T> Index<Axis> for PerAxis<T> {
    type Output = T;

    fn index(&self, axis: Axis) -> &T {
        &self.0[axis as usize]
    }
}

impl<T> IndexMut<Axis> for PerAxis<T> {
    fn index_mut(&mut self, axis: Axis) -> &mut T {
        &mut self.0[axis as usize]
    }
}

/// A rating as its author wrote it. The scale decides what a word is worth, so one that means
/// nothing is kept, and reported, instead of being lost.
#[derive(Clone, Debug, PartialEq)]
pub enum Rating {
    Number(f64),
    Word(Text),
}

impl Default for Rating {
    fn default() -> Self {
        Self::Word(Text::default())
    }
}

impl From<&str> for Rating {
    fn from(text: &str) -> Self {
        words::parse_number(text).map_or_else(|| Self::Word(text.trim().into()), Self::Number)
    }
}

impl From<&Rating> for Argument {
    fn from(rating: &Rating) -> Self {
        match rating {
            Rating::Number(number) => (*number).into(),
            Rating::Word(word) => word.into(),
        }
    }
}

impl fmt::Display for Rating {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => f.write_str(&format_number(*number)),
            Self::Word(word) => word.fmt(f),
        }
    }
}

impl Serialize for Rating {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Number(number) => write_number(number, serializer),
            Self::Word(word) => word.serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for Rating {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(String::deserialize(deserializer)?.as_str().into())
    }
}

impl JsonSchema for Rating {
    fn schema_name() -> Cow<'static, str> {
        "Rating".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "description": "A number, or a word of the scale.", "type": ["number", "string"] })
    }
}

/// What the author's worksheet gave as the result. It is only ever checked, never used.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Stated {
    pub rpn: Option<f64>,
    pub priority: Option<crate::method::Priority>,
}
