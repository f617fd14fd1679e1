//! The study: a net of items, functions and failures, the method that rates it, and its file.

mod action;
mod arena;
pub mod draft;
pub mod file;
pub mod library;
pub mod method;
mod net;
mod origin;
mod plan;
mod problem;
pub mod quantity;
mod queries;
mod rating;
mod reliability;
mod safety;
mod scenario;
mod study;
mod text;
pub mod words;

pub use action::{Action, ActionKind, Status};
pub use arena::{Arena, Id};
pub use net::Net;
pub use origin::{
    ColumnReading, Field, Origin, Place, Reading, RowSample, SheetSample, Spot, TableReading, column_letters,
};
pub use plan::{Dates, Member, Plan, Scenario, Skill, Source, StudyKind};
pub use problem::Problem;
pub use rating::{Axis, PerAxis, Rating, Stated};
pub use reliability::{Budget, Gate, Metric, Reliability, Weibull};
pub use safety::{Asil, ElementType, FailureClass, SafetyEffect, SafetyFunction, Violation};
pub use study::{
    Cause, CauseId, Effect, EffectId, Function, FunctionId, Harm, HumanError, Item, ItemId, ItemKind, Link,
    LinkId, Mode, ModeId, Outcome, RootCause, Software, Stage, Study, Subject, Upkeep, Waiver,
};
pub use text::{Text, Translated};

pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
