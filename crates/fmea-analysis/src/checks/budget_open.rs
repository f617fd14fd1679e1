//! Finds budgets that cannot be judged, because some failures have no figure.

use fmea_locale::{Argument, Message};
use fmea_model::{Axis, Subject};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "budget-open",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/budget_open.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    const NAMED: usize = 3;
    let is_computed = context.analysis.tree_fault.is_none();
    for allocation in
        context.analysis.budgets.iter().filter(|allocation| is_computed && allocation.is_exceeded().is_none())
    {
        let Some(severity) = allocation.severity else { continue };
        let names = allocation.gaps.iter().take(NAMED).map(|failure| {
            Message::new("with-place")
                .with("name", Argument::excerpt(failure.name(context.study)))
                .with("place", context.study.describe(failure.place(context.study)))
        });
        let message = Message::new("finding-budget-open")
            .with("item", context.item_name(allocation.item))
            .with("class", context.show(Axis::Severity, severity))
            .with("metric", <&str>::from(allocation.budget.metric))
            .with("count", allocation.gaps.len())
            .with("names", Argument::list(names));
        findings.add(Subject::Item(allocation.item), allocation.budget.place, message);
    }
}
