//! The study file, `*.fmea.yaml`, and method files.

pub(crate) mod entries;
mod figures;
pub(crate) mod load;
pub(crate) mod references;
pub(crate) mod save;
pub mod shapes;
mod start;
pub mod yaml;

use fmea_locale::Message;
use schemars::Schema;
use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;

use crate::method::{Definition, Fault, Method};
use crate::{Problem, Study};
use entries::StudyFile;
pub use start::start;

/// The version of the format that this release writes, and the newest that it reads.
pub const VERSION: u32 = 1;

/// The value of the top-level key `fmea`, which marks a text as a study file, with its line.
fn declared_version(source: &str) -> Option<(u32, &str)> {
    let line_break = if source.contains('\n') { '\n' } else { '\r' };
    (1..).zip(source.split(line_break)).find_map(|(number, line)| {
        let value = line.strip_prefix("fmea:")?;
        Some((number, value.split('#').next().unwrap_or_default().trim().trim_matches(['"', '\''])))
    })
}

pub fn is_study(source: &str) -> bool {
    declared_version(source).is_some()
}

pub fn read(source: &str) -> Result<Study, Problem> {
    // Checked first: a newer file would otherwise fail on some key that this release does not know.
    if let Some((line, version)) = declared_version(source)
        && version.parse() != Ok(VERSION)
    {
        return Err(Problem::at(
            line,
            1,
            Message::new("study-version").with("found", version).with("known", VERSION),
        ));
    }
    load::load(yaml::read(source)?, source)
}

pub fn write(study: &Study) -> String {
    yaml::write(&save::save(study))
}

pub fn read_method(source: &str) -> Result<Method, Problem> {
    yaml::read::<Definition>(source)?.resolve().map_err(|fault| place(fault, source))
}

pub fn write_method(method: &Method) -> String {
    yaml::write(&Definition::from(method))
}

fn place(fault: Fault, source: &str) -> Problem {
    let (line, column) = yaml::locate(source, &fault.path);
    Problem::at(line, column, fault.message)
}

/// The JSON Schema of the study file.
pub fn schema() -> serde_json::Value {
    let may_be_left_empty = RecursiveTransform(|schema: &mut Schema| {
        if let Some(kind) = schema.get_mut("type").filter(|kind| *kind == "array" || *kind == "object") {
            *kind = serde_json::json!([kind, "null"]);
        }
    });
    let settings = SchemaSettings::draft07().with_transform(may_be_left_empty);
    settings.into_generator().into_root_schema_for::<StudyFile>().to_value()
}
