//! OpenDocument spreadsheets, and the tables of OpenDocument texts.

use fmea_model::Problem;
use foldhash::HashMap;

use super::archive::{Archive, Node, Tag};
use super::protected;
use crate::grid::{Merge, Runs, SheetBuilder, Value, Workbook};
use crate::limits;

pub(super) fn read(archive: &mut Archive<'_>, workbook: &mut Workbook) -> Result<(), Problem> {
    archive.walk_if_present("META-INF/manifest.xml", |node| match node {
        Node::Open("encryption-data", _) => Err(protected()),
        _ => Ok(()),
    })?;
    let mut reader = Reader::default();
    archive.walk_if_present("styles.xml", |node| reader.styles.visit(&node))?;
    archive.walk("content.xml", |node| reader.visit(node, workbook))
}

#[derive(Clone, Copy, Default)]
struct Style {
    is_struck: Option<bool>,
    is_hidden: bool,
}

#[derive(Default)]
struct Styles {
    known: HashMap<String, Style>,
    open: Option<String>,
}

impl Styles {
    fn visit(&mut self, node: &Node<'_>) -> Result<(), Problem> {
        let open = self.open.as_ref().and_then(|name| self.known.get_mut(name));
        match (node, open) {
            (Node::Open("style", tag), _) => {
                self.open = tag.get("name");
                let inherited = self.get(*tag, "parent-style-name");
                self.known.extend(self.open.clone().map(|name| (name, inherited)));
            }
            (Node::Close("style"), _) => self.open = None,
            (Node::Open("text-properties", tag), Some(style)) => {
                // LibreOffice writes only the type for part of a cell.
                let line = tag.get("text-line-through-style").or(tag.get("text-line-through-type"));
                style.is_struck = line.map(|line| line != "none").or(style.is_struck);
            }
            (Node::Open("table-properties", tag), Some(style)) => {
                style.is_hidden = tag.get("display").is_some_and(|shown| shown == "false");
            }
            _ => {}
        }
        limits::check(self.known.len(), limits::MOST_ROWS, "limit-rows")
    }

    fn get(&self, tag: Tag<'_>, attribute: &str) -> Style {
        tag.get(attribute).and_then(|name| self.known.get(&name)).copied().unwrap_or_default()
    }
}

struct OpenCell {
    value: Option<Value>,
    is_error: bool,
    formula: Option<String>,
    repeats: usize,
    span: (usize, usize),
}

#[derive(Default)]
struct Reader {
    styles: Styles,
    builder: Option<SheetBuilder>,
    /// The columns, as ranges, whose default style is struck through.
    struck_columns: Vec<(usize, usize)>,
    columns_declared: usize,
    rows_done: u32,
    row_repeats: u32,
    /// The open row's cells, kept until it closes because it may repeat.
    row: Vec<(usize, Value, bool)>,
    column: usize,
    cell: Option<OpenCell>,
    text: Runs,
    /// Whether text is struck through, in the open cell and in each paragraph or span within it.
    struck: Vec<bool>,
    paragraphs: usize,
    /// The depth within something that is not cell text, such as a comment.
    skipping: usize,
    /// The depth within tables that stand inside a cell, whose text counts as the cell's.
    nested: usize,
}

fn repeats(tag: Tag<'_>, attribute: &str) -> usize {
    tag.count(attribute).unwrap_or(1).clamp(1, u32::MAX as usize)
}

impl Reader {
    fn visit(&mut self, node: Node<'_>, workbook: &mut Workbook) -> Result<(), Problem> {
        match node {
            Node::Open(..) if self.skipping > 0 => self.skipping += 1,
            Node::Close(_) if self.skipping > 0 => self.skipping -= 1,
            Node::Text(_) if self.skipping > 0 => {}
            Node::Open(
                "annotation" | "tracked-changes" | "shapes" | "frame" | "custom-shape" | "dde-links",
                _,
            ) => {
                self.skipping = 1;
            }
            Node::Open("table", _) if self.builder.is_some() => self.nested += 1,
            Node::Close("table") if self.nested > 0 => self.nested -= 1,
            Node::Open("p" | "h" | "span" | "s" | "tab" | "line-break", _)
            | Node::Close("p" | "h" | "span")
            | Node::Text(_) => {
                self.visit_text(node, workbook)?;
            }
            _ if self.nested > 0 => {}
            Node::Open("table", tag) => {
                let mut builder = SheetBuilder::default();
                builder.sheet.name = tag.get("name").unwrap_or_default().into();
                builder.sheet.hidden = self.styles.get(tag, "style-name").is_hidden;
                (self.builder, self.rows_done, self.columns_declared) = (Some(builder), 0, 0);
                self.struck_columns.clear();
            }
            Node::Close("table") => self.builder.take().map_or(Ok(()), |builder| workbook.finish(builder))?,
            Node::Open("table-column", tag) => {
                let first = self.columns_declared;
                self.columns_declared = first.saturating_add(repeats(tag, "number-columns-repeated"));
                let is_struck = self.styles.get(tag, "default-cell-style-name").is_struck == Some(true);
                if is_struck && first < limits::MOST_COLUMNS {
                    self.struck_columns.push((first, self.columns_declared));
                }
            }
            Node::Open("table-row", tag) => self.open_row(tag),
            Node::Close("table-row") => self.close_row(workbook)?,
            Node::Open("table-cell", tag) => self.open_cell(tag),
            Node::Close("table-cell") => self.close_cell(workbook)?,
            Node::Open("covered-table-cell", tag) => {
                self.column = self.column.saturating_add(repeats(tag, "number-columns-repeated"));
                self.skipping = 1;
            }
            other => self.styles.visit(&other)?,
        }
        Ok(())
    }

