//! What a study records for an FMEDA.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantNames};

use crate::declare::{choice, declare, field};
use crate::quantity::Quantity;
use crate::{Place, Text, Uid};

declare! {
    /// A safety function of IEC 61508, or a safety goal of ISO 26262.
    #[derive(PartialEq)]
    pub struct SafetyFunction {
        /// The name by which modes refer to it.
        function: Text = field("function").named("safety-function"),
        /// A for simple parts whose behaviour under faults is known, B for all others.
        element: Option<ElementType> = field("type").named("element-type"),
        /// The hardware fault tolerance: 0, 1 or 2.
        fault_tolerance: Option<u8> = field("fault-tolerance").between(0.0, 2.0, "study-safety-range"),
        /// The SIL that the function has to reach: 1 to 4.
        sil: Option<u8> = field("sil").between(1.0, 4.0, "study-safety-range"),
        /// The ASIL that the goal has to reach.
        asil: Option<Asil> = field("asil"),
        /// The lasting id.
        uid: Uid = field(Uid::KEY),
    }
    unstored {
        pub place: Place,
    }
    place = place;
}

declare! {
    /// What a mode does to one safety function.
    #[derive(PartialEq)]
    pub struct SafetyEffect {
        /// The name of the safety function. It may be left out where the study has only one.
        function: Text = field("function").named("safety-function"),
        /// The class of the failure, for IEC 61508.
        class: Option<FailureClass> = field("class").named("failure-class"),
        /// Whether the mode violates the goal, for ISO 26262.
        violates: Option<Violation> = field("violates").named("violation"),
        /// The share of the mode's failures that are safe all the same.
        safe_share: Option<Quantity> = field("safe-share"),
        /// The diagnostic or the safety mechanism.
        mechanism: Text = field("mechanism").named("safety-mechanism"),
        /// The share of the dangerous failures that it finds. 0 if left out.
        coverage: Option<Quantity> = field("coverage"),
        /// The mechanism that keeps the fault from staying latent.
        latent_mechanism: Text = field("latent-mechanism"),
        /// The share of the multiple-point faults that are found. 0 if left out.
        latent_coverage: Option<Quantity> = field("latent-coverage"),
        /// The lasting id.
        uid: Uid = field(Uid::KEY),
    }
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, IntoStaticStr, VariantNames,
)]
pub enum ElementType {
    A,
    B,
}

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
pub enum Asil {
    A,
    B,
    C,
    D,
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, IntoStaticStr, VariantNames,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum FailureClass {
    Safe,
    Dangerous,
    /// Its rate counts nowhere.
    NoEffect,
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, IntoStaticStr, VariantNames,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Violation {
    /// By itself, unless the mechanism covers it.
    Alone,
    /// Only together with another fault.
    WithSecondFault,
    /// By itself, and where the mechanism covers it, together with another fault.
    Both,
    /// A safe fault of a safety-related part.
    Never,
    /// The part is not safety-related. Its rate counts nowhere.
    Unrelated,
}

choice!(ElementType, labels = None, default = None);
choice!(Asil, labels = None, default = None);
choice!(FailureClass, labels = Some("class"), default = None);
choice!(Violation, labels = Some("violation"), default = None);

impl Violation {
    pub fn is_direct(self) -> bool {
        matches!(self, Self::Alone | Self::Both)
    }

    pub fn takes_second_fault(self) -> bool {
        matches!(self, Self::WithSecondFault | Self::Both)
    }
}
