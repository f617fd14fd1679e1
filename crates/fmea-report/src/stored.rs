//! The stored fields in words and as JSON. Whatever the study declares comes out through here.

use fmea_model::column::Column;
use fmea_model::declare::{DeclaredField, Record, Shape, View};
use fmea_model::{Effect, Text};
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use crate::Report;
use crate::json::Number;

impl Report<'_> {
    /// Empty for a field that is left out.
    pub(crate) fn in_words(&self, field: &DeclaredField, view: &View<'_>) -> Text {
        match view {
            View::Empty => Text::default(),
            View::Text(text) => (*text).clone(),
            other => self.words.argument(&field.shape.describe(&other.to_json())).into(),
        }
    }

    /// A column's values in several effects or actions, a line each. A line starts with the effect's name
    /// or the action's number, since some may have no value, and nobody could tell whose the others are.
    pub(crate) fn attributed(&self, column: &Column, records: &[&dyn Record]) -> Text {
        let value = |record: &dyn Record| self.in_words(column.field, &column.view(record));
        if let [only] = records {
            return value(*only);
        }
        let line = |(record, number): (&&dyn Record, usize)| {
            let value = Some(value(*record)).filter(|value| !value.is_empty())?;
            Some(match record.downcast::<Effect>() {
                Some(effect) => format!("{}: {value}", effect.shown_name()),
                None => format!("{number}) {value}"),
            })
        };
        records.iter().zip(1..).filter_map(line).collect::<Vec<_>>().join("\n").into()
    }

    /// The label and the words of each field that is filled in, with those of groups one by one.
    pub(crate) fn labelled_fields(&self, record: &dyn Record) -> Vec<(String, Text)> {
        let mut found = Vec::new();
        for (field, view) in record.filled() {
            let label = self.say(field.label());
            match view {
                View::Method(_) => {}
                _ if matches!(field.shape, Shape::Uid) => {}
                View::Group(group) => {
                    let qualify =
                        |inner: String| if field.is_qualified { format!("{label}: {inner}") } else { inner };
                    found.extend(
                        self.labelled_fields(group).into_iter().map(|(it, text)| (qualify(it), text)),
                    );
                }
                _ => found.push((label, self.in_words(field, &view))),
            }
        }
        found
    }
}

/// A field in the JSON of results, where every key is there, and has underscores.
struct JsonField<'a>(Shape, View<'a>);

impl Serialize for JsonField<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match (self.0, &self.1) {
            (Shape::Flag, View::Empty) => false.serialize(serializer),
            (Shape::Choice(choices), View::Empty) => choices.default.serialize(serializer),
            (_, View::Number { value, .. }) => Number(*value).serialize(serializer),
            (_, View::Group(group)) => JsonRecord::of(*group).serialize(serializer),
            (Shape::List(element), View::List(views)) => {
                serializer.collect_seq(views.iter().map(|view| JsonField(*element, view.clone())))
            }
            (_, view) => view.serialize(serializer),
        }
    }
}

/// The fields of one or more records as one object.
#[derive(Default)]
pub(crate) struct JsonRecord<'a>(Vec<(&'static str, JsonField<'a>)>);

impl<'a> JsonRecord<'a> {
    /// Under the keys of the study file.
    pub(crate) fn of(record: &'a dyn Record) -> Self {
        let mut fields = Self::default();
        record.for_each_field(&mut |field, view| fields.add(field.key, field, view));
        fields
    }

    pub(crate) fn add(&mut self, key: &'static str, field: &DeclaredField, view: View<'a>) {
        self.0.push((key, JsonField(field.shape, view)));
    }

    /// Leaves out the keys under which the JSON has something else.
    pub(crate) fn without(mut self, keys: &[&str]) -> Self {
        self.0.retain(|(key, _)| !keys.contains(key));
        self
    }
}

impl Serialize for JsonRecord<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(self.0.len()))?;
        self.0.iter().try_for_each(|(key, field)| map.serialize_entry(&key.replace('-', "_"), field))?;
        map.end()
    }
}
