//! Finds open actions that nobody answers for.

use fmea_locale::{Argument, Message};
use fmea_model::{Field, words};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "action-without-owner",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/action_without_owner.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    for (row, action) in context.actions().filter(|(_, action)| action.status.is_pending()) {
        if action.origin.can_hold(Field::Owner) && words::says_nothing(&action.owner) {
            let message =
                Message::new("finding-action-without-owner").with("action", Argument::excerpt(action.name()));
            findings.add_on_row(row, action.origin.place_of(&[Field::Owner]), message);
        }
    }
}
