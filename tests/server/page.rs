//! The page has no rules of its own. It is told what the terminal says, and the few rules that it needs
//! without the server are held to `tests/fixtures/page-rules.json` on both sides.

use fmea_locale::{Catalogue, Language};
use fmea_model::method::{Measure, Priority, Scale};
use fmea_model::{Axis, Gate, Reliability, words};
use serde_json::{Value, json};

use crate::harness::{Client, Site, path_of, set, succeeds};
use crate::{each, in_project};

const ACTIONS: &str = "\
fmea: 1
method: rpn
items:
  - item: Hose
    modes:
      - mode: Joint leaks
        effects: [{effect: Fluid on the road, severity: 10}]
        causes:
          - cause: Seat cracked
            occurrence: 8
            detection: 9
            actions:
              - {action: None at present, due: 2020-01-01}
              - {action: Braze the seat, due: 3/15/2020, occurrence: 3}
              - {action: Add a leak test, due: 'QA, 01.04.2099', detection: 2}
              - {action: Ask the supplier, due: 01/04/2020}
              - {action: Change the drawing, due: 2020-01-01, status: done}
              - {action: Sort by eye, due: 2020-01-01, status: dropped, detection: 9}
";

fn study_with_actions(site: &Site, admin: &Client) -> String {
    std::fs::write(site.path("a.fmea.yaml"), ACTIONS).unwrap();
    let upload = admin.upload("a.fmea.yaml", ACTIONS);
    path_of(&admin.post(&format!("{upload}/import"), json!({})).ok())
}

/// The first row among the results of some nodes.
fn row_in(results: &Value) -> Value {
    results["nodes"].as_array().unwrap().iter().find_map(|entry| entry.get("row")).unwrap().clone()
}

#[test]
fn the_results_say_what_each_action_means() {
    let (site, admin) = Site::new();
    let study = study_with_actions(&site, &admin);
    let actions = &row_in(&admin.get(&study).ok()["results"])["actions"];
    assert_eq!(each(actions, "is_real"), json!([false, true, true, true, true, true]));
    assert_eq!(each(actions, "is_open"), json!([false, true, true, true, false, false]));
    assert_eq!(each(actions, "is_overdue"), json!([false, true, false, false, false, false]));
    assert_eq!(each(actions, "kind"), json!([null, "prevent", "detect", null, null, null]));
    let dates = json!(["2020-01-01", "2020-03-15", "2099-04-01", null, "2020-01-01", "2020-01-01"]);
    assert_eq!(each(actions, "date"), dates);

    // This edit changes no score and no finding, and still has to reach the page.
    let stream = admin.listen(&format!("{study}/events"));
    stream.until("ready");
    let third = actions[2]["action"].as_str().unwrap();
    admin.edit(&study, json!([set(third, "due", "QA, 01.04.2099", "12/31/2098")])).ok();
    assert_eq!(row_in(&stream.until("results"))["actions"][2]["date"], "2098-12-31");
}

#[test]
fn the_open_actions_are_those_of_the_terminal() {
    let (site, admin) = Site::new();
    study_with_actions(&site, &admin);
    let served = admin.get("/api/actions").ok();
    assert_eq!(each(&served, "action"), json!(["Braze the seat", "Add a leak test", "Ask the supplier"]));
    assert_eq!(each(&served, "is_overdue"), json!([true, false, false]));

    let printed = succeeds(&mut site.command(&["actions", "a.fmea.yaml", "--json"])).stdout;
    let printed: Value = serde_json::from_slice(&printed).unwrap();
    let open: Value =
        printed["actions"].as_array().unwrap().iter().filter(|it| it["status"] == "open").cloned().collect();
    assert_eq!(each(&served, "action"), each(&open, "action"));
    assert_eq!(each(&served, "is_overdue"), each(&open, "overdue"));
}

#[test]
fn classes_and_priorities_come_named_and_in_order() {
    let (_site, admin) = Site::new();
    let study = admin.import(crate::HOSE);
    let grade = || row_in(&admin.get(&format!("{study}?lang=ru")).ok()["results"])["ranked"]["grade"].clone();
    let matrix = || admin.get(&format!("{study}/risk")).ok()["matrix"].clone();
    let choose = |method: &str| {
        let old = crate::fields(&admin, &study, "study")["method"].clone();
        admin.edit(&study, json!([set("study", "method", old, method)])).ok();
    };
    assert_eq!((grade(), matrix()), (Value::Null, Value::Null));
    choose("aiag-vda");
    assert_eq!(grade(), json!({ "name": "H", "place": 3 }));

    // The matrix of IEC 60812:2006, from likelihood E up to A.
    choose("iec-60812-2006-matrix");
    admin.edit(&study, json!([set("e1", "severity", 10, 2), set("c1", "occurrence", 8, 2)])).ok();
    let cells = json!([
        ["N", "N", "T", "T"],
        ["N", "T", "U", "U"],
        ["T", "U", "U", "I"],
        ["T", "U", "I", "I"],
        ["U", "I", "I", "I"]
    ]);
    assert_eq!(matrix()["cells"], cells);
    assert_eq!(grade(), json!({ "name": "приемлемый", "place": 2 }));
}

fn rules() -> Value {
    serde_json::from_slice(&std::fs::read(in_project("tests/fixtures/page-rules.json")).unwrap()).unwrap()
}

fn cases(name: &str) -> Vec<Value> {
    let cases = rules()[name].as_array().unwrap().clone();
    assert!(!cases.is_empty(), "{name}");
    cases
}

