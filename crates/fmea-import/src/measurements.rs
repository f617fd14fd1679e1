//! A column of measured values, from any file that a worksheet can be read from.

use std::collections::BTreeMap;

use fmea_locale::{Argument, Message};
use fmea_model::{Place, Problem, column_letters, words};

use crate::Options;
use crate::formats::{self, Content};
use crate::grid::{Cell, Sheet};

pub struct Measurements {
    pub values: Vec<f64>,
    /// The letters of the column that they stand in.
    pub column: String,
}

fn first_sheet(bytes: &[u8], delimiter: Option<u8>) -> Result<Sheet, Problem> {
    crate::limits::check_megabytes(bytes.len() as u64, crate::MOST_FILE_BYTES, "limit-file")?;
    let sheets = match formats::read(bytes, &Options { delimiter, ..Options::default() })? {
        Content::Workbook(workbook) => workbook.sheets,
        Content::Study(_) => Vec::new(),
    };
    sheets
        .into_iter()
        .find(|sheet| !sheet.rows.is_empty())
        .ok_or_else(|| Message::new("rate-no-numbers").into())
}

/// One value per line with a decimal comma looks like two columns of whole numbers under one title or none.
fn has_decimal_commas(bytes: &[u8]) -> bool {
    let Ok((text, _)) = formats::encoding::decode(bytes, None) else { return false };
    let lines: Vec<&str> = text.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    let is_title = |line: &&str| {
        line.contains(char::is_alphabetic)
            && !line.split_once(',').is_some_and(|(_, rest)| rest.starts_with(char::is_alphabetic))
    };
    let values = &lines[usize::from(lines.first().is_some_and(is_title))..];
    let counts = values.iter().zip(1..).all(|(line, number)| line.starts_with(&format!("{number},")));
    !counts && values.iter().all(|line| words::parse_number(line).is_some())
}

/// `wanted` is a column's letters or title. It is needed where several columns hold measurements.
pub fn measurements(bytes: &[u8], wanted: Option<&str>) -> Result<Measurements, Problem> {
    let sheet = first_sheet(bytes, has_decimal_commas(bytes).then_some(b';'))?;
    let mut columns = BTreeMap::<u16, Vec<&Cell>>::new();
    sheet
        .rows
        .iter()
        .flat_map(|row| row.own_cells())
        .for_each(|cell| columns.entry(cell.column).or_default().push(cell));
    let title = |cells: &[&Cell]| {
        cells
            .iter()
            .map_while(|cell| cell.value.prose().filter(|_| cell.value.number().is_none()))
            .last()
            .unwrap_or_default()
            .to_owned()
    };
    let numbers = |cells: &[&Cell]| cells.iter().filter_map(|cell| cell.value.number()).collect::<Vec<f64>>();
    let is_measured = |cells: &[&Cell]| {
        let numbers = numbers(cells);
        let is_count = columns.len() > 1 && numbers.windows(2).all(|pair| pair[1] == pair[0] + 1.0);
        numbers.len() * 2 > cells.len() && !is_count
    };
    let is_chosen = |(column, cells): &(&u16, &Vec<&Cell>)| match wanted {
        Some(name) => {
            column_letters(**column).eq_ignore_ascii_case(name)
                || words::identity(&title(cells)) == words::identity(name)
        }
        None => is_measured(cells),
    };
    let known = || {
        let titled = |(column, cells): (&u16, &Vec<&Cell>)| {
            Message::new("column-titled").with("column", column_letters(*column)).with("title", title(cells))
        };
        Argument::list(columns.iter().take(40).map(titled))
    };
    let (column, cells) = match (&columns.iter().filter(is_chosen).collect::<Vec<_>>()[..], wanted) {
        ([(column, cells)], _) => (**column, *cells),
        ([], Some(name)) => {
            return Err(Message::new("read-no-such-column").with("name", name).with("known", known()).into());
        }
        ([], None) => return Err(Message::new("rate-no-numbers").into()),
        _ => return Err(Message::new("rate-several-columns").with("known", known()).into()),
    };
    // A value that is left out would change the result unseen, so only one title may precede the numbers.
    let is_title = |text: &str| {
        text.starts_with(char::is_alphabetic) && !words::says_nothing(text) && text.parse::<f64>().is_err()
    };
    let titles = usize::from(cells[0].value.prose().is_some_and(is_title));
    let read = |cell: &&Cell| {
        let place = Place { sheet: Some(0), row: cell.anchor, column: Some(column), field: None };
        cell.value.number().ok_or_else(|| {
            Message::new("rate-not-a-number").with("place", place.describe()).with("text", &cell.value.text())
        })
    };
    let values = cells[titles..].iter().map(read).collect::<Result<_, _>>()?;
    Ok(Measurements { values, column: column_letters(column) })
}
