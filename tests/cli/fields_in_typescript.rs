//! Makes the workbench's types and table of fields from their declarations, and checks that they are current.

use std::fmt::Write;

use fmea_model::Kind;
use fmea_model::column::Column;
use fmea_model::declare::{Choices, Declaration, DeclaredField, Shape};
use fmea_model::words::capitalised;

use crate::assert_generated;

const HEAD: &str = "\
// Made from the declarations in fmea-model by scripts/generate.

import type { DeclaredKind } from './fields';
";

/// Single quotes, by which the page's build finds the ids of messages.
fn quoted(word: &str) -> String {
    format!("'{word}'")
}

fn joined<'a>(words: impl IntoIterator<Item = &'a str>, separator: &str) -> String {
    words.into_iter().map(quoted).collect::<Vec<_>>().join(separator)
}

fn group_in(shape: Shape) -> Option<&'static Declaration> {
    match shape {
        Shape::Group(group) | Shape::List(&Shape::Group(group)) => Some(group),
        _ => None,
    }
}

fn type_of(shape: Shape) -> String {
    match shape {
        Shape::Text | Shape::Uid => "string".into(),
        Shape::Number | Shape::WholeNumber | Shape::Rating | Shape::Quantity => "string | number".into(),
        Shape::Flag => "boolean".into(),
        Shape::Choice(choices) => joined(choices.words.iter().copied(), " | "),
        Shape::Group(group) => format!("{}Fields", group.name),
        Shape::List(element) => format!("Array<{}>", type_of(*element)),
        Shape::Names => "string | string[]".into(),
        Shape::Pairs => "Record<string, string>".into(),
        Shape::Method => "unknown".into(),
    }
}

fn write_type(text: &mut String, name: &str, record: &Declaration, groups: &mut Vec<&'static Declaration>) {
    writeln!(text, "\nexport type {name}Fields = {{").unwrap();
    for field in record.fields() {
        writeln!(text, "  {}?: {};", quoted(field.key), type_of(field.shape)).unwrap();
        groups.extend(group_in(field.shape).filter(|group| groups.iter().all(|it| it.name != group.name)));
    }
    text.push_str("};\n");
}

fn write_types(text: &mut String) {
    let name_of = |kind: &Kind| kind.name().split('-').map(capitalised).collect::<String>();
    let mut groups = Vec::new();
    for kind in Kind::ALL {
        write_type(text, &name_of(kind), kind.declaration().record, &mut groups);
    }
    let mut next = 0;
    while let Some(group) = groups.get(next).copied() {
        write_type(text, group.name, group, &mut groups);
        next += 1;
    }
    text.push_str("\nexport type FieldsByKind = {\n");
    for kind in Kind::ALL {
        writeln!(text, "  {}: {}Fields;", quoted(kind.name()), name_of(kind)).unwrap();
    }
    text.push_str("};\n");
}

fn name_of_shape(shape: Shape) -> &'static str {
    match shape {
        Shape::Text => "text",
        Shape::Number => "number",
        Shape::WholeNumber => "whole-number",
        Shape::Rating => "rating",
        Shape::Quantity => "quantity",
        Shape::Flag => "flag",
        Shape::Choice(_) => "choice",
        Shape::Uid => "uid",
        Shape::Group(_) => "group",
        Shape::List(element) => name_of_shape(*element),
        Shape::Names => "names",
        Shape::Pairs => "pairs",
        Shape::Method => "method",
    }
}

fn labels_of(choices: &Choices) -> String {
    let label = |word| choices.label(word).map_or("null".into(), |label| quoted(label.id()));
    let pairs: Vec<String> =
        choices.words.iter().map(|word| format!("{}: {}", quoted(word), label(word))).collect();
    format!("{{ {} }}", pairs.join(", "))
}

/// `path` is the field as an edit names it.
fn facts_of(kind: Kind, path: &str, field: &DeclaredField) -> Vec<String> {
    let mut facts = vec![
        format!("key: {}", quoted(field.key)),
        format!("label: {}", quoted(field.label().id())),
        format!("shape: {}", quoted(name_of_shape(field.shape))),
        format!("width: {}", field.width),
    ];
    let column = Column::all().iter().find(|column| column.part.kind() == kind && column.key() == path);
    facts.extend(column.map(|column| format!("column: {}", quoted(&column.name))));
    let flags = [
        ("isList", matches!(field.shape, Shape::List(_))),
        ("isRequired", field.is_required),
        ("isQualified", field.is_qualified),
        ("isShared", kind.declaration().record.shared_fields().iter().any(|shared| shared.key == path)),
    ];
    facts.extend(flags.iter().filter(|(_, is_so)| *is_so).map(|(name, _)| format!("{name}: true")));
    if let Shape::Choice(choices) | Shape::List(&Shape::Choice(choices)) = field.shape {
        facts.push(format!("choices: {}", labels_of(choices)));
        facts.extend(choices.default.map(|word| format!("default: {}", quoted(word))));
    }
    if let Some(reference) = field.reference {
        facts.push(format!("refersTo: [{}]", joined(reference.targets.iter().copied(), ", ")));
    }
    facts
}

fn write_fields(text: &mut String, kind: Kind, record: &Declaration, around: &[&str]) {
    let indent = "  ".repeat(around.len() + 2);
    for field in record.fields() {
        let keys = [around, &[field.key]].concat();
        write!(text, "{indent}{{ {}", facts_of(kind, &keys.join("."), field).join(", ")).unwrap();
        if let Some(group) = group_in(field.shape) {
            text.push_str(", fields: [\n");
            write_fields(text, kind, group, &keys);
            write!(text, "{indent}]").unwrap();
        }
        text.push_str(" },\n");
    }
}

fn module() -> String {
    let mut text = HEAD.to_owned();
    write_types(&mut text);
    text.push_str("\nexport const DECLARED: Record<keyof FieldsByKind, DeclaredKind> = {\n");
    for kind in Kind::ALL {
        let declaration = kind.declaration();
        writeln!(
            text,
            "  {}: {{ label: {}, nameKey: {}, holders: [{}], fields: [",
            quoted(kind.name()),
            quoted(kind.label().id()),
            quoted(declaration.name_key),
            joined(declaration.holders.iter().map(|holder| holder.name()), ", "),
        )
        .unwrap();
        write_fields(&mut text, *kind, declaration.record, &[]);
        text.push_str("  ] },\n");
    }
    text + "};\n"
}

#[test]
fn the_generated_fields_of_the_workbench_are_current() {
    assert_generated("web/src/study/declared.ts", &module());
}
