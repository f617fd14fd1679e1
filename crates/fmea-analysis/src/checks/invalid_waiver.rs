//! Finds waivers that name no known rule or give no reason.

use fmea_locale::Message;
use fmea_model::Subject;

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "invalid-waiver",
    level: Level::Error,
    example: Some(Example(include_str!("examples/invalid_waiver.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let study = context.study;
    let switches = study.rules_off.iter().map(|(rule, reason)| (Subject::Study, rule.as_str(), reason));
    for (subject, rule, reason) in
        switches.chain(study.waivers().map(|waiver| (waiver.subject, waiver.rule, waiver.reason)))
    {
        let id = match Rule::named(rule) {
            None => "finding-waiver-unknown-rule",
            Some(_) if reason.is_empty() => "finding-waiver-without-reason",
            Some(_) => continue,
        };
        let place = study.origin(subject).place();
        findings.add(subject, place, Message::new(id).with("rule", rule));
    }
}
