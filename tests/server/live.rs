//! Changes and their results reach everyone who has a study open.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::edits::team;
use crate::harness::{Site, Stream, path_of, set};
use crate::{each, in_project};

/// The results as a client keeps them.
#[derive(Debug, Default, PartialEq)]
struct Kept(BTreeMap<String, Value>);

impl Kept {
    fn take(&mut self, results: &Value) {
        if results["is_whole"] == true {
            self.0.clear();
        }
        for entry in results["nodes"].as_array().unwrap() {
            self.0.insert(entry["node"].as_str().unwrap().to_owned(), entry.clone());
        }
        self.0.retain(|_, entry| entry.as_object().unwrap().len() > 1);
    }

    fn of(results: &Value) -> Self {
        let mut kept = Self::default();
        kept.take(results);
        kept
    }

    /// Returns the versions of the changes that came on the way.
    fn follow(&mut self, stream: &Stream, version: u64) -> Vec<u64> {
        let mut versions = Vec::new();
        loop {
            match stream.next().unwrap() {
                (name, change) if name == "change" => versions.push(change["version"].as_u64().unwrap()),
                (name, results) if name == "results" => {
                    self.take(&results);
                    if results["version"] == version {
                        return versions;
                    }
                }
                _ => {}
            }
        }
    }
}

#[test]
fn a_change_reaches_the_others_with_its_scores_and_findings() {
    let (site, first, second, study) = team();
    let stream = second.at(&site, 0).listen(&format!("{study}/events?lang=uk"));
    assert_eq!(stream.until("results")["is_whole"], true);
    let change = first
        .at(&site, 1)
        .edit(&study, json!([set("c2", "occurrence", 7, 2), set("c2", "detection", 6, 3)]))
        .ok();
    assert_eq!(stream.until("change"), change);
    let results = stream.until("results");
    assert_eq!((&results["is_whole"], each(&results["nodes"], "node")), (&json!(false), json!(["c2"])));
    assert_eq!(results["nodes"][0]["row"]["ranked"]["rpn"], 60);
    first.edit(&study, json!([set("c2", "detection", 3, Value::Null)])).ok();
    let findings = &stream.until("results")["nodes"][0]["findings"];
    let missing =
        findings.as_array().unwrap().iter().find(|finding| finding["rule"] == "missing-rating").unwrap();
    assert!(missing["role"] == "detection" && !missing["message"].as_str().unwrap().is_ascii(), "{missing}");
    first
        .at(&site, 1)
        .post(&format!("{study}/presence"), json!({ "client": "w1", "node": "c2", "field": "cause" }))
        .ok();
    let cursor = stream.until("presence");
    assert_eq!((&cursor["user_name"], &cursor["node"]), (&json!("The admin"), &json!("c2")));
}

#[test]
fn an_outlook_brings_the_scores_ahead_of_the_results() {
    let (_site, admin) = Site::new();
    // In a study of this size, checking the whole takes far longer than sending a change.
    let others: String =
        (0..5000).map(|row| format!("Part {row},Breaks,Stops,2,Wear,2,Test,2,8\n")).collect();
    let study = admin.import(crate::HOSE.to_owned() + &others);
    let stream = admin.listen(&format!("{study}/events"));
    stream.until("ready");
    admin.edit(&study, json!([set("c2", "occurrence", 7, 1), set("c3", "detection", 7, Value::Null)])).ok();
    let mut nodes = stream.until("outlook")["nodes"].as_array().unwrap().clone();
    nodes.sort_by_key(|entry| entry["node"].to_string());
    let parts = ["node", "row/ranked/rpn", "rules"].map(|part| each(&json!(nodes), part));
    let rules = json!([["high-risk-without-action"], ["high-risk-without-action", "missing-rating"]]);
    assert_eq!(json!(parts), json!([["c2", "c3"], [60, null], rules]));
    assert_eq!(each(&stream.until("results")["nodes"], "row"), each(&json!(nodes), "row"));
}

#[test]
fn a_client_that_comes_back_catches_up() {
    let (mut site, first, second, study) = team();
    let opened = second.get(&study).ok();
    let path = format!("{study}/events?since=0&results=0&lineage={}", opened["lineage"].as_str().unwrap());
    for old in [8, 7, 6] {
        first.edit(&study, json!([set("c1", "occurrence", old, old - 1)])).ok();
    }
    // First from the memory of the server, and then from its log.
    for _ in 0..2 {
        let mut kept = Kept::of(&opened["results"]);
        assert_eq!(kept.follow(&second.listen(&path), 3), [1, 2, 3]);
        assert_eq!(kept.0["c1"]["row"]["ranked"]["rpn"], 450);
        site.restart();
    }
    for foreign in ["since=4", "since=1&lineage=other"] {
        assert_eq!(second.listen(&format!("{study}/events?{foreign}")).next().unwrap().0, "reset");
    }
}

