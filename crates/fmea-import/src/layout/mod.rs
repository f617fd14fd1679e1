//! Finds the FMEA tables of a workbook: their headers, the role of each column, and their rows.

mod body;
mod candidates;
mod header;
mod products;
mod profile;
mod rate_claims;
mod rate_columns;
mod rate_sheet;
mod ratings;
mod roles;
mod sums;
mod totals;

use std::ops::Range;

use fmea_locale::{Argument, Message};
use fmea_model::{Field, Problem, Text};

use crate::Options;
use crate::grid::{Row, Sheet, Workbook};
pub(crate) use body::RowKind;
use header::Header;
pub(crate) use header::Title;
pub(crate) use rate_claims::magnitude;
use rate_sheet::Arithmetic;

/// The one refusal that need not stop the reading: the column may be meant for another table.
const NO_SUCH_COLUMN: &str = "read-no-such-column";

pub(crate) struct Table {
    pub(crate) sheet: usize,
    /// Positions in the sheet's rows. The header is empty in a table that continues another.
    pub(crate) header: Range<usize>,
    pub(crate) body: Range<usize>,
    /// The kind of each row of the body.
    pub(crate) kinds: Vec<RowKind>,
    pub(crate) columns: Vec<Column>,
    /// The method that the titles point to.
    pub(crate) method: Option<&'static str>,
    /// Roles that no title gave, only the arithmetic of the values.
    pub(crate) guessed: Vec<Field>,
    pub(crate) arithmetic: Arithmetic,
}

#[derive(Clone, Debug)]
pub(crate) struct Column {
    pub(crate) index: u16,
    pub(crate) title: Title,
    /// `None` for one of the study's own columns.
    pub(crate) role: Option<Field>,
    pub(crate) is_empty: bool,
}

impl Table {
    pub(crate) fn columns_of(&self, field: Field) -> impl Iterator<Item = &Column> {
        self.columns.iter().filter(move |column| column.role == Some(field))
    }

    pub(crate) fn column(&self, field: Field) -> Option<&Column> {
        self.columns_of(field).next()
    }

    pub(crate) fn has(&self, test: impl Fn(Field) -> bool) -> bool {
        self.columns.iter().filter_map(|column| column.role).any(test)
    }

    /// Whether it is an FMECA or an FMEDA.
    pub(crate) fn has_figures(&self) -> bool {
        self.has(|field| field.is_figure() || field.is_safety())
    }

    pub(crate) fn rows<'a>(&'a self, workbook: &'a Workbook) -> impl Iterator<Item = (&'a Row, RowKind)> {
        workbook.sheets[self.sheet].rows[self.body.clone()].iter().zip(self.kinds.iter().copied())
    }

    pub(crate) fn data_rows<'a>(&'a self, workbook: &'a Workbook) -> impl Iterator<Item = &'a Row> {
        self.rows(workbook).filter(|(_, kind)| *kind == RowKind::Data).map(|(row, _)| row)
    }
}

/// Why a sheet was not read.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Skip {
    NoTable,
    BlankForm,
    Hidden,
    NotChosen,
}

pub(crate) struct Layout {
    pub(crate) tables: Vec<Table>,
    pub(crate) skipped: Vec<(usize, Skip)>,
}

