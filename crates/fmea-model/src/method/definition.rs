//! A method as it is written in a file, and its validation.

use fmea_locale::{Argument, Message};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize, Serializer};

use super::{
    Band, Limits, Matrix, Measure, Method, Plot, Priority, Scale, SeverityRule, Zone, built_in,
    built_in_names,
};
use crate::syntax::Fault;
use crate::syntax::shapes::{WordOr, write_flow};
use crate::{Axis, Text, Translated, is_default};

/// How a study is rated and ranked.
#[serde_with::apply(_ => #[serde(skip_serializing_if = "is_default")])]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
#[schemars(rename = "Method")]
pub(crate) struct Definition {
    name: Text,
    /// A built-in method that gives whatever is left out here.
    extends: Text,
    title: Translated,
    rank_by: Option<Measure>,
    severity_rule: Option<SeverityRule>,
    #[serde(serialize_with = "write_flow")]
    needs_action: Option<Limits>,
    zones: Option<Vec<Zone>>,
    scales: Scales,
    /// A matrix, or `none`.
    matrix: Option<WordOr<Matrix>>,
    /// A plot, or `none`.
    plot: Option<WordOr<Plot>>,
}

/// A scale for each rating, or `none` for one that the method does without.
#[serde_with::apply(_ => #[serde(skip_serializing_if = "is_default", serialize_with = "write_scale")])]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
struct Scales {
    severity: Option<WordOr<Scale>>,
    occurrence: Option<WordOr<Scale>>,
    detection: Option<WordOr<Scale>>,
}

fn write_scale<S: Serializer>(scale: &Option<WordOr<Scale>>, serializer: S) -> Result<S::Ok, S::Error> {
    match scale {
        Some(WordOr::Full(scale)) if scale.steps.is_empty() => write_flow(scale, serializer),
        other => other.serialize(serializer),
    }
}

/// A part that a definition gives, takes away with `none`, or leaves to its base.
fn part<T>(key: &'static str, given: Option<WordOr<T>>, base: Option<T>) -> Result<Option<T>, Fault> {
    match given {
        None => Ok(base),
        Some(WordOr::Full(part)) => Ok(Some(part)),
        Some(WordOr::Word(word)) if word.eq_ignore_ascii_case("none") => Ok(None),
        Some(WordOr::Word(word)) => {
            Err(Fault::new(Message::new("method-not-none").with("word", &word)).within(key))
        }
    }
}

impl Definition {
    pub(crate) fn of(given: WordOr<Self>) -> Result<Method, Fault> {
        match given {
            WordOr::Word(name) => Self::named(&name),
            WordOr::Full(definition) => definition.resolve(),
        }
    }

    fn named(name: &str) -> Result<Method, Fault> {
        let known = || Argument::list(built_in_names());
        built_in(name).ok_or_else(|| {
            Fault::new(Message::new("method-unknown").with("name", name).with("known", known()))
        })
    }

    pub(crate) fn resolve(self) -> Result<Method, Fault> {
        let mut method = match self.extends.non_empty() {
            Some(name) => Self::named(name).map_err(|fault| fault.within("extends"))?,
            None => Method { name: "custom".into(), ..Method::default() },
        };
        let mut scales = method.scales.clone();
        let given = [self.scales.severity, self.scales.occurrence, self.scales.detection];
        for (axis, given) in Axis::ALL.into_iter().zip(given) {
            scales[axis] =
                part(axis.name(), given, scales[axis].take()).map_err(|fault| fault.within("scales"))?;
            let checked = scales[axis].as_ref().map_or(Ok(()), Scale::check);
            checked.map_err(|fault| fault.within(axis.name()).within("scales"))?;
        }
        if scales[Axis::Severity].is_none() {
            return Err(Fault::new(Message::new("method-no-severity")).within("scales"));
        }
        method.rescale(scales);
        if !self.name.is_empty() {
            method.name = self.name;
            method.title = Translated::default();
        }
        if !self.title.is_empty() {
            method.title = self.title;
        }
        method.matrix = part("matrix", self.matrix, method.matrix)?;
        method.plot = part("plot", self.plot, method.plot)?;
        method.set_measure(self.rank_by.unwrap_or(method.rank_by));
        method.severity_rule = self.severity_rule.unwrap_or(method.severity_rule);
        method.zones = self.zones.unwrap_or(method.zones);
        method.limits = match self.needs_action {
            Some(limits) => limits,
            None if self.extends.is_empty() && !matches!(method.rank_by, Measure::Matrix | Measure::Plot) => {
                return Err(Fault::new(Message::new("method-no-limits")));
            }
            None => method.limits,
        };
        validate(&mut method)?;
        Ok(method)
    }
}

fn validate(method: &mut Method) -> Result<(), Fault> {
    if let Some(matrix) = &mut method.matrix {
        matrix.compile(&method.scales).map_err(|fault| fault.within("matrix"))?;
    }
    if let Some(plot) = &method.plot {
        plot.check().map_err(|fault| fault.within("plot"))?;
    }
    if let Some(message) = method.lacks(method.rank_by) {
        return Err(Fault::new(message).within("rank-by"));
    }
    Band::check_partition(method.zones.iter().map(|zone| &zone.score).enumerate().collect())
        .map_err(|(index, message)| Fault::new(message).within(index).within("zones"))?;
    let in_limits = |key: &'static str, message| Err(Fault::new(message).within(key).within("needs-action"));
    if let Some(message) = method.limits.priority_from.and_then(|_: Priority| method.lacks(Measure::Ap)) {
        return in_limits("priority-from", message);
    }
    if let (Some(from), Some(scale)) = (method.limits.severity_from, method.scale(Axis::Severity))
        && !(scale.min..=scale.max).contains(&from)
    {
        let message = Message::new("scale-step-outside").with("value", from).with("scale", scale.describe());
        return in_limits("severity-from", message);
    }
    Ok(())
}

impl From<&Method> for Definition {
    fn from(method: &Method) -> Self {
        let [severity, occurrence, detection] = method.scales.0.clone().map(|scale| scale.map(WordOr::Full));
        Self {
            name: method.name.clone(),
            extends: Text::default(),
            title: method.title.clone(),
            rank_by: Some(method.rank_by),
            severity_rule: Some(method.severity_rule),
            needs_action: Some(method.limits.clone()),
            zones: Some(method.zones.clone()).filter(|zones| !zones.is_empty()),
            scales: Scales { severity, occurrence, detection },
            matrix: method.matrix.clone().map(WordOr::Full),
            plot: method.plot.clone().map(WordOr::Full),
        }
    }
}
