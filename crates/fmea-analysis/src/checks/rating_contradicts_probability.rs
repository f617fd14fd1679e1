//! Finds occurrence ratings that the row's own probability does not support.

use fmea_locale::{Argument, Message};
use fmea_model::{Axis, Field};

use super::{Context, Example, Findings, Rule};
use crate::row::occurrence_from;
use crate::{Level, Score};

pub(super) const RULE: Rule = Rule {
    name: "rating-contradicts-probability",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/rating_contradicts_probability.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let (study, method) = (context.study, context.method());
    let Some(scale) = method.scale(Axis::Occurrence) else { return };
    for (row, link) in context.links() {
        let mut compare = |score: &Score, place, is_upper_bound: bool| {
            let (rated, probability) = score.ratings[Axis::Occurrence].zip(score.probability)?;
            let due = occurrence_from(method, probability)?;
            let differs = scale.weight(rated) > scale.weight(due) || !is_upper_bound && rated != due;
            let message =
                Message::new("finding-rating-contradicts-probability").with("rated", scale.show(rated));
            let message =
                message.with("probability", Argument::Rounded(probability)).with("due", scale.show(due));
            differs.then(|| findings.add_on_row(row, place, message))
        };
        // One of several causes may well be rarer than its mode.
        let is_of_mode = link.probability.is_none()
            && context.analysis.rates.of_cause(row.link).is_none()
            && context.analysis.rates.of_row(study, row.link).is_some();
        if link.occurrence.is_some() {
            compare(
                &row.first,
                link.origin.place_of(&[Field::Occurrence]),
                is_of_mode && study.modes[link.mode].links.len() > 1,
            );
        }
        for (cycle, action) in row.cycles.iter().map(|cycle| (cycle, &link.actions[cycle.action])) {
            if action.probability.is_some() && action.occurrence.is_some() {
                compare(&cycle.after, action.origin.place_of(&[Field::NewOccurrence]), false);
            }
        }
    }
}
