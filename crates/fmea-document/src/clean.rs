//! Takes out of users' texts the characters that XML, fonts and terminals have no place for.

use fmea_locale::is_invisible;

use crate::{Block, Cell, Document, Steps, Table, Value};

/// Persian, the Indic scripts and emoji need these, though they have no width.
const JOINERS: [char; 2] = ['\u{200c}', '\u{200d}'];

fn is_unfit(c: char) -> bool {
    c.is_control() && c != '\n'
        || matches!(c, '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}')
        || is_invisible(c) && !JOINERS.contains(&c)
}

/// A look at the bytes, which clears nearly every text far sooner than decoding it would.
fn may_be_unfit(text: &str) -> bool {
    let starts_unfit = |byte: u8| matches!(byte, 0x00..=0x09 | 0x0b..=0x1f | 0x7f | 0xc2 | 0xe2 | 0xef);
    // With no early exit, the loop takes many bytes at a step.
    text.bytes().fold(false, |found, byte| found | starts_unfit(byte))
}

/// Nothing if the text is clean already.
fn cleaned(text: &str) -> Option<String> {
    let replace = |c: char| match c {
        '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\t' => Some(' '),
        c => Some(c).filter(|c| !is_unfit(*c)),
    };
    let is_dirty = may_be_unfit(text) && text.contains(is_unfit);
    is_dirty.then(|| text.replace("\r\n", "\n").chars().filter_map(replace).collect())
}

/// A text on one line, which cannot move a terminal's cursor or change its colours.
pub fn one_line(text: &str) -> String {
    let harmless = cleaned(text).as_deref().unwrap_or(text).replace(JOINERS, "");
    harmless.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn clean(text: &mut String) {
    if let Some(clean) = cleaned(text) {
        *text = clean;
    }
}

pub(crate) fn clean_cell(cell: &mut Cell) {
    if let Value::Text(text) = &cell.value
        && let Some(clean) = cleaned(text)
    {
        cell.value = clean.into();
    }
}

fn clean_table(table: &mut Table) {
    for column in &mut table.columns {
        clean(&mut column.title);
        clean(&mut column.group);
        if let Some(Steps::Words(words)) = &mut column.steps {
            words.iter_mut().for_each(clean);
        }
    }
    // Rows that are made on demand are cleaned as they are made.
    table.rows.held_cells_mut().for_each(clean_cell);
}

impl Document {
    /// The same document with no control character but the line break. The writers count on that.
    #[must_use]
    pub fn cleaned(mut self) -> Self {
        clean(&mut self.title);
        clean(&mut self.running);
        for block in &mut self.blocks {
            match block {
                Block::Title(text)
                | Block::Part(text)
                | Block::Heading(_, text)
                | Block::Paragraph(text)
                | Block::Note(text) => clean(text),
                Block::List(entries) => entries.iter_mut().for_each(clean),
                Block::Fields(fields) => {
                    fields.iter_mut().flat_map(|(label, value)| [label, value]).for_each(clean)
                }
                Block::Signatures(lines) => {
                    lines.iter_mut().flat_map(|line| [&mut line.role, &mut line.name]).for_each(clean)
                }
                Block::Picture(picture) => clean(&mut picture.title),
                Block::Table(table) => clean_table(table),
            }
        }
        self
    }
}

#[cfg(test)]
mod tests {
    use super::{is_unfit, may_be_unfit};

    #[test]
    fn the_look_at_the_bytes_misses_no_unfit_character() {
        for c in ('\0'..=char::MAX).filter(|c| is_unfit(*c)) {
            assert!(may_be_unfit(&format!("a{c}b")), "{c:?}");
        }
    }
}
