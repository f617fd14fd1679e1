//! The files that `--output` names: their formats, and the one way by which documents get into them.

use std::io::Write;
use std::path::{Path, PathBuf};

use fmea_document::{Document, Picture, csv, docx, html, markdown, xlsx};
use fmea_locale::Message;

use crate::console::Console;
use crate::failure::{Failure, Outcome};
use crate::{output, pdf};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Format {
    Document(DocumentFormat),
    Picture(PictureFormat),
    Json,
    Calendar,
    OpenPsa,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum DocumentFormat {
    Pdf,
    Xlsx,
    Docx,
    Html,
    Markdown,
    Csv,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum PictureFormat {
    Svg,
    Png,
}

impl Format {
    /// Every format of a document.
    pub(crate) const DOCUMENTS: [Self; 6] = [
        Self::Document(DocumentFormat::Pdf),
        Self::Document(DocumentFormat::Xlsx),
        Self::Document(DocumentFormat::Docx),
        Self::Document(DocumentFormat::Html),
        Self::Document(DocumentFormat::Markdown),
        Self::Document(DocumentFormat::Csv),
    ];

    /// A picture by itself, or in a document that is for reading.
    pub(crate) const PICTURES: [Self; 6] = [
        Self::Picture(PictureFormat::Svg),
        Self::Picture(PictureFormat::Png),
        Self::Document(DocumentFormat::Pdf),
        Self::Document(DocumentFormat::Docx),
        Self::Document(DocumentFormat::Html),
        Self::Document(DocumentFormat::Markdown),
    ];

    /// The usual one comes first.
    fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Document(DocumentFormat::Pdf) => &["pdf"],
            Self::Document(DocumentFormat::Xlsx) => &["xlsx"],
            Self::Document(DocumentFormat::Docx) => &["docx"],
            Self::Document(DocumentFormat::Html) => &["html", "htm"],
            Self::Document(DocumentFormat::Markdown) => &["md", "markdown"],
            Self::Document(DocumentFormat::Csv) => &["csv"],
            Self::Picture(PictureFormat::Svg) => &["svg"],
            Self::Picture(PictureFormat::Png) => &["png"],
            Self::Json => &["json"],
            Self::Calendar => &["ics"],
            Self::OpenPsa => &["xml"],
        }
    }
}

pub(crate) struct Target<'a> {
    pub(crate) path: &'a Path,
    pub(crate) format: Format,
}

/// Checks every name before any work is done. `protect` refuses a path that is one of the command's inputs.
pub(crate) fn targets<'a>(
    paths: &'a [PathBuf],
    formats: &[Format],
    protect: impl Fn(&Path) -> Outcome<()>,
) -> Outcome<Vec<Target<'a>>> {
    let target = |path: &'a PathBuf| {
        protect(path)?;
        let extension = output::extension(path);
        let Some(&format) = formats.iter().find(|format| format.extensions().contains(&&*extension)) else {
            let known: Vec<String> =
                formats.iter().map(|format| format!(".{}", format.extensions()[0])).collect();
            return Err(Failure::in_file(
                path,
                Message::new("error-output-format").with("known", known.join(", ")),
            ));
        };
        Ok(Target { path, format })
    };
    paths.iter().map(target).collect()
}

impl Target<'_> {
    /// Shows that the file is being made.
    pub(crate) fn announce(&self, console: &Console) {
        console.stage(&Message::new("stage-writing").with("file", self.path.display().to_string()));
    }
}

impl DocumentFormat {
    /// The document is cleaned here, so that no control character reaches any writer.
    pub(crate) fn write(self, document: Document, path: &Path, console: &Console) -> Outcome<()> {
        let mut document = document.cleaned();
        if matches!(self, Self::Xlsx | Self::Docx) {
            pdf::add_pngs(&mut document, path, console)?;
        }
        match self {
            Self::Pdf => pdf::write(&document, path, console),
            Self::Xlsx => output::write(path, |out| xlsx::write(&document, out)),
            Self::Docx => output::write(path, |out| docx::write(&document, out)),
            Self::Html => output::write(path, |out| html::write(&document, out)),
            Self::Markdown => output::write(path, |out| markdown::write(&document, out)),
            Self::Csv => output::write(path, |out| csv::write(&document, out)),
        }
    }

    /// People go on working in these, and programs read them.
    pub(crate) fn is_spreadsheet(self) -> bool {
        matches!(self, Self::Xlsx | Self::Csv)
    }

    pub(crate) fn has_pages(self) -> bool {
        matches!(self, Self::Pdf | Self::Docx)
    }
}

impl PictureFormat {
    pub(crate) fn write(self, picture: Picture, path: &Path, console: &Console) -> Outcome<()> {
        match self {
            Self::Svg => output::write(path, |out| writeln!(out, "{}", picture.svg)),
            Self::Png => pdf::write_png(&viewable(picture), path, console),
        }
    }
}

/// Many programs open no PNG with a side of over 32,767 pixels, so a longer picture is drawn smaller.
fn viewable(picture: Picture) -> Picture {
    /// In points, of which a PNG has 200 pixels to 72.
    const LONGEST_SIDE: f64 = 11_000.0;
    let scale = (LONGEST_SIDE / picture.width.max(picture.height)).min(1.0);
    Picture { width: picture.width * scale, height: picture.height * scale, ..picture }
}
