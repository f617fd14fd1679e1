//! The tables alone, for other programs: one row of titles, and every cell filled in.

use std::borrow::Cow;
use std::io::{self, Write};

use fmea_locale::format_number;

use crate::{Document, Value};

/// A document with a form gives that, and any other its tables, with a blank line between them.
pub fn write(document: &Document, out: &mut dyn Write) -> io::Result<()> {
    // Without the mark, Excel reads UTF-8 as the system's code page.
    out.write_all("\u{feff}".as_bytes())?;
    let mut writer =
        csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).flexible(true).from_writer(out);
    let has_form = document.tables().any(|table| table.is_worksheet);
    let mut cells = Vec::new();
    for (index, table) in document.tables().filter(|table| table.is_worksheet == has_form).enumerate() {
        if index > 0 {
            writer.write_record(["", ""])?;
        }
        writer.write_record(table.flat_titles().iter().map(|title| guarded(title).into_owned()))?;
        for row in 0..table.rows.len() {
            table.rows.append_row(row, &mut cells);
            for cell in cells.drain(..) {
                writer.write_field(field(&cell.value).as_bytes())?;
            }
            writer.write_record(None::<&[u8]>)?;
        }
    }
    writer.flush()
}

/// Numbers have all their digits and a decimal point, whatever the language.
fn field(value: &Value) -> Cow<'_, str> {
    match value {
        Value::Empty => "".into(),
        Value::Number(number) | Value::Rounded(number) | Value::Share(number) => {
            format_number(*number).into()
        }
        Value::Text(text) => guarded(text),
    }
}

/// A spreadsheet would run a field that starts like a formula; the apostrophe keeps it text.
fn guarded(text: &str) -> Cow<'_, str> {
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@']);
    if is_formula { format!("'{text}").into() } else { text.into() }
}
