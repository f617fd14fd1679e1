//! Finds rows that cannot be ranked for lack of a rating.

use fmea_locale::{Argument, Message};
use fmea_model::method::Measure;
use fmea_model::{Axis, Field, Link};

use super::{Context, Example, Findings, Rule};
use crate::severity::Severity;
use crate::{Level, Row};

pub(super) const RULE: Rule = Rule {
    name: "missing-rating",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/missing_rating.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let method = context.method();
    // A study with no ratings at all is a valid study.
    let is_unrated = |(row, link): (&Row, &Link)| {
        let [severity, _, detection] = row.first.ratings.0;
        [severity, detection, link.probability(), link.undetected(), row.first.loss] == [None; 5]
            && link.occurrence.is_none()
    };
    if context.links().all(is_unrated) {
        return;
    }
    let can_do_without_ratings =
        matches!(method.rank_by, Measure::Risk | Measure::Plot | Measure::ModeCriticality);
    for (row, link) in context.links() {
        let is_missing = |axis: &Axis| match axis {
            _ if row.first.ratings[*axis].is_some()
                || can_do_without_ratings && row.first.measure(method).is_some() =>
            {
                false
            }
            Axis::Severity => row.severity == Severity::Unrated,
            Axis::Occurrence => link.occurrence.is_none(),
            Axis::Detection => link.detection.is_none(),
        };
        let missing: Vec<Axis> = method.axes().map(|(axis, _)| axis).filter(is_missing).collect();
        if let Some(first) = missing.first() {
            let message =
                Message::new("finding-missing-rating").with("axes", Argument::list(missing.iter().copied()));
            findings.add_on_row(row, link.origin.place_of(&[Field::rating(*first)]), message);
        } else if method.rank_by == Measure::Risk
            && row.first.risk(method).is_none()
            && row.first.probability.is_none()
        {
            findings.add_on_row(row, link.origin.place(), Message::new("finding-missing-probability"));
        }
    }
}
