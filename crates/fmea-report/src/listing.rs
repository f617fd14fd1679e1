//! Builds a table column by column, each from a function that gives a row's cell.

use fmea_document::{Align, Cell, Column, Rows, Table, Value};
use fmea_model::words::capitalised;

/// A narrower column is centred, in characters.
const WIDEST_CENTRED: u8 = 12;

type Getter<'a, T> = Box<dyn Fn(T) -> Cell + Send + Sync + 'a>;

pub(crate) struct Listing<'a, T> {
    columns: Vec<Column>,
    getters: Vec<Getter<'a, T>>,
    rows: Vec<T>,
    /// The rows that are searched for a value, before a column is left out as empty.
    searched: Vec<T>,
}

impl<'a, T: Copy> Listing<'a, T> {
    /// Columns with nothing in them are left out, unless there are no rows at all.
    pub(crate) fn new(rows: Vec<T>) -> Self {
        Self::reordered(rows.clone(), rows)
    }

    /// `stored` has the same rows in the order in which they lie in memory, which is far quicker to search.
    pub(crate) fn reordered(rows: Vec<T>, stored: Vec<T>) -> Self {
        Self { columns: Vec::new(), getters: Vec::new(), rows, searched: stored }
    }

    /// For a file that programs read, whose columns must not come and go.
    pub(crate) fn with_all_columns(rows: Vec<T>) -> Self {
        Self::reordered(rows, Vec::new())
    }

    /// `width` is in characters.
    pub(crate) fn add<V: Into<Value>>(
        &mut self,
        title: &str,
        width: u8,
        value: impl Fn(T) -> V + Send + Sync + 'a,
    ) {
        self.toned(title, width, move |row| Cell::plain(value(row)));
    }

    pub(crate) fn toned(&mut self, title: &str, width: u8, cell: impl Fn(T) -> Cell + Send + Sync + 'a) {
        let is_filled = |row: &T| !matches!(cell(*row).value, Value::Empty);
        if self.searched.is_empty() || self.searched.iter().any(is_filled) {
            self.always(capitalised(title), width, cell);
        }
    }

    /// Adds a column even if it is empty, with its title as it is written.
    pub(crate) fn always(&mut self, title: String, width: u8, cell: impl Fn(T) -> Cell + Send + Sync + 'a) {
        let align = if width <= WIDEST_CENTRED { Align::Centre } else { Align::Left };
        self.columns.push(Column { title, width: width.into(), align, ..Column::default() });
        self.getters.push(Box::new(cell));
    }

    /// With all its cells made at once.
    pub(crate) fn into_table(self) -> Table {
        let cells = |row: &T| self.getters.iter().map(|cell| cell(*row)).collect();
        let rows = self.rows.iter().map(cells).collect();
        Table { columns: self.columns, rows, is_listing: true, ..Table::default() }
    }
}

impl<T: Copy + Send + Sync + 'static> Listing<'static, T> {
    /// With each row made while it is written, so that a long table takes no memory.
    pub(crate) fn into_long_table(self) -> Table {
        let Self { columns, getters, rows, .. } = self;
        let rows = Rows::on_demand(rows.len(), move |index, cells| {
            cells.extend(getters.iter().map(|cell| cell(rows[index])));
        });
        Table { columns, rows, is_listing: true, ..Table::default() }
    }
}
