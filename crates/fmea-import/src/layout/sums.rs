//! The arithmetic between the columns of a table of rates, on a sample of its rows.

use std::ops::Range;

use fmea_model::Field;

use super::profile::Profile;
use super::rate_claims::magnitude;
use super::rate_columns::Columns;
use crate::grid::Value;
use crate::vocabulary::RateWords;

/// Worksheets round what they compute.
fn is_near(a: f64, b: f64) -> bool {
    (a - b).abs() <= 0.03 * a.abs().max(b.abs())
}

fn are_mostly_true(verdicts: impl Iterator<Item = bool>) -> bool {
    verdicts.map(|holds| if holds { 1 } else { -1 }).sum::<i32>() > 0
}

impl Columns<'_> {
    pub(super) fn is_total(&self, row: usize) -> bool {
        let label = self.profiles.iter().find_map(|profile| profile.sample[row].as_ref()?.prose());
        label.is_some_and(|label| RateWords::get().is_total(label, true))
    }

    /// The runs of rows of the sample that are about one item.
    fn items(&self) -> Vec<Range<usize>> {
        let names = |field: &Option<Field>| matches!(field, Some(Field::Item | Field::Designator));
        let columns = self.profiles.iter().zip(&*self.fields).filter(|(_, field)| names(field));
        let mut columns: Vec<(&Profile, Option<&Value>)> =
            columns.map(|(profile, _)| (profile, None)).collect();
        let mut runs: Vec<Range<usize>> = Vec::new();
        for row in 0..self.profiles.first().map_or(0, |profile| profile.sample.len()) {
            let mut is_new = false;
            for (profile, above) in &mut columns {
                let name = profile.sample[row].as_ref().or(*above);
                is_new |= std::mem::replace(above, name) != name;
            }
            match runs.last_mut().filter(|_| !is_new) {
                Some(run) => run.end = row + 1,
                None => runs.push(row..row + 1),
            }
        }
        runs
    }

    fn number(&self, at: usize, row: usize) -> Option<f64> {
        magnitude(self.profiles[at].sample[row].as_ref()?).filter(|_| !self.is_total(row))
    }

    pub(super) fn all_whole(&self, at: usize) -> bool {
        [1.0, 100.0].iter().any(|whole| self.share_of_whole(at, *whole) >= 0.8)
    }

    pub(super) fn adds_up(&self, at: usize, whole: f64) -> bool {
        self.share_of_whole(at, whole) >= 0.5
    }

    /// The share of the items in which the column comes to `whole`.
    pub(super) fn share_of_whole(&self, at: usize, whole: f64) -> f64 {
        let mode = |row: usize| self.profiles[self.position(Field::Mode)?].sample[row].as_ref();
        let verdicts = self.items().into_iter().filter_map(|rows| {
            let mut shares: Vec<_> =
                rows.filter_map(|row| Some((mode(row), self.number(at, row)?))).collect();
            let sum = |shares: &[(_, f64)]| shares.iter().map(|(_, share)| share).sum::<f64>();
            let of_rows = sum(&shares);
            shares.dedup();
            let is_whole = |sum: f64| is_near(sum, whole * (sum / whole).round().max(1.0));
            (!shares.is_empty()).then(|| is_whole(of_rows) || is_whole(sum(&shares)))
        });
        let (count, fitting) =
            verdicts.fold((0usize, 0), |(count, fitting), fits| (count + 1, fitting + usize::from(fits)));
        fitting as f64 / count.max(1) as f64
    }

    /// Whether one column is another times some factors, in whatever units.
    pub(super) fn follows(&self, result: usize, rate: usize, factors: &[Field]) -> bool {
        let Some(factors) = factors.iter().map(|field| self.position(*field)).collect::<Option<Vec<_>>>()
        else {
            return false;
        };
        let mut ratios = Vec::new();
        for rows in self.items() {
            for row in rows.clone() {
                let carried = |at: &usize| (rows.start..=row).rev().find_map(|row| self.number(*at, row));
                let product: Option<f64> = factors.iter().chain([&rate]).map(carried).product();
                let ratio = self.number(result, row).zip(product).map(|(stated, product)| stated / product);
                ratios.extend(ratio.filter(|ratio| ratio.is_normal()));
            }
        }
        let is_unit = |ratio: f64| {
            [1.0, 8760.0, 1.0 / 8760.0]
                .iter()
                .any(|year| is_near(ratio * year, 10f64.powf((ratio * year).log10().round())))
        };
        let holds =
            |unit: f64| ratios.iter().filter(|ratio| is_near(**ratio, unit)).count() * 3 >= ratios.len() * 2;
        ratios.iter().take(5).any(|ratio| is_unit(*ratio) && holds(*ratio))
    }

    /// Whether the rates of an item's modes differ, and stand to each other as their shares do.
    pub(super) fn is_shared_out(&self, at: usize) -> bool {
        let Some(share) = self.position(Field::Share) else { return false };
        let verdicts = self.items().into_iter().filter_map(|rows| {
            let pairs: Vec<(f64, f64)> =
                rows.filter_map(|row| self.number(at, row).zip(self.number(share, row))).collect();
            let (rate, share) = *pairs.first()?;
            let differ = pairs.iter().any(|(_, other)| !is_near(*other, share));
            differ.then(|| pairs.iter().all(|pair| is_near(pair.0 * share, pair.1 * rate)))
        });
        are_mostly_true(verdicts)
    }

    /// Whether a column divides another's rate among the rows of each item.
    pub(super) fn is_part_of(&self, at: usize, whole: usize) -> bool {
        let verdicts = self.items().into_iter().filter_map(|mut rows| {
            let parts: Vec<f64> = rows.clone().filter_map(|row| self.number(at, row)).collect();
            let whole = rows.find_map(|row| self.number(whole, row))?;
            (parts.len() > 1 && parts[0] != whole).then(|| is_near(parts.iter().sum(), whole))
        });
        are_mostly_true(verdicts)
    }
}
