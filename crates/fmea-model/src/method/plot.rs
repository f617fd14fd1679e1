//! A risk plot: zones on a plane of consequence and likelihood.

use fmea_locale::Message;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::matrix::check_classes;
use super::{Class, Fault};
use crate::syntax::shapes::{write_flow, write_flow_list};
use crate::{Uid, WrittenNumber, is_default};

/// Zones on a plane of consequence and likelihood.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Plot {
    #[serde(serialize_with = "write_flow")]
    pub consequence: PlotAxis,
    #[serde(serialize_with = "write_flow")]
    pub likelihood: PlotAxis,
    /// From the least serious to the most. Each but the first has a lower boundary.
    pub zones: Vec<PlotZone>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PlotAxis {
    pub min: WrittenNumber,
    pub max: WrittenNumber,
    #[serde(default, skip_serializing_if = "is_default")]
    pub log: bool,
}

/// A consequence and a likelihood.
type Point = [WrittenNumber; 2];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PlotZone {
    #[serde(serialize_with = "write_flow")]
    pub class: Class,
    /// A boundary of equal risk: consequence times likelihood.
    #[serde(default, skip_serializing_if = "is_default")]
    risk: Option<WrittenNumber>,
    /// A boundary through these points, straight on the plot's axes and continued past its ends.
    #[serde(default, skip_serializing_if = "is_default", serialize_with = "write_flow_list")]
    line: Vec<Point>,
    /// A boundary of steps: the zone holds whatever is at least as bad as one of these corners.
    #[serde(default, skip_serializing_if = "is_default", serialize_with = "write_flow_list")]
    steps: Vec<Point>,
    /// The lasting id, which a study gives it.
    #[serde(default, skip_serializing_if = "Uid::is_none")]
    uid: Uid,
}

/// A point on a boundary belongs to the worse zone, whatever rounding did to it.
fn reaches(value: f64, bound: f64) -> bool {
    value >= bound - 1e-12 * bound.abs()
}

impl PlotAxis {
    fn position(&self, value: f64) -> f64 {
        if self.log { value.max(f64::MIN_POSITIVE).log10() } else { value }
    }
}

impl PlotZone {
    /// The consequences at which the boundary bends or jumps.
    pub fn corners(&self) -> impl Iterator<Item = f64> {
        self.line.iter().chain(&self.steps).map(|[consequence, _]| consequence.value)
    }
}

impl Plot {
    /// The index of the worst zone whose boundary the point reaches.
    pub fn zone(&self, consequence: f64, likelihood: f64) -> usize {
        let reached = |zone: &PlotZone| {
            zone.risk.as_ref().is_some_and(|risk| reaches(consequence * likelihood, risk.value))
                || zone
                    .steps
                    .iter()
                    .any(|[c, l]| reaches(consequence, c.value) && reaches(likelihood, l.value))
                || self.is_above(&zone.line, consequence, likelihood)
        };
        self.zones.iter().rposition(reached).unwrap_or(0)
    }

    fn is_above(&self, line: &[Point], consequence: f64, likelihood: f64) -> bool {
        self.height(line, consequence)
            .is_some_and(|height| reaches(self.likelihood.position(likelihood), height))
    }

    /// The position of a line on the axis of likelihood.
    fn height(&self, line: &[Point], consequence: f64) -> Option<f64> {
        let segment = line.windows(2).find(|ends| consequence <= ends[1][0].value);
        let [from, to] = segment.or(line.windows(2).next_back())? else { return None };
        let (x, y) = (|value| self.consequence.position(value), |value| self.likelihood.position(value));
        let along = (x(consequence) - x(from[0].value)) / (x(to[0].value) - x(from[0].value));
        Some(y(from[1].value) + along * (y(to[1].value) - y(from[1].value)))
    }

    /// The least likelihood at which a consequence reaches a zone's boundary; infinite if none does.
    pub fn boundary(&self, zone: usize, consequence: f64) -> f64 {
        let zone = &self.zones[zone];
        let of_risk = zone.risk.as_ref().map(|risk| risk.value / consequence);
        let of_steps = zone.steps.iter().filter(|[c, _]| reaches(consequence, c.value)).map(|[_, l]| l.value);
        let of_line = self.height(&zone.line, consequence);
        let of_line = of_line.map(|height| if self.likelihood.log { 10f64.powf(height) } else { height });
        of_steps.chain(of_risk).chain(of_line).fold(f64::INFINITY, f64::min)
    }

    pub(super) fn check(&self) -> Result<(), Fault> {
        for (name, axis) in [("consequence", &self.consequence), ("likelihood", &self.likelihood)] {
            if axis.min.value >= axis.max.value || axis.min.value < 0.0 || axis.log && axis.min.value == 0.0 {
                return Err(Fault::new(Message::new("plot-bad-axis")).within(name));
            }
        }
        if self.zones.is_empty() {
            return Err(Fault::new(Message::new("plot-boundary")).within("zones"));
        }
        check_classes(self.zones.iter().map(|zone| &zone.class)).map_err(|fault| fault.within("zones"))?;
        for (index, zone) in self.zones.iter().enumerate() {
            let fault = |id| Err(Fault::new(Message::new(id)).within(index).within("zones"));
            let boundaries = [zone.risk.is_some(), !zone.line.is_empty(), !zone.steps.is_empty()];
            if boundaries.iter().filter(|given| **given).count() != usize::from(index > 0) {
                return fault("plot-boundary");
            }
            let on_axes = |[c, l]: &Point| {
                (!self.consequence.log || c.value > 0.0) && (!self.likelihood.log || l.value > 0.0)
            };
            let runs_right = zone.line.windows(2).all(|ends| ends[0][0].value < ends[1][0].value);
            if zone.line.len() == 1 || !runs_right || !zone.line.iter().all(on_axes) {
                return fault("plot-bad-line");
            }
        }
        Ok(())
    }
}
