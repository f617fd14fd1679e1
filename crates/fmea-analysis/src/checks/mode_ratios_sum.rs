//! Finds shares of an item's modes, or of a mode's causes, that do not add up to 1.

use fmea_locale::Message;
use fmea_model::quantity::Quantity;
use fmea_model::{ModeId, Reliability, Study, Subject};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "mode-ratios-sum",
    level: Level::Error,
    example: Some(Example(include_str!("examples/mode_ratios_sum.diff"))),
    check,
};

fn share(reliability: &Option<Box<Reliability>>) -> Option<&Quantity> {
    reliability.as_ref()?.share.as_ref()
}

fn of_causes(study: &Study, mode: ModeId) -> Vec<&Quantity> {
    study.modes[mode].links.iter().filter_map(|link| share(&study.links[*link].reliability)).collect()
}

/// The sum of the shares, where it is further from 1 than their rounding explains.
fn wrong_sum(shares: &[&Quantity]) -> Option<f64> {
    let sum =
        shares.iter().map(|share| share.share().ok()).sum::<Option<f64>>().filter(|_| !shares.is_empty())?;
    // Three times 33% is right, but 0.5 and 0.4 are not rounded figures.
    let step = shares.iter().filter_map(|share| share.resolution()).fold(0.01, f64::min);
    let explained = (shares.len() as f64 * step / 2.0).clamp(1e-6, 0.02);
    ((sum - 1.0).abs() >= explained - 1e-12).then_some(sum)
}

fn check(context: &Context<'_>, findings: &mut Findings) {
    let study = context.study;
    for (id, item) in study.items.iter() {
        let mut shares = Vec::new();
        for mode in study.modes_of(id) {
            let Some(own) = share(&study.modes[mode].reliability) else {
                shares.extend(of_causes(study, mode));
                continue;
            };
            shares.push(own);
            if let Some(sum) = wrong_sum(&of_causes(study, mode)) {
                let message = Message::new("finding-cause-ratios-sum").with("mode", &study.modes[mode].name);
                findings.add(
                    Subject::Mode(mode),
                    study.modes[mode].origin.place(),
                    message.with("sum", sum * 100.0),
                );
            }
        }
        if let Some(sum) = wrong_sum(&shares) {
            let first = study.modes_of(id).map(|mode| study.modes[mode].origin.place()).min();
            // In a worksheet the item may stand in a heading above its first row.
            let place = first
                .filter(|first| first.sheet.is_some() || item.origin.row == 0)
                .unwrap_or(item.origin.place());
            let message = Message::new("finding-mode-ratios-sum").with("item", context.item_name(id));
            findings.add(Subject::Item(id), place, message.with("sum", sum * 100.0));
        }
    }
}
