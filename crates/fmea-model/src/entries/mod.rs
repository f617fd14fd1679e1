//! All that a study stores. Each kind of entry is declared in one file, and so is each group of fields.

mod human_error;
mod kind;
mod plan;
mod reliability;
mod safety;

pub use action::{Action, ActionKind, Status};
pub(crate) use cause::CauseEntry;
pub use cause::{Cause, Link, RootCause};
pub(crate) use effect::EffectEntry;
pub use effect::{Effect, Harm};
pub use function::Function;
pub use human_error::HumanError;
pub use item::{Item, ItemKind};
use kind::kinds;
pub use kind::{Entry, KindDeclaration};
pub use mode::{Gate, Maintenance, Mode, Software};
pub use plan::{Dates, Member, Plan, Scenario, Skill, Source, StudyKind};
pub use reliability::{Budget, BudgetLimit, Metric, Reliability, Weibull};
pub use safety::{Asil, ElementType, FailureClass, SafetyEffect, SafetyFunction, Violation};
pub use study::{FurtherEntry, Stage, Study};
pub(crate) use study::{StudyEntry, VERSION};

// Each line names a kind and the file that declares it. A study file lists the kinds in this order.
kinds! {
    Study: study,
    Mode: mode,
    Function: function,
    Item: item,
    Effect: effect,
    Cause: cause,
    Action: action,
    #[cfg(test)]
    Trial: trial,
}

/// Reasons by the name of a check.
pub type Reasons = indexmap::IndexMap<String, crate::Text>;
