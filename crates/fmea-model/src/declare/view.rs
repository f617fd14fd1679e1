//! The value of any field, borrowed, and how it is written.

use indexmap::IndexMap;
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};
use serde_json::Value;
use serde_saphyr::FlowMap;

use super::{DeclaredField, Layout, Record, Shape};
use crate::Text;
use crate::method::{Definition, Method};
use crate::syntax::shapes::{write_flow_list, write_number};

#[derive(Clone, Debug)]
pub enum View<'a> {
    Empty,
    Text(&'a Text),
    /// `written` is empty, or else such as `1/400`.
    Number {
        value: f64,
        written: &'a str,
    },
    /// A flag that is off is empty.
    True,
    /// One of a field's choices, or an id.
    Word(&'a str),
    Group(&'a dyn Record),
    List(Vec<View<'a>>),
    /// Texts under keys that the user chooses.
    Pairs(&'a IndexMap<String, Text>),
    Method(&'a Method),
}

impl<'a> View<'a> {
    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Empty)
    }

    /// A field of a group.
    pub fn get(&self, key: &str) -> Self {
        if let Self::Group(group) = self { group.get(key) } else { Self::Empty }
    }

    pub fn text(&self) -> Option<&'a Text> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    /// Its one text, or those of its list.
    pub fn texts(&self) -> Vec<&'a Text> {
        match self {
            Self::List(elements) => elements.iter().filter_map(Self::text).collect(),
            other => other.text().into_iter().collect(),
        }
    }

    pub fn to_json(&self) -> Value {
        serde_json::to_value(self).expect("a field is plain data")
    }
}

impl PartialEq for View<'_> {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Empty, Self::Empty) | (Self::True, Self::True) => true,
            (Self::Text(one), Self::Text(other)) => one == other,
            (Self::Number { value, written }, Self::Number { value: other, written: other_written }) => {
                value == other && written == other_written
            }
            (Self::Word(one), Self::Word(other)) => one == other,
            (Self::Group(one), Self::Group(other)) => one.says_the_same_as(*other),
            (Self::List(one), Self::List(other)) => one == other,
            (Self::Pairs(one), Self::Pairs(other)) => one == other,
            (Self::Method(one), Self::Method(other)) => one == other,
            _ => false,
        }
    }
}

impl Serialize for View<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Empty => serializer.serialize_none(),
            Self::Text(text) => serializer.serialize_str(text),
            Self::Number { value, written: "" } => write_number(value, serializer),
            Self::Number { written: text, .. } | Self::Word(text) => serializer.serialize_str(text),
            Self::True => serializer.serialize_bool(true),
            Self::Group(group) => group.serialize(serializer),
            Self::List(elements) => serializer.collect_seq(elements),
            Self::Pairs(pairs) => pairs.serialize(serializer),
            Self::Method(method) => Definition::from(*method).serialize(serializer),
        }
    }
}

/// As the study file has it, without the empty fields.
impl Serialize for dyn Record {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let fields = self.filled();
        let mut map = serializer.serialize_map(Some(fields.len()))?;
        fields.iter().try_for_each(|(field, view)| write_field(&mut map, field, view))?;
        map.end()
    }
}

pub(crate) fn write_field<M: SerializeMap>(
    map: &mut M,
    field: &DeclaredField,
    view: &View<'_>,
) -> Result<(), M::Error> {
    struct OnOneLine<'a>(&'a View<'a>);
    impl Serialize for OnOneLine<'_> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            write_flow_list(self.0, serializer)
        }
    }
    match (field.layout, field.shape, view) {
        (Layout::OneLine, ..) => map.serialize_entry(field.key, &FlowMap(view)),
        (_, Shape::Names, View::List(_)) => map.serialize_entry(field.key, &OnOneLine(view)),
        _ => map.serialize_entry(field.key, view),
    }
}
