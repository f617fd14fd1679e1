//! The study file, `*.fmea.yaml`: an outline in YAML or JSON, whose references are names that people write.

mod names;
mod read;
mod schema;
mod start;
mod write;

pub use read::{is_study, read};
pub use schema::schema;
pub use start::start;
pub use write::write;
