//! Revisions: freezing, confirming, approving and comparing them.

use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::edits::team;
use crate::harness::{Client, Site, set};
use crate::{HOSE, assert_has, each};

fn freeze(client: &Client, study: &str, name: &str) -> Value {
    let version = &client.get(&format!("{study}/status")).ok()["version"];
    client.post(&format!("{study}/revisions"), json!({ "name": name, "version": version })).ok()
}

#[test]
fn an_approved_revision_is_frozen_and_later_edits_make_a_draft() {
    let (_site, approver, engineer, study) = team();
    let sign = |client: &Client, step: &str| client.post(&format!("{study}/revisions/1/{step}"), Value::Null);
    let report = |query: &str| engineer.get(&format!("{study}/report?format=html{query}")).text();
    engineer.edit(&study, json!([set("c1", "occurrence", 8, 3)])).ok();
    engineer
        .post(&format!("{study}/revisions"), json!({ "name": "A", "version": 0 }))
        .refused(409, "moved-on");
    let hash = freeze(&engineer, &study, "A")["hash"].as_str().unwrap().to_owned();
    sign(&approver, "approve").refused(409, "not-confirmed");
    assert_eq!(sign(&engineer, "confirm").ok(), sign(&engineer, "confirm").ok());
    sign(&approver, "confirm").refused(409, "signed");
    assert_has(&report("&revision=1"), &["confirmed by The second", "not approved"]);
    assert_eq!(sign(&approver, "approve").ok()["approved"]["name"], "The admin");
    assert_eq!(engineer.get(&study).ok()["approved"], 1);
    assert_has(&report(""), &["Revision “A”", "approved by The admin", &hash]);

    engineer.edit(&study, json!([set("c1", "cause", "Seat cracked", "Seat worn")])).ok();
    assert_eq!(engineer.get(&study).ok()["approved"], Value::Null);
    assert_has(&report(""), &["Draft, not approved", "Seat worn"]);
    assert!(!report("").contains(&hash[..16]));
    approver.send("PATCH", &format!("/api/users/{}", approver.id), json!({ "name": "Renamed" })).ok();
    assert_has(&report("&revision=1"), &["Seat cracked", "approved by The admin", &hash]);
    let file = engineer.get(&format!("{study}/file?revision=1")).bytes;
    assert_eq!(Sha256::digest(file).iter().map(|byte| format!("{byte:02x}")).collect::<String>(), hash);
    engineer
        .post(&format!("{study}/revisions"), json!({ "name": "A", "version": 2 }))
        .refused(409, "revision-name");
}

#[test]
fn one_person_signs_twice_only_where_nobody_else_could_approve() {
    let (_site, owner, other, study) = team();
    for (number, role, status) in [(1, "editor", 200), (2, "approver", 409)] {
        owner.give(&study, &other, role);
        freeze(&owner, &study, role);
        owner.post(&format!("{study}/revisions/{number}/confirm"), Value::Null).ok();
        assert_eq!(owner.post(&format!("{study}/revisions/{number}/approve"), Value::Null).status, status);
    }
}

#[test]
fn a_stamped_form_still_reads_back() {
    let (_site, admin) = Site::new();
    let study = admin.import(HOSE);
    freeze(&admin, &study, "A");
    for query in ["format=xlsx", "format=docx&revision=1", "format=xlsx&revision=1&lang=ru&form=gost-51814"] {
        let again = admin.import(admin.get(&format!("{study}/report?{query}")).bytes);
        assert_eq!(
            each(&admin.get(&format!("{again}/analysis")).ok()["rows"], "rpn"),
            json!([720, 420, 630])
        );
        let next = admin.get(&format!("{again}/report?format=csv")).text()
            + &admin.get(&format!("{again}/report?form=full&format=md")).text();
        assert!(!next.contains("SHA-256"), "{query}: the stamp of another document");
    }
}

#[test]
fn any_two_revisions_can_be_compared() {
    let (_site, admin) = Site::new();
    let study = admin.import(HOSE);
    freeze(&admin, &study, "A");
    let cause = json!({ "id": "new", "kind": "cause", "fields": { "cause": "Seal missing" } });
    let added = json!({ "op": "insert", "to": { "parent": "m1" }, "node": cause });
    admin.edit(&study, json!([set("c1", "detection", 9, 2), { "op": "delete", "node": "c3" }, added])).ok();
    freeze(&admin, &study, "B");
    admin.edit(&study, json!([set("study", "plan.leader", Value::Null, "Quality")])).ok();
    let diff = |query: &str| admin.get(&format!("{study}/diff?{query}"));
    let forward = diff("from=1&to=2").ok();
    let parts = ["node", "how"].map(|part| each(&forward["differences"], part));
    assert_eq!(json!(parts), json!([["c1", "new", "c3"], ["changed", "added", "removed"]]));
    assert_eq!(forward["differences"][0]["fields"][0], json!({ "field": "detection", "old": 9, "new": 2 }));
    assert_eq!(forward["differences"][2]["trail"], json!(["Hose", "Joint leaks", "Nut hard to reach"]));
    assert_eq!(
        json!(["old/rpn", "new/rpn"].map(|part| each(&forward["rescored"], part))),
        json!([[720], [160]])
    );
    assert_eq!(each(&diff("from=2&to=1").ok()["differences"], "how"), json!(["changed", "added", "removed"]));
    assert_eq!(
        each(&diff("from=2").ok()["differences"], "fields"),
        json!([[{ "field": "plan.leader", "old": null, "new": "Quality" }]])
    );
    assert_eq!(diff("from=1&to=3").refused(404, "not-found")["field"], "to");
}
