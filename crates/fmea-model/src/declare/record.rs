//! A declared struct seen through its declaration: any of them can be read and checked by the same code.

use std::any::Any;
use std::fmt::Debug;

use fmea_locale::Message;

use super::{DeclaredField, Layout, Shape, View};
use crate::syntax::{Fault, Parsed, unknown};
use crate::{Problem, Spot};

pub struct Declaration {
    /// The name of the struct.
    pub name: &'static str,
    pub(crate) doc: &'static str,
    pub(crate) fields: &'static [DeclaredField],
}

/// Implemented by `declare!`. An index is a position among the declared members.
pub trait Record: Any + Debug + Send + Sync {
    fn declaration(&self) -> &'static Declaration;

    fn view_at(&self, index: usize) -> View<'_>;

    fn read_at(&mut self, index: usize, parsed: &Parsed) -> Result<(), Problem>;

    fn group_at(&mut self, index: usize) -> Option<&mut dyn Record>;

    fn boxed(&self) -> Box<dyn Record>;

    fn check_rules(&self) -> Result<(), Fault> {
        Ok(())
    }
}

impl Declaration {
    pub fn doc(&self) -> &'static str {
        self.doc.trim()
    }

    /// The fields as the file has them: those of inline groups stand in their group's place.
    pub fn fields(&self) -> Vec<&'static DeclaredField> {
        let of_member =
            |field: &'static DeclaredField| field.inline_group().map_or(vec![field], Self::fields);
        self.fields.iter().flat_map(of_member).collect()
    }

    pub fn field(&self, key: &str) -> Option<&'static DeclaredField> {
        self.fields.iter().find_map(|field| match field.inline_group() {
            Some(group) => group.field(key),
            None => (field.key == key).then_some(field),
        })
    }

    /// The field that keys lead to through groups, such as `plan` and `team`.
    pub fn field_at(&self, keys: &[&str]) -> Option<&'static DeclaredField> {
        let (first, rest) = keys.split_first()?;
        match self.field(first)? {
            field if rest.is_empty() => Some(field),
            DeclaredField { shape: Shape::Group(group), .. } => group.field_at(rest),
            _ => None,
        }
    }

    /// The fields that an entry holds for all that refer to it.
    pub fn shared_fields(&self) -> Vec<&'static DeclaredField> {
        let shared = self.fields.iter().filter(|field| field.layout == Layout::Shared);
        shared.filter_map(DeclaredField::inline_group).flat_map(Self::fields).collect()
    }
}

impl dyn Record {
    pub fn downcast<T: Record>(&self) -> Option<&T> {
        (self as &dyn Any).downcast_ref()
    }

    /// Visits the fields in the order of `Declaration::fields`, the empty ones too.
    pub fn for_each_field<'a>(&'a self, visit: &mut dyn FnMut(&'static DeclaredField, View<'a>)) {
        for (index, field) in self.declaration().fields.iter().enumerate() {
            match (field.inline_group(), self.view_at(index)) {
                (None, view) => visit(field, view),
                (Some(_), View::Group(group)) => group.for_each_field(visit),
                (Some(group), _) => group.fields().into_iter().for_each(|field| visit(field, View::Empty)),
            }
        }
    }

    /// The fields that have a value.
    pub fn filled(&self) -> Vec<(&'static DeclaredField, View<'_>)> {
        let mut filled = Vec::new();
        self.for_each_field(&mut |field, view| filled.extend((!view.is_empty()).then_some((field, view))));
        filled
    }

    /// Empty for a key that the record does not have.
    pub fn get(&self, key: &str) -> View<'_> {
        for (index, field) in self.declaration().fields.iter().enumerate() {
            match field.inline_group() {
                None if field.key == key => return self.view_at(index),
                Some(group) if group.field(key).is_some() => return self.view_at(index).get(key),
                _ => {}
            }
        }
        View::Empty
    }

    pub fn is_blank(&self) -> bool {
        (0..self.declaration().fields.len()).all(|index| self.view_at(index).is_empty())
    }

    /// Whether two records of one declaration say the same, whatever their ids.
    pub fn says_the_same_as(&self, other: &Self) -> bool {
        let mut fields = self.declaration().fields.iter().enumerate();
        fields.all(|(index, field)| {
            matches!(field.shape, Shape::Uid) || self.view_at(index) == other.view_at(index)
        })
    }

    /// Takes the pairs of a mapping, but for `other_keys`, which are the caller's. `spots` is told where
    /// the fields that have a role stand.
    pub(crate) fn read(
        &mut self,
        parsed: &Parsed,
        other_keys: &[&str],
        spots: &mut Vec<Spot>,
    ) -> Result<(), Problem> {
        for (key, value) in parsed.pairs()?.iter().filter(|(key, _)| !other_keys.contains(&key.key())) {
            let Some(field) = self.set(key.key(), value)? else {
                let mut known: Vec<&str> =
                    self.declaration().fields().iter().map(|field| field.key).collect();
                known.extend(other_keys);
                return Err(key.problem(unknown("yaml-unknown-key", key.key(), &known)));
            };
            let place = field.role.zip(value.place().column).filter(|_| !value.is_null());
            spots.extend(place.map(|(field, column)| Spot { field, row: value.line, column }));
        }
        let is_missing = |field: &&DeclaredField| field.is_required && parsed.get(field.key).is_none();
        let inline = self.declaration().fields.iter().filter_map(DeclaredField::inline_group);
        let mut fields = self.declaration().fields.iter().chain(inline.flat_map(|group| group.fields));
        match fields.find(is_missing) {
            Some(field) => Err(parsed.problem(Message::new("yaml-missing-key").with("key", field.key))),
            None => Ok(()),
        }
    }

    /// Gives the field that was set, or `None` for a key that the record does not have.
    pub(crate) fn set(
        &mut self,
        key: &str,
        value: &Parsed,
    ) -> Result<Option<&'static DeclaredField>, Problem> {
        for (index, field) in self.declaration().fields.iter().enumerate() {
            if field.inline_group().is_some() {
                let found = self.group_at(index).map(|group| group.set(key, value)).transpose()?.flatten();
                if found.is_some() {
                    return Ok(found);
                }
            } else if field.key == key {
                // A key with nothing after it is the same as no key.
                if field.is_required || !value.is_null() {
                    self.read_at(index, value)?;
                }
                return Ok(Some(field));
            }
        }
        Ok(None)
    }

    /// Applies the declared ranges and rules. This is apart from reading, since a batch of edits may pass
    /// through a state that breaks them.
    pub(crate) fn check(&self) -> Result<(), Fault> {
        for (index, field) in self.declaration().fields.iter().enumerate() {
            let checked = check_value(field, &self.view_at(index));
            checked.map_err(
                |fault| if field.inline_group().is_some() { fault } else { fault.within(field.key) },
            )?;
        }
        self.check_rules()
    }
}

fn check_value(field: &DeclaredField, view: &View<'_>) -> Result<(), Fault> {
    match (view, field.range) {
        (View::Number { value, .. }, Some(range)) if !(range.least..=range.most).contains(value) => {
            let shown = field.shape.describe(&view.to_json());
            Err(Fault::new(Message::new(range.complaint).with("value", shown)))
        }
        (View::Group(group), _) => group.check(),
        (View::List(elements), _) => elements.iter().enumerate().try_for_each(|(index, element)| {
            check_value(field, element).map_err(|fault| fault.within(index))
        }),
        _ => Ok(()),
    }
}
