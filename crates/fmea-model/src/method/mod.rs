//! How a study is rated and ranked: scales, the measure, and the rule for what needs action.

mod band;
mod built_in;
mod definition;
mod limits;
mod matrix;
mod plot;
mod priority;
mod scale;

use fmea_locale::{Argument, Message};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantNames};

pub use band::Band;
pub use built_in::{PLAIN, built_in, built_in_names};
pub(crate) use definition::Definition;
pub use limits::{Limits, Zone};
pub use matrix::{Class, Matrix};
pub use plot::Plot;
pub use priority::Priority;
pub use scale::{Evidence, Scale, Step, Worst};

use crate::syntax::{self, Fault};
use crate::{Axis, PerAxis, Problem, Text, Translated};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Method {
    pub name: Text,
    pub title: Translated,
    pub rank_by: Measure,
    pub severity_rule: SeverityRule,
    /// `None` for a rating that the method does without.
    pub scales: PerAxis<Option<Scale>>,
    pub limits: Limits,
    pub zones: Vec<Zone>,
    pub matrix: Option<Matrix>,
    pub plot: Option<Plot>,
}

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    JsonSchema,
    EnumString,
    IntoStaticStr,
    VariantNames,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Measure {
    /// S·O·D, or S·O where there is no D.
    #[default]
    Rpn,
    /// The Action Priority of AIAG & VDA.
    Ap,
    /// S + O + D.
    Arpn,
    /// The class in the method's matrix.
    Matrix,
    /// The zone in the method's plot.
    Plot,
    /// S·O.
    Criticality,
    /// λ·α·β·t.
    ModeCriticality,
    /// Loss or severity, times probability, times the chance to escape detection.
    Risk,
}

/// Which effect gives a row its severity.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    JsonSchema,
    EnumString,
    IntoStaticStr,
    VariantNames,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum SeverityRule {
    /// The worst effect of the mode.
    #[default]
    Worst,
    /// The worst of the effects that the cause is tied to.
    Row,
}

impl Measure {
    /// The measures that are numbers, and so can have a limit.
    pub const NUMERIC: [Self; 5] =
        [Self::Rpn, Self::Arpn, Self::Criticality, Self::ModeCriticality, Self::Risk];

    /// Whether it is an amount, as opposed to a combination of ranks.
    pub fn is_amount(self) -> bool {
        matches!(self, Self::ModeCriticality | Self::Risk)
    }

    pub fn name(self) -> &'static str {
        self.into()
    }

    /// A number that follows from rates has more digits than mean anything.
    pub fn show(self, value: f64) -> Argument {
        let is_long =
            self.is_amount() && fmea_locale::format_number(value).trim_start_matches(['0', '.']).len() > 7;
        if is_long || self == Self::ModeCriticality { Argument::Rounded(value) } else { value.into() }
    }

    pub fn label(self) -> Message {
        Message::new(format!("measure-{}", self.name()))
    }
}

impl Method {
    /// Reads a method file.
    pub fn read(source: &str) -> Result<Self, Problem> {
        let parsed = syntax::parse(source)?;
        parsed.read::<Definition>()?.resolve().map_err(|fault| parsed.locate(fault))
    }

    /// The method as a method file.
    pub fn write(&self) -> String {
        syntax::write(&Definition::from(self))
    }

    pub fn title(&self) -> Argument {
        if self.title.is_empty() { (&self.name).into() } else { (&self.title).into() }
    }

    pub fn scale(&self, axis: Axis) -> Option<&Scale> {
        self.scales[axis].as_ref()
    }

    /// The ratings that the method uses, with their scales.
    pub fn axes(&self) -> impl Iterator<Item = (Axis, &Scale)> {
        Axis::ALL.into_iter().filter_map(|axis| Some((axis, self.scale(axis)?)))
    }

    pub fn has_action_priority(&self) -> bool {
        self.scales.0.iter().all(|scale| scale.as_ref().is_some_and(Scale::is_one_to_ten))
    }

    /// The classes of the matrix or the plot, whichever the method ranks by, the least serious first.
    pub fn classes(&self) -> Vec<&Class> {
        match (self.rank_by, &self.matrix, &self.plot) {
            (Measure::Matrix, Some(matrix), _) => matrix.classes.iter().collect(),
            (Measure::Plot, _, Some(plot)) => plot.zones.iter().map(|zone| &zone.class).collect(),
            _ => Vec::new(),
        }
    }

    /// A place where the matrix gives a milder class for worse ratings, if it has one.
    pub fn dip(&self) -> Option<Message> {
        self.matrix.as_ref()?.dip(&self.scales)
    }

    /// Why the method cannot rank by `measure`, if it cannot.
    pub fn lacks(&self, measure: Measure) -> Option<Message> {
        match measure {
            Measure::Ap if !self.has_action_priority() => Some(Message::new("method-no-priority")),
            Measure::Matrix if self.matrix.is_none() => Some(Message::new("method-no-matrix")),
            Measure::Plot if self.plot.is_none() => Some(Message::new("method-no-plot")),
            _ => None,
        }
    }

    /// Puts other scales in the place of the method's. Limits keep their place on the scales; what
    /// was defined on the old steps alone goes.
    pub fn rescale(&mut self, scales: PerAxis<Option<Scale>>) {
        let old = std::mem::replace(&mut self.scales, scales);
        let changed = |axis: Axis| match (&old[axis], &self.scales[axis]) {
            (Some(old), Some(new)) => !old.has_range_of(new),
            (old, new) => old.is_some() != new.is_some(),
        };
        if !Axis::ALL.into_iter().any(changed) {
            return;
        }
        let matrix_uses =
            |axis| axis != Axis::Detection || self.matrix.as_ref().is_some_and(Matrix::has_detection);
        if Axis::ALL.into_iter().any(|axis| changed(axis) && matrix_uses(axis)) {
            self.matrix = None;
            self.plot = None;
        }
        self.zones.clear();
        self.limits.rescale(&old, &self.scales);
        if self.lacks(self.rank_by).is_some() {
            self.set_measure(Measure::Rpn);
        }
    }

    /// Ranks by another measure, whose limit then takes the place of the old measure's.
    pub fn set_measure(&mut self, measure: Measure) {
        if measure != self.rank_by {
            self.limits.swap_measure(self.rank_by, measure, &self.scales);
            self.zones.clear();
            self.rank_by = measure;
        }
    }
}