fn scale(name: &str) -> Scale {
    let scale = &rules()["scales"][name];
    let method = fmea_model::method::Method::read(&format!(
        "name: cases
rank-by: rpn
needs-action: {{rpn-above: 100}}
scales: {{severity: {scale}, occurrence: {{max: 10}}}}
"
    ));
    method.unwrap().scale(Axis::Severity).unwrap().clone()
}

fn text<'a>(case: &'a Value, key: &str) -> &'a str {
    case[key].as_str().unwrap()
}

#[test]
fn ratings_are_read_by_the_shared_cases() {
    for case in cases("ratings") {
        let scale = scale(text(&case, "scale"));
        let value = scale.value(&text(&case, "text").into());
        assert_eq!(value, case["value"].as_f64(), "{case}");
        assert_eq!(case["is_on_scale"], value.is_some_and(|value| scale.admits(value)), "{case}");
    }
    for case in cases("best_to_worst") {
        let values: Vec<i64> = scale(text(&case, "scale")).values().map(|value| value as i64).collect();
        assert_eq!(json!(values), case["values"]);
    }
}

#[test]
fn measures_follow_the_shared_cases() {
    let rules = rules();
    let names = rules["scales"].as_object().unwrap().keys();
    let fit: Vec<&String> = names.filter(|name| scale(name).is_one_to_ten()).collect();
    assert_eq!(json!(fit), rules["scales_fit_for_action_priority"]);

    let mut priorities = [Priority::H, Priority::L, Priority::M];
    priorities.sort();
    assert_eq!(json!(priorities.map(|priority| priority.letter())), rules["priorities_from_the_mildest"]);

    let mut numeric = Measure::NUMERIC.map(|measure| json!(measure));
    numeric.sort_by_key(Value::to_string);
    assert_eq!(json!(numeric), rules["numeric_measures"]);
}

#[test]
fn numbers_and_dates_follow_the_shared_cases() {
    let english = Catalogue::of(Language::English);
    for case in cases("numbers") {
        let value = case["value"].as_f64().unwrap();
        assert_eq!(english.number(value), case["number"]);
        assert_eq!(english.rounded(value), case["figure"]);
    }
    for case in cases("dates") {
        let date = words::find_date(text(&case, "text")).map(|(date, _)| date.to_string());
        assert_eq!(json!(date), case["date"], "{case}");
    }
}

#[test]
fn gates_are_read_by_the_shared_cases() {
    for case in cases("gates_of_three_causes") {
        let causes = "[{cause: Worn}, {cause: Bent}, {cause: Loose}]";
        let mode = format!("{{mode: Stops, gate: {}, causes: {causes}}}", case["text"]);
        let file = format!("fmea: 1\nmethod: rpn\nitems: [{{item: Pump, modes: [{mode}]}}]\n");
        let study = fmea_model::file::read(&file).unwrap();
        let (_, mode) = study.modes.iter().next().unwrap();
        let needs = match mode.gate {
            Gate::Or => json!("any"),
            Gate::And => json!("all"),
            Gate::AtLeast(count) => json!(count),
        };
        assert_eq!(needs, case["needs"], "{case}");
    }
}

#[test]
fn the_laws_of_failure_are_those_of_the_shared_cases() {
    let keys: Vec<&str> = Reliability::DECLARATION.fields().iter().map(|field| field.key).collect();
    assert_eq!(each(&rules()["figures"], "key"), json!(keys));
    for case in cases("figures") {
        let mode = json!({ "mode": "Stops", "reliability": { text(&case, "key"): case["value"] } });
        let study = fmea_model::file::read(&format!("fmea: 1\nmethod: rpn\nmodes: [{mode}]\n")).unwrap();
        let (_, mode) = study.modes.iter().next().unwrap();
        assert_eq!(case["is_law"], mode.reliability.as_ref().unwrap().laws().next().is_some(), "{case}");
    }
}

#[test]
fn severity_goes_by_ties_as_in_the_shared_cases() {
    let (_site, admin) = Site::new();
    for case in cases("severity_rules") {
        let study = admin.import(
            "fmea: 1
method: rpn
modes:
  - mode: Leaks
    effects: [{effect: Flood, severity: 9}, {effect: Drip, severity: 3}]
    causes: [{cause: Wear, leads-to: Drip, occurrence: 2, detection: 2}]
",
        );
        let of_method = set("study", "method.severity-rule", "row", case["of_method"].clone());
        let of_cause = set("c1", "severity-rule", Value::Null, case["of_cause"].clone());
        admin.edit(&study, json!([of_method, of_cause])).ok();
        let severity = admin.get(&format!("{study}/analysis")).ok()["rows"][0]["severity"].as_f64();
        assert_eq!(severity, Some(if case["goes_by_ties"] == true { 3.0 } else { 9.0 }), "{case}");
    }
}

#[test]
fn what_the_page_takes_for_a_frequency_gives_an_occurrence() {
    let (_site, admin) = Site::new();
    let study = path_of(&admin.post("/api/studies", json!({ "method": "gost-51814" })).ok());
    for case in cases("occurrences_by_gost_51814") {
        let value: String = text(&case, "value").bytes().map(|byte| format!("%{byte:02x}")).collect();
        let answer = admin.get(&format!("{study}/occurrence?of={}&value={value}", text(&case, "of"))).json();
        assert_eq!(answer["occurrence"].as_f64(), case["occurrence"].as_f64(), "{case}: {answer}");
    }
}
