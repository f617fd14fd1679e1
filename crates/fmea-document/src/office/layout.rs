//! The type and the columns in which a table fits the width of a page.

use fmea_locale::Catalogue;

use super::Needs;
use crate::Table;

/// The sizes of type, in half points.
const LARGEST: u32 = 18;
const LARGEST_IN_FORM: u32 = 16;
const SMALLEST: u32 = 11;

pub(crate) struct Layout {
    pub(crate) half_points: u32,
    pub(crate) size: f64,
    /// The widths of the columns.
    pub(crate) ems: Vec<f64>,
    pub(crate) points: Vec<f64>,
    pub(crate) upright: Vec<bool>,
}

impl Layout {
    /// The largest type in which the words stay whole. Small type has to put up with narrower columns.
    pub(crate) fn new(table: &Table, words: &Catalogue, page: f64) -> Self {
        let needs = Needs::of(table, words);
        let fits = |half_points: &u32| {
            let share = 0.7 - 0.07 * f64::from(LARGEST - half_points);
            needs.width(share) * f64::from(*half_points) / 2.0 <= page
        };
        let largest = if table.is_worksheet { LARGEST_IN_FORM } else { LARGEST };
        let half_points = (SMALLEST..=largest).rev().find(fits).unwrap_or(SMALLEST);
        let size = f64::from(half_points) / 2.0;
        let ems =
            needs.divide(if table.is_worksheet { page / size } else { needs.width(1.0).min(page / size) });
        Self {
            half_points,
            size,
            points: ems.iter().map(|em| em * size).collect(),
            ems,
            upright: needs.upright,
        }
    }
}