pub(crate) fn find(workbook: &Workbook, options: &Options) -> Result<Layout, Problem> {
    let chosen = chosen_sheets(workbook, &options.sheets)?;
    let (mut tables, mut skipped, mut refusal) = (Vec::<Table>::new(), Vec::new(), None);
    for (index, sheet) in workbook.sheets.iter().enumerate() {
        if chosen.as_ref().is_some_and(|chosen| !chosen.contains(&index)) {
            skipped.push((index, Skip::NotChosen));
            continue;
        }
        let mut found = match tables_in(sheet, index, options) {
            Err(problem) if problem.message.id() == NO_SUCH_COLUMN => {
                refusal.get_or_insert(problem);
                Vec::new()
            }
            other => other?,
        };
        if found.is_empty() && sheet.caption.is_some() {
            found.extend(
                tables
                    .last()
                    .filter(|last| last.sheet + 1 == index)
                    .and_then(|last| continuation(last, sheet)),
            );
        }
        let has_form = !found.is_empty();
        found.retain(|table| table.kinds.contains(&RowKind::Data));
        if found.is_empty() && !sheet.rows.is_empty() {
            skipped.push((index, if has_form { Skip::BlankForm } else { Skip::NoTable }));
        }
        tables.append(&mut found);
    }
    // A hidden sheet beside a visible FMEA is nearly always an old copy.
    let is_hidden = |table: &Table| workbook.sheets[table.sheet].hidden;
    if chosen.is_none() && !tables.iter().all(is_hidden) {
        skipped
            .extend(tables.extract_if(.., |table| is_hidden(table)).map(|table| (table.sheet, Skip::Hidden)));
        skipped.sort_by_key(|(sheet, _)| *sheet);
        skipped.dedup();
    }
    // Beside a real FMEA, a list of modes with their actions is only an extract of it, and beside one
    // with rates, a bare list of modes is a handbook's.
    let has_figures = tables.iter().any(Table::has_figures);
    let analyses = |table: &Table| {
        let has = |field: Field| table.column(field).is_some();
        [Field::Effect, Field::LocalEffect, Field::Severity, Field::Occurrence].into_iter().any(has)
            || table.has(Field::is_safety)
            || !has(Field::Action) && (!has_figures || has(Field::Cause))
    };
    if chosen.is_none() && tables.iter().any(analyses) {
        skipped.extend(
            tables.extract_if(.., |table| !analyses(table)).map(|table| (table.sheet, Skip::NoTable)),
        );
    }
    if tables.is_empty() {
        return Err(refusal.unwrap_or_else(|| nothing_found(workbook, &skipped).into()));
    }
    Ok(Layout { tables, skipped })
}

fn chosen_sheets(workbook: &Workbook, names: &[String]) -> Result<Option<Vec<usize>>, Problem> {
    let find = |name: &String| {
        let is_named = |sheet: &Sheet| sheet.name.trim().to_lowercase() == name.trim().to_lowercase();
        let by_number =
            name.trim_start_matches('#').parse::<usize>().ok().and_then(|number| number.checked_sub(1));
        workbook
            .sheets
            .iter()
            .position(is_named)
            .or(by_number.filter(|index| *index < workbook.sheets.len()))
            .ok_or_else(|| {
                let label = |(index, sheet): (usize, &Sheet)| {
                    sheet.name.non_empty().map_or((index + 1).to_string(), str::to_owned)
                };
                let known = Argument::list(workbook.sheets.iter().enumerate().map(label));
                Problem::from(
                    Message::new("read-no-such-sheet").with("name", name.as_str()).with("known", known),
                )
            })
    };
    (!names.is_empty()).then(|| names.iter().map(find).collect()).transpose()
}

fn nothing_found(workbook: &Workbook, skipped: &[(usize, Skip)]) -> Message {
    if skipped.iter().any(|(_, skip)| *skip == Skip::BlankForm) {
        return Message::new("read-blank-form");
    }
    let searched = skipped.iter().filter(|(_, skip)| *skip == Skip::NoTable);
    let first_rows = searched.flat_map(|(sheet, _)| workbook.sheets[*sheet].rows.iter().take(10));
    match first_rows.rev().max_by_key(|row| row.cells.len()) {
        Some(row) => {
            Message::new("read-no-table").with("row", row.number).with("text", &Text::from(row.joined()))
        }
        None if workbook.paragraphs.is_empty() => Message::new("read-empty"),
        None => Message::new("read-only-text"),
    }
}

