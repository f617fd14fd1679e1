//! Ambiguity groups: failure modes that a diagnosis cannot tell apart.

use fmea_model::{ModeId, Outcome, Study, words};
use foldhash::HashMap;

use crate::Analysis;

/// Modes that show the same symptom to the same detection method, which cannot tell them apart.
pub struct AmbiguityGroup<'a> {
    pub detection: &'a str,
    pub symptom: &'a str,
    pub modes: Vec<ModeId>,
}

/// The largest group first. Where a mode states no symptom, its local effect or else its first effect is that.
pub fn ambiguity_groups<'a>(study: &'a Study, analysis: &Analysis) -> Vec<AmbiguityGroup<'a>> {
    let (mut groups, mut positions) = (Vec::<AmbiguityGroup<'a>>::new(), HashMap::default());
    for link in analysis.rows.iter().map(|row| &study.links[row.link]) {
        let mode = &study.modes[link.mode];
        let outcome = link.tied.first().copied().or_else(|| analysis.net.outcomes(study, link.mode).next());
        let shown = outcome.map(|outcome| match outcome {
            Outcome::Effect(effect) if !study.effects[effect].local.is_empty() => {
                &study.effects[effect].local
            }
            other => study.outcome_name(other),
        });
        let (detection, symptom) =
            (link.detection_control.as_str(), mode.symptom.non_empty().or(shown).unwrap_or_default());
        if words::says_nothing(detection) || words::says_nothing(symptom) {
            continue;
        }
        let position =
            *positions.entry((words::identity(detection), words::identity(symptom))).or_insert_with(|| {
                groups.push(AmbiguityGroup { detection, symptom, modes: Vec::new() });
                groups.len() - 1
            });
        let modes = &mut groups[position].modes;
        if modes.last() != Some(&link.mode) {
            modes.push(link.mode);
        }
    }
    groups.retain(|group| group.modes.len() > 1);
    groups.sort_by_key(|group| std::cmp::Reverse(group.modes.len()));
    groups
}
