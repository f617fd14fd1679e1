//! Compares paired entries, field by field, by their declaration.

use fmea_locale::{Argument, Message};
use fmea_model::declare::{DeclaredField, Shape, View};
use fmea_model::outline::elements;
use fmea_model::{Entry, Kind, words};
use serde_json::{Map, Value};

use super::pairing::Pairing;
use super::{Difference, How, for_both};

/// A field with its two values, as the study file has them. A list is one value, and a reference holds ids.
#[derive(Clone)]
pub struct FieldChange {
    /// As an edit names it, such as `plan.leader`.
    pub field: String,
    pub old: Value,
    pub new: Value,
    pub(super) shape: Shape,
    pub(super) label: Argument,
    pub(super) is_reference: bool,
}

pub(super) fn labelled(around: Argument, inner: impl Into<Argument>) -> Argument {
    Message::new("labelled").with("label", around).with("value", inner).into()
}

impl FieldChange {
    fn of(field: &DeclaredField, old: Value, new: Value) -> Self {
        let is_reference = field.reference.is_some();
        Self {
            field: field.key.to_owned(),
            old,
            new,
            shape: field.shape,
            label: field.label().into(),
            is_reference,
        }
    }

    /// The change of one key within this field.
    pub(super) fn within(&self, key: &str) -> Self {
        let declared = if let Shape::Group(group) = self.shape { group.field(key) } else { None };
        let (shape, label): (Shape, Argument) = match (declared, self.shape) {
            (Some(field), _) => (field.shape, field.label().into()),
            (None, Shape::Method) => (Shape::Method, Message::new("method-part").with("key", key).into()),
            (None, _) => (Shape::Text, key.into()),
        };
        Self {
            field: format!("{}.{key}", self.field),
            old: self.old[key].clone(),
            new: self.new[key].clone(),
            shape,
            label: labelled(self.label.clone(), label),
            is_reference: false,
        }
    }

    /// Adds the changes of the innermost keys.
    pub(super) fn split(self, found: &mut Vec<Self>) {
        let none = Map::new();
        let [old, new] =
            [&self.old, &self.new].map(|value| value.as_object().or(value.is_null().then_some(&none)));
        match old.zip(new) {
            _ if matches!(self.shape, Shape::Uid) || elements::say_the_same(&self.old, &self.new) => {}
            Some((old, new)) if !(old.is_empty() && new.is_empty()) => {
                let keys = new.keys().chain(old.keys().filter(|key| !new.contains_key(*key)));
                keys.for_each(|key| self.within(key).split(found));
            }
            _ => found.push(self),
        }
    }
}