fn tables_in(sheet: &Sheet, index: usize, options: &Options) -> Result<Vec<Table>, Problem> {
    /// Rows that look like a header and are none, after which a sheet is given up.
    const MOST_FALSE_HEADERS: usize = 200;
    let end = options
        .last_row
        .map_or(sheet.rows.len(), |last| sheet.rows.partition_point(|row| row.number <= last));
    let rows = &sheet.rows[..end];
    if let Some((first, last)) = options.header_rows {
        let Some(header) = Header::given(rows, first, last) else { return Ok(Vec::new()) };
        return Ok(table(rows, index, &header, rows.len(), options)?.into_iter().collect());
    }
    let (mut tables, mut from, mut false_headers, mut refusal) = (Vec::new(), 0, 0, None);
    let mut next_header = 0;
    while let Some(header) = Header::next(rows, from).filter(|_| false_headers < MOST_FALSE_HEADERS) {
        if next_header < header.rows.end {
            next_header = header.next_table(rows);
        }
        match table(rows, index, &header, next_header, options) {
            Ok(Some(table)) => {
                from = table.body.end;
                tables.push(table);
            }
            other => {
                // A column that the user names may well be missing from a title block.
                let is_fmea = |_: &Problem| {
                    !matches!(table(rows, index, &header, next_header, &Options::default()), Ok(None))
                };
                refusal = refusal.or(other.err().filter(is_fmea));
                (from, false_headers) = (header.anchor + 1, false_headers + 1);
            }
        }
    }
    // Where no title is known, the user's choice of columns can still make a table of the fullest row.
    if tables.is_empty() && refusal.is_none() && !options.columns.is_empty() {
        let fullest = rows.iter().take(20).rev().max_by_key(|row| row.own_cells().count());
        if let Some(header) = fullest.and_then(|row| Header::given(rows, row.number, row.number)) {
            tables.extend(table(rows, index, &header, rows.len(), options)?);
        }
    }
    refusal
        .filter(|problem| tables.is_empty() || problem.message.id() != NO_SUCH_COLUMN)
        .map_or(Ok(tables), Err)
}

fn table(
    rows: &[Row],
    sheet: usize,
    header: &Header,
    end: usize,
    options: &Options,
) -> Result<Option<Table>, Problem> {
    let body = header.rows.end..end;
    let mut profiles = profile::of_columns(&rows[body.clone()], header, rows, options);
    let Some(roles) = roles::assign(&mut profiles, &options.columns)? else { return Ok(None) };
    let columns = profiles.into_iter().zip(roles.fields);
    let columns = columns.map(|(profile, role)| Column {
        index: profile.index,
        is_empty: profile.is_empty,
        title: profile.title,
        role,
    });
    let mut table = Table {
        sheet,
        header: header.rows.clone(),
        body,
        kinds: Vec::new(),
        columns: columns.collect(),
        method: roles.method,
        guessed: roles.guessed,
        arithmetic: roles.arithmetic,
    };
    table.kinds = body::classify(&table, rows);
    Ok(Some(table))
}

/// A document's table that has no header and goes on where the last one stopped, as after a page break.
fn continuation(last: &Table, sheet: &Sheet) -> Option<Table> {
    let mut columns = last.columns.clone();
    let width = sheet.rows.iter().filter_map(|row| row.cells.last()).map(|cell| cell.column).max()?;
    let roles_end = columns
        .iter()
        .filter(|column| column.role.is_some() && !column.is_empty)
        .map(|column| column.index)
        .max()?;
    if width > columns.last()?.index || width * 2 < roles_end {
        return None;
    }
    columns
        .iter_mut()
        .for_each(|column| column.is_empty &= sheet.rows.iter().all(|row| row.get(column.index).is_none()));
    let body = 0..sheet.rows.len();
    let mut table = Table {
        sheet: last.sheet + 1,
        header: 0..0,
        body,
        kinds: Vec::new(),
        columns,
        method: last.method,
        guessed: Vec::new(),
        arithmetic: Arithmetic::default(),
    };
    table.kinds = body::classify(&table, &sheet.rows);
    body::is_filled_in(&table, &sheet.rows).then_some(table)
}
