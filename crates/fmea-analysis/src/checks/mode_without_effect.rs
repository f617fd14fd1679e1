//! Finds failure modes that lead to nothing.

use fmea_locale::Message;
use fmea_model::{Field, Subject};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "mode-without-effect",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/mode_without_effect.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let study = context.study;
    let is_named = |effect: &fmea_model::EffectId| !study.effects[*effect].shown_name().is_empty();
    for (id, mode) in study.modes.iter().filter(|(_, mode)| mode.origin.can_hold(Field::Effect)) {
        if !mode.effects.iter().any(is_named) && context.net.links_from(id).is_empty() {
            let message = Message::new("finding-mode-without-effect").with("mode", &mode.name);
            findings.add(Subject::Mode(id), mode.origin.place_of(&[Field::Effect]), message);
        }
    }
}
