//! Finds actions that lower the severity without softening the effect.

use fmea_locale::Message;
use fmea_model::{ActionKind, Axis, Field};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "severity-lowered",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/severity_lowered.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    for (row, link) in context.links() {
        for (before, cycle) in
            row.steps().filter(|(_, cycle)| link.actions[cycle.action].kind != Some(ActionKind::Soften))
        {
            if let Some((_, old, new)) = context.drop_in(Axis::Severity, before, cycle, link) {
                let message = Message::new("finding-severity-lowered").with("old", old).with("new", new);
                findings.add_on_row(
                    row,
                    link.actions[cycle.action].origin.place_of(&[Field::NewSeverity]),
                    message,
                );
            }
        }
    }
}
