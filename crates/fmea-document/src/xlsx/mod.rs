//! A document as a workbook that an engineer can go on working in.

mod blocks;
mod grid;
mod listing;
mod live;
mod lookup;
mod sheet;
mod style;
mod table;

use std::io::{self, Write};

use rust_xlsxwriter::{DocProperties, Format, Workbook, XlsxError};

use crate::office::{self, FONT, start_of};
use crate::{Block, Document, Formula, Lookup, Table};
use grid::Grid;
use listing::Listing;
use sheet::{LongText, Sheet};

/// Excel has 1,048,576 rows and 16,384 columns. The rest is for what stands around the table.
const MOST_ROWS: usize = 1_000_000;
const MOST_COLUMNS: usize = 16_000;

pub fn write(document: &Document, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let recut: Vec<Option<Vec<Block>>> = document.blocks.iter().map(recut).collect();
    let blocks = document.blocks.iter().zip(&recut);
    let blocks = blocks.flat_map(|(block, parts)| parts.as_deref().unwrap_or(std::slice::from_ref(block)));
    let (mut workbook, listings) = build(document, blocks).map_err(into_io_error)?;
    if listings.is_empty() {
        return workbook.save_to_writer(out).map_err(into_io_error);
    }
    listing::save(&workbook.save_to_buffer().map_err(into_io_error)?, &listings, out)
}

/// The tables that take the place of one that no sheet has room for.
fn recut(block: &Block) -> Option<Vec<Block>> {
    let Block::Table(table) = block else { return None };
    // A long listing goes on in further sheets as it is, so that its rows are never all in memory.
    let most_rows = if table.is_listing { usize::MAX } else { MOST_ROWS };
    office::recut(table, most_rows, MOST_COLUMNS).map(as_blocks)
}

/// The workbook, and the listings whose rows it still lacks.
fn build<'a>(
    document: &'a Document,
    blocks: impl Iterator<Item = &'a Block>,
) -> Result<(Workbook, Vec<Listing<'a>>), XlsxError> {
    let mut workbook = Workbook::new();
    workbook.set_default_format(&Format::new().set_font_name(FONT).set_font_size(10), 17, 64)?;
    workbook.set_properties(&DocProperties::new().set_title(start_of(&document.title, 255)));
    workbook.set_zip_compression_level(2);
    let mut names = Names::default();
    let lookups = lookups(document);
    let lookup_names: Vec<String> = lookups.iter().map(|lookup| names.take(&lookup.title)).collect();
    let long_texts = names.take(&document.words.label("sheet-long-texts"));
    let mut listings = Vec::new();
    let mut long: Vec<LongText> = Vec::new();
    for (name, blocks) in sheets(&document.title, blocks) {
        let tables: Vec<&Table> = blocks.iter().filter_map(|block| table_of(block)).collect();
        if let ([_], [table]) = (&blocks[..], &tables[..])
            && table.is_listing
        {
            let count = table.rows.len();
            for first in (0..count.max(1)).step_by(MOST_ROWS) {
                let rows = first..count.min(first + MOST_ROWS);
                listings.push(listing::add_sheet(&mut workbook, &names.take(name), document, table, rows)?);
            }
            continue;
        }
        let (grid, placings) = Grid::new(document, &tables);
        let mut sheet = Sheet::new(&mut workbook, &names.take(name), document, grid)?;
        blocks::write(&mut sheet, &blocks, &placings)?;
        long.append(&mut sheet.long);
    }
    for (lookup, name) in lookups.into_iter().zip(&lookup_names) {
        lookup::add_sheet(&mut workbook, name, lookup, document)?;
    }
    if !long.is_empty() {
        let mut sheet = Sheet::new(&mut workbook, &long_texts, document, Grid::new(document, &[]).0)?;
        blocks::long_texts(&mut sheet, &long)?;
    }
    Ok((workbook, listings))
}

fn into_io_error(error: XlsxError) -> io::Error {
    match error {
        XlsxError::IoError(error) => error,
        other => io::Error::other(other),
    }
}

/// The tables that formulas look values up in, each of them once.
fn lookups(document: &Document) -> Vec<&Lookup> {
    let mut lookups: Vec<&Lookup> = Vec::new();
    for column in document.tables().flat_map(|table| &table.columns) {
        if let Some(Formula::Lookup(_, lookup)) = &column.formula
            && lookups.iter().all(|known| known.name != lookup.name)
        {
            lookups.push(lookup);
        }
    }
    lookups
}

fn as_blocks(tables: Vec<Table>) -> Vec<Block> {
    tables.into_iter().map(Block::Table).collect()
}

fn table_of(block: &Block) -> Option<&Table> {
    if let Block::Table(table) = block { Some(table).filter(|table| !table.columns.is_empty()) } else { None }
}

/// The blocks of each sheet, with its name. A part that is too long for one sheet goes on in another.
fn sheets<'a>(title: &'a str, blocks: impl Iterator<Item = &'a Block>) -> Vec<(&'a str, Vec<&'a Block>)> {
    let (mut sheets, mut name, mut current, mut rows) = (Vec::new(), title, Vec::new(), 0);
    for block in blocks {
        let more = match block {
            Block::Table(table) => table.rows.len() + 5,
            Block::List(entries) => entries.len() + 1,
            _ => 2,
        };
        let is_full = rows + more > MOST_ROWS + 20_000;
        if (is_full || matches!(block, Block::Part(_))) && !current.is_empty() {
            sheets.push((name, std::mem::take(&mut current)));
            rows = 0;
        }
        match block {
            Block::Part(part) => name = part,
            _ => current.push(block),
        }
        rows += more;
    }
    if !current.is_empty() || sheets.is_empty() {
        sheets.push((name, current));
    }
    sheets
}

/// The sheets' names so far, in lower case, as Excel compares them.
#[derive(Default)]
struct Names(foldhash::HashSet<String>);

impl Names {
    fn take(&mut self, wanted: &str) -> String {
        const LONGEST: usize = 31;
        let is_gap = |c: char| c.is_whitespace() || c.is_control() || "*?:[]\\/\u{fffe}\u{ffff}".contains(c);
        let words: Vec<&str> = wanted.split(is_gap).filter(|word| !word.is_empty()).collect();
        let whole = if words.is_empty() { "Sheet".to_owned() } else { words.join(" ").replace('\'', "’") };
        let candidate = |number: usize| {
            let suffix = if number == 1 { String::new() } else { format!(" {number}") };
            let room = LONGEST - suffix.len();
            if start_of(&whole, room).len() == whole.len() {
                return format!("{whole}{suffix}");
            }
            let start = start_of(&whole, room);
            let cut = start.rfind(' ').filter(|at| *at > start.len() / 2);
            format!("{}…{suffix}", cut.map_or(start_of(start, room - 1), |at| &start[..at]))
        };
        // Excel keeps "History" for itself.
        let is_free =
            |name: &String| !name.eq_ignore_ascii_case("history") && self.0.insert(name.to_lowercase());
        (1..).map(candidate).find(is_free).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::Names;

    #[test]
    fn names_of_sheets_are_valid_and_differ() {
        let (mut names, long) = (Names::default(), "😀".repeat(40));
        let wanted = ["Насос", "НАСОС", "'a/b: [c]?'", "", "History", &long, &long];
        let given = wanted.map(|name| names.take(name));
        assert_eq!(given[..5], ["Насос", "НАСОС 2", "’a b c ’", "Sheet", "History 2"]);
        assert_ne!(given[5], given[6]);
        assert!(given.iter().all(|name| rust_xlsxwriter::utility::check_sheet_name(name).is_ok()));
    }
}
