//! The study file: importing into it, its layout, and the places that its errors name.

use serde_json::{Value, json};

use crate::{Desk, EXAMPLE, assert_has, each};

/// The rows without their places and ids, which a study file has of its own.
pub(crate) fn unplaced_rows(mut result: Value) -> Value {
    for row in result["rows"].as_array_mut().unwrap() {
        row["source"] = Value::Null;
        row["uid"] = Value::Null;
        row["actions"].as_array_mut().unwrap().iter_mut().for_each(|action| action["uid"] = Value::Null);
    }
    result["rows"].take()
}

#[test]
fn an_imported_worksheet_gives_the_same_rows_and_findings() {
    let desk = Desk::new();
    desk.ok(&["import", EXAMPLE, "-o", "pump.fmea.yaml"]);
    let [worksheet, study] = [EXAMPLE, "pump.fmea.yaml"].map(|file| desk.json(&["analyze", file]));
    let [kept, found] = [&study, &worksheet].map(|result| each(&result["findings"], "rule"));
    assert!(
        found.as_array().unwrap().iter().all(|rule| kept.as_array().unwrap().contains(rule)),
        "{kept} {found}"
    );
    assert_eq!(unplaced_rows(study), unplaced_rows(worksheet));
}

#[test]
fn three_rows_are_short_and_a_rating_is_one_line() {
    let table = "Item,Mode,Effect,S,Cause,O,D\nHose,Leak,Puddle,7,Seat cracked,8,9\n,,,,Tube bent,7,6\n,,,,Nut loose,9,7\n";
    let desk = Desk::with("a.csv", table);
    desk.put("b.csv", table.replace("7,6", "3,6"));
    let [before, after] = ["a.csv", "b.csv"].map(|file| desk.ok(&["import", file]));
    // The study, the item, the mode, the effect and the three rows have a line each for their ids.
    assert_eq!(before.matches("uid: ").count(), 7);
    assert!(before.lines().count() <= 30 + 7, "{before}");
    let changed: Vec<_> = before
        .lines()
        .zip(after.lines())
        .filter(|(old, new)| old != new)
        .map(|(_, new)| new.trim())
        .collect();
    assert_eq!((changed, after.lines().count()), (vec!["occurrence: 3"], before.lines().count()));
}

#[test]
fn findings_and_errors_point_at_line_and_column() {
    let study = "fmea: 1\nmethod: rpn\nmodes:\n  - mode: Leak\n    effects:\n      - effect: Puddle\n        severity: 12\n";
    let desk = Desk::with("a.fmea.yaml", study);
    assert_eq!(
        desk.json(&["analyze", "a.fmea.yaml"])["findings"][0]["source"],
        json!({"sheet": null, "row": 7, "column": 19})
    );
    desk.put("a.fmea.yaml", study.replace("severity", "severty"));
    assert_has(&desk.refused(&["analyze", "a.fmea.yaml"]), &["a.fmea.yaml:7:9:", "Did you mean “severity”?"]);
    desk.put("a.fmea.yaml", study.replace("fmea: 1", "fmea: 2"));
    assert_has(&desk.refused(&["analyze", "a.fmea.yaml"]), &["a.fmea.yaml:1:1:", "newer fmea"]);
}

#[test]
fn a_new_study_is_sound_and_is_not_overwritten() {
    let desk = Desk::new();
    desk.ok(&["new", "a.fmea.yaml"]);
    assert_eq!(each(&desk.json(&["analyze", "a.fmea.yaml"])["rows"], "rpn"), json!([4 * 4 * 4]));
    desk.put("a.fmea.yaml", "my work");
    assert_has(&desk.refused(&["new", "-o", "a.fmea.yaml"]), &["--force"]);
    assert_eq!(desk.text("a.fmea.yaml"), "my work");
}
