//! The study itself: what it stores at its top, and where it keeps its entries.

use fmea_locale::Message;
use foldhash::HashMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantNames};

use super::kind::blank;
use super::{
    Budget, Effect, Entry, Function, Item, KindDeclaration, Link, Mode, Plan, Reasons, RootCause,
    SafetyFunction,
};
use crate::declare::{Layout, choice, declare, field};
use crate::method::Method;
use crate::syntax::Fault;
use crate::{Arena, CauseId, EffectId, LinkId, ModeId, NodeId, Text, Uid, words};

/// The version of the format that this release writes, and the newest that it reads.
pub(crate) const VERSION: u32 = 1;

pub(super) const KIND: KindDeclaration = KindDeclaration {
    list: "",
    holders: &[],
    name_key: "title",
    record: StudyEntry::DECLARATION,
    blank: blank::<StudyEntry>,
};

declare! {
    /// A failure mode and effects analysis.
    pub(crate) struct StudyEntry {
        /// The version of the file format, which is 1.
        version: f64 = field("fmea").named("format-version").required(),
        study: Study = field("").layout(Layout::Inline),
        /// The most that the failures of the whole may come to.
        budgets: Vec<Budget> = field("budgets"),
    }
    check = check_version;
}

declare! {
    /// A tree of items and a net of their failures. A worksheet is a view of it, with a row per link.
    pub struct Study {
        /// Its title.
        title: Text = field("title"),
        /// The lasting id of the study, which its copies keep. The ids of entries count only within it.
        uid: Uid = field(Uid::KEY),
        /// What the team has settled, and what heads the printed forms.
        plan: Plan = field("plan"),
        /// Which of each row's sets of ratings is scored.
        stage: Stage = field("ratings"),
        /// The titles of the study's own columns, in their order.
        columns: Vec<Text> = field("columns"),
        /// Checks that are switched off, each with the reason.
        rules_off: Reasons = field("rules-off"),
        /// The functions or goals that an FMEDA is made for.
        safety_functions: Vec<SafetyFunction> = field("safety-functions").concerns_others(),
        /// The name of a built-in method, or the study's own copy of one.
        method: Method = field("method").required().layout(Layout::Last),
    }
    unstored {
        pub items: Arena<Item>,
        pub functions: Arena<Function>,
        pub modes: Arena<Mode>,
        pub effects: Arena<Effect>,
        pub causes: Arena<RootCause>,
        pub links: Arena<Link>,
        /// The entries of the kinds that are no part of the failure net, each after its holder.
        pub further: Vec<FurtherEntry>,
        pub(crate) sharing: Sharing,
        /// The sheets that origins point into. A CSV file is one sheet without a name.
        pub sheets: Vec<Text>,
        /// A served study has no lines that anyone sees. Its places are told by these names.
        pub place_names: Vec<Text>,
    }
    check = check_safety_functions;
}

/// Its references hold the ids of their targets.
#[derive(Clone, Debug)]
pub struct FurtherEntry {
    pub uid: Uid,
    pub holder: NodeId,
    pub entry: Entry,
}

/// Where the shared effects and causes were written, so that they are written there again.
#[derive(Clone, Debug, Default)]
pub(crate) struct Sharing {
    /// The entries by which modes refer to effects that others hold.
    pub(crate) effect_references: HashMap<(ModeId, EffectId), Uid>,
    pub(crate) cause_holders: HashMap<CauseId, LinkId>,
}

fn check_version(entry: &StudyEntry) -> Result<(), Fault> {
    if entry.version == f64::from(VERSION) {
        return Ok(());
    }
    let message = Message::new("study-version").with("found", entry.version).with("known", VERSION);
    Err(Fault::new(message).within("fmea"))
}

fn check_safety_functions(study: &Study) -> Result<(), Fault> {
    let mut names = foldhash::HashSet::default();
    for (index, function) in study.safety_functions.iter().enumerate() {
        if !names.insert(words::identity(&function.function)) {
            let message = Message::new("study-safety-twice").with("name", &function.function);
            return Err(Fault::new(message).within(index).within("safety-functions"));
        }
    }
    Ok(())
}

/// Which of a row's sets of ratings is scored.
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
pub enum Stage {
    /// The ratings before any action, as in a worksheet's first set.
    First,
    /// The ratings after the actions that are done.
    #[default]
    Current,
}

choice!(Stage, labels = Some("ratings"), default = Some("current"));
