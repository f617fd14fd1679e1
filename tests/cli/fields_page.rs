//! Makes the manual's page of fields from their declarations, and checks that it is current.

use std::fmt::Write;

use fmea_model::Kind;
use fmea_model::column::Column;
use fmea_model::declare::{Declaration, DeclaredField, Shape};
use fmea_model::words::capitalised;

use crate::assert_generated;

const INTRODUCTION: &str = "# Fields

This page lists every key of the [study file](study-file.md). It is made from the program's own declarations.

A [form of your own](reports.md) shows a field under the name in the last column, as in `show: prevention`.
Every entry may also have a `uid`, which is its [lasting id](study-file.md#lasting-ids).
";

/// `HumanError` becomes `Human error`.
fn title_of(record: &Declaration) -> String {
    let spaced = |c: char| c.is_uppercase().then_some(' ').into_iter().chain(c.to_lowercase());
    capitalised(record.name.chars().flat_map(spaced).collect::<String>().trim())
}

fn link(title: &str) -> String {
    format!("[{}](#{})", title.to_lowercase(), title.to_lowercase().replace(' ', "-"))
}

fn value_of(shape: Shape) -> String {
    match shape {
        Shape::Text | Shape::Uid => "text".into(),
        Shape::Number | Shape::WholeNumber => "number".into(),
        Shape::Rating => "rating".into(),
        Shape::Quantity => "number with its unit".into(),
        Shape::Flag => "`true` or `false`".into(),
        Shape::Choice(choices) => {
            choices.words.iter().map(|it| format!("`{it}`")).collect::<Vec<_>>().join(", ")
        }
        Shape::Group(group) => link(&title_of(group)),
        Shape::List(element) => format!("list of {}", value_of(*element)),
        Shape::Names => "one name, or a list".into(),
        Shape::Pairs => "texts by name".into(),
        Shape::Method => "[method](methods.md)".into(),
    }
}

fn names_in_forms(field: &DeclaredField) -> String {
    let is_its_own = |column: &&Column| (column.field.key, column.field.doc()) == (field.key, field.doc());
    let columns = Column::all().iter().filter(is_its_own).filter(|column| column.field.name == field.name);
    columns.map(|column| format!("`{}`", column.name)).collect::<Vec<_>>().join(", ")
}

fn section(page: &mut String, title: &str, record: &Declaration, groups: &mut Vec<&'static Declaration>) {
    writeln!(
        page,
        "\n## {title}\n\n{}\n\n| Key | Value | Meaning | In forms |\n|---|---|---|---|",
        record.doc()
    )
    .unwrap();
    for field in record.fields() {
        let required = if field.is_required { ", required" } else { "" };
        let value = value_of(field.shape);
        writeln!(
            page,
            "| `{}` | {value}{required} | {} | {} |",
            field.key,
            field.doc(),
            names_in_forms(field)
        )
        .unwrap();
        if let Shape::Group(group) | Shape::List(&Shape::Group(group)) = field.shape
            && groups.iter().all(|known| known.name != group.name)
        {
            groups.push(group);
        }
    }
}

fn page() -> String {
    let mut page = INTRODUCTION.to_owned();
    let mut groups = Vec::new();
    for kind in Kind::ALL {
        section(&mut page, &capitalised(kind.name()), kind.declaration().record, &mut groups);
        for held in kind.held() {
            writeln!(page, "| `{}` | list of {} | | |", held.declaration().list, link(held.name())).unwrap();
        }
    }
    let mut next = 0;
    while let Some(group) = groups.get(next).copied() {
        section(&mut page, &title_of(group), group, &mut groups);
        next += 1;
    }
    page
}

#[test]
fn the_generated_page_of_fields_is_current() {
    assert_generated("docs/fields.md", &page());
}
