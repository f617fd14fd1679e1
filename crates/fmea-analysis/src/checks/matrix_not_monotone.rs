//! Finds a risk matrix that gives a milder class for a worse rating.

use fmea_model::{Place, Subject};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "matrix-not-monotone",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/matrix_not_monotone.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    if let Some(dip) = context.method().dip() {
        findings.add(Subject::Study, Place::default(), dip);
    }
}
