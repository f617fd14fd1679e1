//! An action against the risk of a row.

use fmea_locale::Message;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantNames};

use super::kind::blank;
use super::{Kind, KindDeclaration};
use crate::declare::{choice, declare, field};
use crate::method::Priority;
use crate::{Axis, Field, Origin, Rating, Stated, Text, Uid, WrittenNumber, words};

pub(super) const KIND: KindDeclaration = KindDeclaration {
    list: "actions",
    holders: &[Kind::Cause],
    name_key: "action",
    record: Action::DECLARATION,
    blank: blank::<Action>,
};

declare! {
    /// A measure against the risk. Its ratings are a forecast until it is done, and one that it leaves out
    /// stays as it was.
    pub struct Action {
        /// What is to be done.
        text: Text = field("action").width(34),
        /// What it does to the risk. If it is left out, the new ratings show it.
        kind: Option<ActionKind> = field("kind").named("action-kind").width(14),
        /// Who answers for it.
        owner: Text = field("owner").width(14),
        /// A date such as 2027-03-15.
        due: Text = field("due").role(Field::Due).width(10),
        /// What it costs, in the plan's currency.
        cost: Option<f64> = field("cost").money(),
        /// How far it has come.
        status: Status = field("status").width(10),
        /// What was really done, where that differs from the action.
        taken: Text = field("taken").width(28),
        /// The date on which it was done.
        completed: Text = field("completed").width(10),
        /// The report or record that shows the result.
        evidence: Text = field("evidence"),
        /// The new S.
        severity: Option<Rating> = field("severity").named("new-severity").role(Field::NewSeverity),
        /// The new O.
        occurrence: Option<Rating> = field("occurrence").named("new-occurrence").role(Field::NewOccurrence),
        /// The new D.
        detection: Option<Rating> = field("detection").named("new-detection").role(Field::NewDetection),
        /// The new probability of the cause.
        probability: Option<WrittenNumber> = field("probability").named("new-probability").probability(),
        /// The new probability that the controls miss it.
        undetected: Option<WrittenNumber> = field("undetected").named("new-undetected").probability(),
        /// The new RPN in the imported worksheet. It is checked, and never used.
        stated_rpn: Option<f64> = field("stated-rpn").named("new-stated-rpn").role(Field::NewRpn).width(10),
        /// The new Action Priority in the imported worksheet. It is checked, and never used.
        stated_priority: Option<Priority> =
            field("stated-priority").named("new-stated-priority").role(Field::NewPriority).width(10),
    }
    unstored {
        pub uid: Uid,
        pub origin: Origin,
    }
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
        Axis::ALL.iter().any(|axis| self.rating(*axis).is_some())
            || self.probability.is_some()
            || self.undetected.is_some()
    }

    pub fn rating(&self, axis: Axis) -> Option<&Rating> {
        match axis {
            Axis::Severity => self.severity.as_ref(),
            Axis::Occurrence => self.occurrence.as_ref(),
            Axis::Detection => self.detection.as_ref(),
        }
    }

    pub fn probability(&self) -> Option<f64> {
        self.probability.as_ref().map(|number| number.value)
    }

    pub fn undetected(&self) -> Option<f64> {
        self.undetected.as_ref().map(|number| number.value)
    }

    pub fn stated(&self) -> Stated {
        Stated { rpn: self.stated_rpn, priority: self.stated_priority }
    }
}

/// What an action does, in the standards' order of preference.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    JsonSchema,
    IntoStaticStr,
    VariantNames,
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
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    JsonSchema,
    IntoStaticStr,
    VariantNames,
    EnumString,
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

choice!(ActionKind, labels = Some("action-kind"), default = None);
choice!(Status, labels = Some("status"), default = Some("open"));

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
