//! Columns that equal the product of others: the strongest sign of which ratings belong together.

use super::profile::{Kind, Profile};

/// Positions in the list of profiles.
#[derive(Clone, Debug)]
pub(super) struct Product {
    pub(super) result: usize,
    pub(super) factors: Vec<usize>,
    /// The share of the rows in which it holds.
    pub(super) fit: f32,
    pub(super) rows: usize,
}

pub(super) fn find(profiles: &[Profile]) -> Vec<Product> {
    const MOST_COLUMNS: usize = 24;
    let mut numeric: Vec<usize> =
        (0..profiles.len()).filter(|at| profiles[*at].kind == Kind::Numbers).collect();
    numeric.sort_by_key(|at| profiles[*at].meaning.best(true).is_none() && !profiles[*at].meaning.is_letter);
    numeric.truncate(MOST_COLUMNS);
    numeric.sort_unstable();
    // Severity is often written once for the rows below it.
    let carried = |profile: &Profile| -> Vec<Option<f64>> {
        let carry = |above: &mut Option<f64>, number: &Option<f64>| {
            *above = number.or(*above);
            Some(*above)
        };
        profile.numbers.iter().scan(None, carry).collect()
    };
    let filled: Vec<Vec<Option<f64>>> = numeric.iter().map(|at| carried(&profiles[*at])).collect();
    let mut products = Vec::new();
    for (position, result) in numeric.iter().copied().enumerate() {
        let stated =
            profiles[result].numbers.iter().enumerate().filter_map(|(row, number)| Some((row, (*number)?)));
        let stated: Vec<(usize, f64)> = stated.filter(|(_, number)| *number != 0.0).take(40).collect();
        let mut test = |factors: &[usize]| {
            let holds = |(row, number): &&(usize, f64)| {
                let product: Option<f64> = factors.iter().map(|factor| filled[*factor][*row]).product();
                product.is_some_and(|product| (product - number).abs() <= 1e-6 * number.abs())
            };
            if factors.contains(&position) || !stated.iter().take(6).any(|row| holds(&row)) {
                return;
            }
            let rows = stated.iter().filter(holds).count();
            let fit = rows as f32 / stated.len() as f32;
            // A column of ones makes any copy of a column look like a product.
            let matters = |factor: &&usize| stated.iter().any(|(row, _)| filled[**factor][*row] != Some(1.0));
            if fit >= 0.5 && factors.iter().filter(matters).count() >= 2 {
                products.push(Product {
                    result,
                    factors: factors.iter().map(|factor| numeric[*factor]).collect(),
                    fit,
                    rows,
                });
            }
        };
        for a in 0..numeric.len() {
            for b in a + 1..numeric.len() {
                test(&[a, b]);
                (b + 1..numeric.len()).for_each(|c| test(&[a, b, c]));
            }
        }
    }
    products
}
