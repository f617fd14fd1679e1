//! Lets serde read its types, such as methods and forms, from the parsed tree.

use std::fmt;

use fmea_locale::Message;
use serde::Deserializer;
use serde::de::value::{MapDeserializer, SeqDeserializer, StrDeserializer};
use serde::de::{self, DeserializeSeed, Expected, IntoDeserializer, SeqAccess, Unexpected, Visitor};

use super::{Content, Parsed, expected, unknown};
use crate::Problem;

/// A tuple struct of this name is given a value's line, its column, and then the value.
pub(super) const WITH_PLACE: &str = "At";

/// What a value should have been, from serde's words for it.
fn expected_by_serde(what: &dyn Expected) -> Problem {
    const KINDS: [(&str, &str); 7] = [
        ("seq", "list"),
        ("array", "list"),
        ("map", "keys"),
        ("struct", "keys"),
        ("u8", "number"),
        ("u32", "number"),
        ("number", "number"),
    ];
    let what = what.to_string();
    expected(KINDS.into_iter().find(|(word, _)| what.contains(word)).map_or("text", |(_, kind)| kind)).into()
}

impl de::Error for Problem {
    fn custom<T: fmt::Display>(detail: T) -> Self {
        Message::new("edit-value").with("detail", detail.to_string()).into()
    }

    fn invalid_type(_: Unexpected<'_>, what: &dyn Expected) -> Self {
        expected_by_serde(what)
    }

    fn invalid_value(_: Unexpected<'_>, what: &dyn Expected) -> Self {
        expected_by_serde(what)
    }

    fn invalid_length(_: usize, what: &dyn Expected) -> Self {
        expected_by_serde(what)
    }

    fn unknown_variant(word: &str, known: &'static [&'static str]) -> Self {
        unknown("yaml-unknown-value", word, known).into()
    }

    fn unknown_field(word: &str, known: &'static [&'static str]) -> Self {
        unknown("yaml-unknown-key", word, known).into()
    }

    fn missing_field(key: &'static str) -> Self {
        Message::new("yaml-missing-key").with("key", key).into()
    }
}

impl Parsed {
    fn placed<T>(&self, result: Result<T, Problem>) -> Result<T, Problem> {
        result.map_err(|problem| self.place_if_unplaced(problem))
    }

    fn number<T: std::str::FromStr>(&self) -> Result<T, Problem> {
        let number = self.as_scalar().and_then(|text| text.trim().parse().ok());
        number.ok_or_else(|| self.problem(expected("number")))
    }
}

impl IntoDeserializer<'_, Problem> for &Parsed {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

macro_rules! whole_numbers {
    ($($method:ident)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Problem> {
            self.placed(visitor.visit_i64(self.number()?))
        }
    )*};
}

impl<'de> Deserializer<'de> for &Parsed {
    type Error = Problem;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Problem> {
        match &self.content {
            Content::Null => self.placed(visitor.visit_unit()),
            Content::Scalar(text) => self.placed(visitor.visit_str(text)),
            Content::List(_) => self.deserialize_seq(visitor),
            Content::Mapping(_) => self.deserialize_map(visitor),
        }
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Problem> {
        let flag = self.as_scalar().and_then(|text| text.trim().to_ascii_lowercase().parse().ok());
        visitor.visit_bool(flag.ok_or_else(|| self.problem(expected("flag")))?)
    }

    whole_numbers!(deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64);
    whole_numbers!(deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64);

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Problem> {
        match self.number()? {
            number if f64::is_finite(number) => visitor.visit_f64(number),
            _ => Err(self.problem(expected("number"))),
        }
    }

    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Problem> {
        self.deserialize_f64(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Problem> {
        self.placed(if self.is_null() { visitor.visit_none() } else { visitor.visit_some(self) })
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Problem> {
        self.placed(SeqDeserializer::new(self.list()?.iter()).deserialize_any(visitor))
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Problem> {
        let pairs = self.pairs()?.iter().map(|(key, value)| (key, value));
        self.placed(visitor.visit_map(MapDeserializer::new(pairs)))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Problem> {
        self.deserialize_map(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value, Problem> {
        self.placed(visitor.visit_newtype_struct(self))
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        name: &str,
        _: usize,
        visitor: V,
    ) -> Result<V::Value, Problem> {
        if name != WITH_PLACE {
            return self.deserialize_seq(visitor);
        }
        self.placed(visitor.visit_seq(WithPlace { value: self, given: 0 }))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Problem> {
        let word = self.as_scalar().ok_or_else(|| self.problem(expected("text")))?;
        self.placed(visitor.visit_enum(StrDeserializer::new(word)))
    }

    serde::forward_to_deserialize_any! {
        char str string bytes byte_buf unit unit_struct tuple identifier ignored_any
    }
}

struct WithPlace<'a> {
    value: &'a Parsed,
    given: usize,
}

impl<'de> SeqAccess<'de> for WithPlace<'_> {
    type Error = Problem;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, Problem> {
        self.given += 1;
        match self.given {
            1 => seed.deserialize(self.value.line.into_deserializer()).map(Some),
            2 => seed.deserialize(self.value.column.into_deserializer()).map(Some),
            3 => seed.deserialize(self.value).map(Some),
            _ => Ok(None),
        }
    }
}
