//! Finds modes that lack the rate, the share or the time that their criticality needs.

use fmea_locale::Message;
use fmea_model::{Cause, Place, Subject};
use foldhash::HashSet;

use super::{Context, Example, Findings, Rule};
use crate::Level;
use crate::rates::{Gap, default_time};

pub(super) const RULE: Rule = Rule {
    name: "missing-figure",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/missing_figure.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let (study, rates) = (context.study, &context.analysis.rates);
    if rates.is_empty() {
        return;
    }
    if context.analysis.safety.iter().any(|fmeda| fmeda.iso.is_some() && fmeda.pmhf().is_none())
        && study.plan.lifetime.is_none()
    {
        findings.add(Subject::Study, Place::default(), Message::new("fmeda-no-lifetime"));
    }
    let has_times = default_time(study).is_some() || study.reliabilities().any(|(_, own)| own.time.is_some());
    let has_bad_time =
        study.reliabilities().any(|(_, own)| own.time.as_ref().is_some_and(|time| time.time().is_err()));
    let (mut seen, mut has_asked_for_time) = (HashSet::default(), false);
    for (row, link) in context.links() {
        let mode = &study.modes[link.mode];
        let has_share =
            [&link.reliability, &mode.reliability].into_iter().flatten().any(|own| own.share.is_some());
        let id = match rates.of_link(study, row.link) {
            Err(Gap::NoShare) => "finding-missing-share",
            Err(Gap::NoRate)
                if has_share && !matches!(link.cause, Cause::Mode(_)) && row.first.probability.is_none() =>
            {
                "finding-missing-rate"
            }
            Ok(model) if model.probability().is_some() => continue,
            Ok(model) if model.time.is_some() => "finding-unlike-units",
            // An FMEDA needs no time, and a study that has none at all is asked once.
            Ok(_)
                if has_bad_time
                    || !has_times && (has_asked_for_time || !study.safety_functions.is_empty()) =>
            {
                continue;
            }
            Ok(_) => "finding-missing-time",
            Err(_) => continue,
        };
        has_asked_for_time |= id == "finding-missing-time";
        if seen.insert((link.mode, id)) {
            findings.add(
                Subject::Mode(link.mode),
                mode.origin.place(),
                Message::new(id).with("mode", &mode.name),
            );
        }
    }
}
