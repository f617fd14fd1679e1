//! The formulas for one failure: its rate, criticality, probability and unavailability.

use fmea_model::quantity::{Amount, Basis};
use fmea_tree::Law;

/// How one piece fails.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Life {
    Rate(Amount),
    /// The age is in the unit of the scale.
    Weibull {
        scale: Amount,
        shape: f64,
        age: f64,
    },
    Probability(f64),
}

/// How a mode or a cause fails: its figures as numbers, with all that it inherits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FailureModel {
    pub life: Life,
    pub quantity: f64,
    /// α.
    pub share: f64,
    /// β.
    pub effect_probability: f64,
    pub time: Option<Amount>,
    /// In hours.
    pub mttr: Option<f64>,
}

impl FailureModel {
    pub(crate) fn of_probability(probability: f64) -> Self {
        let life = Life::Probability(probability);
        Self { life, quantity: 1.0, share: 1.0, effect_probability: 1.0, time: None, mttr: None }
    }

    /// The failure itself, whether or not its effect follows.
    pub(crate) fn before_effect(self) -> Self {
        Self { effect_probability: 1.0, ..self }
    }

    /// λ·α·β of all the pieces.
    fn rate(&self) -> Option<Amount> {
        let Life::Rate(rate) = self.life else { return None };
        let value = rate.value * self.quantity * self.share * self.effect_probability;
        value.is_finite().then_some(Amount { value, ..rate })
    }

    /// Per hour.
    pub fn failure_rate(&self) -> Option<f64> {
        self.rate().filter(|rate| rate.basis == Basis::Hours).map(|rate| rate.value)
    }

    fn time_in(&self, basis: Basis) -> Option<f64> {
        self.time.filter(|time| time.basis == basis).map(|time| time.value)
    }

    /// C = λ·α·β·t (MIL-STD-1629A). A rate that changes with age has none.
    pub fn criticality(&self) -> Option<f64> {
        let rate = self.rate()?;
        Some(rate.value * self.time_in(rate.basis)?).filter(|criticality| criticality.is_finite())
    }

    pub(crate) fn law(&self) -> Option<Law> {
        let part = self.share * self.effect_probability;
        let law = match self.life {
            Life::Rate(rate) => {
                Law::Exponential { rate: self.rate()?.value, time: self.time_in(rate.basis)? }
            }
            Life::Weibull { scale, shape, age } => {
                // A multiple of a Weibull hazard is a Weibull hazard with another scale.
                let (time, scale) =
                    (self.time_in(scale.basis)?, scale.value / (self.quantity * part).powf(shape.recip()));
                if scale.is_finite() { Law::Weibull { scale, shape, age, time } } else { Law::Constant(0.0) }
            }
            Life::Probability(_) if self.quantity == 0.0 => Law::Constant(0.0),
            Life::Probability(probability) if self.quantity == 1.0 => Law::Constant(probability * part),
            Life::Probability(probability) => {
                Law::Constant(-(self.quantity * (-probability * part).ln_1p()).exp_m1())
            }
        };
        Some(law).filter(|law| !law.probability().is_nan())
    }

    pub fn probability(&self) -> Option<f64> {
        self.law().map(Law::probability)
    }

    /// MTTR / (MTBF + MTTR), for a constant rate.
    pub fn unavailability(&self) -> Option<f64> {
        let down = self.failure_rate()? * self.mttr?;
        Some(down / (1.0 + down)).filter(|share| !share.is_nan())
    }
}
