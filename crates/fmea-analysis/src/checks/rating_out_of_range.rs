//! Finds ratings that are numbers but no steps of their scale.

use fmea_locale::Message;

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "rating-out-of-range",
    level: Level::Error,
    example: Some(Example(include_str!("examples/rating_out_of_range.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let judge = |written: super::Written<'_>| {
        let value = written.scale.value(&written.rating).filter(|value| !written.scale.admits(*value))?;
        let message = Message::new("finding-rating-out-of-range").with("axis", written.axis);
        Some(message.with("value", value).with("scale", written.scale.describe()))
    };
    context.each_rating(judge, findings);
}
