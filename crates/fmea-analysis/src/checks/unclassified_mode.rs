//! Finds modes of an FMEDA that lack a class or a rate.

use fmea_locale::Message;
use fmea_model::Subject;
use foldhash::HashSet;

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "unclassified-mode",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/unclassified_mode.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let study = context.study;
    for fmeda in &context.analysis.safety {
        let (function, open): (_, HashSet<_>) =
            (&study.safety_functions[fmeda.function].function, fmeda.open.iter().collect());
        for part in fmeda.modes.iter().filter(|part| open.contains(&part.mode)) {
            let mode = &study.modes[part.mode];
            let message = Message::new("finding-unclassified-mode").with("mode", &mode.name);
            let message = message.with("lacks", if part.rate.is_some() { "class" } else { "rate" });
            let message = message.with("functions", study.safety_functions.len()).with("function", function);
            findings.add(Subject::Mode(part.mode), mode.origin.place(), message);
        }
    }
}
