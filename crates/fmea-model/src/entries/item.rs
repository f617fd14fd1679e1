//! An item: a part of the product or a step of the process.

use fmea_locale::Message;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantNames};

use super::kind::blank;
use super::{Budget, Kind, KindDeclaration, Reasons, Reliability};
use crate::declare::{choice, declare, field};
use crate::syntax::Fault;
use crate::{FunctionId, ItemId, ModeId, Origin, Text, Uid};

pub(super) const KIND: KindDeclaration = KindDeclaration {
    list: "items",
    holders: &[Kind::Study, Kind::Item],
    name_key: "item",
    record: Item::DECLARATION,
    blank: blank::<Item>,
};

declare! {
    /// A part of the product or a step of the process.
    pub struct Item {
        /// Its name.
        name: Text = field("item").width(22),
        /// Your own short name for it, such as a designator. `--item` takes it.
        key: Text = field("id").named("item-id").width(10),
        /// Its level in the product or the process.
        kind: Option<ItemKind> = field("kind").named("level").width(14),
        /// What it is.
        description: Text = field("description"),
        /// The make or the part number. Items of one type may fail from one cause.
        part_type: Text = field("part-type"),
        /// How often it fails.
        reliability: Option<Box<Reliability>> = field("reliability").qualified("item-reliability"),
        /// The most that its failures may come to.
        budgets: Vec<Budget> = field("budgets"),
        /// Findings that may stand, by check, each with the reason.
        waive: Reasons = field("waive").named("item-waive"),
    }
    unstored {
        pub uid: Uid,
        pub parent: Option<ItemId>,
        pub children: Vec<ItemId>,
        pub functions: Vec<FunctionId>,
        /// The modes that belong to none of its functions.
        pub modes: Vec<ModeId>,
        pub origin: Origin,
    }
    check = check;
}

fn check(item: &Item) -> Result<(), Fault> {
    if item.reliability.as_ref().is_some_and(|reliability| reliability.share.is_some()) {
        return Err(Fault::new(Message::new("study-share-of-item")).within("share").within("reliability"));
    }
    Ok(())
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, IntoStaticStr, VariantNames,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum ItemKind {
    System,
    Assembly,
    Part,
    Process,
    Subprocess,
    Operation,
    Step,
    Program,
    Module,
    Routine,
    Person,
    Interface,
    /// One of several imported tables. Row ids need to be unique only within it.
    Worksheet,
}

choice!(ItemKind, labels = Some("item-kind"), default = None);

impl ItemKind {
    pub fn label(self) -> Message {
        Message::new(format!("item-kind-{}", <&str>::from(self)))
    }
}
