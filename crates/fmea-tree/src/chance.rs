//! Arithmetic on probabilities that keeps its digits near 0 and near 1.

use std::ops::{Add, Mul, Not};

use crate::Law;

/// A probability with its complement. Each is only ever a sum of products, so neither loses digits
/// where the other is near 1.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Chance {
    pub(crate) yes: f64,
    pub(crate) no: f64,
}

impl Chance {
    pub(crate) const ALWAYS: Self = Self { yes: 1.0, no: 0.0 };
    pub(crate) const NEVER: Self = Self { yes: 0.0, no: 1.0 };

    pub(crate) fn of(law: Law) -> Self {
        match law {
            Law::Constant(yes) => Self { yes, no: 1.0 - yes },
            _ => Self { yes: law.probability(), no: (-law.cumulative_hazard()).exp() },
        }
    }

    /// The chance of something that is `then` if this happens and `otherwise` if not.
    pub(crate) fn choose(self, then: Self, otherwise: Self) -> Self {
        then * self.yes + otherwise * self.no
    }

    /// Of two independent events.
    pub(crate) fn and(self, other: Self) -> Self {
        self.choose(other, Self::NEVER)
    }

    pub(crate) fn negated_if(self, negated: bool) -> Self {
        if negated { !self } else { self }
    }

    /// Rounding can carry a long sum just past 1.
    pub(crate) fn probability(self) -> f64 {
        if self.no < self.yes { 1.0 - self.no } else { self.yes }
    }
}

impl Not for Chance {
    type Output = Self;

    fn not(self) -> Self {
        Self { yes: self.no, no: self.yes }
    }
}

impl Add for Chance {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { yes: self.yes + other.yes, no: self.no + other.no }
    }
}

impl Mul<f64> for Chance {
    type Output = Self;

    fn mul(self, weight: f64) -> Self {
        Self { yes: self.yes * weight, no: self.no * weight }
    }
}
