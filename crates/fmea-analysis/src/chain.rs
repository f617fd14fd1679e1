//! The effects of each mode at three levels, derived from the net.

use fmea_model::{Axis, EffectId, ModeId, Net, Outcome, Study};

use crate::Row;

/// A part low in a wide net can lead to every end effect, so each list keeps only so many.
const MOST_LISTED: usize = 20;

pub struct Chains<'a> {
    study: &'a Study,
    net: &'a Net,
    /// For each mode that causes others, the end effects that it leads to, the worst first.
    ends: Vec<Vec<EffectId>>,
}

#[derive(Debug, Default, PartialEq)]
pub struct Chain<'a> {
    /// The modes that the row's mode causes directly, or the local effects that the study names.
    pub local: Vec<&'a str>,
    /// The modes that those cause in turn, or the next-level effects that the study names.
    pub next: Vec<&'a str>,
    pub end: Vec<&'a str>,
}

impl<'a> Chains<'a> {
    pub fn of(study: &'a Study, net: &'a Net) -> Self {
        let weight = |effect: &fmea_model::Effect| {
            let scale = study.method.scale(Axis::Severity)?;
            Some(scale.weight(scale.value(&effect.rating()?)?))
        };
        let weights: Vec<f64> =
            study.effects.values().map(|effect| weight(effect).unwrap_or(f64::MIN)).collect();
        let mut chains = Self { study, net, ends: vec![Vec::new(); study.modes.len()] };
        for mode in net.top_down(study).into_iter().filter(|mode| !net.links_from(*mode).is_empty()) {
            let above = chains.higher(mode).flat_map(|higher| chains.ends_of(higher));
            let mut ends: Vec<EffectId> = study.modes[mode].effects.iter().chain(above).copied().collect();
            ends.sort_by(|a, b| {
                weights[b.index()].total_cmp(&weights[a.index()]).then(a.index().cmp(&b.index()))
            });
            ends.dedup();
            chains.ends[mode.index()] = ends[..ends.len().min(MOST_LISTED)].to_vec();
        }
        chains
    }

    fn higher(&self, mode: ModeId) -> impl Iterator<Item = ModeId> + use<'a> {
        let study = self.study;
        self.net.links_from(mode).iter().map(move |link| study.links[*link].mode)
    }

    fn ends_of(&self, mode: ModeId) -> &[EffectId] {
        if self.net.links_from(mode).is_empty() {
            &self.study.modes[mode].effects
        } else {
            &self.ends[mode.index()]
        }
    }

    pub fn of_row(&self, analysis: &crate::Analysis, row: &Row) -> Chain<'a> {
        let (study, mut chain) = (self.study, Chain::default());
        let add = |list: &mut Vec<&'a str>, name: &'a str| {
            if !name.is_empty() && list.len() < MOST_LISTED && !list.contains(&name) {
                list.push(name);
            }
        };
        row.decisive_effect.into_iter().for_each(|effect| add(&mut chain.end, &study.effects[effect].name));
        for outcome in analysis.outcomes(study, row) {
            match outcome {
                Outcome::Effect(effect) => {
                    let effect = &study.effects[effect];
                    add(&mut chain.local, &effect.local);
                    add(&mut chain.next, &effect.next);
                    add(&mut chain.end, &effect.name);
                }
                Outcome::Mode(mode) => {
                    add(&mut chain.local, &study.modes[mode].name);
                    self.higher(mode)
                        .take(MOST_LISTED)
                        .for_each(|next| add(&mut chain.next, &study.modes[next].name));
                    self.ends_of(mode)
                        .iter()
                        .take(MOST_LISTED)
                        .for_each(|end| add(&mut chain.end, &study.effects[*end].name));
                }
            }
        }
        chain
    }
}
