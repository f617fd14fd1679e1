//! Finds rates, times and shares that cannot be used.

use fmea_locale::Message;
use fmea_model::quantity::{Flaw, Quantity};
use fmea_model::{Axis, Study, Subject};
use foldhash::HashSet;

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "unreadable-figure",
    level: Level::Error,
    example: Some(Example(include_str!("examples/unreadable_figure.diff"))),
    check,
};

/// A figure that cannot be used.
pub(super) struct Flawed<'a> {
    pub(super) subject: Subject,
    pub(super) quantity: &'a Quantity,
    pub(super) kind: &'static str,
    pub(super) flaw: Flaw,
}

/// The name of a kind of figure, and the test that it has to pass.
type Kind = (&'static str, fn(&Quantity) -> Option<Flaw>);

const RATE: Kind = ("rate", |rate| rate.rate().err());
const LIFE: Kind = ("time", |life| life.inverse_time().err());
const TIME: Kind = ("time", |time| time.time().err());
const SHARE: Kind = ("share", |share| share.share().err());
const NUMBER: Kind = ("number", |number| number.number().err());
const SHAPE: Kind =
    ("number", |shape| shape.number().map_or_else(Some, |shape| (shape == 0.0).then_some(Flaw::Zero)));

/// A merged cell comes once.
pub(super) fn flawed(study: &Study) -> Vec<Flawed<'_>> {
    let mut figures = vec![(Subject::Study, study.plan.lifetime.as_ref(), TIME)];
    for (subject, own) in study.reliabilities() {
        let kinds = [
            (&own.rate, RATE),
            (&own.mtbf, LIFE),
            (&own.probability, SHARE),
            (&own.quantity, NUMBER),
            (&own.share, SHARE),
            (&own.effect_probability, SHARE),
            (&own.time, TIME),
            (&own.mttr, TIME),
        ];
        figures.extend(
            kinds
                .into_iter()
                .filter(|(figure, _)| figure.is_some())
                .map(|(figure, kind)| (subject, figure.as_ref(), kind)),
        );
        if let Some(law) = &own.weibull {
            figures.extend([
                (subject, Some(&law.scale), LIFE),
                (subject, Some(&law.shape), SHAPE),
                (subject, law.age.as_ref(), TIME),
            ]);
        }
    }
    for (id, mode) in study.modes.iter() {
        let shares = mode
            .safety
            .iter()
            .flat_map(|effect| [&effect.safe_share, &effect.coverage, &effect.latent_coverage]);
        figures.extend(shares.map(|share| (Subject::Mode(id), share.as_ref(), SHARE)));
    }
    let mut seen = HashSet::default();
    let flawed = figures.into_iter().filter_map(|(subject, quantity, (kind, test))| {
        Some(Flawed { subject, quantity: quantity?, kind, flaw: test(quantity?)? })
    });
    flawed.filter(|found| found.quantity.place.row == 0 || seen.insert(found.quantity.place)).collect()
}

fn check(context: &Context<'_>, findings: &mut Findings) {
    let study = context.study;
    for found in flawed(study).into_iter().filter(|found| found.flaw != Flaw::NoUnit) {
        findings.add(
            found.subject,
            found.quantity.place,
            found.flaw.describe(found.kind, &found.quantity.written),
        );
    }
    for (subject, law) in
        study.reliabilities().filter_map(|(subject, own)| Some((subject, own.weibull.as_ref()?)))
    {
        if let Some(age) = &law.age
            && age.time().is_ok_and(|age| law.scale.time().is_ok_and(|scale| scale.basis != age.basis))
        {
            findings.add(subject, age.place, Message::new("finding-unlike-units"));
        }
    }
    for allocation in context.analysis.budgets.iter().filter(|allocation| allocation.severity.is_none()) {
        let Some(scale) = context.method().scale(Axis::Severity) else { continue };
        let message = Message::new("finding-budget-class").with("class", &allocation.budget.severity);
        findings.add(
            Subject::Item(allocation.item),
            allocation.budget.place,
            message.with("scale", scale.describe()),
        );
    }
}
