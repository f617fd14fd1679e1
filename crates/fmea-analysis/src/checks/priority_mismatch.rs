//! Finds stated Action Priorities that differ from the table.

use fmea_locale::Message;
use fmea_model::Field;

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "priority-mismatch",
    level: Level::Error,
    example: Some(Example(include_str!("examples/priority_mismatch.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    for claim in context.claims() {
        let (Some(stated), Some(computed)) = (claim.stated.priority, claim.score.priority(context.method()))
        else {
            continue;
        };
        if let ([Some(s), Some(o), Some(d)], true) = (claim.score.ratings.0, stated != computed) {
            let message = Message::new("finding-priority-mismatch").with("stated", stated.letter());
            let message = message.with("computed", computed.letter()).with("s", s).with("o", o).with("d", d);
            findings.add_on_row(
                claim.row,
                claim.origin.place_of(&[(claim.of_set)(Field::Priority)]),
                message,
            );
        }
    }
}
