use fmea_locale::Message;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr};

use crate::{Origin, PerAxis, Rating, Stated, Text, words};

/// A measure against one row's risk. Each one that gives new ratings ends a cycle.
#[derive(Clone, Debug, Default)]
pub struct Action {
    pub text: Text,
    pub kind: Option<ActionKind>,
    pub owner: Text,
    pub due: Text,
    pub cost: Option<f64>,
    pub status: Status,
    /// What was really done, which may differ from what was proposed.
    pub taken: Text,
    pub completed: Text,
    pub evidence: Text,
    /// A forecast until the action is done. A rating left out stays as it was.
    pub ratings: PerAxis<Option<Rating>>,
    pub probability: Option<f64>,
    pub undetected: Option<f64>,
    pub stated: Stated,
    pub origin: Origin,
}

impl Action {
    /// False for an entry that only says "none", or only holds ratings.
    pub fn is_real(&self) -> bool {
        !(words::says_nothing(&self.text) && words::says_nothing(&self.taken))
    }

    /// A real action that has not been dropped.
    pub fn counts(&self) -> bool {
        self.status != Status::Dropped && self.is_real()
    }

    /// What was proposed, or else what was done.
    pub fn name(&self) -> &str {
        if words::says_nothing(&self.text) && !self.taken.is_empty() { &self.taken } else { &self.text }
    }

    pub fn has_ratings(&self) -> bool {
        self.ratings.0.iter().any(Option::is_some) || self.probability.is_some() || self.undetected.is_some()
    }
}

/// What an action does, in the standards' order of preference.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema, IntoStaticStr,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum ActionKind {
    /// Removes the cause: O becomes 1.
    Remove,
    /// Hinders the cause: O falls.
    Prevent,
    /// Against human error: teaches or instructs.
    Instruct,
    /// Against human error: supervises or organises the work.
    Manage,
    /// Softens the effect: S falls.
    Soften,
    /// Against human error: warns the person.
    Warn,
    /// Finds the failure sooner: D falls.
    Detect,
}

#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, IntoStaticStr, EnumString,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Status {
    #[default]
    Open,
    InProgress,
    Done,
    /// Considered and given up. Its ratings count for nothing.
    Dropped,
}

impl ActionKind {
    pub fn label(self) -> Message {
        Message::new(format!("action-kind-{}", <&str>::from(self)))
    }
}

impl Status {
    pub const ALL: [Self; 4] = [Self::Open, Self::InProgress, Self::Done, Self::Dropped];

    pub fn label(self) -> Message {
        Message::new(format!("status-{}", <&str>::from(self)))
    }

    pub fn is_pending(self) -> bool {
        matches!(self, Self::Open | Self::InProgress)
    }
}
