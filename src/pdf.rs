//! Writes a document as PDF and a picture as PNG, with their progress and their warnings.

use std::io::Write;
use std::path::Path;

use fmea_document::{Document, Picture};
use fmea_locale::Message;
use fmea_pdf::Output;

use crate::console::Console;
use crate::failure::{Failure, Outcome};
use crate::output;

pub(crate) fn write(document: &Document, path: &Path, console: &Console) -> Outcome<()> {
    /// Fewer rows take no time worth showing.
    const STEP: usize = 200;
    let progress = |done: usize, total: usize| {
        if done == STEP {
            console.expect_long_work();
        }
        if done == total {
            console.stage(&Message::new("stage-writing").with("file", path.display().to_string()));
        } else if done.is_multiple_of(STEP) {
            console.stage(&Message::new("pdf-stage").with("done", done).with("total", total));
        }
    };
    save(fmea_pdf::write(document, &progress), path, console)
}

pub(crate) fn write_png(picture: &Picture, path: &Path, console: &Console) -> Outcome<()> {
    save(fmea_pdf::rasterise(picture), path, console)
}

/// For the formats that cannot show SVG.
pub(crate) fn add_pngs(document: &mut Document, path: &Path, console: &Console) -> Outcome<()> {
    let mut told = Vec::new();
    for picture in document.pictures_mut() {
        let png = fmea_pdf::rasterise(picture).map_err(|message| Failure::in_file(path, message))?;
        picture.png = Some(png.bytes);
        for warning in png.warnings {
            if !told.contains(&warning) {
                console.warn(Some(warning.clone()));
                told.push(warning);
            }
        }
    }
    Ok(())
}

fn save(result: Result<Output, Message>, path: &Path, console: &Console) -> Outcome<()> {
    let Output { bytes, warnings } = result.map_err(|message| Failure::in_file(path, message))?;
    output::write(path, |out| out.write_all(&bytes))?;
    warnings.into_iter().for_each(|warning| console.warn(Some(warning)));
    Ok(())
}
