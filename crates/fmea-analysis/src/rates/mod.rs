//! Gives each mode and cause its failure model, from the figures that it states or inherits.
//!
//! A figure is one number of reliability data as the author wrote it: a rate, a time, a share or a count.

mod criticality;
mod failure_model;

use fmea_model::quantity::{Amount, Basis, Flaw, Quantity};
use fmea_model::{Cause, Link, LinkId, ModeId, Reliability, Stage, Status, Study};

pub use criticality::{ItemCriticality, item_criticalities};
pub use failure_model::{FailureModel, Life};

/// Why a failure has no model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gap {
    NoRate,
    /// The rate is the item's, and nothing says how its modes share it.
    NoShare,
    /// A check reports it at its place.
    Unreadable,
}

impl From<Flaw> for Gap {
    fn from(_: Flaw) -> Self {
        Self::Unreadable
    }
}

/// What the modes of one item inherit.
#[derive(Clone, Copy)]
struct Inherited<'a> {
    reliability: Option<&'a Reliability>,
    /// With the quantities of the items around it.
    quantity: Result<f64, Flaw>,
    time: Option<Result<Amount, Flaw>>,
    mttr: Option<&'a Quantity>,
    modes: usize,
}

#[derive(Default)]
pub struct Rates {
    /// These are empty for a study without figures.
    of_mode: Vec<Result<FailureModel, Gap>>,
    of_link: Vec<Option<Result<FailureModel, Gap>>>,
    /// For each mode, whether its causes divide its rate among them or bring their own.
    is_split: Vec<bool>,
    /// For each mode, whether a cause that is no other mode's failure has the mode's figures.
    has_carrier: Vec<bool>,
}

/// The time that holds where nothing nearer gives one.
pub fn default_time(study: &Study) -> Option<Amount> {
    let period = study.plan.period.non_empty().map(Quantity::from);
    period.as_ref().or(study.plan.lifetime.as_ref())?.time().ok()
}

/// The probability that a row states, after the actions that are done where those count.
pub(crate) fn stated_probability(study: &Study, link: &Link) -> Option<f64> {
    let done =
        link.actions.iter().filter(|action| study.stage == Stage::Current && action.status == Status::Done);
    done.filter_map(|action| action.probability()).next_back().or(link.probability())
}

/// Whether a cause has a rate, or a share of one, of its own.
pub(crate) fn splits(link: &Link) -> bool {
    link.reliability.as_ref().is_some_and(|own| own.share.is_some() || own.laws().next().is_some())
}

fn life(own: &Reliability) -> Option<Result<Life, Flaw>> {
    let weibull = own.weibull.as_ref().map(|law| {
        let (scale, shape) = (law.scale.time()?, law.shape.number()?);
        let age = law.age.as_ref().map(Quantity::time).transpose()?.unwrap_or(Amount { value: 0.0, ..scale });
        if scale.value == 0.0 || shape == 0.0 {
            return Err(Flaw::Zero);
        }
        (age.basis == scale.basis)
            .then_some(Life::Weibull { scale, shape, age: age.value })
            .ok_or(Flaw::Unreadable)
    });
    let rate = own.rate.as_ref().map(Quantity::rate).or(own.mtbf.as_ref().map(Quantity::inverse_time));
    let probability = own.probability.as_ref().map(|probability| probability.share().map(Life::Probability));
    rate.map(|rate| rate.map(Life::Rate)).or(weibull).or(probability)
}

/// `levels` are the figures of a cause, if it is one, and of its mode.
fn resolve(levels: &[Option<&Reliability>], item: &Inherited<'_>) -> Result<FailureModel, Gap> {
    let own = || levels.iter().flatten();
    let (mut shares, mut found) = (None, None);
    // A share divides a rate from its own level or from further out, never a cause's own rate.
    for level in own() {
        if let Some(share) = &level.share {
            shares = Some(shares.unwrap_or(1.0) * share.share()?);
        }
        found = life(level);
        if found.is_some() {
            break;
        }
    }
    let is_items = found.is_none();
    let life = found.or_else(|| life(item.reliability?)).ok_or(Gap::NoRate)??;
    let mut quantities = own().filter_map(|level| level.quantity.as_ref());
    let effect = own().chain(&item.reliability).find_map(|level| level.effect_probability.as_ref());
    let mttr = own().find_map(|level| level.mttr.as_ref()).or(item.mttr).and_then(|mttr| mttr.time().ok());
    Ok(FailureModel {
        life,
        quantity: quantities.try_fold(item.quantity?, |all, more| more.number().map(|more| all * more))?,
        share: shares.or((!is_items || item.modes == 1).then_some(1.0)).ok_or(Gap::NoShare)?,
        effect_probability: effect.map_or(Ok(1.0), Quantity::share)?,
        time: own()
            .find_map(|level| level.time.as_ref())
            .map(Quantity::time)
            .or(item.time)
            .and_then(Result::ok),
        mttr: mttr.filter(|mttr| mttr.basis == Basis::Hours).map(|mttr| mttr.value),
    })
}

