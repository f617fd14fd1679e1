//! Finds hidden failures that lack a failure-finding task or its interval.

use fmea_locale::Message;
use fmea_model::Subject;

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "hidden-without-task",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/hidden_without_task.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    for (id, mode) in context.study.modes.iter() {
        if mode.maintenance.as_ref().is_some_and(|maintenance| {
            maintenance.hidden && (maintenance.task.is_empty() || maintenance.interval.is_empty())
        }) {
            findings.add(
                Subject::Mode(id),
                mode.origin.place(),
                Message::new("finding-hidden-without-task").with("mode", &mode.name),
            );
        }
    }
}
