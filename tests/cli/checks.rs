//! Each check fires where it should, and only there.

use crate::{Desk, EXAMPLE, assert_has, places};

#[track_caller]
fn assert_fires(rule: &str, table: &str, expected: &[&str]) {
    let table: String = table.lines().map(|line| line.trim().to_owned() + "\n").collect();
    let result = Desk::with("a.csv", table).json(&["analyze", "a.csv"]);
    assert_eq!(places(&result, rule), expected, "{:#}", result["findings"]);
}

#[test]
fn rpn_mismatch() {
    let table = "Mode,S,O,D,RPN,New S,New O,New D,New RPN
                 Leak,5,4,4,60,5,2,2,20
                 Noise,5,5,5,125,5,2,,25
                 Crack,5,,5,99,,,,";
    assert_fires("rpn-mismatch", table, &["E2"]);
    assert_fires("revised-rpn-mismatch", table, &["I3"]);
}

#[test]
fn priority_mismatch() {
    assert_fires("priority-mismatch", "Mode,S,O,D,AP\nLeak,10,1,10,L\nFire,9,6,1,Medium", &["E3"]);
}

#[test]
fn unreadable_out_of_range_and_missing_ratings() {
    let table = "Mode,S,O,D
                 Leak,7,3-5,2
                 Noise,11,2,2
                 Crack,8,,2
                 Rust,6,2,#REF!
                 Drip,6,0,2
                 Wear,6,n/a,2
                 Bend,6,2,9";
    assert_fires("unreadable-rating", table, &["C2", "D5"]);
    assert_fires("rating-out-of-range", table, &["B3", "C6"]);
    assert_fires("missing-rating", table, &["C4", "C7"]);
}

#[test]
fn severity_below_worst_effect() {
    let table = "Mode,Effect,S,Cause,O,D,RPN
                 Column slips,Shifts under load,10,Pads slide,4,2,80
                 ,Hard to adjust,7,Pad comes off,5,5,175
                 ,Rattles,3,Pad worn,2,2,40";
    assert_fires("severity-below-worst-effect", table, &["C3"]);
}

#[test]
fn inconsistent_severity() {
    let table = "Mode,Effect,S\nLeak,Engine stops,8\nClog,engine stops.,6\nSnap,Engine stops,8\nRust,Stain,2";
    assert_fires("inconsistent-severity", table, &["C3"]);
}

#[test]
fn high_risk_without_action() {
    let table = "Mode,S,O,D,Action
                 Leak,8,5,5,none
                 Noise,8,5,5,N/A
                 Fire,10,1,1,
                 Crack,8,5,5,No-go gauge
                 Drip,5,5,4,";
    assert_fires("high-risk-without-action", table, &["E2", "E3", "E4"]);
}

#[test]
fn detection_without_control() {
    assert_fires(
        "detection-without-control",
        "Mode,S,O,Controls,D\nLeak,5,2,,3\nRust,5,2,None,10\nDrip,5,2,Gauge,3",
        &["D2"],
    );
    assert_fires("detection-without-control", "Mode,S,O,D\nLeak,5,2,3", &[]);
}

#[test]
fn improved_without_action_and_severity_lowered() {
    let table = "Mode,S,O,D,Action,S,O,D
                 Leak,8,5,5,,8,2,5
                 Noise,8,5,5,Add a test,6,5,2
                 Drip,8,5,5,,8,5,5";
    assert_fires("improved-without-action", table, &["G2"]);
    assert_fires("severity-lowered", table, &["F3"]);
}

#[test]
fn duplicate_rows_and_ids() {
    let table = "ID,Item,Mode,Cause,S,O,D
                 1,Pump,Leak,Seal worn,5,2,2
                 2,Pump,Leak,Seat scored,5,2,2
                 2,Valve,Leak,Seal worn,5,2,2
                 4,Pump,leak,Seal  worn,5,3,2";
    assert_fires("duplicate-row", table, &["D5"]);
    assert_fires("duplicate-id", table, &["A4"]);
}

#[test]
fn check_exits_with_1_on_errors_only() {
    let desk = Desk::with("a.csv", "Mode,S,O,D\nFire,10,5,5\n");
    let run = desk.run(&["check", EXAMPLE]);
    assert_eq!(run.code, 1);
    assert_has(&run.out, &["error rpn-mismatch", "K11", "7 × 3 × 6 = 126", "Correct the RPN"]);
    assert_has(&desk.ok(&["check", "a.csv"]), &["warning high-risk-without-action"]);
}
