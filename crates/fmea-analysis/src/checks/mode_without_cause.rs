//! Finds failure modes for which no cause is written.

use fmea_locale::Message;
use fmea_model::{Field, Subject};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "mode-without-cause",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/mode_without_cause.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let study = context.study;
    for (id, mode) in study.modes.iter().filter(|(_, mode)| mode.origin.can_hold(Field::Cause)) {
        if mode.links.iter().all(|link| study.cause_name(study.links[*link].cause).is_empty()) {
            let message = Message::new("finding-mode-without-cause").with("mode", &mode.name);
            findings.add(Subject::Mode(id), mode.origin.place_of(&[Field::Cause]), message);
        }
    }
}
