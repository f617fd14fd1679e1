//! Finds rows that are hidden or filtered out in the workbook.

use fmea_locale::Message;

use super::{Context, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "hidden-row",
    level: Level::Warning,
    // A text cannot hide a row, so the tests make a workbook.
    example: None,
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    for (row, link) in context.links().filter(|(_, link)| link.origin.hidden) {
        let message = Message::new("finding-hidden-row").with("mode", &context.study.modes[link.mode].name);
        findings.add_on_row(row, link.origin.place(), message);
    }
}
