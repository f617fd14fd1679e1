//! A function of an item.

use super::kind::blank;
use super::{Kind, KindDeclaration, Reasons};
use crate::declare::{declare, field};
use crate::{ItemId, ModeId, Origin, Text, Uid};

pub(super) const KIND: KindDeclaration = KindDeclaration {
    list: "functions",
    holders: &[Kind::Study, Kind::Item],
    name_key: "function",
    record: Function::DECLARATION,
    blank: blank::<Function>,
};

declare! {
    /// What an item has to do.
    pub struct Function {
        /// Its name.
        name: Text = field("function").width(24),
        /// What can be measured to tell that the function is met.
        requirement: Text = field("requirement"),
        /// Findings that may stand, by check, each with the reason.
        waive: Reasons = field("waive").named("function-waive"),
    }
    unstored {
        pub uid: Uid,
        pub item: ItemId,
        pub modes: Vec<ModeId>,
        pub origin: Origin,
    }
}
