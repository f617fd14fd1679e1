//! The capability of a process, from measurements of what it makes.

use fmea_locale::Message;

#[derive(Clone, Copy, Debug)]
pub struct Capability {
    pub count: usize,
    pub mean: f64,
    /// The standard deviation of the sample, with n − 1.
    pub deviation: f64,
    pub cpk: f64,
}

impl Capability {
    /// Cpk = min(U − mean, mean − L) / 3σ, with one side alone where there is only one limit.
    pub fn of(values: &[f64], lower: Option<f64>, upper: Option<f64>) -> Result<Self, Message> {
        let count = values.len();
        if count < 2 || values.iter().all(|value| *value == values[0]) {
            return Err(Message::new("rate-no-spread").with("count", count));
        }
        let mean = values.iter().sum::<f64>() / count as f64;
        let deviation =
            (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (count - 1) as f64).sqrt();
        let margins = upper.map(|upper| upper - mean).into_iter().chain(lower.map(|lower| mean - lower));
        let are_ordered = lower.zip(upper).is_none_or(|(lower, upper)| lower < upper);
        let margin =
            margins.reduce(f64::min).filter(|_| are_ordered).ok_or_else(|| Message::new("rate-limits"))?;
        Ok(Self { count, mean, deviation, cpk: margin / (3.0 * deviation) })
    }
}
