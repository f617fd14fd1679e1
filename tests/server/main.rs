//! Runs the real server: on SQLite, or under `scripts/with-postgres` as two instances on PostgreSQL.

mod access;
mod accounts;
mod backup;
mod bad_requests;
mod declared;
mod edits;
mod faults;
mod harness;
mod identity;
mod knowledge;
mod live;
mod page;
mod running;
mod sign_off;
mod studies;

use serde_json::Value;

use harness::{Client, node};

/// The first design of the hose in GOST R 51814.2: RPN 720, 420 and 630. Its nodes are `m1`, `e1`, and `c1` to `c3`.
const HOSE: &str = "\
Item,Failure mode,Effect,S,Cause,O,Detection control,D,RPN
Hose,Joint leaks,Fluid gets on the road,10,Seat cracked,8,Visual inspection,9,720
,,,,Tube out of tolerance,7,Gauges,6,420
,,,,Nut hard to reach,9,Torque wrench,7,630
";

fn each(list: &Value, path: &str) -> Value {
    let entries = list.as_array().unwrap_or_else(|| panic!("no list: {list}")).iter();
    entries.map(|entry| entry.pointer(&format!("/{path}")).cloned().unwrap_or_default()).collect()
}

fn fields(client: &Client, study: &str, id: &str) -> Value {
    node(&client.get(study).ok()["tree"], id).map_or(Value::Null, |node| node["fields"].clone())
}

fn in_project(path: &str) -> std::path::PathBuf {
    std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    parts.iter().for_each(|part| assert!(text.contains(part), "no “{part}” in:\n{text}"));
}
