//! The criticality of each item, in all and by severity.

use fmea_model::{Axis, Gate, ItemId, Study};

use crate::Analysis;

/// The sum of the criticalities of an item's modes (MIL-STD-1629A).
pub struct ItemCriticality {
    pub item: ItemId,
    pub total: f64,
    /// The worst severity first, and the modes without one last.
    pub by_severity: Vec<(Option<f64>, f64)>,
    /// False where a mode has no criticality, so that the sums are too low.
    pub is_complete: bool,
}

/// The items that have a criticality, in the order of the study.
pub fn item_criticalities(study: &Study, analysis: &Analysis) -> Vec<ItemCriticality> {
    let mode_of = |row: &crate::Row| study.links[row.link].mode;
    let weight = |severity: Option<f64>| Some(study.method.scale(Axis::Severity)?.weight(severity?));
    let mut items = Vec::new();
    for rows in analysis.rows.chunk_by(|a, b| study.modes[mode_of(a)].item == study.modes[mode_of(b)].item) {
        let (mut terms, mut is_complete) = (Vec::new(), true);
        for rows in rows.chunk_by(|a, b| mode_of(a) == mode_of(b)) {
            let (before, mut whole) = (terms.len(), None::<(Option<f64>, f64)>);
            // Causes that have to coincide do not add up.
            let adds_up = study.modes[mode_of(&rows[0])].gate == Gate::Or;
            for row in rows {
                let Some(criticality) = row.score.criticality else {
                    is_complete &= analysis.rates.of_cause(row.link).is_none();
                    continue;
                };
                let severity = row.score.ratings[Axis::Severity];
                if analysis.rates.of_cause(row.link).is_some() {
                    terms.extend(adds_up.then_some((severity, criticality)));
                } else {
                    // The rows that show their mode's criticality count once, under the worst of their severities.
                    let (other, most) = whole.unwrap_or((severity, criticality));
                    whole = Some((
                        if weight(other) > weight(severity) { other } else { severity },
                        most.max(criticality),
                    ));
                }
            }
            terms.extend(whole);
            is_complete &= terms.len() > before;
        }
        terms.sort_by(|a, b| weight(b.0).partial_cmp(&weight(a.0)).unwrap_or(std::cmp::Ordering::Equal));
        let sum = |terms: &[(Option<f64>, f64)]| terms.iter().map(|(_, criticality)| criticality).sum();
        items.extend((!terms.is_empty()).then(|| ItemCriticality {
            item: study.modes[mode_of(&rows[0])].item,
            total: sum(&terms),
            by_severity: terms.chunk_by(|a, b| a.0 == b.0).map(|class| (class[0].0, sum(class))).collect(),
            is_complete,
        }));
    }
    items
}
