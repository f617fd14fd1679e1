//! Puts the rows in order, from the worst risk down.

use fmea_model::Axis;
use fmea_model::method::{Measure, Method};

use crate::Row;

impl Row {
    /// Rows rank by these, the highest first: the measure, then severity, then the other scores. What is
    /// unknown is minus infinity.
    pub fn rank_key(&self, method: &Method) -> [f32; 5] {
        let (score, weight) = (&self.score, |axis| self.score.weight(method, axis));
        // A study that rates nothing but severity is ranked by that.
        let measure = score.measure(method).or(weight(Axis::Severity).filter(|_| method.axes().count() == 1));
        let keys = [
            measure,
            weight(Axis::Severity),
            score.value(method, Measure::Rpn),
            weight(Axis::Occurrence),
            score.probability,
        ];
        // Single precision lets 0.1 · 3 and 0.3 · 1 tie, as they should.
        keys.map(|key| key.map_or(f32::NEG_INFINITY, |key| key as f32))
    }
}

/// Numbers the rows, and returns their positions from the worst down. Equal rows keep their order.
pub(crate) fn rank(method: &Method, rows: &mut [Row]) -> Vec<usize> {
    let mut keyed: Vec<([f32; 5], usize)> = rows.iter().map(|row| row.rank_key(method)).zip(0..).collect();
    keyed.sort_unstable_by(|(a, first), (b, second)| {
        b.iter().zip(a).map(|(b, a)| b.total_cmp(a)).find(|order| order.is_ne()).unwrap_or(first.cmp(second))
    });
    for (rank, (key, position)) in (1..).zip(&keyed) {
        rows[*position].rank = (key[0] != f32::NEG_INFINITY).then_some(rank);
    }
    keyed.into_iter().map(|(_, position)| position).collect()
}
