//! Finds rows that were not rated again after their last finished action.

use fmea_locale::{Argument, Message};
use fmea_model::{Field, Status};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "action-without-ratings",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/action_without_ratings.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    for (row, link) in context.links().filter(|(row, _)| row.first.measure(context.method()).is_some()) {
        // Several actions may be rated together, on the last of them.
        let Some(last) =
            link.actions.iter().rfind(|action| action.status == Status::Done && action.is_real())
        else {
            continue;
        };
        if last.origin.can_hold(Field::NewOccurrence) && !last.has_ratings() {
            let message =
                Message::new("finding-action-without-ratings").with("action", Argument::excerpt(last.name()));
            findings.add_on_row(row, last.origin.place_of(&[Field::NewOccurrence]), message);
        }
    }
}
