//! The limits above which a row needs action, and the named zones of a score.

use fmea_locale::Message;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Band, Measure, Method, Priority, Scale};
use crate::number::read_optional_number;
use crate::syntax::shapes::{write_flow, write_optional_number};
use crate::{Axis, PerAxis, Translated, Uid, is_default};

/// What needs action. A row does if any one of these holds, or if its class in the matrix or the plot
/// by which the study ranks says so.
#[serde_with::apply(
    _ => #[serde(skip_serializing_if = "is_default")],
    Option<f64> => #[serde(serialize_with = "write_optional_number", deserialize_with = "read_optional_number")],
)]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Limits {
    pub rpn_above: Option<f64>,
    pub arpn_above: Option<f64>,
    pub criticality_above: Option<f64>,
    pub mode_criticality_above: Option<f64>,
    pub risk_above: Option<f64>,
    /// This Action Priority or a higher one.
    pub priority_from: Option<Priority>,
    /// This severity or a worse one, whatever the score.
    pub severity_from: Option<f64>,
    /// Any one rating above this.
    pub rating_above: Option<f64>,
}

/// A named band of the ranking measure, such as "medium".
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Zone {
    #[serde(serialize_with = "write_flow")]
    pub name: Translated,
    #[serde(serialize_with = "write_flow")]
    pub score: Band,
    /// The lasting id, which a study gives it.
    #[serde(default, skip_serializing_if = "Uid::is_none")]
    uid: Uid,
}

type Scales = PerAxis<Option<Scale>>;

/// The usual RPN limit on three scales of ten steps.
const USUAL_LIMIT: f64 = 100.0;

impl Limits {
    /// The limit on a measure that is a number.
    pub fn on(&self, measure: Measure) -> Option<f64> {
        match measure {
            Measure::Rpn => self.rpn_above,
            Measure::Arpn => self.arpn_above,
            Measure::Criticality => self.criticality_above,
            Measure::ModeCriticality => self.mode_criticality_above,
            Measure::Risk => self.risk_above,
            Measure::Ap | Measure::Matrix | Measure::Plot => None,
        }
    }

    /// Sets the limit on `measure`, or on the RPN where the measure is a class.
    pub fn set(&mut self, measure: Measure, limit: f64) {
        *self.slot(measure) = Some(limit);
    }

    fn slot(&mut self, measure: Measure) -> &mut Option<f64> {
        match measure {
            Measure::Arpn => &mut self.arpn_above,
            Measure::Criticality => &mut self.criticality_above,
            Measure::ModeCriticality => &mut self.mode_criticality_above,
            Measure::Risk => &mut self.risk_above,
            Measure::Rpn | Measure::Ap | Measure::Matrix | Measure::Plot => &mut self.rpn_above,
        }
    }

    pub(super) fn swap_measure(&mut self, old: Measure, new: Measure, scales: &Scales) {
        let usual = || (USUAL_LIMIT.cbrt() - 1.0) / 9.0;
        let share =
            self.on(old).filter(|_| !old.is_amount()).map_or_else(usual, |at| share_at(old, at, scales));
        match old {
            Measure::Ap => self.priority_from = None,
            Measure::Matrix | Measure::Plot => {}
            number => *self.slot(number) = None,
        }
        match new {
            Measure::Ap => self.priority_from = self.priority_from.or(Some(Priority::H)),
            // No share of a scale says how much money may be lost, or how many failures.
            Measure::Matrix | Measure::Plot | Measure::ModeCriticality | Measure::Risk => {}
            number => *self.slot(number) = self.on(number).or(Some(rounded(score_at(number, share, scales)))),
        }
    }

    pub(super) fn rescale(&mut self, old: &Scales, new: &Scales) {
        for measure in [Measure::Rpn, Measure::Arpn, Measure::Criticality] {
            let moved = |limit| rounded(score_at(measure, share_at(measure, limit, old), new));
            *self.slot(measure) = self.on(measure).map(moved);
        }
        if let (Some(old), Some(new)) = (&old[Axis::Severity], &new[Axis::Severity]) {
            let moved =
                |weight: f64| new.min + (weight - old.min) / (old.max - old.min) * (new.max - new.min);
            let whole = |weight: f64| if new.continuous { rounded(weight) } else { weight.round() };
            self.severity_from = self.severity_from.map(|from| new.weight(whole(moved(old.weight(from)))));
            self.rating_above = self.rating_above.map(|above| whole(moved(above)));
        }
    }
}

fn rounded(limit: f64) -> f64 {
    if limit >= 3.0 { limit.round() } else { format!("{limit:.1e}").parse().unwrap_or(limit) }
}

/// The score of a row whose ratings all lie at the same `share` of their scales.
fn score_at(measure: Measure, share: f64, scales: &Scales) -> f64 {
    let axes = if measure == Measure::Criticality { &scales.0[..2] } else { &scales.0[..] };
    let ratings = axes.iter().flatten().map(|scale| scale.min + share * (scale.max - scale.min));
    if measure == Measure::Arpn { ratings.sum() } else { ratings.product() }
}

/// The inverse of `score_at`, by bisection.
fn share_at(measure: Measure, score: f64, scales: &Scales) -> f64 {
    let (mut low, mut high) = (0.0, 1.0);
    for _ in 0..50 {
        let middle = f64::midpoint(low, high);
        *(if score_at(measure, middle, scales) < score { &mut low } else { &mut high }) = middle;
    }
    low
}

impl Method {
    /// Each thing that makes a row need action, in words.
    pub fn criteria(&self) -> Vec<Message> {
        let limits = &self.limits;
        let on_measure = |measure: Measure| {
            Some(
                Message::new("criterion-limit")
                    .with("measure", measure.label())
                    .with("limit", limits.on(measure)?),
            )
        };
        let mut rules: Vec<Message> = Measure::NUMERIC.into_iter().filter_map(on_measure).collect();
        rules.extend(
            limits
                .priority_from
                .map(|from| Message::new("criterion-priority").with("priority", from.letter())),
        );
        let classes = self.classes().into_iter().filter(|class| class.needs_action);
        rules.extend(classes.map(|class| Message::new("reason-class").with("class", class.title())));
        let severity = limits.severity_from.zip(self.scale(Axis::Severity));
        rules.extend(
            severity.map(|(from, scale)| Message::new("criterion-severity").with("from", scale.show(from))),
        );
        rules.extend(limits.rating_above.map(|above| Message::new("criterion-rating").with("limit", above)));
        rules
    }
}
