//! `fmea diff`: how rows are matched, and what counts as a change.

use serde_json::{Value, json};

use crate::examples::example;
use crate::{Desk, EXAMPLE, assert_has, each};

const HEADER: &str = "No,Item,Mode,Cause,S,O,D\n";
const ROWS: [&str; 4] = [
    "Pump,Seal leaks,Rubber aged,7,5,4",
    "Pump,Seal leaks,Shaft scored,7,2,2",
    "R1,Open,,4,2,2",
    "Fan,Blade breaks,Fatigue,8,2,3",
];

fn table(rows: &[&str]) -> String {
    (1..).zip(rows).fold(HEADER.to_owned(), |table, (number, row)| format!("{table}{number},{row}\n"))
}

fn diff(old: &str, new: &str) -> Value {
    let desk = Desk::with("old.csv", old);
    desk.put("new.csv", new);
    desk.json(&["diff", "old.csv", "new.csv"])
}

fn counts(diff: &Value) -> [usize; 4] {
    ["added", "gone", "rerated", "reworded"].map(|list| diff[list].as_array().unwrap().len())
}

#[test]
fn sorting_and_renumbering_change_nothing() {
    let result = diff(&table(&ROWS), &table(&[ROWS[3], ROWS[1], ROWS[2], ROWS[0]]));
    assert_eq!((counts(&result), &result["unchanged"]), ([0; 4], &json!(4)));
}

#[test]
fn a_mended_typo_is_no_change_of_risk() {
    let result = diff(
        &table(&ROWS).replace("aged", "agd").replace("Blade", "Baled").replace("Open", "Opne"),
        &table(&ROWS),
    );
    assert_eq!(counts(&result), [0, 0, 0, 3]);
    assert_eq!(
        result["reworded"][0]["changes"],
        json!([{"field": "cause", "old": "Rubber agd", "new": "Rubber aged"}])
    );
}

#[test]
fn new_gone_and_rerated_rows() {
    let result = diff(
        &table(&ROWS),
        &table(&[
            "Pump,Seal leaks,Rubber aged,7,2,4",
            ROWS[1],
            "C7,Open,,4,2,2",
            "Fan,Blade breaks,Stone sucked in,8,2,3",
        ]),
    );
    assert_eq!(counts(&result), [2, 2, 1, 0]);
    assert_eq!([&result["rerated"][0]["old"]["rpn"], &result["rerated"][0]["new"]["rpn"]], [140, 56]);
    assert_eq!([&result["old"]["criteria_met"], &result["criteria_met"]], [false, true]);
}

#[test]
fn an_id_follows_a_row_through_any_rewording() {
    let result = diff(
        &format!("{HEADER}F-7,Pump,Seal leaks,Rubber aged,7,5,4\n"),
        &format!("{HEADER}F-7,Pump,Drips,Old gasket,7,5,4\n"),
    );
    assert_eq!(counts(&result), [0, 0, 0, 1]);
}

#[test]
fn an_unrated_row_leaves_the_criteria_open() {
    assert_eq!(
        diff(&table(&ROWS), &table(&[ROWS[3], "Pump,Seal leaks,Rubber aged,7,,4"]))["criteria_met"],
        json!(null)
    );
}

#[test]
fn a_worksheet_equals_its_study_file() {
    let desk = Desk::new();
    desk.ok(&["import", EXAMPLE, "-o", "a.fmea.yaml"]);
    assert_eq!(counts(&desk.json(&["diff", EXAMPLE, "a.fmea.yaml"])), [0; 4]);
}

#[test]
fn alternative_designs() {
    let files = [example("gost/hose-first"), example("gost/hose-redesigned")];
    assert_has(
        &Desk::new().ok(&["diff", &files[0], &files[1]]),
        &["highest RPN 720", "highest RPN 60", "The criteria are met."],
    );
    assert_eq!(
        each(&Desk::new().json(&["diff", &files[0], &files[1]])["gone"], "rpn"),
        json!([720, 630, 420])
    );
}
