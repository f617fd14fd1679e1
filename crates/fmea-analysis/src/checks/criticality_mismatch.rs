//! Finds stated criticalities that are not λ·α·β·t.

use fmea_locale::{Argument, Message};
use foldhash::HashSet;

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "criticality-mismatch",
    level: Level::Error,
    example: Some(Example(include_str!("examples/criticality_mismatch.diff"))),
    check,
};

/// Worksheets leave out the power of ten that their rates have: per million hours, or FIT.
const SCALES: [f64; 3] = [1.0, 1e6, 1e9];

fn check(context: &Context<'_>, findings: &mut Findings) {
    let mut seen = HashSet::default();
    let claims: Vec<_> = (context.links())
        .filter_map(|(row, link)| {
            let written = link.stated_criticality.as_ref()?;
            let (stated, computed) = (written.number().ok()?, row.first.criticality?);
            let slack = (written.resolution()? / 2.0).max(0.005 * stated) * (1.0 + 1e-9);
            // A 0 is within its rounding of any small number, so it says nothing of the scale.
            let fits = SCALES.map(|scale| (computed * scale - stated).abs() <= slack);
            (written.place.row == 0 || seen.insert(written.place))
                .then_some((row, written, stated, computed, fits))
        })
        .collect();
    let votes =
        |scale: &usize| claims.iter().filter(|(_, _, stated, _, fits)| *stated > 0.0 && fits[*scale]).count();
    let scale = (0..SCALES.len()).rev().max_by_key(votes).unwrap_or_default();
    for (row, written, _, computed, _) in claims.iter().filter(|(.., fits)| !fits[scale]) {
        let message = Message::new("finding-criticality-mismatch").with("stated", &written.written);
        findings.add_on_row(
            row,
            written.place,
            message.with("computed", Argument::Rounded(computed * SCALES[scale])),
        );
    }
}
