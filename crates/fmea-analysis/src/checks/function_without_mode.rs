//! Finds functions for which no failure mode is written.

use fmea_locale::Message;
use fmea_model::{Field, Subject};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "function-without-mode",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/function_without_mode.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    for (id, function) in context.study.functions.iter().filter(|(_, function)| function.modes.is_empty()) {
        let message = Message::new("finding-function-without-mode").with("function", &function.name);
        findings.add(Subject::Function(id), function.origin.place_of(&[Field::Function]), message);
    }
}
