//! The lowest failures that bring an end effect about alone, and those that never do.

use fmea_locale::Message;
use fmea_model::{Axis, EffectId, Gate, ModeId, Net, Outcome, Study, Violation, words};
use fmea_tree::{Node, Operator};

use crate::effects::{severity_of, weight};
use crate::fault_tree::{Failure, derive};
use crate::rates::Rates;

pub struct SinglePoint {
    pub failure: Failure,
    /// The worst that it brings about alone, and its severity.
    pub effect: EffectId,
    pub severity: Option<f64>,
    /// The mode whose redundancy it defeats.
    pub defeats: Option<ModeId>,
}

pub struct HiddenFailure {
    /// A mode, or a cause that is itself a channel of a redundancy.
    pub failure: Failure,
    /// It has an effect only together with another failure; otherwise the study marks it as hidden.
    pub needs_second: bool,
}

/// Both come from one walk down the tree.
#[derive(Default)]
pub(crate) struct SingleAndHidden {
    pub(crate) single_points: Vec<SinglePoint>,
    pub(crate) hidden_failures: Vec<HiddenFailure>,
}

/// The worst effects that a node brings about.
#[derive(Clone, Copy, Default)]
struct WorstEffects {
    /// Alone.
    alone: Option<EffectId>,
    /// Alone, with no compensation on the way.
    bare: Option<EffectId>,
    /// Alone or not.
    is_reached: bool,
}

/// Single points are listed where they defeat a redundancy, or where their effect is severe and
/// nothing compensates for it. Every other row of a plain worksheet would be one too.
pub(crate) fn single_and_hidden(study: &Study, net: &Net) -> Result<SingleAndHidden, Message> {
    let derived = derive(study, net, &Rates::default(), None)?;
    let weights: Vec<f64> =
        study.effects.iter().map(|(id, _)| weight(study, severity_of(study, id))).collect();
    let is_worse = |one: EffectId, other: EffectId| weights[one.index()] > weights[other.index()];
    let worst = |a: Option<EffectId>, b: Option<EffectId>| {
        a.into_iter().chain(b).reduce(|a, b| if is_worse(b, a) { b } else { a })
    };
    let gates = derived.tree.gates.len();
    let slot = |node: Node| {
        if let Node::Event(event) = node {
            gates + event
        } else if let Node::Gate(gate) = node {
            gate
        } else {
            0
        }
    };
    let mut effects_of = vec![WorstEffects::default(); gates + derived.failures.len()];
    let add = |known: &mut WorstEffects, more: WorstEffects| {
        *known = WorstEffects {
            alone: worst(known.alone, more.alone),
            bare: worst(known.bare, more.bare),
            is_reached: true,
        };
    };
    for (id, mode) in study.modes.iter() {
        for (effect, node) in mode
            .effects
            .iter()
            .filter_map(|effect| Some((*effect, derived.toward(id, Outcome::Effect(*effect))?)))
        {
            add(
                &mut effects_of[slot(node)],
                WorstEffects { alone: Some(effect), bare: Some(effect), is_reached: true },
            );
        }
    }
    let mut defeats: Vec<Option<(EffectId, ModeId)>> = vec![None; derived.failures.len()];
    for (index, gate) in derived.tree.gates.iter().enumerate().rev() {
        let (mut passed, mode) = (effects_of[index], derived.gate_modes[index]);
        if mode.is_some_and(|mode| !words::says_nothing(&study.modes[mode].compensation)) {
            passed.bare = None;
        }
        if !matches!(gate.operator, Operator::Or | Operator::AtLeast(1)) {
            if let Some((effect, mode)) = passed.alone.zip(mode) {
                for event in fmea_tree::single_points(&derived.tree, Node::Gate(index))? {
                    defeats[event].take_if(|(known, _)| is_worse(effect, *known));
                    defeats[event].get_or_insert((effect, mode));
                }
            }
            (passed.alone, passed.bare) = (None, None);
        }
        gate.inputs
            .iter()
            .filter(|_| passed.is_reached)
            .for_each(|input| add(&mut effects_of[slot(*input)], passed));
    }
    let scale = study.method.scale(Axis::Severity);
    let severe = weight(study, study.method.limits.severity_from.or(scale.map(|scale| scale.worst_value())));
    let (mut points, mut channels, mut needs_second) =
        (Vec::new(), Vec::new(), vec![false; study.modes.len()]);
    for (event, failure) in derived.failures.iter().enumerate() {
        let caused = effects_of[gates + event];
        let bare = caused.bare.filter(|effect| weights[effect.index()] >= severe);
        let bare = bare.filter(|effect| defeats[event].is_none_or(|(other, _)| is_worse(*effect, other)));
        let found =
            [defeats[event].map(|(effect, mode)| (effect, Some(mode))), bare.map(|effect| (effect, None))];
        for (effect, defeats) in found.into_iter().flatten() {
            points.push(SinglePoint {
                failure: *failure,
                effect,
                severity: severity_of(study, effect),
                defeats,
            });
        }
        if caused.is_reached && caused.alone.is_none() && defeats[event].is_none() {
            match failure.mode(study) {
                mode if study.modes[mode].gate == Gate::Or => needs_second[mode.index()] = true,
                _ => channels.push(HiddenFailure { failure: *failure, needs_second: true }),
            }
        }
    }
    points.sort_by(|a, b| {
        let by_severity = weights[b.effect.index()].total_cmp(&weights[a.effect.index()]);
        b.defeats
            .is_some()
            .cmp(&a.defeats.is_some())
            .then(by_severity)
            .then(a.failure.place(study).cmp(&b.failure.place(study)))
    });
    let hidden = study.outline().filter_map(|id| {
        let mode = &study.modes[id];
        let is_latent = mode.safety.iter().any(|effect| effect.violates == Some(Violation::WithSecondFault));
        let needs_second = needs_second[id.index()] || is_latent;
        (needs_second || mode.maintenance.as_ref().is_some_and(|maintenance| maintenance.hidden))
            .then_some(HiddenFailure { failure: Failure::Mode(id), needs_second })
    });
    channels.extend(hidden);
    channels.sort_by_key(|hidden| hidden.failure.place(study));
    Ok(SingleAndHidden { single_points: points, hidden_failures: channels })
}
