//! A failure mode, its gate, and what maintenance and software analyses record of it.

use fmea_locale::Message;

use super::kind::blank;
use super::{HumanError, Kind, KindDeclaration, Reasons, Reliability, SafetyEffect};
use crate::declare::{declare, field};
use crate::{EffectId, FunctionId, ItemId, LinkId, Origin, Text, Uid, WrittenNumber, words};

pub(super) const KIND: KindDeclaration = KindDeclaration {
    list: "modes",
    holders: &[Kind::Study, Kind::Item, Kind::Function],
    name_key: "mode",
    record: Mode::DECLARATION,
    blank: blank::<Mode>,
};

declare! {
    /// One way in which an item misses a requirement.
    pub struct Mode {
        /// Its name.
        name: Text = field("mode").width(28),
        /// Your own short name for it, for `ref` to point at.
        key: Text = field("id").named("mode-id").width(10),
        /// Provisions that limit the effects, such as redundancy.
        compensation: Text = field("compensation").width(24),
        /// What the failure shows to whoever looks for it.
        symptom: Text = field("symptom"),
        /// How often it occurs.
        reliability: Option<Box<Reliability>> = field("reliability").qualified("mode-reliability"),
        /// What it does to each safety function.
        safety: Vec<SafetyEffect> = field("safety").concerns_others(),
        /// How many of the causes must occur: `or` (any one, if left out), `and`, or such as `2 of 3`.
        written_gate: Text = field("gate").concerns_others().width(10),
        /// The β-factor of a gate: the share of the causes' failures that strike all of them at once.
        common_cause: Option<WrittenNumber> = field("common-cause").probability().concerns_others(),
        /// What reliability-centred maintenance records.
        maintenance: Option<Box<Maintenance>> = field("maintenance"),
        /// What an analysis of software records.
        software: Option<Box<Software>> = field("software"),
        /// Who errs and why, where the mode is a human error.
        human: Option<Box<HumanError>> = field("human-error").qualified("mode-human-error"),
        /// Findings that may stand, by check, each with the reason.
        waive: Reasons = field("waive").named("mode-waive"),
    }
    unstored {
        pub uid: Uid,
        pub item: ItemId,
        pub function: Option<FunctionId>,
        /// Its end effects. The modes that it causes in turn are found through their links.
        pub effects: Vec<EffectId>,
        pub links: Vec<LinkId>,
        /// What `written_gate` means.
        pub gate: Gate,
        pub origin: Origin,
    }
}

declare! {
    /// What reliability-centred maintenance records of a mode.
    pub struct Maintenance {
        /// The operators would not notice the failure by itself.
        hidden: bool = field("hidden").width(10),
        /// What is done to find the failure or to forestall it.
        task: Text = field("task").width(24),
        /// How often the task is done.
        interval: Text = field("interval").width(10),
    }
}

declare! {
    /// What an analysis of software records of a mode, besides its controls and its compensation.
    pub struct Software {
        /// How the question was closed, such as the review or the test that did it.
        closure: Text = field("closure"),
        /// What stays unavailable in spite of the mitigation.
        remaining_unavailability: Text = field("remaining-unavailability"),
    }
}

/// How many of a mode's causes it takes to bring the mode about.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Gate {
    #[default]
    Or,
    And,
    AtLeast(usize),
}

impl Gate {
    /// The number of causes that it takes, out of `causes`.
    pub fn threshold(self, causes: usize) -> usize {
        match self {
            Self::Or => 1,
            Self::And => causes,
            Self::AtLeast(count) => count,
        }
    }

    /// The gate that a text means, with the number of causes that the text names, if it names one.
    pub(crate) fn parse(written: &str) -> Option<(Self, Option<usize>)> {
        match words::fold(written).split(' ').collect::<Vec<_>>()[..] {
            _ if written.is_empty() => Some((Self::Or, None)),
            ["or" | "или" | "або"] => Some((Self::Or, None)),
            ["and" | "и" | "і"] => Some((Self::And, None)),
            [count, "of" | "из" | "з", all] => {
                Some((Self::AtLeast(count.parse().ok()?), Some(all.parse().ok()?)))
            }
            _ => None,
        }
    }

    /// The gate of a mode that has this many causes.
    pub(crate) fn read(written: &Text, causes: usize) -> Result<Self, Message> {
        let complaint = |id| Message::new(id).with("gate", written).with("causes", causes);
        let (gate, named_causes) = Self::parse(written).ok_or_else(|| complaint("study-gate-unknown"))?;
        let fits = causes >= 2
            && named_causes.is_none_or(|named| named == causes)
            && (1..=causes).contains(&gate.threshold(causes));
        if fits || gate == Self::Or { Ok(gate) } else { Err(complaint("study-gate-count")) }
    }

    pub(crate) fn write(self, causes: usize) -> Text {
        match self {
            Self::Or => Text::default(),
            Self::And => "and".into(),
            Self::AtLeast(count) => format!("{count} of {causes}").into(),
        }
    }
}
