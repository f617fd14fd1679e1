//! Reads the entries of the study file from JSON, as leniently as from YAML and with the same errors.

use std::cell::Cell;
use std::fmt;
use std::marker::PhantomData;

use fmea_locale::Message;
use serde::de::value::{MapDeserializer, SeqDeserializer, StrDeserializer};
use serde::de::{self, DeserializeOwned, Expected, IntoDeserializer, SeqAccess, Unexpected, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use super::Fields;
use crate::file::shapes::At;
use crate::file::yaml::{expected, unknown};

/// Every place in the result has this line, and a column of its own.
pub(super) fn read<T: DeserializeOwned>(fields: &Fields, line: u32) -> Result<T, Message> {
    let place = (line, &Cell::new(0));
    let entries = fields.iter().map(|(key, value)| (key.as_str(), Json { value, place, is_line: false }));
    T::deserialize(MapDeserializer::new(entries)).map_err(|Fault(message)| message)
}

/// The counterpart of `deserialize_tuple_struct` below.
pub(crate) fn placed<'de, T: Deserialize<'de>, D: Deserializer<'de>>(json: D) -> Result<At<T>, D::Error> {
    struct Placed<T>(PhantomData<T>);
    impl<'de, T: Deserialize<'de>> Visitor<'de> for Placed<T> {
        type Value = At<T>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a place and a value")
        }

        fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<At<T>, A::Error> {
            match (pair.next_element::<u64>()?, pair.next_element()?) {
                (Some(place), Some(value)) => {
                    Ok(At { value, line: (place >> 32) as u32, column: place as u32 })
                }
                _ => Err(de::Error::invalid_length(0, &self)),
            }
        }
    }
    json.deserialize_tuple_struct("At", 2, Placed(PhantomData))
}

#[derive(Debug)]
struct Fault(Message);

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Fault {}

impl de::Error for Fault {
    fn custom<T: fmt::Display>(detail: T) -> Self {
        Self(Message::new("edit-value").with("detail", detail.to_string()))
    }

    fn invalid_type(_: Unexpected<'_>, what: &dyn Expected) -> Self {
        Self(Message::new("edit-shape").with("expected", expected(&what.to_string())))
    }

    fn invalid_value(found: Unexpected<'_>, what: &dyn Expected) -> Self {
        Self::invalid_type(found, what)
    }

    fn unknown_variant(word: &str, known: &'static [&'static str]) -> Self {
        Self(unknown("yaml-unknown-value", word, known))
    }

    fn unknown_field(word: &str, known: &'static [&'static str]) -> Self {
        Self(unknown("yaml-unknown-key", word, known))
    }

    fn missing_field(key: &'static str) -> Self {
        Self(Message::new("yaml-missing-key").with("key", key))
    }
}

#[derive(Clone, Copy)]
struct Json<'a> {
    value: &'a Value,
    /// The line, and the last column that was given.
    place: (u32, &'a Cell<u32>),
    /// It gives the place instead of the value.
    is_line: bool,
}

impl<'de> IntoDeserializer<'de, Fault> for Json<'_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

impl<'de> Deserializer<'de> for Json<'_> {
    type Error = Fault;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        let inner = |value| Json { value, ..self };
        match self.value {
            _ if self.is_line => {
                let (line, column) = self.place;
                column.set(column.get() + 1);
                visitor.visit_u64(u64::from(line) << 32 | u64::from(column.get()))
            }
            Value::Null => visitor.visit_unit(),
            Value::Bool(flag) => visitor.visit_bool(*flag),
            Value::Number(number) => match number.as_u64() {
                Some(whole) => visitor.visit_u64(whole),
                None => visitor.visit_f64(number.as_f64().unwrap_or(f64::NAN)),
            },
            Value::String(text) => visitor.visit_str(text),
            Value::Array(values) => SeqDeserializer::new(values.iter().map(inner)).deserialize_any(visitor),
            Value::Object(entries) => visitor
                .visit_map(MapDeserializer::new(entries.iter().map(|(key, value)| (&**key, inner(value))))),
        }
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        match self.value {
            Value::Bool(_) | Value::Number(_) => visitor.visit_string(self.value.to_string()),
            _ => self.deserialize_any(visitor),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        if self.value.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    /// serde would take a list for the values of the keys in their order.
    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Fault> {
        if self.value.is_array() {
            return Err(de::Error::invalid_type(Unexpected::Seq, &visitor));
        }
        self.deserialize_any(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        name: &str,
        _: usize,
        visitor: V,
    ) -> Result<V::Value, Fault> {
        if name != "At" {
            return self.deserialize_any(visitor);
        }
        visitor.visit_seq(SeqDeserializer::new([Json { is_line: true, ..self }, self].into_iter()))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        known: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Fault> {
        match self.value {
            Value::String(word) => visitor.visit_enum(StrDeserializer::new(word)),
            other => Err(de::Error::unknown_variant(&other.to_string(), known)),
        }
    }

    /// Tells `At` that this is not YAML.
    fn is_human_readable(&self) -> bool {
        false
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str bytes byte_buf unit unit_struct seq tuple map
        identifier ignored_any
    }
}
