//! Finds rows that need action and have neither an action nor a reason for none.

use fmea_locale::Message;
use fmea_model::Field;

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "high-risk-without-action",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/high_risk_without_action.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    for (row, link) in context.links().filter(|(row, _)| row.verdict.needs_action == Some(true)) {
        if !link.is_answered() {
            let message = Message::new("finding-high-risk-without-action")
                .with("mode", &context.study.modes[link.mode].name);
            let message = message.with("why", row.verdict.explain(context.method()));
            findings.add_on_row(row, link.origin.place_of(&[Field::Action]), message);
        }
    }
}
