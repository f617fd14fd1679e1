//! The scale of one rating, and its steps.

use fmea_locale::{Argument, Message};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::IntoStaticStr;

use super::{Band, Fault};
use crate::number::read_number;
use crate::syntax::shapes::{write_flow, write_flow_list, write_number};
use crate::{Rating, Text, Translated, Uid, is_default, words};

/// The values that one rating may take.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Scale {
    #[serde(default = "one", serialize_with = "write_number", deserialize_with = "read_number")]
    pub min: f64,
    #[serde(serialize_with = "write_number", deserialize_with = "read_number")]
    pub max: f64,
    /// Any value in the range is a rating, not only whole numbers.
    #[serde(default, skip_serializing_if = "is_default")]
    pub continuous: bool,
    /// The end of the range that is bad.
    #[serde(default, skip_serializing_if = "is_default")]
    pub worst: Worst,
    #[serde(default, skip_serializing_if = "is_default")]
    pub steps: Vec<Step>,
}

fn one() -> f64 {
    1.0
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Worst {
    #[default]
    Max,
    Min,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Step {
    #[serde(serialize_with = "write_number", deserialize_with = "read_number")]
    pub value: f64,
    /// Words or letters that stand for the value. The first is shown in its place.
    #[serde(default, skip_serializing_if = "is_default", serialize_with = "write_flow_list")]
    pub words: Vec<Text>,
    /// The step's name, which is also accepted as a rating.
    #[serde(default, skip_serializing_if = "is_default", serialize_with = "write_flow")]
    pub name: Translated,
    /// When to choose this step.
    #[serde(default, skip_serializing_if = "is_default")]
    pub criterion: Translated,
    #[serde(default, skip_serializing_if = "is_default", serialize_with = "write_flow")]
    pub frequency: Option<Band>,
    #[serde(default, skip_serializing_if = "is_default", serialize_with = "write_flow")]
    pub probability: Option<Band>,
    #[serde(default, skip_serializing_if = "is_default", serialize_with = "write_flow")]
    pub cpk: Option<Band>,
    /// The lasting id, which a study gives it.
    #[serde(default, skip_serializing_if = "Uid::is_none")]
    pub uid: Uid,
}

/// A kind of number from which a step can be looked up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Evidence {
    Frequency,
    Probability,
    Cpk,
}

impl Evidence {
    pub const ALL: [Self; 3] = [Self::Frequency, Self::Probability, Self::Cpk];

    pub fn label(self) -> Message {
        Message::new(format!("evidence-{}", <&str>::from(self)))
    }
}

impl Step {
    pub fn band(&self, evidence: Evidence) -> Option<&Band> {
        match evidence {
            Evidence::Frequency => self.frequency.as_ref(),
            Evidence::Probability => self.probability.as_ref(),
            Evidence::Cpk => self.cpk.as_ref(),
        }
    }

    pub fn label(&self) -> Option<Argument> {
        self.words.first().map(Argument::from).or((!self.name.is_empty()).then(|| (&self.name).into()))
    }

    fn spellings(&self) -> impl Iterator<Item = &Text> {
        self.words.iter().chain(self.name.all()).filter(|word| !word.is_empty())
    }
}

impl Scale {
    pub fn new(min: f64, max: f64) -> Self {
        Self { min, max, continuous: false, worst: Worst::Max, steps: Vec::new() }
    }

    pub fn is_one_to_ten(&self) -> bool {
        (self.min, self.max, self.worst) == (1.0, 10.0, Worst::Max)
    }

    pub fn has_range_of(&self, other: &Self) -> bool {
        (self.min, self.max, self.worst) == (other.min, other.max, other.worst)
    }

    /// The number that a rating stands for; `None` for a word that is not on the scale.
    pub fn value(&self, rating: &Rating) -> Option<f64> {
        let word = match rating {
            Rating::Number(number) => return Some(*number),
            Rating::Word(word) => word,
        };
        let find =
            |matches: &dyn Fn(&Text) -> bool| self.steps.iter().find(|step| step.spellings().any(matches));
        let step = find(&|known| known == word).or_else(|| {
            let word = words::identity(word);
            find(&|known| words::identity(known) == word)
        });
        step.map(|step| step.value)
    }

    pub fn admits(&self, value: f64) -> bool {
        (self.min..=self.max).contains(&value) && (self.continuous || value.fract() == 0.0)
    }

    /// The value on the same range with the bad end on top, so that more is always worse.
    pub fn weight(&self, value: f64) -> f64 {
        match self.worst {
            Worst::Max => value,
            Worst::Min => self.min + self.max - value,
        }
    }

    pub fn worst_value(&self) -> f64 {
        self.weight(self.max)
    }

    /// Every rating of a scale with steps, from the best to the worst.
    pub fn values(&self) -> impl Iterator<Item = f64> + '_ {
        (self.min as i64..=self.max as i64).map(|weight| self.weight(weight as f64))
    }

    pub fn step(&self, value: f64) -> Option<&Step> {
        self.steps.iter().find(|step| step.value == value)
    }

    /// The word or the name that stands for a value, or else its number.
    pub fn show(&self, value: f64) -> Argument {
        self.step(value).and_then(Step::label).unwrap_or(value.into())
    }

    /// A frequency is a probability per item, so either kind of band will do for the other.
    fn bands_for(&self, wanted: Evidence) -> Option<Evidence> {
        let stand_in = match wanted {
            Evidence::Frequency => Evidence::Probability,
            Evidence::Probability => Evidence::Frequency,
            Evidence::Cpk => Evidence::Cpk,
        };
        let has_bands = |evidence: &Evidence| self.steps.iter().any(|step| step.band(*evidence).is_some());
        [wanted, stand_in].into_iter().find(has_bands)
    }

    pub fn step_for(&self, evidence: Evidence, number: f64) -> Option<&Step> {
        let evidence = self.bands_for(evidence)?;
        self.steps.iter().find(|step| step.band(evidence).is_some_and(|band| band.contains(number)))
    }

    /// The range in words: "1–10", or "A–E".
    pub fn describe(&self) -> Message {
        let id = if self.worst == Worst::Max { "scale-range" } else { "scale-range-reversed" };
        let [min, max] = [self.min, self.max].map(|end| self.step(end).and_then(Step::label));
        let (min, max) = min.zip(max).unwrap_or((self.min.into(), self.max.into()));
        Message::new(id).with("min", min).with("max", max)
    }

    pub(super) fn check(&self) -> Result<(), Fault> {
        const MOST_STEPS: f64 = 1000.0;
        let whole = self.min.fract() == 0.0 && self.max.fract() == 0.0 && self.max - self.min <= MOST_STEPS;
        if !(self.min >= 0.0 && self.min < self.max && self.max.is_finite() && (self.continuous || whole)) {
            return Err(Fault::new(
                Message::new("scale-bad-range").with("min", self.min).with("max", self.max),
            ));
        }
        let at_step = |index: usize, message: Message| Fault::new(message).within(index).within("steps");
        let mut spellings = foldhash::HashMap::default();
        for (index, step) in self.steps.iter().enumerate() {
            let message = |id| Message::new(id).with("value", step.value).with("scale", self.describe());
            if !self.admits(step.value) {
                return Err(at_step(index, message("scale-step-outside")));
            }
            if self.steps[..index].iter().any(|earlier| earlier.value == step.value) {
                return Err(at_step(index, message("scale-step-twice")));
            }
            for word in step.spellings() {
                let is_number = words::parse_number(word).is_some_and(|number| number != step.value);
                if is_number || *spellings.entry(words::identity(word)).or_insert(index) != index {
                    return Err(at_step(index, Message::new("scale-word-twice").with("word", word)));
                }
            }
        }
        for evidence in Evidence::ALL {
            let bands =
                self.steps.iter().enumerate().filter_map(|(index, step)| Some((index, step.band(evidence)?)));
            Band::check_partition(bands.collect()).map_err(|(index, message)| {
                Fault::new(message).within(<&str>::from(evidence)).within(index).within("steps")
            })?;
        }
        Ok(())
    }
}
