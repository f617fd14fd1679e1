//! Sets a document as PDF. typst breaks the lines and writes the file; the pages are made up here, since
//! typst's own tables do not name a spanned cell again after a page break, and need far more memory.

mod blocks;
mod draw;
mod fonts;
mod forms;
mod pages;
mod picture;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod words;

use std::fmt::Debug;

use fmea_document::{Document, Picture};
use fmea_locale::Message;
use typst::foundations::Smart;
use typst::model::DocumentInfo;
use typst::text::Locale;
use typst_layout::PagedDocument;
use typst_pdf::PdfOptions;

use crate::fonts::Fonts;
use crate::text::Setter;

/// The whole document is in memory until it is written. These keep it below about 2 GB.
const MOST_ROWS: usize = 30_000;
const MOST_SIGNS: usize = 12_000_000;

type Result<T> = std::result::Result<T, Message>;

/// The contents of a file, and what its reader should know.
pub struct Output {
    pub bytes: Vec<u8>,
    pub warnings: Vec<Message>,
}

/// `progress` is told how many rows of tables have been set, and of how many.
pub fn write(document: &Document, progress: &dyn Fn(usize, usize)) -> Result<Output> {
    let (pages, warnings) = lay_out(document, progress)?;
    let options = PdfOptions {
        creator: Smart::Custom(Some(concat!("fmea ", env!("CARGO_PKG_VERSION")).into())),
        tagged: false,
        ..PdfOptions::default()
    };
    let bytes = typst_pdf::pdf(&pages, &options).map_err(|errors| failed(&errors[0].message))?;
    Ok(Output { bytes, warnings })
}

/// A picture as PNG, in the fonts that a PDF would have.
pub fn rasterise(picture: &Picture) -> Result<Output> {
    let mut survey = fonts::Survey::default();
    survey.add(&picture.svg);
    let fonts = Fonts::for_signs(survey);
    let bytes = picture::png(picture, &fonts)?;
    Ok(Output { bytes, warnings: fonts.warning().into_iter().collect() })
}

fn lay_out(document: &Document, progress: &dyn Fn(usize, usize)) -> Result<(PagedDocument, Vec<Message>)> {
    let rows: usize = document.tables().map(|table| table.rows.len()).sum();
    if rows > MOST_ROWS {
        return Err(Message::new("pdf-too-many-rows").with("rows", rows).with("most", MOST_ROWS));
    }
    let survey = fonts::Survey::of(document);
    if survey.signs > MOST_SIGNS {
        return Err(Message::new("pdf-too-much-text").with("signs", survey.signs).with("most", MOST_SIGNS));
    }
    let fonts = Fonts::for_signs(survey);
    let setter = Setter::new(&fonts, document.words);
    let (pages, mut warnings) = pages::make_up(document, &setter, &|done| progress(done, rows))?;
    warnings.extend(fonts.warning());
    let info = DocumentInfo {
        title: Some(document.title.as_str().into()),
        date: Smart::Custom(None),
        locale: Smart::Custom(Locale::new(setter.language, None)),
        ..DocumentInfo::default()
    };
    Ok((PagedDocument::new(pages.into(), info), warnings))
}

fn failed(detail: &impl Debug) -> Message {
    Message::new("pdf-failed").with("detail", format!("{detail:?}"))
}
