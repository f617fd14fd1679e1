//! The tables of a Markdown text. A row's number is its line.

use fmea_locale::Message;
use fmea_model::Problem;
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use crate::grid::{Runs, SheetBuilder, Workbook};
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

/// People count the dashes loosely and indent tables, either of which hides a table from the parser.
fn with_exact_rules(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let (mut mended, mut previous) = (String::with_capacity(text.len()), "");
    for line in text.lines() {
        if is_rule(line) && previous.contains('|') && !line.contains('>') {
            mended += &"|-".repeat(cells(previous).len());
            mended.push('|');
        } else {
            mended += if line.contains('|') { line.trim_start() } else { line };
        }
        mended.push('\n');
        previous = line;
    }
    mended
}

pub(super) fn read(text: &str, workbook: &mut Workbook) -> Result<(), Problem> {
    limits::check_megabytes(text.len() as u64, MOST_BYTES, "limit-markdown")?;
    let text = with_exact_rules(text);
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
                // The parser would drop the cells beyond the header's without a word.
                if cells(&text[range]).iter().skip(width).any(|extra| !extra.trim().is_empty()) {
                    return Err(Problem::at(line, 1, Message::new("read-extra-bars").with("columns", width)));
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
    // Rows that a blank line has cut off from their table would be lost as running text.
    match workbook.paragraphs.iter().find(|text| text.starts_with('|') && cells(text).len() > 2) {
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
