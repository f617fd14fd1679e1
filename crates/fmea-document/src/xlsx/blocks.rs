//! Everything on a sheet that is not a table.

use std::ops::Range;

use fmea_locale::{Argument, Message};
use rust_xlsxwriter::{Image, ObjectMovement, XlsxError};

use super::grid::Placing;
use super::sheet::{LEADING, LongText, Sheet, TALLEST_ROW, pixels};
use super::style::{EM, Style};
use super::{table, table_of};
use crate::office::start_of;
use crate::office::{self, arial};
use crate::{Block, Picture, Signature};

/// The empty row after a block, in points.
const GAP: f64 = 6.0;

pub(super) fn write(sheet: &mut Sheet<'_>, blocks: &[&Block], placings: &[Placing]) -> Result<(), XlsxError> {
    let mut placings = placings.iter();
    for block in blocks {
        let known = sheet.long.len();
        match block {
            Block::Title(text) => title(sheet, text)?,
            Block::Part(_) => {}
            Block::Heading(level, text) => {
                if sheet.row > 0 {
                    sheet.end_row(GAP)?;
                }
                prose(sheet, text, if *level == 1 { Style::Heading } else { Style::Subheading })?;
            }
            Block::Paragraph(text) => prose(sheet, text, Style::Paragraph)?,
            Block::Note(text) => prose(sheet, text, Style::Note)?,
            Block::List(entries) => {
                entries.iter().try_for_each(|entry| prose(sheet, &format!("• {entry}"), Style::Paragraph))?;
            }
            Block::Fields(pairs) => fields(sheet, pairs)?,
            Block::Table(_) => {
                if let Some((table, placing)) =
                    table_of(block).and_then(|table| Some((table, placings.next()?)))
                {
                    table::write(sheet, table, placing)?;
                }
            }
            Block::Picture(drawn) => picture(sheet, drawn)?,
            Block::Signatures(lines) => signatures(sheet, lines)?,
        }
        if !matches!(block, Block::Title(_) | Block::Heading(..)) {
            sheet.end_row(GAP)?;
        }
        point_to_long_texts(sheet, known)?;
    }
    Ok(())
}

fn point_to_long_texts(sheet: &mut Sheet<'_>, known: usize) -> Result<(), XlsxError> {
    if sheet.long.len() == known {
        return Ok(());
    }
    let cells = Argument::list(sheet.long[known..].iter().map(|long| long.cell.as_str()));
    let note = sheet.document.words.text(&Message::new("long-texts-note").with("cells", cells));
    prose(sheet, &note, Style::Note)?;
    sheet.end_row(GAP)
}

pub(super) fn long_texts(sheet: &mut Sheet<'_>, texts: &[LongText]) -> Result<(), XlsxError> {
    for long in texts {
        let place = Message::new("long-texts-place").with("sheet", &*long.sheet).with("cell", &*long.cell);
        prose(sheet, &sheet.document.words.text(&place), Style::Subheading)?;
        prose(sheet, &long.text, Style::Paragraph)?;
        sheet.end_row(GAP)?;
    }
    Ok(())
}

/// Text across the sheet. A long one takes several rows, so that pages can end between them.
pub(super) fn prose(sheet: &mut Sheet<'_>, text: &str, style: Style) -> Result<(), XlsxError> {
    const LINES: usize = 12;
    /// Longer lines are hard to follow, and run off the screen.
    const WIDEST: f64 = 1150.0;
    let columns = 0..sheet.grid.at(WIDEST).0 + 1;
    let ends =
        arial::breaks(text, sheet.room(&columns, style), style.is_bold()).skip(LINES - 1).step_by(LINES);
    let mut start = 0;
    for end in ends.chain([text.len()]) {
        let height = sheet.text(&columns, text[start..end].trim_end_matches('\n'), style)?;
        sheet.end_row(height)?;
        start = end;
    }
    Ok(())
}

fn image(bytes: &[u8], width: f64, height: f64) -> Result<Image, XlsxError> {
    let image = Image::new_from_buffer(bytes)?.set_scale_to_size(pixels(width), pixels(height), false);
    Ok(image.set_object_movement(ObjectMovement::MoveButDontSizeWithCells))
}

