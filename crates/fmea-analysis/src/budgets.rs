//! Allocation (IEC 60812:2018, E.7): estimates rolled up, and compared with their budgets.

use fmea_locale::Message;
use fmea_model::{Axis, Budget, BudgetLimit, ItemId, Metric, Net, Outcome, Study};
use fmea_tree::Node;
use foldhash::{HashMap, HashSet};

use crate::Row;
use crate::effects::severity_of;
use crate::fault_tree::{Derived, Estimate, Failure};

/// Each takes a run over the tree, so only the items with the likeliest failures are tried.
const MOST_CONTRIBUTORS: usize = 20;

pub struct Allocation {
    pub item: ItemId,
    pub budget: BudgetLimit,
    /// `None` for a class that is not on the scale.
    pub severity: Option<f64>,
    pub estimate: Option<Estimate>,
    /// For a budget that is exceeded: each item with the share by which the estimate would fall if it
    /// never failed, the largest first.
    pub contributors: Vec<(ItemId, f64)>,
    /// The failures without a figure, where they leave the verdict open.
    pub(crate) gaps: Vec<Failure>,
}

impl Allocation {
    pub fn is_exceeded(&self) -> Option<bool> {
        let estimate = self.estimate?;
        // Rounding must not lift an estimate that equals its budget over it.
        let is_over = estimate.at_least > self.budget.limit * (1.0 + 1e-12);
        (is_over || estimate.is_complete).then_some(is_over)
    }
}

/// The budgets, in the order of the study, with no estimates yet.
pub(crate) fn allocations(study: &Study) -> Vec<Allocation> {
    let scale = study.method.scale(Axis::Severity);
    let of_item = |item: ItemId| {
        study.items[item].budgets.iter().flat_map(Budget::limits).map(move |budget| Allocation {
            item,
            severity: scale
                .and_then(|scale| scale.value(&budget.severity).filter(|value| scale.admits(*value))),
            budget,
            estimate: None,
            contributors: Vec::new(),
            gaps: Vec::new(),
        })
    };
    study.subtree(Study::ROOT).into_iter().flat_map(of_item).collect()
}

/// The failures that show outside an item, each with the severity that it has there. One that stays
/// inside counts through the mode that it causes, so redundancy within the item gets its credit.
fn exits(
    study: &Study,
    net: &Net,
    severities: &[Option<f64>],
    derived: &Derived,
    item: ItemId,
) -> Vec<(Option<f64>, Option<Node>)> {
    let items = study.subtree(item);
    let inside: HashSet<ItemId> = items.iter().copied().collect();
    let mut exits = Vec::new();
    for mode in items.iter().flat_map(|item| study.modes_of(*item)) {
        let (effects, upward) = (&study.modes[mode].effects, net.links_from(mode));
        exits.extend(
            effects
                .iter()
                .map(|effect| (severity_of(study, *effect), derived.toward(mode, Outcome::Effect(*effect)))),
        );
        for link in upward {
            let higher = study.links[*link].mode;
            if !inside.contains(&study.modes[higher].item) {
                exits.push((severities[link.index()], derived.toward(mode, Outcome::Mode(higher))));
            }
        }
        exits.extend((effects.is_empty() && upward.is_empty()).then_some((None, None)));
    }
    exits
}

pub(crate) fn estimate(
    study: &Study,
    net: &Net,
    rows: &[Row],
    allocations: &mut [Allocation],
    metric: Metric,
    derived: &mut Derived,
) -> Result<(), Message> {
    let mut severities = vec![None; study.links.len()];
    rows.iter().for_each(|row| severities[row.link.index()] = row.score.ratings[Axis::Severity]);
    let mut asked: Vec<&mut Allocation> = allocations
        .iter_mut()
        .filter(|entry| entry.budget.metric == metric && entry.severity.is_some())
        .collect();
    let (mut tops, mut all_classed) = (Vec::new(), Vec::new());
    for of_item in asked.chunk_by(|a, b| a.item == b.item) {
        let exits = exits(study, net, &severities, derived, of_item[0].item);
        for allocation in of_item {
            let nodes = exits.iter().filter(|(severity, _)| *severity == allocation.severity);
            tops.push(derived.any_of(nodes.filter_map(|(_, node)| *node), None));
            // A failure with no severity could be of this class.
            all_classed.push(!exits.is_empty() && exits.iter().all(|(severity, _)| severity.is_some()));
        }
    }
    for (index, estimate) in derived.estimates(&tops)?.into_iter().enumerate() {
        let allocation = &mut *asked[index];
        allocation.estimate =
            estimate.map(|found| Estimate { is_complete: found.is_complete && all_classed[index], ..found });
        match (allocation.is_exceeded(), estimate) {
            (Some(true), Some(estimate)) => {
                allocation.contributors =
                    contributors(study, derived, allocation.item, tops[index], estimate.at_least)?;
            }
            (None, _) => allocation.gaps = derived.gaps(tops[index]),
            _ => {}
        }
    }
    Ok(())
}

fn contributors(
    study: &Study,
    derived: &mut Derived,
    mut item: ItemId,
    top: Node,
    whole: f64,
) -> Result<Vec<(ItemId, f64)>, Message> {
    let is_failure = |event: &usize| !matches!(derived.failures[*event], Failure::Condition(..));
    let events: Vec<usize> = derived.events_below(top).filter(is_failure).collect();
    let mut parts = loop {
        let mut parts = HashMap::<ItemId, Vec<usize>>::default();
        for event in &events {
            let owner = derived.failures[*event].item(study);
            let part = study.ancestry(owner).find(|around| study.items[*around].parent == Some(item));
            parts.entry(part.unwrap_or(owner)).or_default().push(*event);
        }
        let parts: Vec<(ItemId, Vec<usize>)> = parts.into_iter().collect();
        // Where one part holds every failure, its own parts tell more.
        match &parts[..] {
            [(only, _)] if study.items[*only].parent == Some(item) => item = *only,
            _ => break parts,
        }
    };
    let sum = |events: &[usize]| {
        events.iter().map(|event| derived.tree.events[*event].law.probability()).sum::<f64>()
    };
    parts.sort_by_cached_key(|(part, events)| (std::cmp::Reverse(sum(events).to_bits()), part.index()));
    let mut shares = Vec::new();
    for (part, events) in parts.iter().take(MOST_CONTRIBUTORS) {
        shares.push((*part, 1.0 - derived.without(events, &[top])?[0] / whole));
    }
    shares.retain(|(_, share)| *share > 0.0);
    shares.sort_by(|a, b| b.1.total_cmp(&a.1));
    Ok(shares)
}
