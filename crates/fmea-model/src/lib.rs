//! The study: a net of items, functions and failures, the method that rates it, and its file.
//!
//! The modules depend on each other in one direction, from the first of these to the last:
//!
//! - [`syntax`] parses YAML and JSON into one tree.
//! - [`method`] holds scales, limits, matrices and plots.
//! - [`declare`] is how a field is declared, and [`entries`] declares all that a study stores.
//! - [`outline`] is a study as a tree of entries with ids, and builds the net from it.
//! - [`file`] spells an outline as a study file, and [`draft`] lets a team edit one.

mod arena;
pub mod column;
pub mod declare;
pub mod draft;
pub mod entries;
pub mod file;
pub mod library;
pub mod method;
mod net;
mod number;
mod origin;
pub mod outline;
mod problem;
pub mod quantity;
mod queries;
mod rating;
mod scenario;
mod study;
pub mod syntax;
mod text;
mod uid;
pub mod words;

pub use arena::{Arena, Id};
pub use entries::{
    Action, ActionKind, Asil, Budget, BudgetLimit, Cause, Dates, Effect, ElementType, Entry, FailureClass,
    Function, Gate, Harm, HumanError, Item, ItemKind, Kind, Link, Maintenance, Member, Metric, Mode, Plan,
    Reliability, RootCause, SafetyEffect, SafetyFunction, Scenario, Skill, Software, Source, Stage, Status,
    Study, StudyKind, Violation, Weibull,
};
pub use net::Net;
pub use number::WrittenNumber;
pub use origin::{
    ColumnReading, Field, Origin, Place, Reading, RowSample, SheetSample, Spot, TableReading, column_letters,
};
pub use problem::Problem;
pub use rating::{Axis, PerAxis, Rating, Stated};
pub use study::{CauseId, EffectId, FunctionId, ItemId, LinkId, ModeId, Outcome, Subject, Waiver};
pub use text::{Text, Translated};
pub use uid::{NodeId, Uid};

pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
