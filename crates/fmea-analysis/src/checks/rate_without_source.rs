//! Finds failure rates that do not say where they come from.

use fmea_locale::Message;
use fmea_model::{ItemId, ModeId, Reliability, Subject, words};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "rate-without-source",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/rate_without_source.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let study = context.study;
    let names =
        |own: &Option<Box<Reliability>>| own.as_ref().is_some_and(|own| !words::says_nothing(&own.source));
    let around = |item: ItemId| study.ancestry(item).any(|item| names(&study.items[item].reliability));
    let within = |mode: ModeId| {
        names(&study.modes[mode].reliability)
            || study.modes[mode].links.iter().any(|link| names(&study.links[*link].reliability))
    };
    // A worksheet names the source of an item's rate on whichever of its rows.
    let has_source = |subject: Subject| match subject {
        Subject::Item(item) => around(item) || study.modes_of(item).any(within),
        Subject::Mode(mode) => within(mode) || around(study.modes[mode].item),
        Subject::Link(link) => {
            let mode = &study.modes[study.links[link].mode];
            names(&study.links[link].reliability) || names(&mode.reliability) || around(mode.item)
        }
        _ => true,
    };
    let rates = study.reliabilities().filter_map(|(subject, own)| Some((subject, own.laws().next()?)));
    let (sourced, bare): (Vec<_>, Vec<_>) = rates.partition(|(subject, _)| has_source(*subject));
    match bare.iter().map(|(_, rate)| rate.place).min() {
        // That is one missing column, not a slip in each row.
        Some(first) if sourced.is_empty() && bare.len() > 1 => {
            findings.add(
                Subject::Study,
                first,
                Message::new("finding-rates-without-source").with("count", bare.len()),
            );
        }
        _ => bare.into_iter().for_each(|(subject, rate)| {
            findings.add(
                subject,
                rate.place,
                Message::new("finding-rate-without-source").with("rate", &rate.written),
            );
        }),
    }
}
