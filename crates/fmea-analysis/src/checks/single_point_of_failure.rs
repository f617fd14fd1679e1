//! Finds failures that defeat a redundancy alone.

use fmea_locale::{Argument, Message};

use super::{Context, Example, Findings, Rule};
use crate::{Level, has_gates};

pub(super) const RULE: Rule = Rule {
    name: "single-point-of-failure",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/single_point_of_failure.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let study = context.study;
    if !has_gates(study) {
        return;
    }
    for point in context.analysis.single_points(study) {
        let Some(redundant) = point.defeats else { continue };
        let message = Message::new("finding-single-point-of-failure")
            .with("failure", Argument::excerpt(point.failure.name(study)))
            .with("mode", &study.modes[redundant].name)
            .with("effect", Argument::excerpt(study.effects[point.effect].shown_name()));
        findings.add(point.failure.subject(study), point.failure.place(study), message);
    }
}
