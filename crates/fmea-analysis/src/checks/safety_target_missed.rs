//! Finds safety functions whose hardware metrics miss their SIL or ASIL.

use fmea_locale::{Argument, Message};
use fmea_model::Subject;

use super::{Context, Example, Findings, Rule};
use crate::Level;
use crate::fmeda::ASIL_TARGETS;

pub(super) const RULE: Rule = Rule {
    name: "safety-target-missed",
    level: Level::Error,
    example: Some(Example(include_str!("examples/safety_target_missed.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    for fmeda in &context.analysis.safety {
        let function = &context.study.safety_functions[fmeda.function];
        let mut add = |message: Message| findings.add(Subject::Study, function.place, message);
        if let Some((target, allowed)) =
            function.sil.zip(fmeda.sil(context.study)).filter(|(target, allowed)| allowed < target)
        {
            add(Message::new("finding-sil-missed")
                .with("target", u32::from(target))
                .with("allowed", usize::from(allowed)));
        }
        for target in ASIL_TARGETS.iter().filter(|target| Some(target.asil) == function.asil) {
            let verdicts = ["SPFM", "LFM", "PMHF"].into_iter().zip(fmeda.meets(*target));
            let missed: Vec<&str> =
                verdicts.filter(|(_, is_met)| *is_met == Some(false)).map(|(metric, _)| metric).collect();
            if !missed.is_empty() {
                add(Message::new("finding-asil-missed")
                    .with("asil", <&str>::from(target.asil))
                    .with("metrics", Argument::list(missed)));
            }
        }
    }
}
