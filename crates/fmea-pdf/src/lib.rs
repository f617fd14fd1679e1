//! Sets a document as PDF/A, and a picture as PNG.
//!
//! The work goes through four stages, and a module uses only those of its own stage and of earlier ones.
//!
//! 1. Fonts: `signs` surveys the text, `font_files` finds fonts for it, and `fonts` gives each sign to one.
//! 2. Lines: `shaper` makes glyphs of words, `paragraph` breaks lines, and `text` makes them fit.
//! 3. Pages: `blocks` and `table` fill `pages` with `frame`s, in the order that `make_up` gives.
//! 4. The file: `file` has krilla write and validate it, and `paint` draws each page.

mod blocks;
mod draw;
mod failure;
mod file;
mod font_files;
mod fonts;
mod forms;
mod frame;
mod logo;
mod make_up;
mod pages;
mod paint;
mod paragraph;
mod picture;
mod shaper;
mod signs;
mod strips;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod words;

use fmea_document::{Document, Picture};
use fmea_locale::Message;

use crate::failure::Result;
use crate::font_files::FontFile;
use crate::fonts::Fonts;
use crate::frame::Frame;
use crate::signs::Survey;
use crate::text::Setter;

/// The whole document is in memory until it is written. These keep it below about 2 GB.
const MOST_ROWS: usize = 30_000;
const MOST_SIGNS: usize = 12_000_000;

/// The contents of a file, and what its reader should know.
pub struct Output {
    pub bytes: Vec<u8>,
    pub warnings: Vec<Message>,
}

/// `progress` is told how many rows of tables have been set, and of how many.
pub fn write(document: &Document, progress: &dyn Fn(usize, usize)) -> Result<Output> {
    let Layout { pages, files, mut warnings } = lay_out(document, progress)?;
    let (bytes, warning) = file::write(document, &pages, &files)?;
    warnings.extend(warning);
    Ok(Output { bytes, warnings })
}

/// A picture as PNG, in the fonts that a PDF would have.
pub fn rasterise(picture: &Picture) -> Result<Output> {
    let mut survey = Survey::default();
    survey.add(&picture.svg);
    let files = font_files::for_signs(survey.unusual);
    let fonts = Fonts::new(&files);
    let bytes = picture::png(picture, &fonts)?;
    Ok(Output { bytes, warnings: fonts.warning().into_iter().collect() })
}

struct Layout {
    pages: Vec<Frame>,
    /// The fonts that the pages refer to.
    files: Vec<FontFile>,
    warnings: Vec<Message>,
}

fn lay_out(document: &Document, progress: &dyn Fn(usize, usize)) -> Result<Layout> {
    let rows: usize = document.tables().map(|table| table.rows.len()).sum();
    if rows > MOST_ROWS {
        return Err(Message::new("pdf-too-many-rows").with("rows", rows).with("most", MOST_ROWS));
    }
    let survey = Survey::of(document);
    if survey.signs > MOST_SIGNS {
        return Err(Message::new("pdf-too-much-text").with("signs", survey.signs).with("most", MOST_SIGNS));
    }
    let files = font_files::for_signs(survey.unusual);
    let fonts = Fonts::new(&files);
    let setter = Setter::new(&fonts, document.words);
    let (pages, mut warnings) = make_up::make_up(document, &setter, &|done| progress(done, rows))?;
    warnings.extend(fonts.warning());
    Ok(Layout { pages, files, warnings })
}
