//! xlsx and xlsm, in one pass over the XML: calamine shows neither hidden rows nor struck-through text.

use fmea_model::{Problem, Text};
use foldhash::HashMap;

use super::archive::{Archive, Node, Tag};
use super::damaged;
use super::number_format::NumberFormat;
use crate::grid::{Merge, Runs, SheetBuilder, Value, Workbook};
use crate::limits;

pub(super) fn read(archive: &mut Archive<'_>, workbook: &mut Workbook) -> Result<(), Problem> {
    let (mut sheets, mut counts_from_1904) = (Vec::new(), false);
    archive.walk("xl/workbook.xml", |node| {
        match node {
            Node::Open("workbookPr", tag) => counts_from_1904 = is_true(tag.get("date1904").as_deref()),
            Node::Open("sheet", tag) => {
                let hidden = tag.get("state").is_some_and(|state| state != "visible");
                sheets.push((tag.get("name").unwrap_or_default(), tag.get("id").unwrap_or_default(), hidden));
            }
            _ => {}
        }
        limits::check(sheets.len(), limits::MOST_SHEETS, "limit-sheets")
    })?;
    let (mut parts, mut strings_part) = (HashMap::default(), "xl/sharedStrings.xml".to_owned());
    archive.walk("xl/_rels/workbook.xml.rels", |node| {
        if let Node::Open("Relationship", tag) = node {
            let target = tag.get("Target").unwrap_or_default();
            let path = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned);
            if tag.get("Type").is_some_and(|kind| kind.ends_with("/sharedStrings")) {
                strings_part.clone_from(&path);
            }
            parts.insert(tag.get("Id").unwrap_or_default(), path);
        }
        limits::check(parts.len(), 10 * limits::MOST_SHEETS, "limit-sheets")
    })?;
    let shared = Shared {
        styles: read_styles(archive)?,
        strings: read_strings(archive, &strings_part)?,
        counts_from_1904,
    };
    for (name, id, hidden) in sheets {
        // Old macro sheets have no part.
        let Some(part) = parts.get(&id) else { continue };
        let mut reader =
            SheetReader { shared: &shared, builder: SheetBuilder::default(), cell: OpenCell::default() };
        (reader.builder.sheet.name, reader.builder.sheet.hidden) = (name.into(), hidden);
        archive.walk(part, |node| reader.visit(node, workbook))?;
        reader.builder.hidden_rows.sort_unstable();
        workbook.finish(reader.builder)?;
    }
    Ok(())
}

fn is_true(flag: Option<&str>) -> bool {
    matches!(flag, Some("1" | "true"))
}

struct Shared {
    styles: Vec<Style>,
    strings: Vec<Content>,
    counts_from_1904: bool,
}

#[derive(Clone, Copy, Default)]
struct Style {
    format: NumberFormat,
    is_struck: bool,
}

/// A cell's value before its style is applied.
#[derive(Clone, Default)]
struct Content {
    value: Option<Value>,
    has_struck: bool,
    /// What is left if the cell's font is struck through: the runs with a font of their own.
    own_font: Text,
}

fn read_styles(archive: &mut Archive<'_>) -> Result<Vec<Style>, Problem> {
    let (mut formats, mut struck_fonts, mut styles) = (HashMap::default(), Vec::new(), Vec::new());
    let mut section = "";
    archive.walk_if_present("xl/styles.xml", |node| {
        match (section, node) {
            (_, Node::Open("numFmts", _)) => section = "formats",
            (_, Node::Open("fonts", _)) => section = "fonts",
            (_, Node::Open("cellXfs", _)) => section = "styles",
            (_, Node::Close("numFmts" | "fonts" | "cellXfs")) => section = "",
            ("formats", Node::Open("numFmt", tag)) => {
                formats.insert(
                    tag.count("numFmtId"),
                    NumberFormat::from_code(&tag.get("formatCode").unwrap_or_default()),
                );
            }
            ("fonts", Node::Open("font", _)) => struck_fonts.push(false),
            ("fonts", Node::Open("strike", tag)) => {
                struck_fonts.last_mut().into_iter().for_each(|font| *font = tag.is_on())
            }
            ("styles", Node::Open("xf", tag)) => {
                let id = tag.count("numFmtId");
                styles.push(Style {
                    format: formats.get(&id).copied().unwrap_or(NumberFormat::built_in(id.unwrap_or(0))),
                    is_struck: tag.count("fontId").and_then(|font| struck_fonts.get(font)) == Some(&true),
                });
            }
            _ => {}
        }
        limits::check(formats.len(), limits::MOST_CELLS, "limit-cells")
    })?;
    Ok(styles)
}

