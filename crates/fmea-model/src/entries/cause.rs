//! A cause of a mode, with its ratings and controls: one row of the worksheet.

use fmea_locale::Message;
use indexmap::IndexMap;

use super::kind::blank;
use super::{Action, HumanError, Kind, KindDeclaration, Reasons, Reliability};
use crate::declare::{FieldType, Layout, OnDelete, Scope, declare, field};
use crate::method::{Priority, SeverityRule};
use crate::quantity::Quantity;
use crate::syntax::Fault;
use crate::syntax::shapes::OneOrMore;
use crate::{CauseId, Field, ModeId, Origin, Outcome, Rating, Stated, Text, Uid, WrittenNumber, words};

pub(super) const KIND: KindDeclaration = KindDeclaration {
    list: "causes",
    holders: &[Kind::Mode],
    name_key: "cause",
    record: CauseEntry::DECLARATION,
    blank: blank::<CauseEntry>,
};

declare! {
    /// A cause of the mode with its ratings, controls and actions: one row of the worksheet.
    pub(crate) struct CauseEntry {
        root: RootCause = field("").layout(Layout::Shared),
        /// In place of `cause`: a lower mode, or a row whose cause this one shares.
        reference: Text = field("ref").refers_to(&["mode", "cause"], Scope::Study, OnDelete::TakeOver),
        /// The effects of the mode that this cause is tied to. All of them if left out.
        leads_to: OneOrMore<Text> =
            field("leads-to").refers_to(&["effect", "mode"], Scope::Outcomes, OnDelete::Forget),
        link: Link = field("").layout(Layout::Inline),
        /// Values of the study's own columns, by title.
        own: IndexMap<String, Text> = field("own"),
    }
    check = check;
}

declare! {
    /// A cause that the study does not analyse further.
    #[derive(PartialEq)]
    pub struct RootCause {
        /// Its name.
        name: Text = field("cause").width(30),
        /// The physical or chemical process by which it brings the mode about.
        mechanism: Text = field("mechanism").width(18),
        /// The work element or lower-level part in which it arises.
        element: Text = field("element").width(18),
        /// The function of that element.
        element_function: Text = field("element-function").width(18),
        /// Who errs and why, where the cause is a human error.
        human: Option<Box<HumanError>> = field("human-error"),
    }
}

declare! {
    /// Joins a cause to the mode that it brings about: one row of a worksheet.
    pub struct Link {
        /// Your own number for the row.
        key: Text = field("id").role(Field::Id).width(6),
        /// Overrides the method's rule for this row.
        severity_rule: Option<SeverityRule> = field("severity-rule"),
        /// The control that hinders the cause.
        prevention: Text = field("prevented-by").named("prevention").width(24),
        /// Its rating, O.
        occurrence: Option<Rating> = field("occurrence").role(Field::Occurrence),
        /// The probability of the cause in the plan's period. It gives the occurrence where that is left out.
        probability: Option<WrittenNumber> = field("probability").named("cause-probability").probability(),
        /// How often it occurs.
        reliability: Option<Box<Reliability>> = field("reliability").qualified("cause-reliability"),
        /// The control that finds the cause or the mode.
        detection_control: Text =
            field("detected-by").named("detection-control").role(Field::DetectionControl).width(24),
        /// Its rating, D.
        detection: Option<Rating> = field("detection").role(Field::Detection),
        /// The probability that the controls miss it.
        undetected: Option<WrittenNumber> = field("undetected").probability(),
        /// The RPN in the imported worksheet. It is checked, and never used.
        stated_rpn: Option<f64> = field("stated-rpn").role(Field::Rpn).width(10),
        /// The Action Priority in the imported worksheet. It is checked, and never used.
        stated_priority: Option<Priority> = field("stated-priority").role(Field::Priority).width(10),
        /// The mode criticality in the imported worksheet. It is checked, and never used.
        stated_criticality: Option<Box<Quantity>> = field("stated-criticality").width(10),
        /// The ratings come from another study and have not been confirmed.
        review: bool = field("review").width(10),
        /// The reason why nothing, or nothing more, is done about this row.
        no_action: Text = field("no-action").width(28),
        /// Findings that may stand, by check, each with the reason.
        waive: Reasons = field("waive"),
    }
    unstored {
        /// A mode without causes still has a row, which has no id until the study is written.
        pub uid: Uid,
        pub mode: ModeId,
        pub cause: Cause,
        /// The outcomes that this cause is tied to; all of the mode's where it is empty.
        pub tied: Vec<Outcome>,
        pub actions: Vec<Action>,
        /// Values of the study's own columns, by their index.
        pub own: Vec<(usize, Text)>,
        pub origin: Origin,
    }
}

fn check(entry: &CauseEntry) -> Result<(), Fault> {
    if entry.reference.is_set() && entry.root.is_set() {
        return Err(Fault::new(Message::new("study-cause-and-ref")).within("ref"));
    }
    Ok(())
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Cause {
    #[default]
    Unnamed,
    Root(CauseId),
    /// The failure mode of a lower item.
    Mode(ModeId),
}

impl Link {
    /// The reliability data that make this cause a term of its own in a sum. A source or an MTTR alone
    /// does not: each such cause would count its mode's whole rate again.
    pub fn own_reliability(&self) -> Option<&Reliability> {
        self.reliability.as_deref().filter(|own| {
            let factors = [&own.share, &own.effect_probability, &own.time, &own.quantity];
            own.laws().next().is_some() || factors.iter().any(|factor| factor.is_some())
        })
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

    /// Whether the row has an action that still counts, or a reason for having none.
    pub fn is_answered(&self) -> bool {
        self.actions.iter().any(Action::counts) || !words::says_nothing(&self.no_action)
    }
}
