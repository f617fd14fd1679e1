//! A user's text, in one language or in several.

use std::borrow::Cow;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::sync::Arc;

use fmea_locale::Argument;
use indexmap::IndexMap;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::syntax::shapes::WordOr;

/// A user's text; empty where there is none. Clones share it, as the cells of a merge do.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Text(Option<Arc<str>>);

impl Text {
    pub fn as_str(&self) -> &str {
        self.0.as_deref().unwrap_or_default()
    }

    pub fn non_empty(&self) -> Option<&str> {
        self.0.as_deref()
    }

    /// Adds `more` on a line of its own, unless it repeats the last one.
    pub fn push_line(&mut self, more: &Self) {
        if self.is_empty() {
            *self = more.clone();
        } else if !more.is_empty() && self != more && self.lines().next_back() != Some(more) {
            *self = format!("{self}\n{more}").into();
        }
    }
}

impl Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl Hash for Text {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_str().hash(state);
    }
}

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        Self((!text.is_empty()).then(|| text.into()))
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl From<Text> for Arc<str> {
    fn from(text: Text) -> Self {
        text.0.unwrap_or_default()
    }
}

impl From<&Text> for Argument {
    fn from(text: &Text) -> Self {
        Self::excerpt(text)
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

impl Serialize for Text {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self)
    }
}

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Option::<String>::deserialize(deserializer)?.unwrap_or_default().trim().into())
    }
}

impl JsonSchema for Text {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        "Text".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": ["string", "number", "boolean", "null"] })
    }
}

/// One text, or a text per language code.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(transparent)]
pub struct Translated(WordOr<IndexMap<String, Text>>);

impl Translated {
    pub fn is_empty(&self) -> bool {
        self.all().all(|text| text.is_empty())
    }

    pub fn all(&self) -> Box<dyn Iterator<Item = &Text> + '_> {
        match &self.0 {
            WordOr::Word(text) => Box::new(std::iter::once(text)),
            WordOr::Full(texts) => Box::new(texts.values()),
        }
    }
}

impl From<&Translated> for Argument {
    fn from(text: &Translated) -> Self {
        match &text.0 {
            WordOr::Word(text) => text.as_str().into(),
            WordOr::Full(texts) => Self::Translations(
                texts.iter().map(|(code, text)| (code.clone(), text.to_string())).collect(),
            ),
        }
    }
}