/// Gathers the runs of a shared or an inline string.
#[derive(Default)]
struct RichText {
    runs: Runs,
    own_font: String,
    /// The font of the open run: `None` where it has the cell's.
    run_struck: Option<bool>,
    in_text: bool,
    in_phonetics: bool,
}

impl RichText {
    fn visit(&mut self, node: &Node<'_>) -> Result<(), Problem> {
        match node {
            Node::Open("t", _) => self.in_text = !self.in_phonetics,
            Node::Close("t") => self.in_text = false,
            Node::Open("rPh", _) => self.in_phonetics = true,
            Node::Close("rPh") => self.in_phonetics = false,
            Node::Open("rPr", _) => self.run_struck = Some(false),
            Node::Open("strike", tag) => self.run_struck = Some(tag.is_on()),
            Node::Close("r") => self.run_struck = None,
            Node::Text(text) if self.in_text => {
                if self.run_struck == Some(false) {
                    self.own_font.push_str(text);
                }
                self.runs.push(text, self.run_struck == Some(true))?;
            }
            _ => {}
        }
        Ok(())
    }

    fn take(&mut self) -> Content {
        if self.runs.kept.contains("_x") {
            self.runs.kept = unescape_controls(&self.runs.kept);
        }
        let own_font = std::mem::take(&mut self.own_font).into();
        let content = Content { value: self.runs.value(), has_struck: self.runs.has_struck, own_font };
        self.runs.clear();
        content
    }
}

