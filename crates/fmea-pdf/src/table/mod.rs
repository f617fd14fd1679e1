//! Sets a table over as many pages as it takes.

mod body;
mod grid;
mod header;

use fmea_document::Table;
use fmea_locale::Message;

use crate::failure::Result;
use crate::pages::Pages;
use crate::strips::Strip;
use crate::text::Setter;
use body::Body;
use grid::Grid;

/// The space above a table.
const GAP: f64 = 7.0;

/// `lead` goes on one page with the first rows, and the last row has `tail` points free below it.
/// Returns the size of the type.
pub(crate) fn set(
    table: &Table,
    setter: &Setter<'_>,
    pages: &mut Pages,
    lead: Vec<Strip>,
    tail: f64,
    progress: &dyn Fn(usize),
) -> Result<f64> {
    if table.columns.is_empty() {
        pages.put_together(lead, 0.0);
        return Ok(f64::INFINITY);
    }
    let grid = Grid::new(table, setter.words, pages)?;
    let header = header::set(table, &grid, setter, 0.4 * pages.height)?;
    let mut body = Body::new(table, &grid, setter, header, pages.height, tail);
    let (wanted, needed) = body.opening();
    pages.put_together(lead, GAP + wanted);
    pages.make_room(GAP + needed);
    if pages.y > 0.0 {
        pages.y += GAP;
    }
    body.start(pages);
    for row in 0..table.rows.len() {
        body.add(row, pages);
        progress(row + 1);
    }
    body.end(pages);
    Ok(grid.size)
}

pub(crate) fn warning(size: f64) -> Option<Message> {
    (size < 5.0).then(|| Message::new("pdf-small-type").with("size", size))
}
