//! Finds open actions whose due date has passed.

use fmea_locale::{Argument, Message};
use fmea_model::Field;

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "action-overdue",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/action_overdue.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    for (row, action) in
        context.actions().filter(|(_, action)| crate::action_plan::is_overdue(action, context.today))
    {
        let message = Message::new("finding-action-overdue").with("action", Argument::excerpt(action.name()));
        findings.add_on_row(row, action.origin.place_of(&[Field::Due]), message.with("due", &action.due));
    }
}