    fn visit_text(&mut self, node: Node<'_>, workbook: &mut Workbook) -> Result<(), Problem> {
        let is_struck = self.struck.last() == Some(&true);
        match node {
            Node::Open(name @ ("p" | "h" | "span"), tag) => {
                self.struck.push(self.styles.get(tag, "style-name").is_struck.unwrap_or(is_struck));
                self.paragraphs += usize::from(name != "span");
            }
            Node::Close("span") => drop(self.struck.pop()),
            Node::Close(_) => {
                self.struck.pop();
                self.paragraphs = self.paragraphs.saturating_sub(1);
                self.text.push("\n", false)?;
                if self.builder.is_none() {
                    workbook.add_paragraph(&self.text)?;
                    self.text.clear();
                }
            }
            Node::Open("line-break", _) => self.text.push("\n", false)?,
            Node::Open(_, tag) => self.text.push(&" ".repeat(repeats(tag, "c").min(100)), false)?,
            Node::Text(text) if self.paragraphs > 0 => self.text.push(text, is_struck)?,
            Node::Text(_) => {}
        }
        Ok(())
    }

    fn open_row(&mut self, tag: Tag<'_>) {
        (self.row_repeats, self.column) = (repeats(tag, "number-rows-repeated") as u32, 0);
        let is_hidden = tag.get("visibility").is_some_and(|visibility| visibility != "visible");
        if let Some(builder) = self.builder.as_mut().filter(|_| is_hidden) {
            builder
                .hidden_rows
                .push((self.rows_done.saturating_add(1), self.rows_done.saturating_add(self.row_repeats)));
        }
    }

    fn close_row(&mut self, workbook: &mut Workbook) -> Result<(), Problem> {
        let first = self.rows_done.saturating_add(1);
        self.rows_done = self.rows_done.saturating_add(self.row_repeats);
        let cells = std::mem::take(&mut self.row);
        let Some(builder) = self.builder.as_mut().filter(|_| !cells.is_empty()) else { return Ok(()) };
        for row in first..=self.rows_done {
            for (column, value, has_struck) in &cells {
                if *has_struck {
                    workbook.note_struck(row, *column);
                }
                workbook.put(builder, row, *column, value.clone())?;
            }
        }
        Ok(())
    }

    fn open_cell(&mut self, tag: Tag<'_>) {
        let number = || tag.get("value")?.trim().parse().ok().filter(|number: &f64| number.is_finite());
        let value = match tag.get("value-type").as_deref() {
            Some("float" | "currency") => number().map(Value::Number),
            Some("percentage") => number().map(Value::Percent),
            Some("date") => {
                tag.get("date-value").map(|date| Value::Date(date.trim_end_matches("T00:00:00").into()))
            }
            _ => None,
        };
        self.cell = Some(OpenCell {
            value,
            is_error: tag.attributes().any(|(name, kind)| name == "value-type" && kind == "error"),
            formula: tag.get("formula").filter(|_| tag.get("value-type").is_none()),
            repeats: repeats(tag, "number-columns-repeated"),
            span: (repeats(tag, "number-rows-spanned"), repeats(tag, "number-columns-spanned")),
        });
        let in_struck_column =
            self.struck_columns.iter().any(|(first, end)| (*first..*end).contains(&self.column));
        let is_struck = match tag.get("style-name") {
            Some(_) => self.styles.get(tag, "style-name").is_struck == Some(true),
            None => in_struck_column,
        };
        self.struck = vec![is_struck];
        self.text.clear();
    }

    fn close_cell(&mut self, workbook: &mut Workbook) -> Result<(), Problem> {
        let (Some(cell), Some(builder)) = (self.cell.take(), self.builder.as_mut()) else { return Ok(()) };
        let (first, is_struck) = (self.column, self.struck.pop() == Some(true));
        self.column = first.saturating_add(cell.repeats);
        let has_struck = self.text.has_struck || is_struck && cell.value.is_some();
        let value = match cell.value {
            _ if cell.is_error => Some(Value::Error(self.text.kept.trim().into())),
            Some(_) if has_struck => self.text.value().or(Some(Value::Deleted)),
            Some(value) => Some(value),
            None => self.text.value(),
        };
        let unsaved = cell.formula.filter(|_| self.text.kept.is_empty());
        self.text.clear();
        let Some(value) =
            value.or(unsaved.map(|formula| Value::Error(formula.trim_start_matches("of:").into())))
        else {
            return Ok(());
        };
        limits::check(self.column, limits::MOST_COLUMNS, "limit-columns")?;
        self.row.extend((first..self.column).map(|column| (column, value.clone(), has_struck)));
        if cell.span != (1, 1) {
            let row = self.rows_done.saturating_add(1);
            let rows = (row, row.saturating_add(cell.span.0 as u32 - 1));
            for column in first..self.column {
                workbook.add_merge(
                    builder,
                    Merge { rows, columns: (column, column.saturating_add(cell.span.1 - 1)) },
                )?;
            }
        }
        Ok(())
    }
}