impl Rates {
    pub(crate) fn of(study: &Study) -> Self {
        if study.reliabilities().next().is_none() {
            return Self::default();
        }
        let time = default_time(study).map(Ok);
        let top = Inherited { reliability: None, quantity: Ok(1.0), time, mttr: None, modes: 0 };
        let mut items = vec![top; study.items.len()];
        for id in study.subtree(Study::ROOT) {
            let item = &study.items[id];
            let outer = item.parent.map_or(top, |parent| items[parent.index()]);
            let reliability = item.reliability.as_deref();
            let quantity =
                reliability.and_then(|own| own.quantity.as_ref()).map_or(Ok(1.0), Quantity::number);
            items[id.index()] = Inherited {
                reliability,
                quantity: outer.quantity.and_then(|outer| Ok(outer * quantity?)),
                time: reliability.and_then(|own| own.time.as_ref()).map(Quantity::time).or(outer.time),
                mttr: reliability.and_then(|own| own.mttr.as_ref()).or(outer.mttr),
                modes: study.modes_of(id).count(),
            };
        }
        let of_link = |link: &Link| {
            let mode = &study.modes[link.mode];
            let levels = [Some(link.own_reliability()?), mode.reliability.as_deref()];
            Some(resolve(&levels, &items[mode.item.index()]))
        };
        let any = |test: fn(&Link) -> bool| {
            study.modes.values().map(|mode| mode.links.iter().any(|link| test(&study.links[*link]))).collect()
        };
        Self {
            of_mode: (study.modes.values())
                .map(|mode| resolve(&[mode.reliability.as_deref()], &items[mode.item.index()]))
                .collect(),
            of_link: study.links.values().map(of_link).collect(),
            is_split: any(splits),
            has_carrier: any(|link| {
                link.own_reliability().is_none() && !matches!(link.cause, Cause::Mode(_))
            }),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.of_mode.is_empty()
    }

    /// The model of a mode as a whole, unless its causes have divided its rate.
    pub(crate) fn of_mode(&self, mode: ModeId) -> Result<FailureModel, Gap> {
        let whole = self.of_mode.get(mode.index()).filter(|_| !self.is_split[mode.index()]);
        whole.copied().unwrap_or(Err(Gap::NoRate))
    }

    /// The same, whatever its causes say.
    pub(crate) fn of_whole_mode(&self, mode: ModeId) -> Result<FailureModel, Gap> {
        self.of_mode.get(mode.index()).copied().unwrap_or(Err(Gap::NoRate))
    }

    /// `None` for a cause that says nothing of its own.
    pub(crate) fn of_cause(&self, link: LinkId) -> Option<Result<FailureModel, Gap>> {
        self.of_link.get(link.index()).copied().flatten()
    }

    pub(crate) fn of_link(&self, study: &Study, id: LinkId) -> Result<FailureModel, Gap> {
        let link = &study.links[id];
        let is_elsewhere = || matches!(link.cause, Cause::Mode(_)) && self.has_carrier[link.mode.index()];
        let of_mode = || {
            self.of_mode(link.mode)
                .and_then(|whole| if is_elsewhere() { Err(Gap::NoRate) } else { Ok(whole) })
        };
        self.of_cause(id).unwrap_or_else(of_mode)
    }

    /// The model that a row shows: its cause's, or else its mode's.
    pub fn of_row(&self, study: &Study, link: LinkId) -> Option<FailureModel> {
        self.of_link(study, link).ok()
    }

    /// Whether a row has no figures of its own, and so shows those of its mode.
    pub fn repeats_mode(&self, study: &Study, link: LinkId) -> bool {
        self.of_cause(link).is_none() && self.of_row(study, link).is_some()
    }

    /// λ·α of a mode, per hour.
    pub(crate) fn mode_rate(&self, study: &Study, mode: ModeId) -> Option<f64> {
        let rate = |model: Result<FailureModel, Gap>| model.ok()?.before_effect().failure_rate();
        if !*self.is_split.get(mode.index())? {
            return rate(self.of_mode(mode));
        }
        let causes = study.modes[mode].links.iter().filter(|link| splits(&study.links[**link]));
        causes.map(|link| rate(self.of_cause(*link)?)).sum()
    }
}
