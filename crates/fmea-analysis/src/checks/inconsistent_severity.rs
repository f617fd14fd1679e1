//! Finds effects that have different severities in different places.

use fmea_locale::Message;
use fmea_model::{Axis, EffectId, Field, Subject, words};
use foldhash::{HashMap, HashSet};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "inconsistent-severity",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/inconsistent_severity.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let study = context.study;
    let Some(scale) = study.method.scale(Axis::Severity) else { return };
    let (mut groups, mut seen) = (HashMap::<_, Vec<(f64, EffectId)>>::default(), HashSet::default());
    for (mode, id) in
        study.modes.iter().flat_map(|(id, mode)| mode.effects.iter().map(move |effect| (id, *effect)))
    {
        let effect = &study.effects[id];
        let value =
            effect.rating().and_then(|rating| scale.value(&rating)).filter(|value| scale.admits(*value));
        if let Some(value) = value.filter(|_| !effect.name.is_empty() && seen.insert(id)) {
            let key = (
                study.worksheet_of(mode),
                &effect.scenario,
                words::identity(words::unnumbered(&effect.name)),
            );
            groups.entry(key).or_default().push((value, id));
        }
    }
    for ((.., name), mut group) in groups.into_iter().filter(|(_, group)| group.len() > 1) {
        group.sort_by(|a, b| scale.weight(a.0).total_cmp(&scale.weight(b.0)));
        // The odd ones out are reported. Of equally common severities, the worst is taken as meant.
        let usual = group.chunk_by(|a, b| a.0 == b.0).max_by_key(|run| run.len()).map(|run| run[0]);
        let Some((usual, example)) = usual.filter(|_| !words::says_nothing(&name)) else { continue };
        for (value, id) in group.into_iter().filter(|(value, _)| *value != usual) {
            let [place, other] =
                [id, example].map(|effect| study.effects[effect].origin.place_of(&[Field::Severity]));
            let message = Message::new("finding-inconsistent-severity")
                .with("effect", &study.effects[id].name)
                .with("value", scale.show(value))
                .with("other", scale.show(usual))
                .with("place", context.other_place(other, place));
            findings.add(Subject::Effect(id), place, message);
        }
    }
}
