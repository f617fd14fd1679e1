//! Finds redundancies that take like channels as independent.

use fmea_locale::{Argument, Message};
use fmea_model::Subject;
use foldhash::HashSet;

use super::{Context, Example, Findings, Rule};
use crate::{Level, common_causes, has_gates};

pub(super) const RULE: Rule = Rule {
    name: "common-cause-ignored",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/common_cause_ignored.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let (study, mut seen) = (context.study, HashSet::default());
    if !has_gates(study) {
        return;
    }
    for candidate in common_causes(study) {
        let Some(mode) = candidate.undermines.filter(|mode| seen.insert(*mode)) else { continue };
        let message = Message::new("finding-common-cause-ignored")
            .with("mode", &study.modes[mode].name)
            .with("kind", <&str>::from(candidate.kind))
            .with("shared", Argument::excerpt(candidate.shared));
        findings.add(Subject::Mode(mode), study.modes[mode].origin.place(), message);
    }
}
