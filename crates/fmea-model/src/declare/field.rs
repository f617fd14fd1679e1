//! All that is said of one field in a declaration.

use fmea_locale::Message;

use super::{Declaration, Shape};
use crate::Field;

#[derive(Clone, Copy)]
pub struct DeclaredField {
    /// Its key in the study file and in the API's tree.
    pub key: &'static str,
    /// Its name in forms, in the JSON of rows and in the catalogues. The key, unless that would be ambiguous.
    pub name: &'static str,
    pub shape: Shape,
    pub layout: Layout,
    pub is_required: bool,
    /// The usual width of its column, in characters.
    pub width: u8,
    pub reference: Option<Reference>,
    /// For a group: the names of its columns start with its own, since several kinds of entry have it.
    pub is_qualified: bool,
    /// Whether its value has to agree with other entries, so that an edit of it needs the net built anew.
    pub(crate) concerns_others: bool,
    /// Findings can point at its place in the file under this role.
    pub(crate) role: Option<Field>,
    pub(crate) range: Option<Range>,
    doc: &'static str,
    labels: &'static str,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    Plain,
    /// A group that the file has on one line.
    OneLine,
    /// The file has it after the entries that its own entry holds.
    Last,
    /// A group whose fields stand among those of the record around it.
    Inline,
    /// An inline group that several entries may share. One of them holds it, and the others refer to that one.
    Shared,
}

#[derive(Clone, Copy)]
pub(crate) struct Range {
    pub(crate) least: f64,
    pub(crate) most: f64,
    /// The id of the error, which is given the `value`.
    pub(crate) complaint: &'static str,
}

/// What a field that names other entries may name.
#[derive(Clone, Copy)]
pub struct Reference {
    /// The names of kinds of entry.
    pub targets: &'static [&'static str],
    pub scope: Scope,
    pub on_delete: OnDelete,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Study,
    /// What the mode around the entry brings about.
    Outcomes,
}

/// What becomes of a reference when its target is deleted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OnDelete {
    /// The entry keeps what the target said, as its own.
    TakeOver,
    /// The reference goes.
    Forget,
}

pub(crate) const fn field(key: &'static str) -> DeclaredField {
    DeclaredField {
        key,
        name: key,
        shape: Shape::Text,
        layout: Layout::Plain,
        is_required: false,
        width: 20,
        reference: None,
        is_qualified: false,
        concerns_others: false,
        role: None,
        range: None,
        doc: "",
        labels: "",
    }
}

impl DeclaredField {
    pub(crate) const fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    /// See `is_qualified`.
    pub(crate) const fn qualified(self, name: &'static str) -> Self {
        Self { name, is_qualified: true, ..self }
    }

    pub(crate) const fn layout(self, layout: Layout) -> Self {
        Self { layout, ..self }
    }

    pub(crate) const fn required(self) -> Self {
        Self { is_required: true, ..self }
    }

    pub(crate) const fn width(self, width: u8) -> Self {
        Self { width, ..self }
    }

    pub(crate) const fn role(self, role: Field) -> Self {
        Self { role: Some(role), ..self }
    }

    pub(crate) const fn concerns_others(self) -> Self {
        Self { concerns_others: true, ..self }
    }

    pub(crate) const fn refers_to(
        self,
        targets: &'static [&'static str],
        scope: Scope,
        on_delete: OnDelete,
    ) -> Self {
        Self { reference: Some(Reference { targets, scope, on_delete }), concerns_others: true, ..self }
    }

    pub(crate) const fn between(self, least: f64, most: f64, complaint: &'static str) -> Self {
        Self { range: Some(Range { least, most, complaint }), ..self }
    }

    pub(crate) const fn probability(self) -> Self {
        self.between(0.0, 1.0, "study-not-a-probability").width(10)
    }

    pub(crate) const fn money(self) -> Self {
        self.between(0.0, f64::MAX, "study-negative").width(10)
    }

    /// Adds what `declare!` knows from the member itself.
    pub(crate) const fn declared(self, doc: &'static str, shape: Shape, labels: &'static str) -> Self {
        Self { doc, shape, labels, ..self }
    }

    /// In English, for the schema and the manual.
    pub fn doc(&self) -> &'static str {
        self.doc.trim()
    }

    pub fn label(&self) -> Message {
        Message::new(format!("{}-{}", self.labels, self.name))
    }

    /// The group whose fields stand in this one's place, if it is inline.
    pub fn inline_group(&self) -> Option<&'static Declaration> {
        match (self.layout, self.shape) {
            (Layout::Inline | Layout::Shared, Shape::Group(group)) => Some(group),
            _ => None,
        }
    }
}
