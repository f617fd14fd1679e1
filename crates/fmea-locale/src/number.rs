//! Writes numbers for people to read.

/// Writes a number with at most ten significant digits, so that binary noise never shows.
pub fn format_number(value: f64) -> String {
    if value.fract() == 0.0 && value.abs() < 1e15 {
        return (value as i64).to_string();
    }
    let rounded: f64 = format!("{value:.9e}").parse().unwrap_or(value);
    if (1e-4..1e15).contains(&rounded.abs()) { rounded.to_string() } else { format!("{rounded:e}") }
}

pub(crate) fn format_rounded(value: f64) -> String {
    let scientific = format!("{value:.2e}");
    match scientific.parse::<f64>().unwrap_or(value) {
        // A probability that is not certain must not look so.
        1.0 if value < 1.0 => format_number(value),
        rounded if rounded == 0.0 || (1e-3..1e6).contains(&rounded.abs()) => format_number(rounded),
        _ => scientific,
    }
}

#[cfg(test)]
mod tests {
    use super::{format_number, format_rounded};

    #[test]
    fn figures_have_three_digits() {
        let shown = [0.0, 0.19988, 7.2e-7, 0.0088803, 12345.0, 0.9999].map(format_rounded);
        assert_eq!(shown, ["0", "0.2", "7.20e-7", "0.00888", "12300", "0.9999"]);
    }

    #[test]
    fn hides_binary_noise() {
        assert_eq!(format_number(0.1 + 0.2), "0.3");
        assert_eq!(format_number(720.0), "720");
        assert_eq!(format_number(7.2e-6 * 0.15), "1.08e-6");
    }
}
