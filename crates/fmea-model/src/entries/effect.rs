//! An end effect of a mode.

use fmea_locale::Message;

use super::kind::blank;
use super::{Kind, KindDeclaration, Reasons};
use crate::declare::{FieldType, Layout, OnDelete, Scope, declare, field};
use crate::syntax::Fault;
use crate::{Field, Origin, Rating, Text, Uid};

pub(super) const KIND: KindDeclaration = KindDeclaration {
    list: "effects",
    holders: &[Kind::Mode],
    name_key: "effect",
    record: EffectEntry::DECLARATION,
    blank: blank::<EffectEntry>,
};

declare! {
    /// An end effect, or a reference to one.
    pub(crate) struct EffectEntry {
        effect: Effect = field("").layout(Layout::Shared),
        /// In place of all other keys: an effect that is written elsewhere, or a higher mode that this one causes.
        reference: Text = field("ref").refers_to(&["effect", "mode"], Scope::Study, OnDelete::TakeOver),
    }
    check = check_entry;
}

declare! {
    /// An end effect. Severity sits here and flows down the net.
    pub struct Effect {
        /// Its name.
        name: Text = field("effect").width(30),
        /// Your own short name for it, for `ref` to point at.
        key: Text = field("id").named("effect-id").width(10),
        /// The effect on the item itself, in a study that does not give it as a mode.
        local: Text = field("local").named("local-effect").width(26),
        /// The effect one level up, in a study that does not give it as a mode.
        next: Text = field("next").named("next-effect").width(26),
        /// The function of the higher level that is impaired.
        function: Text = field("function").named("higher-function").width(26),
        /// The scenario of the plan in which the effect arises.
        scenario: Text = field("scenario").concerns_others().width(14),
        /// Its rating, S.
        severity: Option<Rating> = field("severity").role(Field::Severity),
        /// In place of `severity`: two ratings whose sum is the severity.
        harm: Option<Harm> = field("harm").layout(Layout::OneLine),
        /// What the effect costs, in the plan's currency.
        loss: Option<f64> = field("loss").money(),
        /// The severity comes from another study and has not been confirmed.
        review: bool = field("review").named("effect-review").width(10),
        /// Findings that may stand, by check, each with the reason.
        waive: Reasons = field("waive").named("effect-waive"),
    }
    unstored {
        pub uid: Uid,
        pub origin: Origin,
    }
    check = check_effect;
}

declare! {
    /// Harm rated in two parts, whose sum is the severity.
    #[derive(Copy, PartialEq)]
    pub struct Harm {
        /// The harm to people.
        people: f64 = field("people").named("harm-to-people").required().width(10),
        /// The harm to equipment.
        equipment: f64 = field("equipment").named("harm-to-equipment").required().width(10),
    }
}

fn check_entry(entry: &EffectEntry) -> Result<(), Fault> {
    if entry.reference.is_set() && entry.effect.is_set() {
        return Err(Fault::new(Message::new("study-effect-ref-alone")).within("ref"));
    }
    Ok(())
}

fn check_effect(effect: &Effect) -> Result<(), Fault> {
    if effect.severity.is_some() && effect.harm.is_some() {
        return Err(Fault::new(Message::new("study-harm-and-severity")).within("severity"));
    }
    Ok(())
}

impl Effect {
    /// The name of the highest level that is filled in.
    pub fn shown_name(&self) -> &str {
        self.name.non_empty().or(self.next.non_empty()).unwrap_or(&self.local)
    }

    pub fn rating(&self) -> Option<Rating> {
        self.severity.clone().or(self.harm.map(|harm| Rating::Number(harm.people + harm.equipment)))
    }
}
