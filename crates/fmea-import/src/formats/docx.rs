//! The tables of a Word document.

use fmea_model::Problem;
use foldhash::HashMap;

use super::archive::{Archive, Node};
use crate::grid::{Merge, Runs, SheetBuilder, Workbook};
use crate::limits;

pub(super) fn read(archive: &mut Archive<'_>, workbook: &mut Workbook) -> Result<(), Problem> {
    let mut reader = Reader::default();
    archive.walk("word/document.xml", |node| reader.visit(node, workbook))?;
    // Rows are counted per table, so with several a finding has to say which.
    if workbook.sheets.len() > 1 {
        for (number, sheet) in (1..).zip(&mut workbook.sheets) {
            sheet.name = format!("#{number}").into();
        }
    }
    Ok(())
}

#[derive(Default)]
struct Table {
    builder: SheetBuilder,
    row: u32,
    column: usize,
    span: usize,
    /// Whether the open cell is the lower part of a vertical merge.
    continues: bool,
    text: Runs,
    /// The last cell that began in each column, and its place in the builder's merges if it has one.
    above: HashMap<usize, (Merge, Option<usize>)>,
}

#[derive(Default)]
struct Reader {
    /// The open tables, the innermost last.
    tables: Vec<Table>,
    paragraph: Runs,
    in_run: bool,
    in_text: bool,
    is_struck: bool,
    /// The depth within something that the page does not show.
    skipping: usize,
}

impl Reader {
    fn visit(&mut self, node: Node<'_>, workbook: &mut Workbook) -> Result<(), Problem> {
        match node {
            Node::Open(..) if self.skipping > 0 => self.skipping += 1,
            Node::Close(_) if self.skipping > 0 => self.skipping -= 1,
            Node::Text(_) if self.skipping > 0 => {}
            Node::Open(
                "del" | "moveFrom" | "Fallback" | "pPr" | "rPrChange" | "tcPrChange" | "trPrChange",
                _,
            ) => {
                self.skipping = 1;
            }
            Node::Open("r", _) => (self.in_run, self.is_struck) = (true, false),
            Node::Close("r") => self.in_run = false,
            Node::Open("strike" | "dstrike", tag) if self.in_run => self.is_struck |= tag.is_on(),
            Node::Open("t", _) => self.in_text = true,
            Node::Close("t") => self.in_text = false,
            Node::Text(text) if self.in_text => self.push(text)?,
            Node::Open("br" | "cr", _) => self.push("\n")?,
            Node::Open("tab", _) => self.push(" ")?,
            Node::Open("noBreakHyphen", _) => self.push("-")?,
            Node::Close("p") if self.tables.is_empty() => {
                workbook.add_paragraph(&self.paragraph)?;
                self.paragraph.clear();
            }
            Node::Close("p") => self.push("\n")?,
            Node::Open("tbl", _) => {
                self.tables.push(Table { builder: workbook.document_table(), ..Table::default() })
            }
            Node::Close("tbl") => self.close_table(workbook)?,
            other => self.tables.last_mut().map_or(Ok(()), |table| table.visit(other, workbook))?,
        }
        Ok(())
    }

    fn push(&mut self, text: &str) -> Result<(), Problem> {
        let runs = self.tables.last_mut().map_or(&mut self.paragraph, |table| &mut table.text);
        runs.push(text, self.is_struck && self.in_run)
    }

    fn close_table(&mut self, workbook: &mut Workbook) -> Result<(), Problem> {
        /// A larger table inside a cell is a table in a page layout, not the cell's text.
        const MOST_ROWS_AS_TEXT: usize = 10;
        let Some(table) = self.tables.pop() else { return Ok(()) };
        let rows = &table.builder.sheet.rows;
        if let Some(outer) = self.tables.last_mut().filter(|_| rows.len() <= MOST_ROWS_AS_TEXT) {
            rows.iter().try_for_each(|row| outer.text.push(&(row.joined() + "\n"), false))?;
        }
        workbook.finish(table.builder)
    }
}

impl Table {
    fn visit(&mut self, node: Node<'_>, workbook: &mut Workbook) -> Result<(), Problem> {
        let columns = |count: Option<usize>| count.unwrap_or(0).min(limits::MOST_COLUMNS);
        match node {
            Node::Open("tr", _) => (self.row, self.column) = (self.row + 1, 0),
            Node::Open("gridBefore", tag) => self.column += columns(tag.count("val")),
            Node::Open("tc", _) => {
                (self.span, self.continues) = (1, false);
                self.text.clear();
            }
            Node::Open("gridSpan", tag) => self.span = columns(tag.count("val")).max(1),
            Node::Open("vMerge", tag) => self.continues = tag.get("val").is_none_or(|kind| kind != "restart"),
            Node::Close("tc") => self.close_cell(workbook)?,
            _ => {}
        }
        Ok(())
    }

    fn close_cell(&mut self, workbook: &mut Workbook) -> Result<(), Problem> {
        let (row, column) = (self.row.max(1), self.column);
        self.column += self.span.max(1);
        limits::check(self.column, limits::MOST_COLUMNS, "limit-columns")?;
        let above =
            self.above.get_mut(&column).filter(|(merge, _)| self.continues && merge.rows.1 + 1 == row);
        let (merge, listed) = match above {
            Some(above) => above,
            None => {
                workbook.put_runs(&mut self.builder, row, column, &self.text)?;
                let merge = Merge { rows: (row, row), columns: (column, self.column - 1) };
                self.above.entry(column).insert_entry((merge, None)).into_mut()
            }
        };
        merge.rows.1 = row;
        match listed {
            Some(index) => self.builder.merges[*index] = *merge,
            None if merge.rows.0 == row && self.span <= 1 => {}
            None => {
                *listed = Some(self.builder.merges.len());
                workbook.add_merge(&mut self.builder, *merge)?;
            }
        }
        Ok(())
    }
}
