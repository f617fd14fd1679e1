//! The value of any field in words, for reports and comparisons.

use fmea_locale::{Argument, Language, Message};
use serde_json::Value;

use super::Shape;
use crate::Uid;

fn labelled(label: impl Into<Argument>, value: Argument) -> Argument {
    Message::new("labelled").with("label", label).with("value", value).into()
}

impl Shape {
    /// `value` is the field as the study file has it.
    pub fn describe(self, value: &Value) -> Argument {
        match (self, value) {
            (Self::Choice(choices), Value::String(_) | Value::Null) => {
                let word = value.as_str().or(choices.default);
                word.map_or("".into(), |word| choices.label(word).map_or(word.into(), Argument::from))
            }
            (Self::Flag, _) => Message::new(if *value == true { "yes" } else { "no" }).into(),
            (Self::Group(group), Value::Object(values)) => {
                let fields = group.fields().into_iter().filter(|field| !matches!(field.shape, Self::Uid));
                Argument::list(fields.filter_map(|field| {
                    Some(labelled(field.label(), field.shape.describe(values.get(field.key)?)))
                }))
            }
            (Self::List(element @ Self::Group(_)), Value::Array(values)) => {
                let described = values.iter().map(|value| element.describe(value));
                let join =
                    |first, second| Message::new("one-then-other").with("one", first).with("other", second);
                described.reduce(|first, second| join(first, second).into()).unwrap_or("".into())
            }
            (Self::List(element), Value::Array(values)) => {
                Argument::list(values.iter().map(|value| element.describe(value)))
            }
            (Self::Method, Value::Object(texts))
                if Language::ALL.iter().any(|language| texts.contains_key(language.code())) =>
            {
                let text = |(code, text): (&String, &Value)| Some((code.clone(), text.as_str()?.to_owned()));
                Argument::Translations(texts.iter().filter_map(text).collect())
            }
            (_, Value::Object(pairs)) => {
                let pairs = pairs.iter().filter(|(key, _)| matches!(self, Self::Pairs) || *key != Uid::KEY);
                Argument::list(pairs.map(|(key, value)| labelled(key.as_str(), self.describe(value))))
            }
            (_, Value::Array(values)) => Argument::list(values.iter().map(|value| self.describe(value))),
            (_, Value::String(text)) => text.as_str().into(),
            (_, Value::Number(number)) => number.as_f64().unwrap_or_default().into(),
            (_, Value::Bool(_)) => Self::Flag.describe(value),
            (_, Value::Null) => "".into(),
        }
    }
}
