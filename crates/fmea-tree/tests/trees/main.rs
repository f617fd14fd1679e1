//! Tests of solving, reading and writing fault trees, and the helpers that they share.

mod brute_force;
mod fuzz;
mod large;
mod open_psa;
mod random;
mod refusals;
mod scram;
mod truth;

fn rounds(default: u64) -> u64 {
    std::env::var("FMEA_ROUNDS").ok().and_then(|rounds| rounds.parse().ok()).unwrap_or(default)
}

#[track_caller]
fn assert_close(found: f64, expected: f64, context: impl std::fmt::Debug) {
    let is_close =
        found == expected || (found - expected).abs() <= 1e-9 * expected.abs() && expected.is_finite();
    assert!(is_close, "{context:?}: found {found:e}, expected {expected:e}");
}
