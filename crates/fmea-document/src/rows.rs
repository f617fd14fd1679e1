//! The rows of a table, which are either held in memory or made while they are written.

use std::ops::Deref;
use std::sync::OnceLock;

use crate::Cell;
use crate::clean::clean_cell;

type Maker = Box<dyn Fn(usize, &mut Vec<Cell>) + Send + Sync>;

/// Any writer can use these as a slice of rows. Rows that are made on demand are then all made at once,
/// so the writers of formats that have room for a million rows take them one by one with `append_row`.
#[derive(Default)]
pub struct Rows {
    count: usize,
    held: OnceLock<Vec<Vec<Cell>>>,
    maker: Option<Maker>,
}

impl Rows {
    /// `make` appends the cells of the row with the given index.
    pub fn on_demand(count: usize, make: impl Fn(usize, &mut Vec<Cell>) + Send + Sync + 'static) -> Self {
        Self { count, held: OnceLock::new(), maker: Some(Box::new(make)) }
    }

    pub fn len(&self) -> usize {
        self.count
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    pub(crate) fn append_row(&self, index: usize, cells: &mut Vec<Cell>) {
        let Some(make) = &self.maker else { return cells.extend_from_slice(&self[index]) };
        let start = cells.len();
        make(index, cells);
        cells[start..].iter_mut().for_each(clean_cell);
    }

    pub(crate) fn held_cells_mut(&mut self) -> impl Iterator<Item = &mut Cell> {
        self.held.get_mut().into_iter().flatten().flatten()
    }
}

impl Deref for Rows {
    type Target = [Vec<Cell>];

    fn deref(&self) -> &Self::Target {
        let row = |index: usize| {
            let mut cells = Vec::new();
            self.append_row(index, &mut cells);
            cells
        };
        self.held.get_or_init(|| (0..self.count).map(row).collect())
    }
}

impl From<Vec<Vec<Cell>>> for Rows {
    fn from(rows: Vec<Vec<Cell>>) -> Self {
        Self { count: rows.len(), held: rows.into(), maker: None }
    }
}

impl FromIterator<Vec<Cell>> for Rows {
    fn from_iter<I: IntoIterator<Item = Vec<Cell>>>(rows: I) -> Self {
        Vec::from_iter(rows).into()
    }
}

impl<'a> IntoIterator for &'a Rows {
    type Item = &'a Vec<Cell>;
    type IntoIter = std::slice::Iter<'a, Vec<Cell>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
