//! Finds the parts of the plan that a full report needs and the study lacks.

use fmea_locale::{Argument, Message};
use fmea_model::{Place, Subject};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "plan-incomplete",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/plan_incomplete.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let plan = &context.study.plan;
    // A worksheet has no place for a plan.
    if !context.study.sheets.is_empty() {
        return;
    }
    let parts = [
        ("object", plan.object.is_empty()),
        ("purpose", plan.purpose.is_empty()),
        ("scope", plan.scope.is_empty()),
        ("boundaries", plan.boundaries.is_empty()),
        ("exclusions", plan.exclusions.is_empty()),
        ("period", plan.period.is_empty()),
        ("responsible", plan.responsible.is_empty()),
        ("team", plan.team.is_empty()),
        ("assumptions", plan.assumptions.is_empty()),
        ("sources", plan.sources.is_empty()),
        ("sources: revision", plan.sources.iter().any(|source| source.revision.is_empty())),
        ("limitations", plan.limitations.is_empty()),
    ];
    let lacking: Vec<&str> =
        parts.into_iter().filter(|(_, is_lacking)| *is_lacking).map(|(key, _)| key).collect();
    if !lacking.is_empty() {
        findings.add(
            Subject::Study,
            Place::default(),
            Message::new("finding-plan-incomplete").with("keys", Argument::list(lacking)),
        );
    }
}
