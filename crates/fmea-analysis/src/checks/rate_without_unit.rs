//! Finds rates and times that have no unit.

use fmea_model::quantity::Flaw;
use foldhash::HashSet;

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "rate-without-unit",
    level: Level::Error,
    example: Some(Example(include_str!("examples/rate_without_unit.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let mut columns = HashSet::default();
    for found in super::unreadable_figure::flawed(context.study) {
        let place = found.quantity.place;
        // One answer settles a whole column.
        if found.flaw == Flaw::NoUnit
            && (place.sheet.is_none() || columns.insert((place.sheet, place.column)))
        {
            findings.add(found.subject, place, found.flaw.describe(found.kind, &found.quantity.written));
        }
    }
}
