//! The tables of a Markdown text. A row's number is its line.

use fmea_locale::Message;
use fmea_model::{Problem, Text};
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use crate::grid::{Runs, SheetBuilder, Value, Workbook};
use crate::limits;

/// The parser builds a tree of the whole text, at some tens of bytes per character in the worst case.
const MOST_BYTES: u64 = 16 << 20;

fn is_rule(line: &str) -> bool {
    line.contains('|') && line.contains('-') && line.chars().all(|c| "|-:>".contains(c) || c.is_whitespace())
}

pub(super) fn has_table(text: &str) -> bool {
    text.split(['\n', '\r']).any(is_rule)
}

/// The cells of a table's line, without the bars at its ends.
fn cells(line: &str) -> Vec<&str> {
    let line = line.trim_start_matches(|c: char| c == '>' || c.is_whitespace()).trim_end();
    let line = line.strip_prefix('|').unwrap_or(line);
    let (mut cells, mut start) = (Vec::new(), 0);
    for (at, _) in line.match_indices('|').filter(|(at, _)| !line[..*at].ends_with('\\')) {
        cells.push(&line[start..at]);
        start = at + 1;
    }
    cells.extend(Some(&line[start..]).filter(|last| !last.is_empty()));
    cells
}

/// People count the dashes loosely, indent tables and leave blank lines in them, each of which hides rows
/// from the parser. The lines keep their numbers.
fn mended(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let lines: Vec<&str> = text.lines().collect();
    let (mut mended, mut in_table) = (String::with_capacity(text.len()), false);
    for (index, line) in lines.iter().enumerate() {
        let above = index.checked_sub(1).map_or("", |above| lines[above]);
        let goes_on = || {
            let mut below = lines[index..].iter().take(6).skip_while(|line| line.trim().is_empty());
            below.next().is_some_and(|row| row.trim_start().starts_with('|'))
                && !below.next().is_some_and(|line| is_rule(line))
        };
        if is_rule(line) && above.contains('|') && !line.contains('>') && !in_table {
            mended += &("|-".repeat(cells(above).len()) + "|");
            in_table = true;
        } else if line.trim().is_empty() && in_table && goes_on() {
            mended += "| |";
        } else {
            in_table &= line.contains('|');
            mended += if line.contains('|') { line.trim_start() } else { line };
        }
        mended.push('\n');
    }
    mended
}

pub(super) fn read(text: &str, workbook: &mut Workbook) -> Result<(), Problem> {
    limits::check_megabytes(text.len() as u64, MOST_BYTES, "limit-markdown")?;
    let text = mended(text);
    let (mut table, mut runs): (Option<SheetBuilder>, _) = (None, Runs::default());
    let (mut line, mut counted, mut column, mut width, mut struck) = (1, 0, 0, 0, 0);
    let parser = Parser::new_ext(&text, Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH);
    for (event, range) in parser.into_offset_iter() {
        match event {
            Event::Start(Tag::Table(columns)) => {
                workbook.add_paragraph(&runs)?;
                (table, width) = (Some(workbook.document_table()), columns.len());
            }
            Event::Start(Tag::TableHead | Tag::TableRow) => {
                line += text[counted..range.start].matches('\n').count() as u32;
                (counted, column) = (range.start, 0);
            }
            // The parser would drop the cells beyond the header's without a word.
            Event::End(TagEnd::TableRow) => {
                let extra = cells(&text[range]).into_iter().enumerate().skip(width);
                for (column, value) in
                    extra.filter_map(|(column, cell)| Some((column, Value::from_text(cell)?)))
                {
                    table.as_mut().map_or(Ok(()), |table| workbook.put(table, line, column, value))?;
                }
            }
            Event::Start(Tag::TableCell) => {
                runs.clear();
                struck = 0;
            }
            Event::End(TagEnd::TableCell) => {
                table.as_mut().map_or(Ok(()), |table| workbook.put_runs(table, line, column, &runs))?;
                column += 1;
                runs.clear();
            }
            Event::End(TagEnd::Table) => {
                table.iter_mut().for_each(|table| table.sheet.is_text = true);
                table.take().map_or(Ok(()), |table| workbook.finish(table))?;
                // The line of dashes is no blank row.
                workbook
                    .sheets
                    .last_mut()
                    .into_iter()
                    .flat_map(|sheet| sheet.rows.iter_mut().take(2))
                    .for_each(|row| row.after_gap = false);
            }
            Event::Start(Tag::Strikethrough) => struck += 1,
            Event::End(TagEnd::Strikethrough) => struck -= 1,
            Event::Text(part) | Event::Code(part) => runs.push(&part, struck > 0)?,
            Event::InlineHtml(tag) => match html_name(&tag).as_str() {
                "br" | "/p" | "/li" => runs.push("\n", false)?,
                "s" | "del" | "strike" => struck += 1,
                "/s" | "/del" | "/strike" => struck -= 1,
                name if FORMATTING.contains(&name.trim_start_matches('/')) => {}
                _ => runs.push(&tag, struck > 0)?,
            },
            Event::SoftBreak
            | Event::HardBreak
            | Event::End(TagEnd::Paragraph | TagEnd::Heading(_) | TagEnd::Item) => {
                workbook.add_paragraph(&runs)?;
                runs.clear();
            }
            _ => {}
        }
    }
    // A row that a paragraph has cut off from its table would be lost as running text.
    let widths: Vec<usize> =
        workbook.sheets.iter().filter_map(|sheet| Some(sheet.rows.first()?.cells.len())).collect();
    let is_row =
        |text: &&Text| text.starts_with('|') && cells(text).len() > 3 && widths.contains(&cells(text).len());
    match workbook.paragraphs.iter().find(is_row) {
        Some(stray) => Err(Message::new("read-stray-row").with("text", stray).into()),
        None => Ok(()),
    }
}

/// Tags that only shape the text. Any other is the user's text, such as `<null>`.
const FORMATTING: [&str; 19] = [
    "a", "b", "i", "u", "p", "em", "strong", "span", "div", "font", "code", "ul", "ol", "li", "sub", "sup",
    "center", "mark", "img",
];

fn html_name(tag: &str) -> String {
    let name =
        tag.trim_start_matches('<').split(|c: char| c == '>' || c.is_whitespace()).next().unwrap_or_default();
    name.trim_end_matches('/').to_lowercase().replace("/br", "br")
}
