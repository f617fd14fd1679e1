//! Finds rows that are scored with a milder effect than the worst of their mode.

use fmea_locale::{Argument, Message};
use fmea_model::{Axis, Field, words};

use super::{Context, Example, Findings, Rule};
use crate::Level;
use crate::severity::Severity;

pub(super) const RULE: Rule = Rule {
    name: "severity-below-worst-effect",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/severity_below_worst_effect.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let study = context.study;
    for (row, link) in context.links() {
        let (Severity::Rated(own, Some(used)), Severity::Rated(worst, Some(effect))) =
            (row.severity, row.worst)
        else {
            continue;
        };
        let (used, effect) = (&study.effects[used], &study.effects[effect]);
        // One effect with two severities is the matter of another rule.
        let is_same_effect =
            || !used.name.is_empty() && words::identity(&used.name) == words::identity(&effect.name);
        if own == worst || is_same_effect() {
            continue;
        }
        let place = link.origin.place_of(&[Field::Severity]);
        let message = Message::new("finding-severity-below-worst-effect")
            .with("own", context.show(Axis::Severity, own))
            .with("worst", context.show(Axis::Severity, worst))
            .with("effect", Argument::excerpt(effect.shown_name()))
            .with("place", context.other_place(effect.origin.place_of(&[Field::Severity]), place));
        findings.add_on_row(row, place, message);
    }
}
