//! The kinds of entry, and an entry of any kind.

use serde::{Serialize, Serializer};
use serde_json::Value;

use super::Kind;
use crate::declare::{Declaration, DeclaredField, Record, Shape};
use crate::syntax::{Fault, Parsed};
use crate::{Origin, Problem, Text};

/// Makes `Kind`, and a module for each kind, which has to have a `KIND`.
macro_rules! kinds {
    ($($(#[$condition:meta])? $variant:ident: $module:ident,)*) => {
        $($(#[$condition])? mod $module;)*

        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[derive(serde::Serialize, serde::Deserialize, schemars::JsonSchema, strum::IntoStaticStr)]
        #[serde(rename_all = "kebab-case")]
        #[strum(serialize_all = "kebab-case")]
        #[schemars(rename = "NodeKind")]
        pub enum Kind {
            $($(#[$condition])? $variant,)*
        }

        impl Kind {
            pub const ALL: &[Self] = &[$($(#[$condition])? Self::$variant,)*];

            pub fn declaration(self) -> &'static KindDeclaration {
                match self {
                    $($(#[$condition])? Self::$variant => &$module::KIND,)*
                }
            }
        }
    };
}

pub(super) use kinds;

pub struct KindDeclaration {
    /// The key under which the study file lists entries of this kind.
    pub list: &'static str,
    /// The kinds in which they may stand.
    pub holders: &'static [Kind],
    /// The key of the text that names one.
    pub name_key: &'static str,
    pub record: &'static Declaration,
    pub(super) blank: fn() -> Box<dyn Record>,
}

pub(super) fn blank<T: Record + Default>() -> Box<dyn Record> {
    Box::<T>::default()
}

impl Kind {
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn label(self) -> fmea_locale::Message {
        fmea_locale::Message::new(format!("field-{}", self.name()))
    }

    pub fn may_hold(self, child: Self) -> bool {
        child.declaration().holders.contains(&self)
    }

    /// The kinds that it may hold, in the order of the study file.
    pub fn held(self) -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(move |child| self.may_hold(*child))
    }

    /// The fields that name other entries.
    pub fn references(self) -> impl Iterator<Item = &'static DeclaredField> {
        self.declaration().record.fields.iter().filter(|field| field.reference.is_some())
    }
}

/// The fields of one entry, without the entries that it holds.
#[derive(Debug)]
pub struct Entry {
    pub kind: Kind,
    pub record: Box<dyn Record>,
    pub origin: Origin,
}

impl Clone for Entry {
    fn clone(&self) -> Self {
        Self { kind: self.kind, record: self.record.boxed(), origin: self.origin.clone() }
    }
}

impl Serialize for Entry {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.record.serialize(serializer)
    }
}

impl Entry {
    /// The key by which an entry says that it is one with another.
    pub const REFERENCE: &str = "ref";

    /// Of the origin, it keeps the sheet and the row.
    pub(crate) fn new(kind: Kind, record: impl Record, origin: &Origin) -> Self {
        let origin = Origin { sheet: origin.sheet, row: origin.row, ..Origin::default() };
        Self { kind, record: Box::new(record), origin }
    }

    /// `other_keys` are left to the caller.
    pub(crate) fn read(kind: Kind, parsed: &Parsed, other_keys: &[&str]) -> Result<Self, Problem> {
        let mut record = (kind.declaration().blank)();
        let mut origin = Origin { row: parsed.line, ..Origin::default() };
        record.read(parsed, other_keys, &mut origin.spots)?;
        Ok(Self { kind, record, origin })
    }

    pub(crate) fn check(&self) -> Result<(), Fault> {
        self.record.check()
    }

    /// Its record, for a caller that has looked at its kind.
    pub(crate) fn typed<T: Record>(&self) -> &T {
        self.record.downcast().expect("each kind has one type of record")
    }

    /// For a value that the field is known to take.
    pub(crate) fn set(&mut self, key: &str, value: &Value) {
        let parsed = Parsed::of_json(value, self.origin.row);
        self.record.set(key, &parsed).expect("the value comes from a field of the same type");
    }

    pub fn to_json(&self) -> serde_json::Map<String, Value> {
        self.record.filled().into_iter().map(|(field, view)| (field.key.to_owned(), view.to_json())).collect()
    }

    fn text(&self, key: &str) -> &str {
        self.record.get(key).text().map_or("", Text::as_str)
    }

    pub fn name(&self) -> &str {
        match self.record.downcast::<super::EffectEntry>() {
            Some(entry) => entry.effect.shown_name(),
            None => self.text(self.kind.declaration().name_key),
        }
    }

    /// The user's own `id`.
    pub fn key(&self) -> &str {
        self.text("id")
    }

    /// The entry that this one is one with, if it does not speak for itself.
    pub fn reference(&self) -> Option<&Text> {
        self.record.get(Self::REFERENCE).text()
    }

    /// What it names in all of its references.
    pub fn targets(&self) -> impl Iterator<Item = &Text> {
        self.kind.references().flat_map(|field| self.record.get(field.key).texts())
    }

    /// Whether it has something that others can share.
    pub(crate) fn holds_shared_fields(&self) -> bool {
        let shared = self.kind.declaration().record.shared_fields();
        shared.iter().any(|field| !self.record.get(field.key).is_empty())
    }
}

impl DeclaredField {
    /// The value of a reference with these targets.
    pub(crate) fn naming<T: Serialize>(&self, targets: &[T]) -> Value {
        match targets {
            [] => Value::Null,
            [first, rest @ ..] if rest.is_empty() || !matches!(self.shape, Shape::Names) => {
                serde_json::json!(first)
            }
            _ => serde_json::json!(targets),
        }
    }
}
