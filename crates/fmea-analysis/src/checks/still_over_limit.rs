//! Finds rows that stay over the limit after all their actions.

use fmea_locale::Message;
use fmea_model::{Action, Field, words};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "still-over-limit",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/still_over_limit.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let method = context.method();
    for (row, link) in context.links().filter(|(_, link)| words::says_nothing(&link.no_action)) {
        let Some(last) =
            row.cycles.last().filter(|last| crate::is_over_limit(method, &last.after) == Some(true))
        else {
            continue;
        };
        // An action that is not rated yet may still do it; a row with no action has a rule of its own.
        let is_unrated =
            |action: &Action| action.status.is_pending() && action.is_real() && !action.has_ratings();
        if link.actions[last.action..].iter().any(is_unrated) || !link.is_answered() {
            continue;
        }
        let mut verdict = crate::Verdict::of(method, &last.after);
        verdict.reasons.retain(|reason| !reason.is_severity());
        let message =
            Message::new("finding-still-over-limit").with("mode", &context.study.modes[link.mode].name);
        let message = message
            .with("why", verdict.explain(method))
            .with("stage", if last.is_achieved { "achieved" } else { "forecast" });
        findings.add_on_row(
            row,
            link.actions[last.action].origin.place_of(&[
                Field::NewRpn,
                Field::NewPriority,
                Field::NewOccurrence,
            ]),
            message,
        );
    }
}
