//! Runs the real program.

mod actions;
mod analyze;
mod bad_input;
mod check_examples;
mod checks;
mod control_characters;
mod diff;
mod docs;
mod examples;
mod external;
mod fields_in_typescript;
mod fields_page;
mod fmeda;
mod languages;
mod methods;
mod net;
mod office;
mod outputs;
mod pdf;
mod pictures;
mod rate;
mod rate_sheets;
mod rates;
mod redundancy;
mod reports;
mod reuse;
mod round_trip;
mod single_points;
mod study_checks;
mod study_file;
mod tree;

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

const EXAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/pump-pfmea.xlsx");

fn in_project(path: &str) -> String {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path).to_str().unwrap().to_owned()
}

/// Checks that a file of the project is what it is made from. With `UPDATE` set, it writes the file first.
#[track_caller]
fn assert_generated(path: &str, text: &str) {
    if std::env::var_os("UPDATE").is_some() {
        std::fs::write(in_project(path), text).unwrap();
    }
    assert!(
        std::fs::read_to_string(in_project(path)).unwrap() == text,
        "{path} is stale: run scripts/generate"
    );
}

/// An empty folder to run the program in.
struct Desk(tempfile::TempDir);

struct Run {
    code: i32,
    out: String,
    err: String,
}

impl Desk {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn with(name: &str, content: impl AsRef<[u8]>) -> Self {
        let desk = Self::new();
        desk.put(name, content);
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn put(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), content).unwrap();
    }

    fn text(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_fmea"));
        command
            .current_dir(self.0.path())
            .env("COLUMNS", "120")
            .env_remove("LANGUAGE")
            .env("LC_ALL", "C")
            .args(arguments);
        // Windows takes its language from the user's settings, not from the environment.
        if cfg!(windows) && !arguments.contains(&"--lang") {
            command.args(["--lang", "en"]);
        }
        command
    }

    fn run(&self, arguments: &[&str]) -> Run {
        Run::of(self.command(arguments))
    }

    /// The standard output of a call that has to succeed.
    fn ok(&self, arguments: &[&str]) -> String {
        let run = self.run(arguments);
        assert_eq!(run.code, 0, "{arguments:?}: {}", run.err);
        run.out
    }

    fn json(&self, arguments: &[&str]) -> Value {
        serde_json::from_str(&self.ok(&[arguments, &["--json"]].concat())).unwrap()
    }

    /// The standard error of a call that has to be refused.
    fn refused(&self, arguments: &[&str]) -> String {
        let run = self.run(arguments);
        assert_eq!((run.code, run.out.as_str()), (2, ""), "{arguments:?}: {}", run.err);
        run.err
    }
}

impl Run {
    fn of(mut command: Command) -> Self {
        let output = command.output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { code: output.status.code().unwrap(), out, err }
    }
}

/// One field of every entry of a list, by a path such as `revised/rpn`.
fn each(list: &Value, path: &str) -> Value {
    list.as_array()
        .unwrap()
        .iter()
        .map(|entry| entry.pointer(&format!("/{path}")).cloned().unwrap_or_default())
        .collect()
}

/// The cells, or else the rows, on which a rule fires.
fn places(result: &Value, rule: &str) -> Vec<String> {
    let findings = result["findings"].as_array().unwrap().iter().filter(|finding| finding["rule"] == rule);
    findings
        .map(|finding| {
            finding["source"]["cell"].as_str().map_or(finding["source"]["row"].to_string(), str::to_owned)
        })
        .collect()
}

#[track_caller]
fn assert_near(found: &Value, expected: f64) {
    assert!(
        found.as_f64().is_some_and(|found| (found - expected).abs() <= 1e-9 * expected),
        "{found} is not {expected}"
    );
}

/// A study under MIL-STD-1629A with this outline, analysed.
fn analysed(outline: &str, flags: &[&str]) -> Value {
    let desk = Desk::with("a.fmea.yaml", format!("fmea: 1\nmethod: mil-1629\n{outline}"));
    desk.json(&[&["analyze", "a.fmea.yaml"], flags].concat())
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    let flat = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for part in parts {
        assert!(flat.contains(part), "no “{part}” in:\n{text}");
    }
}
