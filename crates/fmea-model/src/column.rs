//! The stored fields as the columns of a worksheet. Forms, the ranked table, the JSON of rows and the
//! comparison of rows take their columns from here, so a declared field reaches them all.

use std::sync::LazyLock;

use fmea_locale::Message;

use crate::declare::{Declaration, DeclaredField, Record, Shape, View};
use crate::{Action, Effect, Function, Item, Kind, Link, Mode, RootCause, Study};

/// The records that make up a row, from the widest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum RowPart {
    Item,
    Function,
    Mode,
    Effect,
    RootCause,
    Link,
    Action,
}

impl RowPart {
    pub const ALL: [Self; 7] =
        [Self::Item, Self::Function, Self::Mode, Self::Effect, Self::RootCause, Self::Link, Self::Action];

    pub fn declaration(self) -> &'static Declaration {
        match self {
            Self::Item => Item::DECLARATION,
            Self::Function => Function::DECLARATION,
            Self::Mode => Mode::DECLARATION,
            Self::Effect => Effect::DECLARATION,
            Self::RootCause => RootCause::DECLARATION,
            Self::Link => Link::DECLARATION,
            Self::Action => Action::DECLARATION,
        }
    }

    pub fn kind(self) -> Kind {
        match self {
            Self::Item => Kind::Item,
            Self::Function => Kind::Function,
            Self::Mode => Kind::Mode,
            Self::Effect => Kind::Effect,
            Self::RootCause | Self::Link => Kind::Cause,
            Self::Action => Kind::Action,
        }
    }

    /// All of a study's records of this part.
    fn records(self, study: &Study) -> Box<dyn Iterator<Item = &dyn Record> + '_> {
        fn erased<'a, T: Record>(
            all: impl Iterator<Item = &'a T> + 'a,
        ) -> Box<dyn Iterator<Item = &'a dyn Record> + 'a> {
            Box::new(all.map(|record| record as &dyn Record))
        }
        match self {
            Self::Item => erased(study.items.values()),
            Self::Function => erased(study.functions.values()),
            Self::Mode => erased(study.modes.values()),
            Self::Effect => erased(study.effects.values()),
            Self::RootCause => erased(study.causes.values()),
            Self::Link => erased(study.links.values()),
            Self::Action => erased(study.links.values().flat_map(|link| &link.actions)),
        }
    }
}

/// A field that is no group.
pub struct Column {
    /// As a form names it.
    pub name: String,
    pub part: RowPart,
    pub field: &'static DeclaredField,
    /// The groups on the way to the field, and the field, each with its position in its record.
    path: Vec<(usize, &'static DeclaredField)>,
}

static COLUMNS: LazyLock<Vec<Column>> = LazyLock::new(|| {
    let mut columns = Vec::new();
    RowPart::ALL.into_iter().for_each(|part| add_columns(&mut columns, part, part.declaration(), &[]));
    columns
});

fn add_columns(
    columns: &mut Vec<Column>,
    part: RowPart,
    record: &Declaration,
    around: &[(usize, &'static DeclaredField)],
) {
    for (index, field) in record.fields.iter().enumerate() {
        let path = [around, &[(index, field)]].concat();
        if let Shape::Group(group) = field.shape {
            add_columns(columns, part, group, &path);
        } else {
            let qualifier = around.iter().find(|(_, group)| group.is_qualified);
            let name = qualifier
                .map_or(field.name.to_owned(), |(_, group)| format!("{}-{}", group.name, field.name));
            columns.push(Column { name, part, field, path });
        }
    }
}

impl Column {
    pub fn all() -> &'static [Self] {
        &COLUMNS
    }

    /// The part's name comes first.
    pub fn of_part(part: RowPart) -> &'static [Self] {
        let all = Self::all();
        &all[all.partition_point(|it| it.part < part)..all.partition_point(|it| it.part <= part)]
    }

    pub fn named(name: &str) -> Option<&'static Self> {
        Self::all().iter().find(|column| column.name == name)
    }

    /// The columns that have a value anywhere in a study.
    pub fn used_in(study: &Study) -> Vec<&'static Self> {
        let mut used = Vec::new();
        for part in RowPart::ALL {
            // Most groups are absent, and then one look serves all of their columns.
            let is_filled =
                |index: usize| part.records(study).any(|record| !record.view_at(index).is_empty());
            let filled: Vec<bool> = (0..part.declaration().fields.len()).map(is_filled).collect();
            let candidates = Self::of_part(part).iter().filter(|column| filled[column.path[0].0]);
            used.extend(
                candidates.filter(|column| part.records(study).any(|it| !column.view(it).is_empty())),
            );
        }
        used
    }

    pub fn label(&self) -> Message {
        match self.path.iter().find(|(_, group)| group.is_qualified) {
            Some((_, group)) => {
                Message::new("labelled").with("label", group.label()).with("value", self.field.label())
            }
            None => self.field.label(),
        }
    }

    /// The field as an edit names it, such as `maintenance.task`.
    pub fn key(&self) -> String {
        self.path.iter().map(|(_, field)| field.key).collect::<Vec<_>>().join(".")
    }

    /// `record` has to be of the column's part.
    pub fn view<'a>(&self, record: &'a dyn Record) -> View<'a> {
        self.path.iter().fold(View::Group(record), |view, (index, _)| match view {
            View::Group(group) => group.view_at(*index),
            _ => View::Empty,
        })
    }
}

impl PartialEq for Column {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Column {}

impl std::fmt::Debug for Column {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.name.fmt(f)
    }
}
