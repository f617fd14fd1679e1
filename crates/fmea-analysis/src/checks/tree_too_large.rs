//! Finds a net whose fault tree could not be solved within the budget of nodes.

use fmea_locale::Message;
use fmea_model::{Place, Subject};

use super::{Context, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "tree-too-large",
    level: Level::Error,
    // It takes thousands of causes, so the tests make the study.
    example: None,
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    if let Some(fault) = &context.analysis.tree_fault {
        findings.add(
            Subject::Study,
            Place::default(),
            Message::new("finding-tree-too-large").with("detail", fault.clone()),
        );
    }
}
