//! Stands in for `mod.rs` in a build without the `pdf` feature.

use std::path::Path;

use fmea_document::{Document, Picture};
use fmea_locale::Message;

use crate::console::Console;
use crate::failure::{Failure, Outcome};

pub(crate) fn write(_: &Document, path: &Path, _: &Console) -> Outcome<()> {
    Err(Failure::in_file(path, Message::new("pdf-not-built")))
}

pub(crate) fn write_png(_: &Picture, path: &Path, _: &Console) -> Outcome<()> {
    Err(Failure::in_file(path, Message::new("pdf-not-built")))
}

pub(crate) fn add_pngs(document: &mut Document, _: &Path, console: &Console) -> Outcome<()> {
    console.warn(document.pictures_mut().next().map(|_| Message::new("pdf-no-pictures")));
    Ok(())
}
