//! A form as it is written, and its validation.

use std::str::FromStr;

use fmea_document::Paper;
use fmea_locale::{Argument, Message};
use fmea_model::method::Measure;
use fmea_model::syntax;
use fmea_model::syntax::shapes::{At, OneOrMore, WordOr};
use fmea_model::{Problem, Text, Translated};
use serde::Deserialize;

use super::{Content, Fact, Filter, Form, FormColumn, HeadField, Order, Rows, Signer};

/// As many as a table in Word may have.
const MOST_COLUMNS: usize = 63;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
struct FormFile {
    extends: Option<At<Text>>,
    title: Translated,
    paper: Option<Paper>,
    logo: Text,
    rank_by: Option<Measure>,
    numbered: Option<bool>,
    fixed_widths: Option<bool>,
    rows: Option<Rows>,
    order: Option<Order>,
    filter: Option<Filter>,
    head: Option<Vec<At<WordOr<HeadEntry>>>>,
    columns: Option<Vec<At<WordOr<ColumnEntry>>>>,
    signatures: Option<Vec<SignerEntry>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct HeadEntry {
    show: Option<At<OneOrMore<Text>>>,
    field: Text,
    text: Translated,
    label: Translated,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct ColumnEntry {
    show: Option<At<OneOrMore<Text>>>,
    own: Text,
    title: Translated,
    width: Option<f64>,
    optional: bool,
    needs: Option<At<Text>>,
    total: bool,
    group: Translated,
    columns: Vec<At<WordOr<ColumnEntry>>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct SignerEntry {
    role: Translated,
    #[serde(default)]
    name: Option<At<Text>>,
}

fn problem<T>(at: &At<T>, message: Message) -> Problem {
    Problem::at(at.line, at.column, message)
}

fn named<T: FromStr, U>(
    name: &str,
    at: &At<U>,
    known: impl Iterator<Item = &'static str>,
) -> Result<T, Problem> {
    name.parse()
        .map_err(|_| problem(at, syntax::unknown("yaml-unknown-value", name, &known.collect::<Vec<_>>())))
}

fn all_named<T: FromStr>(
    names: Option<At<OneOrMore<Text>>>,
    known: &[&'static str],
) -> Result<Vec<T>, Problem> {
    names
        .iter()
        .flat_map(|at| at.value.0.iter().map(move |name| named(name, at, known.iter().copied())))
        .collect()
}

/// A single word is short for an entry that shows that.
fn spelled_out<T>(entry: At<WordOr<T>>, showing: fn(Option<At<OneOrMore<Text>>>) -> T) -> At<T> {
    let At { value, line, column } = entry;
    let value = match value {
        WordOr::Word(word) => showing(Some(At { value: OneOrMore(vec![word]), line, column })),
        WordOr::Full(entry) => entry,
    };
    At { value, line, column }
}

fn head_field(entry: At<WordOr<HeadEntry>>) -> Result<HeadField, Problem> {
    let entry = spelled_out(entry, |show| HeadEntry { show, ..HeadEntry::default() });
    if entry.value.show.is_none() && entry.value.field.is_empty() && entry.value.label.is_empty() {
        return Err(problem(&entry, Message::new("form-field-empty")));
    }
    let HeadEntry { show, field, text, label } = entry.value;
    Ok(HeadField { label, facts: all_named(show, &Fact::names().collect::<Vec<_>>())?, field, text })
}

fn add_columns(
    columns: &mut Vec<FormColumn>,
    entries: Vec<At<WordOr<ColumnEntry>>>,
    group: Option<&Translated>,
) -> Result<(), Problem> {
    let known: Vec<&str> = Content::names().collect();
    for entry in entries {
        let At { value: entry, line, column } =
            spelled_out(entry, |show| ColumnEntry { show, ..ColumnEntry::default() });
        let fail = |message| Err(Problem::at(line, column, message));
        let is_column = entry.show.is_some() || !entry.own.is_empty() || !entry.title.is_empty();
        let is_group = !entry.group.is_empty() || !entry.columns.is_empty();
        if is_column == is_group
            || entry.show.is_some() && !entry.own.is_empty()
            || is_group && (group.is_some() || entry.columns.is_empty())
        {
            return fail(Message::new("form-column-shape"));
        } else if is_group {
            add_columns(columns, entry.columns, Some(&entry.group))?;
            continue;
        }
        let contents: Vec<Content> = all_named(entry.show, &known)?;
        if entry.width.is_some_and(|width| !(2.0..=200.0).contains(&width)) {
            return fail(Message::new("form-column-width"));
        } else if entry.total && !matches!(contents[..], [only] if only.is_amount()) {
            return fail(Message::new("form-column-total"));
        } else if columns.len() == MOST_COLUMNS {
            return fail(Message::new("form-too-wide").with("most", MOST_COLUMNS));
        }
        columns.push(FormColumn {
            contents,
            own: entry.own,
            title: entry.title,
            group: group.cloned().unwrap_or_default(),
            width: entry.width,
            is_optional: entry.optional,
            needs: entry.needs.map(|at| named(&at.value, &at, Content::names())).transpose()?,
            has_total: entry.total,
        });
    }
    Ok(())
}

impl Form {
    pub fn read(source: &str) -> Result<Self, Problem> {
        let file: FormFile = syntax::read(source)?;
        let mut form = match &file.extends {
            Some(name) => Self::built_in(&name.value).ok_or_else(|| {
                problem(
                    name,
                    Message::new("form-unknown")
                        .with("name", &name.value)
                        .with("known", Argument::list(Self::names())),
                )
            })?,
            None => Self {
                title: Translated::default(),
                paper: Paper::A4,
                logo: Text::default(),
                rank_by: None,
                is_numbered: false,
                has_fixed_widths: false,
                rows: Rows::default(),
                order: Order::default(),
                filter: Filter::default(),
                head: Vec::new(),
                columns: Vec::new(),
                signatures: Vec::new(),
            },
        };
        if !file.title.is_empty() {
            form.title = file.title;
        }
        form.logo = file.logo;
        form.paper = file.paper.unwrap_or(form.paper);
        form.rank_by = file.rank_by.or(form.rank_by);
        form.is_numbered = file.numbered.unwrap_or(form.is_numbered);
        form.has_fixed_widths = file.fixed_widths.unwrap_or(form.has_fixed_widths);
        form.rows = file.rows.unwrap_or(form.rows);
        form.order = file.order.unwrap_or(form.order);
        form.filter = file.filter.unwrap_or(form.filter);
        if let Some(entries) = file.head {
            form.head = entries.into_iter().map(head_field).collect::<Result<_, _>>()?;
        }
        if let Some(entries) = file.columns {
            form.columns.clear();
            add_columns(&mut form.columns, entries, None)?;
        }
        if let Some(entries) = file.signatures {
            let signer = |entry: SignerEntry| {
                Ok(Signer {
                    role: entry.role,
                    name: entry.name.map(|at| named(&at.value, &at, Fact::names())).transpose()?,
                })
            };
            form.signatures = entries.into_iter().map(signer).collect::<Result<_, Problem>>()?;
        }
        if form.columns.is_empty() { Err(Message::new("form-no-columns").into()) } else { Ok(form) }
    }
}
