//! Starting a study from an earlier one, or from the library.

use serde_json::json;

use crate::examples::example;
use crate::{Desk, assert_has, each, places};

#[test]
fn a_part_of_an_old_study_starts_a_new_one() {
    let desk = Desk::new();
    desk.ok(&["new", "--from", &example("hoist"), "--item", "brake", "-o", "a.fmea.yaml"]);
    let result = desk.json(&["analyze", "a.fmea.yaml"]);
    assert_eq!(each(&result["rows"], "item"), json!(["Brake", "Brake", "Brake", "Spring", "Lining", "Coil"]));
    assert_eq!(each(&result["rows"], "rpn"), json!([90, 90, 84, 180, 200, 280]));
    assert_eq!(
        [each(&result["rows"], "review"), each(&result["rows"], "actions")],
        [json!(vec![true; 6]), json!(vec![json!([]); 6])]
    );
    assert_eq!(places(&result, "rating-needs-review").len(), 6 + 2);
    assert_has(
        &desk.refused(&["new", "--from", &example("hoist"), "--item", "Hook"]),
        &["no item “Hook”", "Spring"],
    );
}

#[test]
fn the_library_starts_an_unrated_study() {
    let desk = Desk::new();
    desk.ok(&["new", "a.fmea.yaml", "--from", "library", "--item", "relay", "--item", "Operator"]);
    let rows = &desk.json(&["analyze", "a.fmea.yaml"])["rows"];
    assert_eq!(
        [&rows[0]["item"], &rows[0]["mode"], &rows[0]["rpn"], &rows[4]["item"]],
        [&json!("Relay"), &json!("Contacts stay open"), &json!(null), &json!("Operator")]
    );
    assert_has(
        &desk.ok(&["library"]),
        &["[mechanical]", "[electrical]", "[software]", "[process]", "[human]"],
    );
}
