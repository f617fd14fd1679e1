//! How each of two studies stands against its criteria.

use fmea_model::Axis;

use super::{Diff, Side};
use crate::Row;

/// How a study stands against its criteria.
#[derive(Clone, Copy)]
pub struct Standing<'a> {
    pub highest: Option<&'a Row>,
    pub over_limit: usize,
    /// Rows that are within the limits as far as they are rated, but lack a rating.
    pub unsettled: usize,
    /// Rows that need an action for their severity alone, and have neither one nor a reason.
    pub severe_unanswered: usize,
}

impl Standing<'_> {
    /// `None` while an unrated row could still be over a limit, or where no row is ranked.
    pub fn meets_criteria(&self) -> Option<bool> {
        (self.over_limit > 0 || self.unsettled == 0 && self.highest.is_some()).then_some(self.over_limit == 0)
    }
}

impl<'a> Side<'a> {
    pub fn standing(self) -> Standing<'a> {
        let highest = self.analysis.ranked().next().filter(|row| row.rank.is_some());
        let mut standing = Standing { highest, over_limit: 0, unsettled: 0, severe_unanswered: 0 };
        for row in &self.analysis.rows {
            match crate::is_over_limit(&self.study.method, &row.score) {
                Some(true) => standing.over_limit += 1,
                Some(false) => {
                    standing.severe_unanswered += usize::from(
                        row.verdict.needs_action == Some(true) && !self.study.links[row.link].is_answered(),
                    )
                }
                None => standing.unsettled += 1,
            }
        }
        standing
    }
}

impl Diff<'_> {
    /// Whether the two are scored by other scales or rules, so that their verdicts do not compare.
    pub fn has_other_criteria(&self) -> bool {
        let (old, new) = (&self.old.study.method, &self.new.study.method);
        let has_other_scale = |axis: &Axis| match (old.scale(*axis), new.scale(*axis)) {
            (Some(old), Some(new)) => !old.has_range_of(new),
            (old, new) => old.is_some() != new.is_some(),
        };
        (old.rank_by, &old.limits, &old.matrix, &old.plot)
            != (new.rank_by, &new.limits, &new.matrix, &new.plot)
            || Axis::ALL.iter().any(has_other_scale)
    }
}
