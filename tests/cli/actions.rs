//! The action plan: its order, totals, dates and cycles.

use serde_json::json;

use crate::examples::example;
use crate::{Desk, EXAMPLE, assert_has, each};

#[test]
fn the_plan_is_in_the_order_of_preference_with_totals() {
    let plan = Desk::new().json(&["actions", &example("hoist"), "--today", "2027-01-20"]);
    assert_eq!(each(&plan["actions"], "kind"), json!(["remove", "prevent", "prevent", "detect"]));
    assert_eq!(each(&plan["actions"], "overdue"), json!([false, false, false, true]));
    assert_eq!([&plan["totals"]["pending_cost"], &plan["totals"]["done_cost"]], [14_000 + 6500 + 900, 1200]);
    assert_eq!(each(&plan["owners"], "totals/cost"), json!([1200 + 6500, 14_000, 900]));
}

#[test]
fn an_action_is_overdue_the_day_after() {
    let overdue = |today| {
        Desk::new().json(&["actions", &example("hoist"), "--overdue", "--today", today])["actions"]
            .as_array()
            .unwrap()
            .len()
    };
    assert_eq!([overdue("2027-01-15"), overdue("16.01.2027")], [0, 1]);
}

#[test]
fn every_cycle_is_kept_and_a_forecast_is_not_achieved() {
    let result = Desk::new().json(&["analyze", &example("hoist")]);
    let spring = result["rows"].as_array().unwrap().iter().find(|row| row["item"] == "Spring").unwrap();
    assert_eq!(
        [&spring["first"]["rpn"], &spring["rpn"], &spring["revised"]["rpn"]],
        [10 * 5 * 6, 10 * 3 * 6, 10 * 6]
    );
    assert_eq!(
        (each(&spring["actions"], "after/rpn"), &spring["revised"]["achieved"]),
        (json!([180, 60]), &json!(false))
    );
}

#[test]
fn a_cycle_improves_only_if_the_score_falls() {
    let actions =
        "[{action: Rib, status: done, occurrence: 3}, {action: Thinner wall, occurrence: 6, detection: 2}]";
    let study = format!(
        "fmea: 1\nmethod: maintenance\nmodes: [{{effects: [{{severity: 5}}], causes: [{{occurrence: 5, detection: 4, actions: {actions}}}]}}]\n"
    );
    let result = Desk::with("a.fmea.yaml", study).json(&["analyze", "a.fmea.yaml"]);
    assert_eq!(each(&result["rows"][0]["actions"], "improves"), json!([true, false]));
}

#[test]
fn a_worksheet_shows_the_kind_by_its_new_ratings() {
    let plan = Desk::new().json(&["actions", EXAMPLE, "--owner", "process eng"]);
    assert_eq!(each(&plan["actions"], "kind"), json!(["prevent", "detect"]));
    assert_has(&Desk::new().refused(&["actions", EXAMPLE, "--owner", "Sales"]), &["Line 2", "Quality"]);
}

#[test]
fn one_action_on_two_rows_is_paid_once() {
    let action = "actions: [{action: New seal, owner: Design, cost: 500}]";
    let study = format!(
        "fmea: 1\nmethod: rpn\nmodes:\n  - mode: Leak\n    causes:\n      - {{cause: Heat, {action}}}\n      - {{cause: Age, {action}}}\n"
    );
    let plan = Desk::with("a.fmea.yaml", study).json(&["actions", "a.fmea.yaml"]);
    assert_eq!(
        (&plan["totals"]["cost"], each(&plan["actions"][0]["rows"], "cause")),
        (&json!(500), json!(["Heat", "Age"]))
    );
}

#[test]
fn exports_keep_text_as_text() {
    let text = format!("=Заменить; проверить, {}\\nEND:VEVENT", "я".repeat(60));
    let study = format!(
        "fmea: 1\nmethod: rpn\nmodes:\n  - mode: Leak\n    causes:\n      - actions: [{{action: \"{text}\", due: 15.03.2027}}, {{action: Undated}}]\n"
    );
    let desk = Desk::with("a.fmea.yaml", study);
    let run = desk.run(&["actions", "a.fmea.yaml", "-o", "plan.ics", "-o", "plan.csv"]);
    assert_has(&run.err, &["no date: 1"]);
    let calendar = desk.text("plan.ics");
    assert!(calendar.split("\r\n").all(|line| line.len() <= 75 && !line.contains('\n')), "{calendar}");
    assert_eq!(calendar.matches("\r\nEND:VEVENT").count(), 1);
    assert_has(
        &calendar.replace("\r\n ", ""),
        &["DTSTART;VALUE=DATE:20270315", "SUMMARY:=Заменить\\; проверить\\, я"],
    );
    assert_has(&desk.text("plan.csv"), &["\"'=Заменить", "2027-03-15", "Undated"]);
}
