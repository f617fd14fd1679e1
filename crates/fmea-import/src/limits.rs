//! Bounds on what a file may make us do. `docs/reading.md` states them.

use fmea_locale::Message;
use fmea_model::Problem;

pub const MOST_FILE_BYTES: u64 = 200 << 20;
pub(crate) const MOST_UNPACKED_BYTES: u64 = 512 << 20;
pub(crate) const MOST_CELLS: usize = 6_000_000;
pub(crate) const MOST_ROWS: usize = 400_000;
pub(crate) const MOST_COLUMNS: usize = 16_384;
pub(crate) const MOST_SHEETS: usize = 2_000;
pub(crate) const MOST_TEXT_BYTES: usize = 200 << 20;
pub(crate) const MOST_CELL_BYTES: usize = 1 << 20;
pub(crate) const DEEPEST_XML: usize = 200;

/// `what` names a `limit-…` message.
pub(crate) fn exceeded(what: &'static str, limit: usize) -> Problem {
    Message::new("read-too-large").with("limit", Message::new(what).with("most", limit)).into()
}

pub(crate) fn check(count: usize, limit: usize, what: &'static str) -> Result<(), Problem> {
    if count > limit { Err(exceeded(what, limit)) } else { Ok(()) }
}

pub(crate) fn check_megabytes(bytes: u64, limit: u64, what: &'static str) -> Result<(), Problem> {
    if bytes > limit { Err(exceeded(what, (limit >> 20) as usize)) } else { Ok(()) }
}

/// What a file has used so far. A shared or merged text counts wherever it shows.
#[derive(Default)]
pub(crate) struct Budget {
    cells: usize,
    rows: usize,
    text_bytes: usize,
}

impl Budget {
    pub(crate) fn cell(&mut self, text_bytes: usize) -> Result<(), Problem> {
        self.cells += 1;
        self.text_bytes += text_bytes;
        check(self.cells, MOST_CELLS, "limit-cells")?;
        check_megabytes(self.text_bytes as u64, MOST_TEXT_BYTES as u64, "limit-text")
    }

    pub(crate) fn row(&mut self) -> Result<(), Problem> {
        self.rows += 1;
        check(self.rows, MOST_ROWS, "limit-rows")
    }
}
