//! CSV and TSV. The csv crate skips blank lines, which count in a row's number, and lets an unclosed
//! quote swallow the rows after it, so the splitting is done here.

use std::borrow::Cow;

use fmea_locale::Message;
use fmea_model::Problem;
use foldhash::HashMap;

use crate::grid::{SheetBuilder, Value, Workbook};
use crate::limits;

const DELIMITERS: [u8; 4] = [b'\t', b';', b',', b'|'];

/// Returns the delimiter that was used.
pub(super) fn read(text: &str, delimiter: Option<u8>, workbook: &mut Workbook) -> Result<u8, Problem> {
    // Excel's own hint, which it does not show as a row.
    let (declared, text) = match text.as_bytes() {
        [b's', b'e', b'p', b'=', declared @ 0..0x80, b'\r' | b'\n', ..] => {
            (Some(*declared), after_break(&text[5..]))
        }
        _ => (None, text),
    };
    let delimiter = delimiter.or(declared).unwrap_or_else(|| guess_delimiter(text));
    let mut records = Records { text, rest: text, delimiter };
    let (mut builder, mut fields) = (SheetBuilder::default(), Vec::new());
    let (mut row, mut widths) = (0, [0; 3]);
    while records.next(&mut fields)? {
        row += 1;
        widths = [widths[1], widths[2], fields.len()];
        for (column, field) in fields.iter().enumerate() {
            limits::check_megabytes(field.len() as u64, limits::MOST_CELL_BYTES as u64, "limit-cell")?;
            Value::from_text(unguarded(field))
                .map_or(Ok(()), |value| workbook.put(&mut builder, row, column, value))?;
        }
    }
    let [earlier, previous, last] = widths;
    let is_regular = earlier == previous || row == 2;
    if !text.ends_with(['\n', '\r']) && is_regular && (2..previous).contains(&last) {
        let message = Message::new("read-cut-off").with("fields", last).with("expected", previous);
        return Err(records.problem("", message));
    }
    builder.sheet.is_text = true;
    workbook.finish(builder)?;
    Ok(delimiter)
}

/// Takes off what keeps a spreadsheet from reading a field as a formula or a number.
fn unguarded(field: &str) -> &str {
    let quoted = field.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    quoted.or(field.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@']))).unwrap_or(field)
}

fn after_break(text: &str) -> &str {
    text.strip_prefix("\r\n").or(text.get(1..)).unwrap_or_default()
}

/// The delimiter that splits the most lines into the same number of fields.
fn guess_delimiter(text: &str) -> u8 {
    const SAMPLE: usize = 200;
    let fitness = |delimiter: u8| {
        let (mut records, mut fields) = (Records { text, rest: text, delimiter }, Vec::new());
        let (mut by_width, mut titles) = (HashMap::<usize, usize>::default(), 0);
        for index in 0..SAMPLE {
            if !records.next(&mut fields).unwrap_or(false) {
                break;
            }
            *by_width.entry(fields.len()).or_default() += 1;
            if index < 30 {
                let known = fields.iter().take(60).filter(|field| crate::vocabulary::is_title(field));
                titles = titles.max(known.count());
            }
        }
        let agreeing =
            by_width.into_iter().filter(|(width, _)| *width > 1).map(|(width, lines)| (lines, width)).max();
        // Commas in prose can be as regular as the true delimiter, but they do not give a header.
        (if agreeing.is_some() { titles.min(4) } else { 0 }, agreeing)
    };
    DELIMITERS.into_iter().rev().max_by_key(|delimiter| fitness(*delimiter)).unwrap_or(b',')
}

struct Records<'a> {
    text: &'a str,
    rest: &'a str,
    delimiter: u8,
}

impl<'a> Records<'a> {
    /// Reads the next record into `fields`; false at the end.
    fn next(&mut self, fields: &mut Vec<Cow<'a, str>>) -> Result<bool, Problem> {
        fields.clear();
        if self.rest.is_empty() {
            return Ok(false);
        }
        loop {
            limits::check(fields.len(), limits::MOST_COLUMNS, "limit-columns")?;
            let field = match self.quoted()? {
                Some(field) => field,
                None => {
                    let end =
                        self.rest.bytes().position(|byte| self.ends_field(byte)).unwrap_or(self.rest.len());
                    let (field, rest) = self.rest.split_at(end);
                    self.rest = rest;
                    field.into()
                }
            };
            fields.push(field);
            let is_last = self.rest.as_bytes().first() != Some(&self.delimiter);
            self.rest = after_break(self.rest);
            if is_last {
                return Ok(true);
            }
        }
    }

    fn ends_field(&self, byte: u8) -> bool {
        byte == self.delimiter || byte == b'\n' || byte == b'\r'
    }

    /// The field at the cursor if it is in quotes. A quote that opens a field only in part is text.
    fn quoted(&mut self) -> Result<Option<Cow<'a, str>>, Problem> {
        let opening = self.rest.trim_start_matches(' ');
        let Some(inside) = opening.strip_prefix('"') else { return Ok(None) };
        let mut from = 0;
        let closing = loop {
            match inside[from..].find('"').map(|at| from + at) {
                Some(at) if inside[at + 1..].starts_with('"') => from = at + 2,
                other => break other,
            }
        };
        let field = &inside[..closing.unwrap_or(inside.len())];
        let after = closing.map(|at| inside[at + 1..].trim_start_matches(' '));
        let closed = after.filter(|after| after.bytes().next().is_none_or(|byte| self.ends_field(byte)));
        let spans_lines = field.contains(['\n', '\r']);
        let stands_alone = |byte: Option<u8>| byte == Some(self.delimiter);
        // A lone quote between delimiters is a ditto mark.
        if stands_alone(inside.bytes().next())
            && (spans_lines || closed.is_none() || stands_alone(field.bytes().last()))
        {
            return Ok(None);
        }
        match closed {
            Some(after) => {
                self.rest = after;
                Ok(Some(if field.contains('"') { field.replace("\"\"", "\"").into() } else { field.into() }))
            }
            None if closing.is_some() && !spans_lines && !field.contains(char::from(self.delimiter)) => {
                Ok(None)
            }
            None => Err(self.problem(opening, Message::new("read-unclosed-quote"))),
        }
    }

    /// A problem at the start of `rest`, which is an end of the text.
    fn problem(&self, rest: &str, message: Message) -> Problem {
        let before = &self.text[..self.text.len() - rest.len()];
        let line_break = if self.text.contains('\n') { '\n' } else { '\r' };
        let column = before.chars().rev().take_while(|c| *c != line_break).count();
        Problem::at(before.matches(line_break).count() as u32 + 1, column as u32 + 1, message)
    }
}
