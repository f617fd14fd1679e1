//! Finds budgets that the estimate exceeds, and names the items that add most to it.

use fmea_locale::{Argument, Message};
use fmea_model::{Axis, Subject};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "budget-exceeded",
    level: Level::Error,
    example: Some(Example(include_str!("examples/budget_exceeded.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    const NAMED: usize = 3;
    for allocation in
        context.analysis.budgets.iter().filter(|allocation| allocation.is_exceeded() == Some(true))
    {
        let (Some(severity), Some(estimate)) = (allocation.severity, allocation.estimate) else { continue };
        let behind = allocation.contributors.iter().take(NAMED).map(|(item, share)| {
            Message::new("with-share")
                .with("name", context.item_name(*item))
                .with("share", Argument::Rounded(share * 100.0))
        });
        let message = Message::new("finding-budget-exceeded")
            .with("item", context.item_name(allocation.item))
            .with("class", context.show(Axis::Severity, severity))
            .with("metric", <&str>::from(allocation.budget.metric))
            .with("estimate", estimate)
            .with("budget", Argument::Rounded(allocation.budget.limit))
            .with("behind", Argument::list(behind));
        findings.add(Subject::Item(allocation.item), allocation.budget.place, message);
    }
}
