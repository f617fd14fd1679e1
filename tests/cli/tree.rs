//! `fmea tree` on Open-PSA files, and its outputs.

use serde_json::{Value, json};

use crate::{Desk, assert_has, each, in_project};

const COOLING: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/cooling.xml");

/// Two pumps on one supply, with a label that is markup and a terminal's escape.
const PUMPS: &str = r#"<opsa-mef><define-fault-tree name="t">
<define-gate name="top"><and><gate name="a"/><gate name="b"/></and></define-gate>
<define-gate name="a"><or><event name="pump-a"/><event name="supply"/></or></define-gate>
<define-gate name="b"><or><event name="pump-b"/><event name="supply"/></or></define-gate>
<define-basic-event name="pump-a"><float value="0.1"/></define-basic-event>
<define-basic-event name="pump-b"><float value="0.2"/></define-basic-event>
<define-basic-event name="supply"><label>&lt;b&gt;Bus&#27;[2J</label><float value="0.01"/></define-basic-event>
</define-fault-tree></opsa-mef>"#;

#[track_caller]
fn assert_near(found: &Value, expected: f64) {
    assert!((found.as_f64().unwrap() / expected - 1.0).abs() < 1e-9, "{found} is not {expected}");
}

#[test]
fn a_shared_cause_counts_once_and_is_a_single_point() {
    let desk = Desk::with("a.xml", PUMPS);
    let result = desk.json(&["tree", "a.xml"]);
    let probability = 0.01 + 0.99 * 0.02;
    assert_near(&result["probability"], probability);
    assert_eq!((&result["cut_sets"], each(&result["single_points"], "name")), (&json!(2), json!(["supply"])));
    assert_eq!(each(&result["likeliest_cut_sets"], "events/0/name"), json!(["pump-a", "supply"]));
    let supply = &result["importance"][2];
    assert_near(&supply["birnbaum"], 0.98);
    assert_near(&supply["fussell_vesely"], 0.0098 / probability);
    assert_near(&supply["risk_achievement_worth"], 1.0 / probability);
    assert_near(&supply["risk_reduction_worth"], probability / 0.02);
    assert_has(
        &desk.ok(&["tree", "a.xml"]),
        &["top event: 0.0298", "Single points of failure: 1", "0.02 pump-a & pump-b"],
    );
    let quick = desk.json(&["tree", "a.xml", "--probability-only"]);
    assert_eq!((&quick["probability"], &quick["cut_sets"]), (&result["probability"], &Value::Null));
}

#[test]
fn the_mission_time_reaches_the_laws() {
    let desk = Desk::with("a.xml", PUMPS);
    for (time, hours) in [("5000", 5000.0_f64), ("2 years", 17520.0)] {
        let result = desk.json(&["tree", COOLING, "--gate", "train-b", "--mission-time", time]);
        let pump = 1.0 - (-3e-6 * hours).exp();
        assert_near(&result["probability"], 1.0 - (1.0 - 0.9 * pump) * (1.0 - 0.1 * pump) * (1.0 - 0.0006));
        assert_eq!(each(&result["single_points"], "common_cause"), json!([false, true]));
    }
    assert_has(&desk.run(&["tree", "a.xml", "--mission-time", "1h"]).err, &["changes nothing"]);
}

#[test]
fn texts_stay_texts_in_every_output() {
    let desk = Desk::with("a.xml", PUMPS);
    let screen = desk.ok(&["tree", "a.xml", "-o", "b.svg", "-o", "b.html", "-o", "b.xml", "-o", "b.json"]);
    assert_has(&screen, &["<b>Bus[2J"]);
    for file in ["b.svg", "b.html", "b.xml"] {
        let text = desk.text(file);
        assert!(
            text.contains("&lt;b&gt;Bus") && !text.contains("<b>Bus") && !text.contains('\x1b'),
            "{file}"
        );
    }
    let written: Value = serde_json::from_str(&desk.text("b.json")).unwrap();
    assert_eq!(desk.json(&["tree", "b.xml"])["probability"], written["probability"]);
}

#[test]
fn the_picture_draws_a_shared_gate_once_and_wraps_long_labels() {
    let desk = Desk::new();
    for language in ["ru", "uk"] {
        desk.ok(&["tree", COOLING, "-o", "a.svg", "-o", "a.html", "--lang", language]);
    }
    let picture = desk.text("a.svg");
    let count = |text: &str| picture.matches(&format!(">{text}</text>")).count();
    assert_eq!(
        [count("no-power"), count("diesel"), count("межкристаллитной"), count("6,00e-4")],
        [3, 1, 1, 3]
    );
}

#[test]
fn a_very_wide_and_deep_tree_gives_a_bounded_picture() {
    let mut text = String::from("<opsa-mef><define-fault-tree name='t'>");
    for gate in 0..200 {
        let events = (0..50).map(|event| format!("e{gate}-{event}"));
        let inputs: String = events.clone().map(|name| format!("<event name='{name}'/>")).collect();
        let next = if gate < 199 { format!("<gate name='g{}'/>", gate + 1) } else { String::new() };
        text += &format!("<define-gate name='g{gate}'><or>{inputs}{next}</or></define-gate>");
        text.extend(events.map(|name| {
            format!("<define-basic-event name='{name}'><float value='1e-6'/></define-basic-event>")
        }));
    }
    let desk = Desk::with("a.xml", text + "</define-fault-tree></opsa-mef>");
    assert_eq!(desk.json(&["tree", "a.xml", "-o", "a.svg"])["cut_sets"], 10_000);
    assert!(desk.text("a.svg").matches("<rect").count() < 1000);
    assert_has(&desk.text("a.svg"), &["Further inputs: 10", "Counted in the result"]);
}

#[test]
fn what_cannot_be_solved_is_refused_with_its_place_and_cure() {
    let desk = Desk::with("a.xml", PUMPS.replace("0.2", "1.2"));
    assert_has(&desk.refused(&["tree", "a.xml"]), &["a.xml:6:35:", "“pump-b” has the value 1.2"]);
    desk.put("a.xml", PUMPS.replace("<gate name=\"b\"/>", ""));
    assert_has(&desk.refused(&["tree", "a.xml"]), &["several top gates: top, b", "--gate"]);
    assert_has(&desk.refused(&["tree", "a.xml", "--gate", "c"]), &["no gate “c”"]);
    desk.refused(&["tree", "a.xml", "--gate", "b", "-o", "a.xml"]);
    assert_has(
        &desk.refused(&["tree", COOLING, "--max-nodes", "5", "-o", "b.xml"]),
        &["budget of 5 nodes", "--max-nodes"],
    );
    assert_eq!(desk.json(&["tree", "b.xml"])["cut_sets"], desk.json(&["tree", COOLING])["cut_sets"]);
}

#[test]
#[ignore = "needs the shared fault trees"]
fn shared_fault_trees_have_their_published_results() {
    let (desk, folder) = (Desk::new(), in_project("../shared/fault-trees"));
    let table = std::fs::read_to_string(format!("{folder}/expected.tsv")).unwrap();
    let rows: Vec<Vec<&str>> = table.lines().skip(1).map(|line| line.split('\t').collect()).collect();
    assert_eq!(rows.len(), 41);
    for row in rows {
        let result = desk.json(&["tree", &format!("{folder}/{}.xml", row[0])]);
        assert_eq!(result["cut_sets"].to_string(), row[2], "{}", row[0]);
        assert_near(&result["probability"], row[1].parse().unwrap());
    }
}
