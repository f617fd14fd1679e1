//! Finds ratings that improve although the row names no action.

use fmea_locale::Message;
use fmea_model::{Action, Axis, Field};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "improved-without-action",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/improved_without_action.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    for (row, link) in context
        .links()
        .filter(|(row, link)| !row.cycles.is_empty() && !link.actions.iter().any(Action::is_real))
    {
        for (before, cycle) in row.steps() {
            let Some((axis, old, new)) =
                Axis::ALL.into_iter().find_map(|axis| context.drop_in(axis, before, cycle, link))
            else {
                continue;
            };
            let message = Message::new("finding-improved-without-action")
                .with("axis", axis)
                .with("old", old)
                .with("new", new);
            findings.add_on_row(
                row,
                link.actions[cycle.action].origin.place_of(&[Field::rating(axis).revised()]),
                message,
            );
        }
    }
}
