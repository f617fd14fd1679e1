//! Finds the gravest risks whose actions only improve detection.

use fmea_locale::Message;
use fmea_model::{ActionKind, Axis, Field, words};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "detection-only",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/detection_only.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let method = context.method();
    let Some(scale) = method.scale(Axis::Severity) else { return };
    // 9 of 10, on whatever scale.
    let usual = (scale.min + (scale.max - scale.min) * 8.0 / 9.0).round();
    let from = method.limits.severity_from.map_or(usual, |from| scale.weight(from));
    for (row, link) in context.links().filter(|(_, link)| words::says_nothing(&link.no_action)) {
        let Some(severity) =
            row.first.ratings[Axis::Severity].filter(|severity| scale.weight(*severity) >= from)
        else {
            continue;
        };
        let mut counting = link.actions.iter().enumerate().filter(|(_, action)| action.counts());
        let Some((_, first)) = counting.clone().next() else { continue };
        if counting.all(|(index, _)| {
            crate::action_plan::kind_of(context.study, row, index) == Some(ActionKind::Detect)
        }) {
            let message = Message::new("finding-detection-only").with("value", scale.show(severity));
            findings.add_on_row(row, first.origin.place_of(&[Field::Action]), message);
        }
    }
}