fn title(sheet: &mut Sheet<'_>, text: &str) -> Result<(), XlsxError> {
    let (mut columns, mut least) = (sheet.grid.all(), 26.0);
    if let Some(logo) = &sheet.document.logo {
        let (width, height) = office::logo_size(logo);
        let (column, offset) = sheet.grid.at(sheet.grid.width() - width - 2.0);
        let image = image(&logo.bytes, width, height)?.set_decorative(true);
        sheet.cells.insert_image_with_offset(sheet.row, column as u16, &image, pixels(offset), 1)?;
        (columns.end, least) = (column.max(1), f64::max(least, height + GAP));
    }
    let height = sheet.text(&columns, text, Style::Title)?;
    sheet.end_row(height.max(least))
}

/// Labels and values side by side, as many to a row as takes the least height.
fn fields(sheet: &mut Sheet<'_>, pairs: &[(String, String)]) -> Result<(), XlsxError> {
    let pairs: Vec<[String; 2]> =
        pairs.iter().map(|(label, value)| [office::label(label), value.clone()]).collect();
    let longest = pairs.iter().map(|[label, _]| arial::width(label, false) + 1.0).fold(0.0, f64::max) * EM;
    let layout = |count: usize| {
        let each = sheet.grid.width() / count as f64;
        let end = |index: usize| {
            (index / 2) as f64 * each + if index.is_multiple_of(2) { longest.min(each * 0.45) } else { each }
        };
        sheet.grid.cut((0..2 * count).map(end), if count == 1 { 0.0 } else { 7.0 * EM })
    };
    let lines = |runs: &Vec<Range<usize>>| -> usize {
        let of_cell =
            |(text, run): (&String, _)| arial::lines(text, sheet.room(run, Style::Field), false) as usize;
        let of_row = |row: &[[String; 2]]| row.iter().flatten().zip(runs).map(of_cell).max();
        pairs.chunks(runs.len() / 2).filter_map(of_row).sum()
    };
    let runs = (1..=4).filter_map(layout).min_by_key(lines).expect("a sheet has two columns or more");
    for row in pairs.chunks(runs.len() / 2) {
        let mut height = 0.0_f64;
        for (index, (text, run)) in row.iter().flatten().zip(&runs).enumerate() {
            let end = if index + 1 == 2 * row.len() { runs[runs.len() - 1].end } else { run.end };
            let style = if index.is_multiple_of(2) { Style::Label } else { Style::Field };
            height = height.max(sheet.text(&(run.start..end), text, style)?);
        }
        sheet.end_row(height)?;
    }
    Ok(())
}

/// The picture shares one row with its title, so that no page can end within them.
fn picture(sheet: &mut Sheet<'_>, picture: &Picture) -> Result<(), XlsxError> {
    let above = sheet.text(&sheet.grid.all(), &picture.title, Style::Subheading)?;
    let Some(png) = &picture.png else {
        sheet.end_row(above)?;
        return prose(sheet, &sheet.document.words.label("picture-left-out"), Style::Note);
    };
    let above = above.min(TALLEST_ROW / 4.0);
    let scale =
        ((TALLEST_ROW - above - LEADING) / picture.height).min(sheet.grid.width() / picture.width).min(1.0);
    let image = image(png, picture.width * scale, picture.height * scale)?;
    let image = image.set_alt_text(start_of(&picture.title, 250));
    sheet.cells.insert_image_with_offset(sheet.row, 0, &image, 0, pixels(above))?;
    sheet.end_row(above + picture.height * scale + LEADING)
}

/// A signature takes one row, so that no page can end within it.
fn signatures(sheet: &mut Sheet<'_>, lines: &[Signature]) -> Result<(), XlsxError> {
    let [signature, name, date] = Signature::captions(sheet.document.words);
    let Some(runs) = sheet.grid.cut([170.0, 320.0, 510.0, 610.0].into_iter(), 6.0 * EM) else {
        let line = |line: &Signature| format!("\n{}  {}  {}", line.role, "_".repeat(30), line.name);
        return lines.iter().try_for_each(|signature| prose(sheet, &line(signature), Style::Paragraph));
    };
    for line in lines {
        let name = if line.name.is_empty() { (&name, Style::SignBox) } else { (&line.name, Style::Field) };
        let cells = [(&line.role, Style::Label), (&signature, Style::SignBox), name, (&date, Style::SignBox)];
        let mut height = 34.0_f64;
        for ((text, style), run) in cells.into_iter().zip(&runs) {
            height = height.max(sheet.text(run, text, style)?);
        }
        sheet.end_row(height)?;
    }
    Ok(())
}