#[test]
fn the_results_that_are_streamed_add_up_to_those_of_the_command_line() {
    let (site, admin) = Site::new();
    let (study, mut rng) = (
        path_of(&admin.post("/api/studies", json!({ "example": "hoist" })).ok()),
        fastrand::Rng::with_seed(1),
    );
    let (stream, mut kept, mut version) = (admin.listen(&format!("{study}/events")), Kept::default(), 0);
    kept.follow(&stream, 0);
    for round in 0..150 {
        let (node, field) = match rng.u8(..3) {
            0 => (format!("e{}", rng.u8(1..=3)), "severity"),
            axis => (format!("c{}", rng.u8(1..=10)), ["occurrence", "detection"][usize::from(axis) - 1]),
        };
        let answer = match round % 10 {
            3 => admin.edit(&study, json!([{ "op": "delete", "node": node }])),
            4 => admin.post(&format!("{study}/undo"), json!({ "id": format!("u{round}") })),
            _ if round == 75 => admin.edit(
                &study,
                json!([set(
                    "study",
                    "method",
                    crate::fields(&admin, &study, "study")["method"].clone(),
                    "aiag-vda"
                )]),
            ),
            _ => admin.edit(
                &study,
                json!([set(
                    &node,
                    field,
                    crate::fields(&admin, &study, &node)[field].clone(),
                    json!(rng.choice([None, Some(1), Some(5), Some(10)]))
                )]),
            ),
        };
        version = answer.json()["version"].as_u64().unwrap_or(version);
    }
    assert_eq!(kept.follow(&stream, version), (1..=version).collect::<Vec<_>>());
    assert!(version > 80);
    std::fs::write(site.path("a.fmea.yaml"), admin.get(&format!("{study}/file")).bytes).unwrap();
    let expected: Value =
        serde_json::from_slice(&site.command(&["analyze", "a.fmea.yaml", "--json"]).output().unwrap().stdout)
            .unwrap();
    let sorted = |values: Vec<Value>| {
        let mut texts: Vec<String> = values.iter().map(Value::to_string).collect();
        texts.sort();
        texts
    };
    let scores = |row: &Value, verdict: &Value| {
        json!([row["severity"], row["rpn"], row["action_priority"], verdict["needs_action"]])
    };
    let rows = kept.0.values().filter_map(|entry| entry.get("row")).map(|row| scores(&row["ranked"], row));
    assert_eq!(
        sorted(rows.collect()),
        sorted(expected["rows"].as_array().unwrap().iter().map(|row| scores(row, row)).collect())
    );
    let rules = kept
        .0
        .values()
        .filter_map(|entry| entry["findings"].as_array())
        .flatten()
        .map(|finding| finding["rule"].clone());
    assert_eq!(
        sorted(rules.collect()),
        sorted(each(&expected["findings"], "rule").as_array().unwrap().clone())
    );
    // A copy is scored from scratch.
    let copy = path_of(&admin.post(&format!("{study}/copy"), json!({})).ok());
    assert_eq!(kept, Kept::of(&admin.get(&copy).ok()["results"]));
}

#[test]
fn the_mistakes_of_a_worksheet_are_marked_on_their_nodes() {
    let (_site, admin) = Site::new();
    let opened =
        admin.get(&admin.import(std::fs::read(in_project("examples/pump-pfmea.xlsx")).unwrap())).ok();
    let finding = |rule: &str| {
        let mut entries = opened["results"]["nodes"].as_array().unwrap().iter();
        entries
            .find_map(|entry| {
                Some((entry, entry["findings"].as_array()?.iter().find(|it| it["rule"] == rule)?))
            })
            .unwrap()
    };
    let (entry, mismatch) = finding("rpn-mismatch");
    assert_eq!((&mismatch["role"], &entry["row"]["ranked"]["rpn"]), (&json!("rpn"), &json!(126)));
    let (entry, inconsistent) = finding("inconsistent-severity");
    assert_eq!(
        crate::harness::node(&opened["tree"], entry["node"].as_str().unwrap()).unwrap()["kind"],
        "effect"
    );
    crate::assert_has(
        inconsistent["message"].as_str().unwrap(),
        &["S 6 at “Oil film stays on the seal seat”"],
    );
}
