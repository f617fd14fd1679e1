//! A table with a header that repeats on every page.

use std::fmt::{self, Display};
use std::io;

use super::body::{Body, text_height, text_width};
use super::xml::{CENTRED, KEEP_NEXT, Run, fill, ink, paragraph, twips};
use crate::office::{HEADER_FILL, Layout, PADDING, header_lines, lines_in, row_lines};
use crate::{Align, Cell, Table, Tone};

pub(super) const WHOLE_ROW: &str = "<w:trPr><w:cantSplit/></w:trPr>";
const MERGE_START: &str = r#"<w:vMerge w:val="restart"/>"#;
const MERGED: &str = "<w:vMerge/>";
/// The height of a line, in ems.
const LINE: f64 = 1.2;

/// A cell over columns of these widths. `look` is what follows the span in its `tcPr`.
pub(super) fn cell(widths: &[f64], look: &str, content: impl Display) -> impl Display {
    fmt::from_fn(move |f| {
        let width: u32 = widths.iter().map(|width| twips(*width)).sum();
        write!(f, r#"<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>"#)?;
        if widths.len() > 1 {
            write!(f, r#"<w:gridSpan w:val="{}"/>"#, widths.len())?;
        }
        write!(f, "{look}</w:tcPr>{content}</w:tc>")
    })
}

pub(super) fn write(body: &mut Body<'_, '_>, table: &Table) -> io::Result<()> {
    let words = body.document.words;
    let layout = Layout::new(table, words, text_width(body.document));
    body.sizes.insert(layout.half_points);
    // The rest of the padding is for the rules, and for errors of the estimate.
    body.open_table(&layout.points, 0.36 * PADDING * layout.size, true)?;
    header(body, table, &layout)?;
    let style = format!("Cell{}", layout.half_points);
    let page_lines = text_height(body.document) / (LINE * layout.size);
    let mut flows = flows(table, &layout.ems, page_lines);
    if let Some(last) = flows.last_mut().filter(|last| !last.may_split) {
        last.keeps_next = body.is_signed;
    }
    for (row, (cells, flow)) in table.rows.iter().zip(flows).enumerate() {
        write!(body.out, "<w:tr>{}", if flow.may_split { "" } else { WHOLE_ROW })?;
        for (index, (own, column)) in cells.iter().zip(&table.columns).enumerate() {
            let is_continued = table.rows.get(row + 1).is_some_and(|below| below[index].continues);
            let merge = if own.continues {
                MERGED
            } else if is_continued {
                MERGE_START
            } else {
                ""
            };
            let shade = own.tone.colours().map(|(colour, _)| fill(colour)).unwrap_or_default();
            let align = match column.align {
                Align::Left => "",
                Align::Centre => CENTRED,
                Align::Right => r#"<w:jc w:val="right"/>"#,
            };
            let (text, look) = (if own.continues { "".into() } else { own.value.show(words) }, look(own));
            let kept = [if flow.keeps_next { KEEP_NEXT } else { "" }, align].concat();
            let content = paragraph(&style, &kept, Run(&look, &text));
            write!(body.out, "{}", cell(&layout.points[index..=index], &[merge, &shade].concat(), content))?;
        }
        write!(body.out, "</w:tr>")?;
    }
    write!(body.out, "</w:tbl>")
}

fn look(cell: &Cell) -> String {
    let bold = if cell.tone == Tone::Alarm { "<w:b/>" } else { "" };
    let italic = if cell.is_forecast { "<w:i/>" } else { "" };
    [bold, italic, &cell.tone.colours().map(|(_, colour)| ink(colour)).unwrap_or_default()].concat()
}

/// Where a page may end.
#[derive(Clone, Copy, Default)]
struct Flow {
    may_split: bool,
    keeps_next: bool,
}

/// Rows, merged cells and small tables stay on one page unless they are tall: Word clips what it may not split.
fn flows(table: &Table, widths: &[f64], page_lines: f64) -> Vec<Flow> {
    let (heights, tall) = (row_lines(table, widths), page_lines * 0.4);
    let mut flows = vec![Flow::default(); table.rows.len()];
    if !table.is_worksheet && heights.iter().sum::<f64>() <= tall {
        flows.iter_mut().rev().skip(1).for_each(|flow| flow.keeps_next = true);
    }
    for (row, cells) in table.rows.iter().enumerate() {
        for (column, cell) in cells.iter().enumerate().filter(|(_, cell)| !cell.continues) {
            let rows = row..row + table.span(row, column);
            if heights[rows.clone()].iter().sum::<f64>() <= tall {
                flows[row..rows.end - 1].iter_mut().for_each(|flow| flow.keeps_next = true);
            } else if lines_in(cell, widths[column]) > tall {
                flows[rows].iter_mut().for_each(|flow| flow.may_split = true);
            }
        }
    }
    flows
}

fn header(body: &mut Body<'_, '_>, table: &Table, layout: &Layout) -> io::Result<()> {
    let (groups, titles) = header_lines(table, &layout.ems, &layout.upright);
    let style = format!("Head{}", layout.half_points);
    let title = |start: usize, count: usize, merge: &str, is_upright: bool, run: Run<'_>| {
        let direction = if is_upright { r#"<w:textDirection w:val="btLr"/>"# } else { "" };
        let look = format!(r#"{merge}{}{direction}<w:vAlign w:val="center"/>"#, fill(HEADER_FILL));
        cell(&layout.points[start..start + count], &look, paragraph(&style, KEEP_NEXT, run)).to_string()
    };
    // A row does not grow for an upright title.
    let mut row = |lines: f64, cells: String| {
        let height = twips((lines * LINE * layout.size).min(text_height(body.document) / 2.0));
        let look = format!(r#"<w:cantSplit/><w:trHeight w:val="{height}"/><w:tblHeader/>"#);
        write!(body.out, "<w:tr><w:trPr>{look}</w:trPr>{cells}</w:tr>")
    };
    let has_groups = table.has_groups();
    if has_groups {
        let mut end = 0;
        let cells = table.groups().map(|group| {
            let start = end;
            end += group.len();
            match group[0].group.as_str() {
                "" => title(start, 1, MERGE_START, layout.upright[start], Run("", &group[0].title)),
                text => title(start, group.len(), "", false, Run("", text)),
            }
        });
        row(groups, cells.collect())?;
    }
    let cells = table.columns.iter().enumerate().map(|(index, column)| {
        let (merge, text) =
            if has_groups && column.group.is_empty() { (MERGED, "") } else { ("", &*column.title) };
        title(index, 1, merge, layout.upright[index], Run("", text))
    });
    row(titles, cells.collect())?;
    if table.is_numbered {
        let number =
            |index: usize| title(index, 1, "", false, Run(r#"<w:b w:val="0"/>"#, &(index + 1).to_string()));
        row(1.0, (0..table.columns.len()).map(number).collect())?;
    }
    Ok(())
}
