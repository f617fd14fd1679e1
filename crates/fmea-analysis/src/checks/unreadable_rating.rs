//! Finds ratings that cannot be read as a step of their scale.

use fmea_locale::Message;
use fmea_model::{Rating, words};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "unreadable-rating",
    level: Level::Error,
    example: Some(Example(include_str!("examples/unreadable_rating.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let judge = |written: super::Written<'_>| {
        let Rating::Word(word) = &written.rating else { return None };
        written.scale.value(&written.rating).is_none().then(|| {
            let kind = match word.chars().next() {
                Some('=') => "formula",
                Some('#') => "error",
                _ if words::find_date(word).is_some() => "date",
                _ if word.contains(|c: char| c.is_ascii_digit()) => "range",
                _ => "word",
            };
            let message =
                Message::new("finding-unreadable-rating").with("axis", written.axis).with("text", word);
            message
                .with("kind", kind)
                .with("name", written.axis.name())
                .with("scale", written.scale.describe())
        })
    };
    context.each_rating(judge, findings);
}
