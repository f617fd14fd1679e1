//! What a study records for the reliability arithmetic: rates and budgets.

use fmea_locale::Message;

use crate::declare::{Layout, declare, field};
use crate::quantity::Quantity;
use crate::syntax::Fault;
use crate::{Place, Rating, Text, Uid, WrittenNumber};

declare! {
    /// How often an item, a mode or a cause fails. What a cause leaves out comes from its mode, and then
    /// from the item.
    #[derive(PartialEq)]
    pub struct Reliability {
        /// λ of one piece, with its unit: 200 FIT, 7.2 per 10^6 h, 0.3 per year.
        rate: Option<Quantity> = field("rate").width(14),
        /// In place of `rate`: the mean time between failures.
        mtbf: Option<Quantity> = field("mtbf").width(14),
        /// In place of `rate`, for a rate that changes with age.
        weibull: Option<Weibull> = field("weibull").layout(Layout::OneLine),
        /// In place of `rate`: the probability of failure in the period, or on demand.
        probability: Option<Quantity> = field("probability").width(14),
        /// Where the data come from.
        source: Text = field("source"),
        /// The number of pieces, of which any one failing counts.
        quantity: Option<Quantity> = field("quantity").width(14),
        /// α: the share of the item's failures that are this mode, or of the mode's that have this cause.
        share: Option<Quantity> = field("share").width(14),
        /// β: the probability that the effect follows. 1 if left out.
        effect_probability: Option<Quantity> = field("effect-probability").width(14),
        /// The operating time, with its unit. The plan's period if left out.
        time: Option<Quantity> = field("time").width(14),
        /// The mean time to repair, for unavailability.
        mttr: Option<Quantity> = field("mttr").width(14),
    }
    check = check_laws;
}

declare! {
    /// A failure rate that changes with age.
    #[derive(PartialEq)]
    pub struct Weibull {
        /// η, the characteristic life, with its unit.
        scale: Quantity = field("scale").named("weibull-scale").required().width(14),
        /// k, the shape.
        shape: Quantity = field("shape").named("weibull-shape").required().width(14),
        /// How long the equipment has already run without failing.
        age: Option<Quantity> = field("age").width(14),
    }
}

declare! {
    /// The most that the failures of one severity may come to.
    #[derive(PartialEq)]
    pub struct Budget {
        /// The severity of the failures that count.
        severity: Rating = field("severity").required(),
        /// The probability of failure within the operating time.
        probability: Option<WrittenNumber> = field("probability").probability(),
        /// The share of the time for which a repairable item is down.
        unavailability: Option<WrittenNumber> = field("unavailability").probability(),
        /// The lasting id.
        uid: Uid = field(Uid::KEY),
    }
    unstored {
        pub place: Place,
    }
    check = check_budget;
    place = place;
}

fn check_laws(reliability: &Reliability) -> Result<(), Fault> {
    let laws = [
        ("rate", reliability.rate.is_some()),
        ("mtbf", reliability.mtbf.is_some()),
        ("weibull", reliability.weibull.is_some()),
        ("probability", reliability.probability.is_some()),
    ];
    match laws.into_iter().filter(|(_, is_given)| *is_given).nth(1) {
        Some((second, _)) => Err(Fault::new(Message::new("study-two-laws")).within(second)),
        None => Ok(()),
    }
}

fn check_budget(budget: &Budget) -> Result<(), Fault> {
    budget.limits().next().map(drop).ok_or_else(|| Fault::new(Message::new("study-budget-empty")))
}

impl Reliability {
    /// Whichever of the rate, the MTBF, the Weibull scale and the probability are given.
    pub fn laws(&self) -> impl Iterator<Item = &Quantity> {
        let scale = self.weibull.as_ref().map(|weibull| &weibull.scale);
        [self.rate.as_ref(), self.mtbf.as_ref(), scale, self.probability.as_ref()].into_iter().flatten()
    }
}

impl Budget {
    pub fn limits(&self) -> impl Iterator<Item = BudgetLimit> + '_ {
        let given =
            [(Metric::Probability, &self.probability), (Metric::Unavailability, &self.unavailability)];
        given.into_iter().filter_map(|(metric, limit)| {
            let limit = limit.as_ref()?.value;
            Some(BudgetLimit { severity: self.severity.clone(), metric, limit, place: self.place })
        })
    }
}

/// One of the limits of a budget.
#[derive(Clone, Debug, PartialEq)]
pub struct BudgetLimit {
    pub severity: Rating,
    pub metric: Metric,
    pub limit: f64,
    pub place: Place,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Metric {
    /// Of failure within the operating time.
    Probability,
    /// MTTR / (MTBF + MTTR).
    Unavailability,
}
