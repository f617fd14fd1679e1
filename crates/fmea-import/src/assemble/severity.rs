//! Decides for each row whether its author used its own severity or the worst of its mode.

use fmea_locale::Message;
use fmea_model::method::{Priority, SeverityRule};
use fmea_model::{Axis, EffectId, Link, LinkId, ModeId, Outcome, Study};
use foldhash::HashMap;

/// The worst readable severity of some effects; `None` if there is none.
fn worst_of(study: &Study, effects: impl Iterator<Item = EffectId>) -> Option<f64> {
    let scale = study.method.scale(Axis::Severity)?;
    let values = effects.filter_map(|effect| scale.value(study.effects[effect].severity.as_ref()?));
    values.max_by(|a, b| scale.weight(*a).total_cmp(&scale.weight(*b)))
}

fn tied_effects(link: &Link) -> impl Iterator<Item = EffectId> + '_ {
    link.tied.iter().filter_map(|outcome| match outcome {
        Outcome::Effect(effect) => Some(*effect),
        Outcome::Mode(_) => None,
    })
}

/// Whether the row's stated RPN, or else its priority, follows from this severity.
fn explains(study: &Study, link: &Link, severity: Option<f64>) -> bool {
    let value = |axis: Axis, rating: &Option<_>| study.method.scale(axis)?.value(rating.as_ref()?);
    let detection = if study.method.scale(Axis::Detection).is_some() {
        value(Axis::Detection, &link.detection)
    } else {
        Some(1.0)
    };
    let (Some(s), Some(o), Some(d)) = (severity, value(Axis::Occurrence, &link.occurrence), detection) else {
        return false;
    };
    match (link.stated_rpn, link.stated_priority) {
        (Some(rpn), _) => (rpn - s * o * d).abs() < 1e-6,
        (None, Some(priority)) => Priority::of(s, o, d) == Some(priority),
        (None, None) => false,
    }
}

/// `blanks` are the rows with an empty severity cell, each with the rated effect above it.
pub(super) fn settle(study: &mut Study, blanks: &[(LinkId, EffectId)]) -> Option<Message> {
    let above: HashMap<LinkId, EffectId> = blanks.iter().copied().collect();
    let modes: Vec<ModeId> = study.modes.iter().map(|(id, _)| id).collect();
    let (mut keeps_own, mut takes_worst, mut raised) = (false, false, 0usize);
    for mode in modes {
        let links = study.modes[mode].links.clone();
        let mut worst = worst_of(study, study.modes[mode].effects.iter().copied());
        let mut is_uniform = true;
        for id in &links {
            let is_rated = |study: &Study| {
                tied_effects(&study.links[*id]).any(|effect| study.effects[effect].severity.is_some())
            };
            if let Some(above) =
                above.get(id).filter(|_| !is_rated(study) && !explains(study, &study.links[*id], worst))
                && explains(study, &study.links[*id], worst_of(study, [*above].into_iter()))
            {
                repeat_severity(study, *id, *above);
                worst = worst.or(worst_of(study, [*above].into_iter()));
            }
            let link = &study.links[*id];
            let own = worst_of(study, tied_effects(link));
            is_uniform &= link.tied.is_empty() || link.tied == study.links[links[0]].tied && own == worst;
            if link.tied.is_empty() || own == worst {
                continue;
            }
            let was_used = own.is_some() && explains(study, link, worst) && !explains(study, link, own);
            if was_used || !is_rated(study) {
                (takes_worst, raised) = (true, raised + usize::from(was_used));
                study.links[*id].severity_rule = Some(SeverityRule::Worst);
            } else {
                keeps_own = true;
            }
        }
        let effects = &study.modes[mode].effects;
        let is_readable = effects
            .iter()
            .all(|id| study.effects[*id].severity.is_none() || worst_of(study, [*id].into_iter()).is_some());
        keeps_own |= !is_readable && effects.len() > 1;
        // Ties that change nothing would only clutter the study file.
        if effects.len() <= 1 || is_uniform && is_readable {
            links.iter().for_each(|id| study.links[*id].tied.clear());
        }
    }
    match (keeps_own, takes_worst) {
        (true, _) => study.method.severity_rule = SeverityRule::Row,
        (false, true) => study.set_severity_rule(SeverityRule::Worst),
        (false, false) => {}
    }
    let id = if raised > 0 { "assume-worst-severity" } else { "assume-own-severity" };
    (raised > 0 || keeps_own).then(|| Message::new(id).with("count", raised))
}

/// Gives a row the severity written above it, which its stated score shows that the author meant.
fn repeat_severity(study: &mut Study, id: LinkId, above: EffectId) {
    let (mode, above) = (study.links[id].mode, study.effects[above].clone());
    let own = tied_effects(&study.links[id]).next();
    let effect = own.unwrap_or_else(|| {
        let is_same = |effect: &EffectId| study.effects[*effect].origin.row == above.origin.row;
        let known = study.modes[mode].effects.iter().copied().rev().take(100).find(is_same);
        known.unwrap_or_else(|| study.add_effect(mode, Default::default()))
    });
    (study.effects[effect].severity, study.effects[effect].origin) = (above.severity, above.origin);
    study.links[id].tied = vec![Outcome::Effect(effect)];
}
