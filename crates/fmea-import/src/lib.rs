//! Reads a worksheet or a study file: bytes, then a grid, then its layout, then a study.

mod assemble;
mod assumptions;
mod cell;
mod formats;
mod grid;
mod layout;
mod limits;
mod measurements;
mod options;
mod scales;
mod title_block;
mod vocabulary;

use fmea_model::{Problem, Reading, RowSample, SheetSample, Study, Text};

use formats::Content;
pub use formats::encoding::decode;
pub use limits::MOST_FILE_BYTES;
pub use measurements::{Measurements, measurements};
pub use options::{ColumnChoice, DecimalMark, Options, Shares, Writing};

pub struct Import {
    pub study: Study,
    /// `None` for a study file, about which nothing has to be assumed.
    pub reading: Option<Reading>,
}

/// A study file takes only the encoding from `options`: the rest says how to read a worksheet.
pub fn read(bytes: &[u8], options: &Options) -> Result<Import, Problem> {
    limits::check_megabytes(bytes.len() as u64, MOST_FILE_BYTES, "limit-file")?;
    let workbook = match formats::read(bytes, options)? {
        Content::Study(source) => {
            return Ok(Import { study: fmea_model::file::read(&source)?, reading: None });
        }
        Content::Workbook(workbook) => workbook,
    };
    let mut layout = layout::find(&workbook, options)?;
    let mut assumed = assumptions::of_layout(&workbook, &layout);
    let method = scales::choose_method(&workbook, &mut layout, options, &mut assumed)?;
    let mut study = assemble::study(&workbook, &layout, method, options.writing, &mut assumed);
    title_block::read(&workbook, &layout, &mut study);
    Ok(Import { study, reading: Some(assumptions::reading(&workbook, &layout, assumed)) })
}

/// The top left of each sheet, whether or not it holds an FMEA.
pub fn samples(bytes: &[u8], options: &Options) -> Result<Vec<SheetSample>, Problem> {
    const SHEETS: usize = 50;
    const ROWS: usize = 60;
    const COLUMNS: u16 = 100;
    const CHARACTERS: usize = 200;
    let Content::Workbook(workbook) = formats::read(bytes, options)? else { return Ok(Vec::new()) };
    let row = |row: &grid::Row| {
        let mut cells = Vec::new();
        for cell in row.own_cells().filter(|cell| cell.column < COLUMNS) {
            cells.resize(cell.column.into(), Text::default());
            cells.push(cell.value.text().chars().take(CHARACTERS).collect::<String>().into());
        }
        RowSample { number: row.number, cells }
    };
    let sheet = |sheet: &grid::Sheet| SheetSample {
        name: sheet.name.clone(),
        rows: sheet.rows.iter().take(ROWS).map(row).collect(),
    };
    Ok(workbook.sheets.iter().take(SHEETS).map(sheet).collect())
}
