//! Which safety function each column of an FMEDA is about, and whether its sheets are one for each.

use fmea_model::{Field, Text, column_letters, words};
use foldhash::{HashMap, HashSet};

use crate::grid::Workbook;
use crate::layout::{Column, Layout, Table};
use crate::vocabulary::{Class, RateTitle};

/// A role, with the class that the title of its column names.
type Kind = (Field, Option<Class>);

/// The columns about one safety function, each with the class that its title names.
pub(super) struct Group {
    /// Empty in a table with one group.
    pub(super) name: Text,
    pub(super) columns: Vec<(u16, Field, Option<Class>)>,
}

impl Group {
    pub(super) fn all(&self, field: Field) -> impl Iterator<Item = (u16, Option<Class>)> + '_ {
        self.columns.iter().filter(move |column| column.1 == field).map(|column| (column.0, column.2))
    }

    pub(super) fn column(&self, field: Field) -> Option<u16> {
        self.all(field).next().map(|(column, _)| column)
    }
}

/// Where the columns of classes repeat, each round of them is about another function.
pub(super) fn groups(table: &Table) -> Vec<Group> {
    const MOST_FUNCTIONS: usize = 64;
    let mut kinds: Vec<(Kind, Vec<&Column>)> = Vec::new();
    for (column, field) in
        table.columns.iter().filter_map(|column| Some((column, column.role.filter(|role| role.is_safety())?)))
    {
        let title = &column.title;
        let class = RateTitle::of(&title.text)
            .class()
            .or_else(|| RateTitle::of(&format!("{} {}", title.group, title.text)).class());
        let kind = (field, class.filter(|_| field == Field::FailureClass));
        match kinds.iter_mut().find(|(known, _)| *known == kind) {
            Some((_, columns)) => columns.push(column),
            None => kinds.push((kind, vec![column])),
        }
    }
    let leads = kinds.iter().filter(|(kind, _)| {
        matches!(kind.0, Field::FailureClass | Field::Violates) && kind.1 != Some(Class::SafePart)
    });
    let leads =
        leads.rev().map(|(_, columns)| &columns[..]).max_by_key(|columns| columns.len()).unwrap_or_default();
    let leads = &leads[..leads.len().min(MOST_FUNCTIONS)];
    let count = if kinds.is_empty() { 0 } else { leads.len().max(1) };
    let mut groups: Vec<Group> =
        (0..count).map(|_| Group { name: Text::default(), columns: Vec::new() }).collect();
    for ((field, class), columns) in &kinds {
        for (at, column) in columns.iter().enumerate() {
            let is_headed =
                |lead: &&Column| !lead.title.group.is_empty() && lead.title.group == column.title.group;
            let owner = match columns.len() {
                _ if count == 1 => None,
                _ if leads.iter().filter(|lead| is_headed(lead)).count() == 1 => {
                    leads.iter().position(is_headed)
                }
                1 => None,
                length if length % count == 0 => Some(at / (length / count)),
                _ => Some(leads.iter().rposition(|lead| lead.index <= column.index).unwrap_or(0)),
            };
            let owners =
                groups.iter_mut().enumerate().filter(|(at, _)| owner.is_none_or(|owner| owner == *at));
            owners.for_each(|(_, group)| group.columns.push((column.index, *field, *class)));
        }
    }
    if count > 1 {
        groups.iter_mut().zip(names(leads)).for_each(|(group, name)| group.name = name);
    }
    groups
}

/// The headings over the columns, or else the words in which their titles differ.
fn names(leads: &[&Column]) -> Vec<Text> {
    let are_distinct = |names: &Vec<Text>| {
        names
            .iter()
            .map(|name| words::identity(name))
            .filter(|name| !name.is_empty())
            .collect::<HashSet<_>>()
            .len()
            == leads.len()
    };
    let own_words = |lead: &&Column| {
        let is_common = |word: &&str| {
            leads.iter().all(|other| other.title.text.split_whitespace().any(|other| other == *word))
        };
        let all: Vec<&str> = lead.title.text.split_whitespace().collect();
        let own: Vec<&str> = all.iter().copied().skip_while(is_common).collect();
        let own = own[..own.iter().rposition(|word| !is_common(word)).map_or(0, |last| last + 1)].join(" ");
        let own = own.trim_matches(|c: char| !c.is_alphanumeric());
        if own.contains(char::is_alphabetic) { own.into() } else { all.join(" ").into() }
    };
    let headings =
        leads.iter().map(|lead| lead.title.group.split_whitespace().collect::<Vec<_>>().join(" ").into());
    let found = [headings.collect(), leads.iter().map(own_words).collect()].into_iter().find(are_distinct);
    found.unwrap_or_else(|| {
        leads
            .iter()
            .map(|lead| format!("{} ({})", lead.title.shown(), column_letters(lead.index)).into())
            .collect()
    })
}

/// Whether the sheets classify the same modes of the same parts, each for another safety function.
/// Otherwise they are the parts of a product.
pub(in crate::assemble) fn are_views_of_one_product(workbook: &Workbook, layout: &Layout) -> bool {
    let tables: Vec<&Table> = layout.tables.iter().filter(|table| !table.header.is_empty()).collect();
    if tables.len() < 2 || !tables.iter().all(|table| table.has(Field::is_safety)) {
        return false;
    }
    let mut sheets = HashMap::<String, HashSet<usize>>::default();
    for table in &tables {
        for row in table.data_rows(workbook) {
            let naming = [Field::Designator, Field::Item, Field::Mode, Field::Rate, Field::Share];
            let texts = naming
                .iter()
                .flat_map(|field| table.columns_of(*field))
                .filter_map(|column| row.get(column.index));
            sheets
                .entry(texts.map(|cell| words::identity(&cell.value.text()) + "\n").collect())
                .or_default()
                .insert(table.sheet);
        }
    }
    sheets.values().filter(|sheets| sheets.len() > 1).count() * 4 >= sheets.len() * 3
}
