//! The rule `single-point-of-failure`: one lowest failure that gets through a redundancy alone.
//!
//! Each expectation is the set of one-event cut sets of the study's tree, worked out in the comment beside it.

use serde_json::Value;

use crate::{analysed, assert_has};

/// A mode with this gate over one channel for each list of causes. `mains` is the id of a shared cause.
fn redundancy(gate: &str, channels: &[&str]) -> String {
    let inputs: Vec<String> =
        (0..channels.len()).map(|number| format!("{{ref: Pump {number} stops}}")).collect();
    let mut study = format!("modes:\n- mode: No flow\n  gate: {gate}\n  causes: [{}]\n", inputs.join(", "));
    study += "  effects: [{effect: Coil overheats, severity: III}]\n";
    for (number, causes) in channels.iter().enumerate() {
        study += &format!("- {{mode: Pump {number} stops, causes: [{causes}]}}\n");
    }
    study
}

const MAINS: &str = "{cause: Mains lost, id: mains}, {cause: Bearing seizes}";
const SAME_MAINS: &str = "{ref: mains}, {cause: Impeller breaks}";
const BATTERY: &str = "{cause: Battery flat}";

fn of_the_rule(findings: &Value) -> Vec<Value> {
    let findings = findings.as_array().unwrap().iter();
    findings.filter(|finding| finding["rule"] == "single-point-of-failure").cloned().collect()
}

fn findings(study: &str) -> Vec<Value> {
    of_the_rule(&analysed(study, &[])["findings"])
}

#[test]
fn a_cause_that_all_channels_share_is_reported_once_at_its_own_line() {
    // (mains ∨ bearing) ∧ (mains ∨ impeller) = mains ∨ (bearing ∧ impeller)
    let found = findings(&redundancy("and", &[MAINS, SAME_MAINS]));
    assert_eq!(found.len(), 1);
    assert_has(found[0]["message"].as_str().unwrap(), &["Mains lost", "No flow", "Coil overheats"]);
    assert_eq!(found[0]["level"], "warning");
    assert_eq!(found[0]["source"]["row"], 8);
}

#[test]
fn channels_that_share_nothing_have_no_single_point() {
    // (mains ∨ bearing) ∧ battery has only cut sets of two.
    assert!(findings(&redundancy("and", &[MAINS, BATTERY])).is_empty());
}

#[test]
fn a_shared_cause_has_to_take_as_many_channels_as_the_gate_needs() {
    // The mains take two pumps of three. That is enough for "2 of 3", while "and" also needs the battery.
    let channels = [MAINS, SAME_MAINS, BATTERY];
    assert_eq!(findings(&redundancy("2 of 3", &channels)).len(), 1);
    assert!(findings(&redundancy("and", &channels)).is_empty());
}

#[test]
fn without_a_redundancy_there_is_none_to_defeat() {
    // Every cause is a cut set of one, as in any plain worksheet.
    assert!(findings(&redundancy("or", &[MAINS, SAME_MAINS])).is_empty());
}

#[test]
fn each_cause_of_a_shared_lower_mode_is_a_single_point() {
    // Both pumps need the supply, and supply = fuse ∨ capacitor.
    let study = redundancy("and", &["{ref: Supply dead}, {cause: Bearing seizes}", "{ref: Supply dead}"])
        + "- mode: Supply dead\n  causes:\n  - cause: Fuse blows\n  - cause: Capacitor dries out\n";
    let found = findings(&study);
    assert_eq!(found.len(), 2);
    assert_has(found[0]["message"].as_str().unwrap(), &["Fuse blows"]);
    assert_has(found[1]["message"].as_str().unwrap(), &["Capacitor dries out"]);
}

#[test]
fn a_second_redundancy_above_the_defeated_one_still_holds() {
    // The only effect needs (no flow) ∧ trip, so its least cut set is {mains, trip}.
    let study = redundancy("and", &[MAINS, SAME_MAINS]).replace(
        "  effects: [",
        "- mode: Runs hot\n  gate: and\n  causes: [{ref: No flow}, {cause: Trip fails}]\n  effects: [",
    );
    assert!(findings(&study).is_empty());
}

#[test]
fn the_finding_is_waived_on_the_shared_cause() {
    let waived =
        MAINS.replace("id: mains", "id: mains, waive: {single-point-of-failure: The coil is off too}");
    let result = analysed(&redundancy("and", &[&waived, SAME_MAINS]), &[]);
    assert!(of_the_rule(&result["findings"]).is_empty());
    assert_eq!(of_the_rule(&result["waived"]).len(), 1);
}
