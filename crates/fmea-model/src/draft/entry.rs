//! The content of one node, as the types of the study file.

use fmea_locale::Message;
use serde::Serialize;
use serde_json::value::RawValue;

use super::{Fields, Kind, NodeId, json};
use crate::file::entries::{
    ActionEntry, CauseEntry, EffectEntry, FunctionEntry, ItemEntry, ModeEntry, StudyFile,
};
use crate::file::shapes::{At, WordOr};
use crate::method::{Definition, Method};
use crate::{Axis, Rating, Text};

/// The keys under which a file has what are nodes here.
const LISTS: [&str; 6] = ["items", "functions", "modes", "effects", "causes", "actions"];

#[derive(Serialize)]
#[serde(transparent)]
pub(super) struct Head {
    pub(super) file: StudyFile,
    #[serde(skip)]
    pub(super) method: Method,
}

#[derive(Serialize)]
#[serde(untagged)]
pub(super) enum Entry {
    Study(Box<Head>),
    Item(Box<ItemEntry>),
    Function(Box<FunctionEntry>),
    Mode(Box<ModeEntry>),
    Effect(Box<EffectEntry>),
    Cause(Box<CauseEntry>),
    Action(Box<ActionEntry>),
}

impl Head {
    fn of(mut file: StudyFile) -> Result<Self, Message> {
        if file.fmea.value != f64::from(crate::file::VERSION) {
            return Err(Message::new("study-version")
                .with("found", &file.fmea)
                .with("known", crate::file::VERSION));
        }
        let method = Definition::of(file.method.clone()).map_err(|fault| fault.message)?;
        // Written out, each part of the method is a field that can be edited.
        if !matches!(&file.method, WordOr::Full(definition) if !definition.is_partial()) {
            file.method = WordOr::Full((&method).into());
        }
        Ok(Self { file, method })
    }
}

impl Entry {
    pub(super) fn read(kind: Kind, fields: &Fields, line: u32) -> Result<Self, Message> {
        if let Some(key) = LISTS.into_iter().find(|key| fields.contains_key(*key)) {
            return Err(Message::new("edit-list").with("key", key));
        }
        Ok(match kind {
            Kind::Study => Self::Study(Box::new(Head::of(json::read(fields, line)?)?)),
            Kind::Item => Self::Item(json::read(fields, line)?),
            Kind::Function => Self::Function(json::read(fields, line)?),
            Kind::Mode => Self::Mode(json::read(fields, line)?),
            Kind::Effect => Self::Effect(json::read(fields, line)?),
            Kind::Cause => Self::Cause(json::read(fields, line)?),
            Kind::Action => Self::Action(json::read(fields, line)?),
        })
    }

    pub(super) fn written(&self) -> Box<RawValue> {
        serde_json::value::to_raw_value(self).expect("entries are plain data")
    }

    pub(super) fn kind(&self) -> Kind {
        match self {
            Self::Study(_) => Kind::Study,
            Self::Item(_) => Kind::Item,
            Self::Function(_) => Kind::Function,
            Self::Mode(_) => Kind::Mode,
            Self::Effect(_) => Kind::Effect,
            Self::Cause(_) => Kind::Cause,
            Self::Action(_) => Kind::Action,
        }
    }

    pub(super) fn name(&self) -> &Text {
        match self {
            Self::Study(head) => &head.file.title,
            Self::Item(entry) => &entry.item,
            Self::Function(entry) => &entry.function,
            Self::Mode(entry) => &entry.mode,
            Self::Effect(entry) => &entry.effect,
            Self::Cause(entry) => &entry.cause,
            Self::Action(entry) => &entry.action,
        }
    }

    pub(super) fn reference(&self) -> Option<&Text> {
        match self {
            Self::Effect(entry) => entry.reference.as_ref().map(|at| &at.value),
            Self::Cause(entry) => entry.reference.as_ref().map(|at| &at.value),
            _ => None,
        }
    }

    /// The nodes that it refers to, or is tied to.
    pub(super) fn targets(&self) -> impl Iterator<Item = NodeId> {
        let ties = if let Self::Cause(entry) = self { entry.leads_to.as_ref() } else { None };
        self.reference()
            .into_iter()
            .chain(ties.into_iter().flat_map(|ties| &ties.value.0))
            .map(|id| id.as_str().into())
    }

    fn rating(&self, axis: Axis) -> Option<&At<Rating>> {
        match (self, axis) {
            (Self::Effect(entry), Axis::Severity) => entry.severity.as_ref(),
            (Self::Cause(entry), Axis::Occurrence) => entry.occurrence.as_ref(),
            (Self::Cause(entry), Axis::Detection) => entry.detection.as_ref(),
            (Self::Action(entry), _) => {
                [&entry.severity, &entry.occurrence, &entry.detection][axis as usize].as_ref()
            }
            _ => None,
        }
    }

    /// Why the rating on an axis is none of the method's.
    pub(super) fn misrating(&self, axis: Axis, method: &Method) -> Option<Message> {
        let rating = &self.rating(axis)?.value;
        let Some(scale) = method.scale(axis) else {
            return Some(Message::new("edit-no-scale").with("axis", axis));
        };
        let is_sound = scale.value(rating).is_some_and(|value| scale.admits(value));
        (!is_sound).then(|| Message::new("edit-rating").with("value", rating).with("scale", scale.describe()))
    }

    /// Whether the study is sure to build whatever this key now holds. Typing is mostly of such keys, and
    /// so costs the same in a net of any size.
    pub(super) fn is_harmless(&self, key: &str) -> bool {
        match self {
            Self::Study(_) => key == "title",
            Self::Item(_) => !matches!(key, "reliability" | "budgets"),
            Self::Function(_) => true,
            Self::Mode(_) => !matches!(key, "reliability" | "safety" | "gate" | "common-cause"),
            Self::Effect(entry) => {
                entry.reference.is_none()
                    && entry.harm.is_none()
                    && !matches!(key, "ref" | "loss" | "scenario")
            }
            Self::Cause(entry) => match key {
                "cause" | "mechanism" | "element" | "element-function" | "human-error" => {
                    entry.reference.is_none() && !entry.cause.is_empty()
                }
                _ => !matches!(key, "ref" | "leads-to" | "probability" | "undetected" | "reliability"),
            },
            Self::Action(_) => !matches!(key, "cost" | "probability" | "undetected"),
        }
    }
}
