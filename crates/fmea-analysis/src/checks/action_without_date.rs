//! Finds open actions whose due date is missing or is not one certain day.

use fmea_locale::{Argument, Message};
use fmea_model::Field;

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "action-without-date",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/action_without_date.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let is_undated = |action: &fmea_model::Action| {
        action.status.is_pending() && crate::action_plan::due_date(action).is_none()
    };
    for (row, action) in
        context.actions().filter(|(_, action)| action.origin.can_hold(Field::Due) && is_undated(action))
    {
        let id = if action.due.is_empty() {
            "finding-action-without-date"
        } else {
            "finding-action-unreadable-date"
        };
        let message =
            Message::new(id).with("action", Argument::excerpt(action.name())).with("due", &action.due);
        findings.add_on_row(row, action.origin.place_of(&[Field::Due]), message);
    }
}
