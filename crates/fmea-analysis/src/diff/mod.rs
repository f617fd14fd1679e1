//! Compares two revisions of a study, or two alternative designs.

mod matching;
mod similarity;

use fmea_model::{Axis, Field, Outcome, Study, words};

use crate::{Analysis, Row};

/// One of the two studies.
#[derive(Clone, Copy)]
pub struct Side<'a> {
    pub study: &'a Study,
    pub analysis: &'a Analysis,
}

/// A row of the old study and its counterpart in the new one.
pub struct Pair<'a> {
    pub old: &'a Row,
    pub new: &'a Row,
    /// The fields whose words differ.
    pub reworded: Vec<Field>,
    pub is_rerated: bool,
}

pub struct Diff<'a> {
    pub old: Side<'a>,
    pub new: Side<'a>,
    /// Each list has the worst row first.
    pub added: Vec<&'a Row>,
    pub gone: Vec<&'a Row>,
    /// The pairs that are reworded, re-rated or both.
    pub changed: Vec<Pair<'a>>,
    pub unchanged: usize,
}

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

/// The fields that are compared. The first four say which row it is.
pub const FIELDS: [Field; 7] = [
    Field::Item,
    Field::Function,
    Field::Mode,
    Field::Cause,
    Field::Effect,
    Field::Prevention,
    Field::DetectionControl,
];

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

    /// The words of one of `FIELDS`.
    pub fn text(self, row: &Row, field: Field) -> std::borrow::Cow<'a, str> {
        let (study, link) = (self.study, &self.study.links[row.link]);
        match field {
            Field::Item => study.item_name(link.mode).into(),
            Field::Function => study.function_name(link.mode).into(),
            Field::Mode => study.modes[link.mode].name.as_str().into(),
            Field::Cause => study.cause_name(link.cause).into(),
            Field::Prevention => link.prevention.as_str().into(),
            Field::DetectionControl => link.detection_control.as_str().into(),
            _ => {
                // The order of the effects is no change, and neither are the modes above, which have rows of their own.
                let outcomes = if link.tied.is_empty() {
                    study.modes[link.mode]
                        .effects
                        .iter()
                        .take(crate::MOST_OUTCOMES)
                        .copied()
                        .map(Outcome::Effect)
                        .collect()
                } else {
                    self.analysis.outcomes(study, row)
                };
                let mut names: Vec<&str> = outcomes
                    .into_iter()
                    .map(|outcome| words::unnumbered(study.outcome_name(outcome)))
                    .collect();
                names.sort_unstable();
                names.dedup();
                names.join("; ").into()
            }
        }
    }
}

impl<'a> Diff<'a> {
    pub fn of(old: Side<'a>, new: Side<'a>) -> Self {
        let counterparts = matching::counterparts(old, new);
        let mut is_kept = vec![false; old.analysis.rows.len()];
        let mut diff =
            Self { old, new, added: Vec::new(), gone: Vec::new(), changed: Vec::new(), unchanged: 0 };
        for position in &new.analysis.order {
            let row = &new.analysis.rows[*position];
            let Some(counterpart) = counterparts[*position] else {
                diff.added.push(row);
                continue;
            };
            is_kept[counterpart] = true;
            let before = &old.analysis.rows[counterpart];
            let differs = |field: &Field| {
                let (was, is) = (old.text(before, *field), new.text(row, *field));
                was != is
                    && !words::unnumbered(&was)
                        .split_whitespace()
                        .eq(words::unnumbered(&is).split_whitespace())
            };
            let is_rerated = before.score != row.score;
            let pair = Pair {
                old: before,
                new: row,
                reworded: FIELDS.into_iter().filter(differs).collect(),
                is_rerated,
            };
            if pair.is_rerated || !pair.reworded.is_empty() {
                diff.changed.push(pair)
            } else {
                diff.unchanged += 1
            }
        }
        diff.gone = old
            .analysis
            .order
            .iter()
            .filter(|position| !is_kept[**position])
            .map(|position| &old.analysis.rows[*position])
            .collect();
        diff
    }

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
