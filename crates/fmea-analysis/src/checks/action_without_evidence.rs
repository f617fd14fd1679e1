//! Finds finished actions for which nothing shows the result.

use fmea_locale::{Argument, Message};
use fmea_model::{Field, Status, words};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "action-without-evidence",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/action_without_evidence.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    for (row, action) in context.actions().filter(|(_, action)| action.status == Status::Done) {
        // Worksheets keep the evidence in the column of actions taken.
        let has_evidence = !words::says_nothing(&action.evidence)
            || !words::says_nothing(&action.taken) && action.origin.sheet.is_some();
        if action.origin.can_hold(Field::Taken) && !has_evidence {
            let message = Message::new("finding-action-without-evidence")
                .with("action", Argument::excerpt(action.name()));
            findings.add_on_row(row, action.origin.place_of(&[Field::Taken]), message);
        }
    }
}
