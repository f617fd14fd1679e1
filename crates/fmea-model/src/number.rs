//! A number that keeps the form in which it was written.

use std::borrow::Cow;

use fmea_locale::Argument;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::syntax::shapes::write_number;
use crate::{Text, words};

/// A number that may be written as a fraction or a percentage, and is then shown that way.
#[derive(Clone, Debug, PartialEq)]
pub struct WrittenNumber {
    pub value: f64,
    /// Empty for a plain number.
    pub(crate) written: Text,
}

impl From<f64> for WrittenNumber {
    fn from(value: f64) -> Self {
        Self { value, written: Text::default() }
    }
}

impl From<&WrittenNumber> for Argument {
    fn from(number: &WrittenNumber) -> Self {
        number.written.non_empty().map_or(number.value.into(), Self::from)
    }
}

impl Serialize for WrittenNumber {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.written.non_empty() {
            Some(written) => serializer.serialize_str(written),
            None => write_number(&self.value, serializer),
        }
    }
}

impl<'de> Deserialize<'de> for WrittenNumber {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let not_a_number = || de::Error::invalid_value(de::Unexpected::Other(&text), &"number");
        // "1,000" is a thousand to some and one to others.
        if text.contains(',') && words::parse_grouped(&text).is_some() {
            return Err(not_a_number());
        }
        if let Some(value) = words::parse_number(&text) {
            return Ok(value.into());
        }
        let value = words::parse_share(&text).ok_or_else(not_a_number)?;
        Ok(Self { value, written: text.into() })
    }
}

impl JsonSchema for WrittenNumber {
    fn schema_name() -> Cow<'static, str> {
        "Number".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "description": "A number, a fraction (1/400) or a percentage.", "type": ["number", "string"] })
    }
}

/// Takes a number in quotes, with a decimal comma, or as a fraction too.
pub(crate) fn read_number<'de, D: Deserializer<'de>>(deserializer: D) -> Result<f64, D::Error> {
    Ok(WrittenNumber::deserialize(deserializer)?.value)
}

pub(crate) fn read_optional_number<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<f64>, D::Error> {
    Ok(Option::<WrittenNumber>::deserialize(deserializer)?.map(|number| number.value))
}