impl Pairing<'_> {
    pub(super) fn differences(&self) -> Vec<Difference> {
        let new = (0..self.to_old.len()).filter(|new| self.new.is_in_scope(*new));
        let gone =
            (0..self.to_new.len()).filter(|old| self.to_new[*old].is_none() && self.old.is_in_scope(*old));
        let pairs = new.map(|new| (self.to_old[new], Some(new))).chain(gone.map(|old| (Some(old), None)));
        let pairs: Vec<_> = pairs.collect();
        let compare = |pairs: &[(Option<usize>, Option<usize>)]| -> Vec<Difference> {
            pairs.iter().filter_map(|(old, new)| self.difference(*old, *new)).collect()
        };
        let (first, second) = pairs.split_at(pairs.len() / 2);
        for_both([first, second], self.new.side.study.links.len(), compare).into_iter().flatten().collect()
    }

    fn difference(&self, old: Option<usize>, new: Option<usize>) -> Option<Difference> {
        let alone = |how, node, entry: &Entry, fields| Difference {
            kind: entry.kind,
            how,
            moved: false,
            reordered: false,
            fields,
            node,
        };
        match (old.filter(|old| self.old.is_written(*old)), new.filter(|new| self.new.is_written(*new))) {
            (None, None) => None,
            (None, Some(new)) => {
                Some(alone(How::Added, new, self.new.entry(new), all_fields(self.new.entry(new), How::Added)))
            }
            (Some(old), None) => Some(alone(
                How::Removed,
                old,
                self.old.entry(old),
                all_fields(self.old.entry(old), How::Removed),
            )),
            (Some(old), Some(new)) => {
                let difference = Difference {
                    moved: self.to_old[self.new.parent(new)] != Some(self.old.parent(old)),
                    reordered: self.is_reordered(old, new),
                    ..alone(How::Changed, new, self.new.entry(new), self.changed_fields(old, new))
                };
                (difference.moved || difference.reordered || !difference.fields.is_empty())
                    .then_some(difference)
            }
        }
    }

    /// A worksheet may be sorted at will. The order of a row's actions always counts, since they apply in it.
    fn is_reordered(&self, old: usize, new: usize) -> bool {
        let counts = self.have_common_origin || self.new.entry(new).kind == Kind::Cause;
        let counterparts = self.new.children[new].iter().filter_map(|child| self.to_old[*child]);
        counts && !counterparts.filter(|child| self.old.parent(*child) == old).is_sorted()
    }

    fn changed_fields(&self, old: usize, new: usize) -> Vec<FieldChange> {
        let [old_entry, new_entry] = [self.old.entry(old), self.new.entry(new)];
        let mut found = Vec::new();
        // One id may name different entries in studies that have nothing to do with each other.
        let names_the_same = |field: &DeclaredField| {
            self.name_the_same(&old_entry.record.get(field.key), &new_entry.record.get(field.key))
        };
        if old_entry.record.says_the_same_as(&*new_entry.record)
            && new_entry.kind.references().all(names_the_same)
        {
            return found;
        }
        let mut old_views = Vec::new();
        old_entry.record.for_each_field(&mut |_, view| old_views.push(view));
        let mut old_views = old_views.into_iter();
        new_entry.record.for_each_field(&mut |field, view| {
            let old_view = old_views.next().unwrap_or(View::Empty);
            let change = || FieldChange::of(field, old_view.to_json(), view.to_json());
            if field.reference.is_some() {
                found.extend((!self.name_the_same(&old_view, &view)).then(change));
            } else if !self.is_as_before(new_entry.kind, field, &old_view, &view) {
                change().split(&mut found);
            }
        });
        found
    }

    fn name_the_same(&self, old: &View<'_>, new: &View<'_>) -> bool {
        if old.is_empty() && new.is_empty() {
            return true;
        }
        let old = old.texts().into_iter().map(|id| self.old.by_id.get(id.as_str()).copied());
        let new = new.texts().into_iter().map(|id| self.to_old[*self.new.by_id.get(id.as_str())?]);
        let [mut old, mut new]: [Vec<_>; 2] = [old.collect(), new.collect()];
        old.sort_unstable();
        new.sort_unstable();
        old == new
    }

    /// Between worksheets, the breaking of lines and the numbering of rows and names are no changes.
    pub(super) fn is_as_before(
        &self,
        kind: Kind,
        field: &DeclaredField,
        old: &View<'_>,
        new: &View<'_>,
    ) -> bool {
        match (old.text(), new.text()) {
            _ if old == new => true,
            _ if self.have_common_origin => false,
            _ if kind == Kind::Cause && field.key == "id" && self.are_rows_counted => true,
            (Some(old), Some(new)) if field.key == kind.declaration().name_key => {
                have_same_words(words::unnumbered(old), words::unnumbered(new))
            }
            (Some(old), Some(new)) => have_same_words(old, new),
            _ => false,
        }
    }
}

fn have_same_words(one: &str, other: &str) -> bool {
    one.split_whitespace().eq(other.split_whitespace())
}

/// The fields of an entry that only one of the studies has.
fn all_fields(entry: &Entry, how: How) -> Vec<FieldChange> {
    let mut found = Vec::new();
    for (field, view) in entry.record.filled() {
        let (old, new) =
            if how == How::Added { (Value::Null, view.to_json()) } else { (view.to_json(), Value::Null) };
        FieldChange::of(field, old, new).split(&mut found);
    }
    found
}
