/// Writes a number with at most ten significant digits, so that binary noise never shows.
pub fn format_number(value: f64) -> String {
    if value.fract() == 0.0 && value.abs() < 1e15 {
        return (value as i64).to_string();
    }
    let rounded: f64 = format!("{value:.9e}").parse().unwrap_or(value);
    if (1e-4..1e15).contains(&rounded.abs()) { rounded.to_string() } else { format!("{rounded:e}") }
}

#[cfg(test)]
mod tests {
    use super::format_number;

    #[test]
    fn hides_binary_noise() {
        assert_eq!(format_number(0.1 + 0.2), "0.3");
        assert_eq!(format_number(720.0), "720");
        assert_eq!(format_number(7.2e-6 * 0.15), "1.08e-6");
    }
}
