//! The failure net: how severity flows down it, and which references are refused.

use serde_json::json;

use crate::examples::example;
use crate::{Desk, assert_has, each, places};

const HEAD: &str = "fmea: 1\nmethod: gost-51814\nmodes:\n";

#[test]
fn severity_flows_down_and_effects_are_derived() {
    let result = Desk::new().json(&["analyze", &example("hoist")]);
    let spring = result["rows"].as_array().unwrap().iter().find(|row| row["item"] == "Spring").unwrap();
    assert_eq!(
        (&spring["severity"], &spring["local_effects"], &spring["next_effects"]),
        (&json!(10), &json!(["Brake slips"]), &json!(["Load sinks"]))
    );
    assert_eq!(spring["end_effects"], json!(["A person under the load is hurt", "The hook runs down"]));
}

#[test]
fn work_may_start_at_the_bottom() {
    let study = format!(
        "{HEAD}  - mode: Seal leaks\n    effects: [{{ref: Pump runs dry}}]\n  - mode: Pump runs dry\n    effects: [{{effect: Fire, severity: 9}}]\n"
    );
    let rows = &Desk::with("a.fmea.yaml", study).json(&["analyze", "a.fmea.yaml"])["rows"];
    assert_eq!([each(rows, "severity"), each(rows, "cause")], [json!([9, 9]), json!([null, "Seal leaks"])]);
}

#[test]
fn a_softened_effect_flows_down_once_the_action_is_done() {
    let study = |status: &str| {
        format!(
            "{HEAD}  - mode: Pump runs dry\n    effects: [{{effect: Fire, severity: 9}}]\n    causes: [{{ref: Seal leaks, actions: [{{action: Guard, status: {status}, severity: 4}}]}}]\n  - mode: Seal leaks\n"
        )
    };
    for (status, expected) in [("open", json!([9, 9])), ("done", json!([4, 4])), ("dropped", json!([9, 9]))] {
        assert_eq!(
            each(
                &Desk::with("a.fmea.yaml", study(status)).json(&["analyze", "a.fmea.yaml"])["rows"],
                "severity"
            ),
            expected
        );
    }
}

fn chain(length: usize, last_cause: &str) -> String {
    let modes: String = (1..length)
        .map(|level| format!("  - {{mode: M{level}, causes: [{{ref: M{}}}]}}\n", level + 1))
        .collect();
    format!(
        "{HEAD}  - {{mode: M0, effects: [{{effect: Fire, severity: 9}}], causes: [{{ref: M1}}]}}\n{modes}  - {{mode: M{length}, causes: [{{{last_cause}}}]}}\n"
    )
}

#[test]
fn loops_and_dangling_references_are_reported_with_their_path() {
    let refused = |study: String| Desk::with("a.fmea.yaml", study).refused(&["analyze", "a.fmea.yaml"]);
    assert_has(&refused(chain(3, "ref: M1")), &["loop: M3 → M2 → M1 → M3"]);
    assert_has(&refused(chain(3, "ref: M9")), &["a.fmea.yaml:7:31:", "In M3: “M9” refers to nothing"]);
    assert_has(&refused(chain(20_000, "ref: M0")), &["loop"]);
}

#[test]
fn a_very_deep_net_is_scored() {
    let screen = Desk::with("a.fmea.yaml", chain(20_000, "cause: Spark, occurrence: 2, detection: 3"))
        .ok(&["analyze", "a.fmea.yaml"]);
    assert_has(&screen, &["M20000 Spark 9 2 3 54"]);
}

#[test]
fn an_import_links_levels_and_keeps_the_authors_numbers() {
    let table = "Item,Mode,Effect,S,Cause,O,D
Pump,No flow,Engine overheats,9,Motor stalls,3,3
Pump,No flow,Engine overheats,9,Seal leaks,3,3
Motor,Motor stalls,Pump stops,6,Bearing seizes,2,2
Seal,Seal leaks,,,Rubber aged,4,2
Fan,Hot,Noise,2,Slow,2,2
Belt,Slow,Noise,2,Hot,2,2
";
    let desk = Desk::with("a.csv", table);
    let result = desk.json(&["analyze", "a.csv"]);
    assert_eq!(each(&result["rows"], "severity"), json!([9, 9, 6, 9, 2, 2]));
    assert_eq!(places(&result, "severity-below-worst-effect"), ["D4"]);
    assert_eq!(desk.ok(&["import", "a.csv"]).matches("- ref:").count(), 2);
}

#[test]
fn harm_to_people_and_to_equipment_add_up() {
    let study = format!(
        "{HEAD}  - mode: Wrong lever\n    effects: [{{effect: Load drops, harm: {{people: 4, equipment: 3}}}}]\n"
    );
    assert_eq!(Desk::with("a.fmea.yaml", study).json(&["analyze", "a.fmea.yaml"])["rows"][0]["severity"], 7);
}
