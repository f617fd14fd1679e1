//! Finds ratings that were copied from another study and are not yet confirmed.

use fmea_locale::{Argument, Message};
use fmea_model::{Field, Subject};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "rating-needs-review",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/rating_needs_review.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let message =
        |name: &str| Message::new("finding-rating-needs-review").with("name", Argument::excerpt(name));
    for (id, effect) in context.study.effects.iter().filter(|(_, effect)| effect.review) {
        findings.add(
            Subject::Effect(id),
            effect.origin.place_of(&[Field::Severity]),
            message(effect.shown_name()),
        );
    }
    for (row, link) in context.links().filter(|(_, link)| link.review) {
        findings.add_on_row(
            row,
            link.origin.place_of(&[Field::Occurrence]),
            message(context.study.cause_name(link.cause)),
        );
    }
}
