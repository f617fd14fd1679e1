//! The checks on the net, the actions and the plan, and how a study waives them.

use crate::{Desk, assert_has, places};

const STUDY: &str = "fmea: 1
method: gost-51814
plan: {kind: design, team: [{role: Designer, skills: [design]}]}
functions:
  - function: Idle
  - function: Pump
    modes:
      - mode: Bare
        maintenance: {hidden: true}
      - mode: Leak
        effects: [{effect: Fire, severity: 9}]
        causes:
          - {cause: C13, occurrence: 5, detection: 5, actions: [{action: Guard}]}
          - {cause: C14, occurrence: 5, detection: 5, actions: [{action: Cool, owner: Design, due: 2026-01-01, occurrence: 1}]}
          - {cause: C15, occurrence: 5, detection: 5, actions: [{action: Swap, status: done}]}
          - {cause: C16, occurrence: 5, detection: 5, actions: [{action: Test, status: done, evidence: R1, detection: 3}]}
          - {cause: C17, occurrence: 5, detection: 5, no-action: Accepted by the customer}
          - {cause: C18, occurrence: 5, detection: 5, actions: [{action: Rib, status: dropped}]}
          - {cause: C19, occurrence: 5, detection: 5, actions: [{action: Seal, owner: Design, due: 01/04/2027}]}
";

fn analyse(study: &str) -> serde_json::Value {
    Desk::with("a.fmea.yaml", study).json(&["analyze", "a.fmea.yaml", "--today", "2027-01-01"])
}

#[test]
fn each_rule_fires_on_its_line() {
    let result = analyse(STUDY);
    let expected: [(&str, &[&str]); 14] = [
        ("function-without-mode", &["5"]),
        ("mode-without-effect", &["8"]),
        ("mode-without-cause", &["8"]),
        ("hidden-without-task", &["8"]),
        ("action-without-owner", &["13"]),
        ("action-without-date", &["13", "19"]),
        ("action-overdue", &["14"]),
        ("action-without-evidence", &["15"]),
        ("action-without-ratings", &["15"]),
        ("still-over-limit", &["16"]),
        ("detection-only", &["16"]),
        ("high-risk-without-action", &["18"]),
        ("team-outside-advice", &["null"; 3]),
        ("plan-incomplete", &["null"]),
    ];
    for (rule, lines) in expected {
        assert_eq!(places(&result, rule), lines, "{rule}");
    }
}

#[test]
fn a_worksheet_is_not_blamed_for_columns_that_it_lacks() {
    let result = Desk::with("a.csv", "Mode,S,O,D,Action\nLeak,7,5,5,New seal\n").json(&["analyze", "a.csv"]);
    assert_eq!(result["findings"], serde_json::json!([]));
}

#[test]
fn a_finding_is_waived_and_a_rule_switched_off_only_with_a_reason() {
    let with = |waiver: &str, switch: &str| {
        analyse(
            &(STUDY.replace("{cause: C13,", &format!("{{cause: C13, waive: {{{waiver}}},"))
                + &format!("rules-off: {{{switch}}}\n")),
        )
    };
    let result = with("action-without-date: Waits for the budget", "plan-incomplete: A sketch");
    assert_eq!(
        [places(&result, "action-without-date"), places(&result, "plan-incomplete")],
        [vec!["19"], vec![]]
    );
    assert_eq!(result["waived"][0]["rule"], "action-without-date");

    let result = with("action-without-date: ", "plan-complete: A sketch");
    assert_eq!(
        [places(&result, "action-without-date"), places(&result, "invalid-waiver")],
        [["13", "19"], ["null", "13"]]
    );
}

#[test]
fn a_rule_is_explained() {
    let desk = Desk::new();
    assert_has(
        &desk.ok(&["check", "--explain", "severity-below-worst-effect"]),
        &["any of its effects", "6.5.3"],
    );
    assert_has(&desk.refused(&["check", "--explain", "rpn"]), &["rpn-mismatch"]);
}
