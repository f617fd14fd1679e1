//! Bytes to sheets. The content decides the format, never the file's name.

mod archive;
mod biff;
mod delimited;
mod docx;
pub(crate) mod encoding;
mod markdown;
mod number_format;
mod ods;
mod xls;
mod xlsx;

use fmea_locale::Message;
use fmea_model::Problem;

use crate::Options;
use crate::grid::Workbook;
use archive::Archive;

pub(crate) enum Content {
    Workbook(Box<Workbook>),
    /// The text of a study file.
    Study(String),
}

pub(crate) fn read(bytes: &[u8], options: &Options) -> Result<Content, Problem> {
    let mut workbook = Workbook::default();
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06") {
        read_archive(&mut Archive::open(bytes)?, &mut workbook)?;
    } else if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        xls::read(bytes, &mut workbook)?;
    } else if bytes.starts_with(b"%PDF") {
        return Err(unsupported("PDF"));
    } else if bytes.starts_with(b"{\\rtf") {
        return Err(unsupported("RTF"));
    } else {
        let (text, encoding) = encoding::decode(bytes, options.encoding.as_deref())?;
        if fmea_model::file::is_study(&text) {
            return Ok(Content::Study(text.into_owned()));
        }
        let format = read_text(&text, options, &mut workbook)?;
        workbook.format = Some(format.with("encoding", encoding));
    }
    Ok(Content::Workbook(Box::new(workbook)))
}

fn read_archive(archive: &mut Archive<'_>, workbook: &mut Workbook) -> Result<(), Problem> {
    let name = if archive.has("xl/workbook.xml") {
        xlsx::read(archive, workbook)?;
        "xlsx"
    } else if archive.has("word/document.xml") {
        docx::read(archive, workbook)?;
        "Word"
    } else if archive.has("content.xml") || archive.has("encrypted-package") {
        ods::read(archive, workbook)?;
        "OpenDocument"
    } else {
        return Err(unsupported(if archive.has("xl/workbook.bin") { "xlsb" } else { "ZIP" }));
    };
    workbook.format = Some(Message::new("format-named").with("name", name));
    Ok(())
}

fn read_text(text: &str, options: &Options, workbook: &mut Workbook) -> Result<Message, Problem> {
    let start: String = text.trim_start().chars().take(14).collect::<String>().to_lowercase();
    if start.is_empty() {
        return Err(Message::new("read-empty").into());
    }
    if options.delimiter.is_none() && markdown::has_table(text) {
        markdown::read(text, workbook)?;
        return Ok(Message::new("format-markdown"));
    }
    if ["<?xml", "<html", "<!doctype", "<table"].iter().any(|mark| start.starts_with(mark)) {
        return Err(unsupported(if start.starts_with("<?xml") { "XML" } else { "HTML" }));
    }
    let delimiter = delimited::read(text, options.delimiter, workbook)?;
    let shown = if delimiter == b'\t' { "tab".to_owned() } else { char::from(delimiter).to_string() };
    Ok(Message::new("format-delimited").with("delimiter", shown))
}

fn unsupported(format: &str) -> Problem {
    Message::new("read-unsupported").with("format", format).into()
}

fn damaged(detail: impl ToString) -> Problem {
    Message::new("read-damaged").with("detail", detail.to_string()).into()
}

fn protected() -> Problem {
    Message::new("read-protected").into()
}
