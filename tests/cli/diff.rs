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
    let result = desk.json(&["diff", EXAMPLE, "a.fmea.yaml"]);
    assert_eq!((counts(&result), &result["changed"]), ([0; 4], &json!([])));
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

const BEFORE: &str = "
fmea: 1
method: rpn
plan: {leader: Design, team: [{name: Design}, {name: Quality, role: Clerk}]}
items:
  - item: Pump
    modes:
      - mode: Seal leaks
        compensation: Drip tray
        effects: [{effect: Puddle, severity: 7}, {effect: Stain, severity: 2}]
        causes:
          - cause: Rubber aged
            mechanism: Ozone
            occurrence: 5
            detection: 4
            actions: [{action: Change the rubber, owner: Design}]
  - item: Spare
";

fn edited(changes: &[(&str, &str)]) -> Desk {
    let desk = Desk::with("old.fmea.yaml", BEFORE);
    desk.put(
        "new.fmea.yaml",
        changes.iter().fold(BEFORE.to_owned(), |text, (old, new)| text.replace(old, new)),
    );
    desk
}

fn changed(diff: &Value) -> Value {
    diff["changed"].as_array().unwrap().iter().map(|it| json!([it["field"], it["old"], it["new"]])).collect()
}

const DIFF: [&str; 3] = ["diff", "old.fmea.yaml", "new.fmea.yaml"];

#[test]
fn a_row_with_any_change_is_not_unchanged() {
    let desk = edited(&[
        ("Change the rubber, owner: Design", "Inspect weekly, owner: Service"),
        ("Drip tray", "Second seal"),
        ("Ozone", "Heat"),
    ]);
    let result = desk.json(&DIFF);
    assert_eq!((counts(&result), &result["unchanged"]), ([0, 0, 0, 1], &json!(0)));
    let expected = json!([
        ["compensation", "Drip tray", "Second seal"],
        ["mechanism", "Ozone", "Heat"],
        ["action", "Change the rubber", "Inspect weekly"],
        ["owner", "Design", "Service"],
    ]);
    assert_eq!(changed(&result), expected);
    assert_eq!(result["changed"][1]["entry"], "Pump › Seal leaks › Rubber aged");
    desk.ok(&[
        "report",
        "new.fmea.yaml",
        "--form",
        "comparison",
        "--against",
        "old.fmea.yaml",
        "-o",
        "a.html",
    ]);
    for text in [desk.ok(&DIFF), desk.text("a.html")] {
        assert_has(
            &text,
            &["0 unchanged", "“Drip tray” → “Second seal”", "“Ozone” → “Heat”", "“Design” → “Service”"],
        );
    }
}

#[test]
fn a_rating_that_does_not_move_the_score_is_still_a_change() {
    let desk = edited(&[("severity: 2", "severity: 6")]);
    assert_eq!(counts(&desk.json(&DIFF)), [0, 0, 0, 1]);
    assert_has(&desk.ok(&DIFF), &["severity: “7; 2” → “7; 6”"]);
}

#[test]
fn what_no_row_shows_is_listed_beside_the_rows() {
    let desk = edited(&[
        ("{name: Design}, {name: Quality, role: Clerk}", "{name: Quality, role: Lead}"),
        ("Spare", "Tank"),
    ]);
    let result = desk.json(&DIFF);
    let expected = json!([
        ["plan.team.role", "Clerk", "Lead"],
        ["plan.team", { "name": "Design" }, null],
        ["item", null, "Tank"],
        ["item", "Spare", null],
    ]);
    assert_eq!((changed(&result), &result["unchanged"]), (expected, &json!(1)));
    assert_has(&desk.ok(&DIFF), &["other changes: 3", "Quality: role: “Clerk” → “Lead”", "Item: Tank added"]);
}

#[test]
fn lasting_ids_follow_a_row_through_any_rewording_but_only_within_one_study() {
    let reword = |text: &str| text.replace("Seal leaks", "Drips").replace("Rubber aged", "Old gasket");
    let desk = Desk::with("plain.fmea.yaml", BEFORE);
    desk.ok(&["import", "plain.fmea.yaml", "-o", "old.fmea.yaml"]);
    desk.put("new.fmea.yaml", reword(&desk.text("old.fmea.yaml")));
    assert_eq!(counts(&desk.json(&DIFF)), [0, 0, 0, 1]);
    // Another study has the same ids for other rows.
    desk.put("plain.fmea.yaml", reword(BEFORE));
    desk.ok(&["import", "plain.fmea.yaml", "-o", "new.fmea.yaml", "--force"]);
    assert_eq!(counts(&desk.json(&DIFF)), [1, 1, 0, 0]);
}

/// The diff of a study with ids and that study after some edits.
fn with_ids(study: &str, changes: &[(&str, &str)]) -> Desk {
    let old = format!("fmea: 1\nuid: s1\nmethod: rpn\n{study}");
    let desk = Desk::with("old.fmea.yaml", &old);
    desk.put("new.fmea.yaml", changes.iter().fold(old, |text, (old, new)| text.replace(old, new)));
    desk
}

const FIRE: &str = "modes:
  - mode: Leaks
    uid: m1
    compensation: Tray
    effects: [{effect: 2 Pumps burn, severity: 9, uid: e1}, {effect: Stain, severity: 2, uid: e2}]
    causes: [{cause: Worn, uid: c1}]
";

#[test]
fn rewording_an_effect_changes_just_that() {
    for name in ["Vehicle fire", "4 Pumps burn"] {
        let result = with_ids(FIRE, &[("2 Pumps burn", name)]).json(&DIFF);
        assert_eq!(each(&result["reworded"][0]["changes"], "field"), json!(["effect"]), "{name}");
    }
}

#[test]
fn a_change_of_a_mode_is_told_although_none_of_its_rows_is_kept() {
    let desk = with_ids(
        FIRE,
        &[("Worn, uid: c1", "Cut, uid: c2"), ("Tray", "Hood"), ("severity: 2", "severity: 3")],
    );
    assert_has(&desk.ok(&DIFF), &["1 new, 1 gone", "“Tray” → “Hood”", "severity: “2” → “3”"]);
}

#[test]
fn a_row_that_moves_between_namesakes_has_changed() {
    let side = |name: &str| {
        format!(
            "{{item: {name}, uid: {name}, items: [{{item: Hose, uid: h{name}, modes: [{{mode: Leak, uid: m{name}, causes: [{{cause: Old, uid: c{name}}}, {name}Row]}}]}}]}}"
        )
    };
    let study = format!("items: [{}, {}]", side("Left"), side("Right"));
    let row = "{cause: Cut, uid: cut}";
    let desk = with_ids(
        &study.replace("LeftRow", row).replace("RightRow", ""),
        &[(row, ""), ("cRight}, ", &format!("cRight}}, {row}"))],
    );
    assert_has(&desk.ok(&DIFF), &["1 edited, 2 unchanged", "“Left › Hose › Leak” → “Right › Hose › Leak”"]);
}

#[test]
fn two_imports_of_a_sorted_worksheet_do_not_mistake_namesakes_for_each_other() {
    let rows = ["Leaks,Worn,Visual check,7,5,9\n", "Leaks,Worn,Leak test,7,5,2\n"];
    let desk = Desk::new();
    for (name, [first, second]) in [("old", [0, 1]), ("new", [1, 0])] {
        desk.put("a.csv", ["Mode,Cause,Detection control,S,O,D\n", rows[first], rows[second]].concat());
        desk.ok(&["import", "a.csv", "-o", &format!("{name}.fmea.yaml")]);
    }
    assert_eq!(desk.json(&DIFF)["unchanged"], 2);
}