/// Excel writes a character that XML cannot hold as `_x000D_`.
fn unescape_controls(text: &str) -> String {
    let (mut plain, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once("_x") {
        plain.push_str(before);
        let code = after.get(..4).filter(|_| after[4..].starts_with('_'));
        let escaped = code.and_then(|code| char::from_u32(u32::from_str_radix(code, 16).ok()?));
        rest = if escaped.is_some() { &after[5..] } else { after };
        plain.extend(escaped.map_or(vec!['_', 'x'], |c| vec![c]));
    }
    plain + rest
}

fn read_strings(archive: &mut Archive<'_>, part: &str) -> Result<Vec<Content>, Problem> {
    let (mut strings, mut text, mut budget) = (Vec::new(), RichText::default(), limits::Budget::default());
    archive.walk_if_present(part, |node| match node {
        Node::Close("si") => {
            budget.cell(text.runs.kept.len())?;
            strings.push(text.take());
            Ok(())
        }
        other => text.visit(&other),
    })?;
    Ok(strings)
}

/// The row, from 1, and the column, from 0, of a name such as `AB12`.
fn parse_reference(name: &str) -> Option<(u32, usize)> {
    let letters = name.bytes().take_while(u8::is_ascii_alphabetic).count();
    let digit = |letter: u8| usize::from(letter.to_ascii_uppercase() - b'A') + 1;
    let column = name.bytes().take(letters.min(4)).fold(0, |column, letter| column * 26 + digit(letter));
    Some((name[letters..].parse().ok().filter(|row| *row > 0)?, column.checked_sub(1)?))
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Kind {
    #[default]
    Number,
    Shared,
    Inline,
    Text,
    Flag,
    Error,
    Date,
}

#[derive(Default)]
struct OpenCell {
    row: u32,
    /// The column of the open cell plus one, which is where a cell without a name goes next.
    next_column: usize,
    style: usize,
    kind: Kind,
    raw: Runs,
    formula: Option<Runs>,
    in_value: bool,
    in_formula: bool,
    inline: RichText,
}

struct SheetReader<'a> {
    shared: &'a Shared,
    builder: SheetBuilder,
    cell: OpenCell,
}

impl SheetReader<'_> {
    fn visit(&mut self, node: Node<'_>, workbook: &mut Workbook) -> Result<(), Problem> {
        let cell = &mut self.cell;
        match node {
            Node::Open("c", tag) => self.open_cell(tag),
            Node::Close("c") => return self.close_cell(workbook),
            Node::Open("v", _) => cell.in_value = true,
            Node::Open("f", _) => (cell.in_formula, cell.formula) = (true, Some(Runs::default())),
            Node::Close("v" | "f") => (cell.in_value, cell.in_formula) = (false, false),
            Node::Text(text) if cell.in_value => cell.raw.push(text, false)?,
            Node::Text(text) if cell.in_formula => cell.formula.get_or_insert_default().push(text, false)?,
            Node::Open("row", tag) => self.open_row(tag),
            Node::Open("mergeCell", tag) => {
                let range = tag.get("ref").unwrap_or_default();
                let ends =
                    range.split_once(':').and_then(|(a, b)| parse_reference(a).zip(parse_reference(b)));
                if let Some((first, last)) = ends {
                    workbook.add_merge(
                        &mut self.builder,
                        Merge { rows: (first.0, last.0), columns: (first.1, last.1) },
                    )?;
                }
            }
            other if cell.kind == Kind::Inline => cell.inline.visit(&other)?,
            _ => {}
        }
        Ok(())
    }

    fn open_row(&mut self, tag: Tag<'_>) {
        let (mut row, mut is_hidden) = (self.cell.row.saturating_add(1), false);
        for (name, value) in tag.attributes() {
            match name {
                "r" => row = value.parse().ok().filter(|row| *row > 0).unwrap_or(row),
                "hidden" => is_hidden |= is_true(Some(&value)),
                "ht" => is_hidden |= value.parse() == Ok(0.0),
                _ => {}
            }
        }
        (self.cell.row, self.cell.next_column) = (row, 0);
        match self.builder.hidden_rows.last_mut() {
            _ if !is_hidden => {}
            Some((_, last)) if *last == row - 1 => *last = row,
            _ => self.builder.hidden_rows.push((row, row)),
        }
    }

    fn open_cell(&mut self, tag: Tag<'_>) {
        let cell = &mut self.cell;
        (cell.style, cell.kind, cell.formula) = (0, Kind::Number, None);
        cell.next_column += 1;
        cell.raw.clear();
        for (name, value) in tag.attributes() {
            match name {
                "r" => {
                    if let Some((row, column)) = parse_reference(&value) {
                        (cell.row, cell.next_column) = (row, column + 1);
                    }
                }
                "s" => cell.style = value.parse().unwrap_or(0),
                "t" => {
                    cell.kind = match &*value {
                        "s" => Kind::Shared,
                        "inlineStr" => Kind::Inline,
                        "str" => Kind::Text,
                        "b" => Kind::Flag,
                        "e" => Kind::Error,
                        "d" => Kind::Date,
                        _ => Kind::Number,
                    }
                }
                _ => {}
            }
        }
    }

    fn close_cell(&mut self, workbook: &mut Workbook) -> Result<(), Problem> {
        let cell = &mut self.cell;
        let style = self.shared.styles.get(cell.style).copied().unwrap_or_default();
        let raw = cell.raw.kept.trim();
        let plain = |value| Content { value, ..Content::default() };
        let mut content = match cell.kind {
            Kind::Inline if raw.is_empty() => cell.inline.take(),
            Kind::Text | Kind::Inline => plain(Value::from_text(&unescape_controls(raw))),
            _ if raw.is_empty() => {
                plain(cell.formula.take().map(|formula| Value::Error(format!("={}", formula.kept).into())))
            }
            Kind::Shared => {
                let string = raw.parse().ok().and_then(|index: usize| self.shared.strings.get(index));
                string.ok_or_else(|| damaged("sharedStrings"))?.clone()
            }
            Kind::Flag => plain(Value::from_text(if raw == "0" { "FALSE" } else { "TRUE" })),
            Kind::Error => plain(Some(Value::Error(raw.into()))),
            Kind::Date => {
                plain(Some(Value::Date(raw.trim_end_matches('Z').trim_end_matches("T00:00:00").into())))
            }
            Kind::Number => plain(match raw.parse::<f64>() {
                Ok(number) if number.is_finite() => {
                    Some(style.format.apply(number, self.shared.counts_from_1904))
                }
                _ => Value::from_text(raw),
            }),
        };
        if style.is_struck && content.value.is_some() {
            let left = Value::from_text(&unescape_controls(&content.own_font)).or(Some(Value::Deleted));
            content.has_struck |= left != content.value;
            content.value = left;
        }
        let (row, column) = (cell.row.max(1), cell.next_column.saturating_sub(1));
        if content.has_struck {
            workbook.note_struck(row, column);
        }
        content.value.map_or(Ok(()), |value| workbook.put(&mut self.builder, row, column, value))
    }
}
