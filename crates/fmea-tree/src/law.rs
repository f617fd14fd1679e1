//! The failure laws of basic events, and the probability that each gives.

/// How likely a basic event is. Times are in hours, and rates per hour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Law {
    Constant(f64),
    Exponential {
        rate: f64,
        time: f64,
    },
    /// Of equipment that has already survived to `age`.
    Weibull {
        scale: f64,
        shape: f64,
        age: f64,
        time: f64,
    },
}

impl Law {
    pub fn probability(self) -> f64 {
        match self {
            Self::Constant(probability) => probability,
            // 1 − exp(−x) would lose a small x in the subtraction.
            _ => -(-self.cumulative_hazard()).exp_m1(),
        }
    }

    /// The x of P = 1 − exp(−x).
    pub fn cumulative_hazard(self) -> f64 {
        match self {
            Self::Constant(probability) => -(-probability).ln_1p(),
            Self::Exponential { rate, time } => rate * time,
            Self::Weibull { time: 0.0, .. } => 0.0,
            // ((a+t)/η)^k − (a/η)^k, arranged so that a short time after a long life keeps its digits.
            Self::Weibull { scale, shape, age, time } => {
                ((age + time) / scale).powf(shape) * -(-shape * (time / age).ln_1p()).exp_m1()
            }
        }
    }
}
