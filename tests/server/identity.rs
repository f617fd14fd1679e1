//! Lasting ids through download, upload and copy, and edits to the elements of one list.

use serde_json::{Value, json};

use crate::edits::team;
use crate::harness::{Client, Site, path_of, set};
use crate::{HOSE, assert_has, each, fields};

fn tree(client: &Client, study: &str) -> Value {
    client.get(study).ok()["tree"].take()
}

#[test]
fn ids_survive_download_upload_and_copy() {
    let (_site, admin) = Site::new();
    let study = admin.import(HOSE);
    let shared = json!({ "id": "seeps", "kind": "mode", "fields": { "mode": "Seeps" }, "children": [
        { "id": "same-effect", "kind": "effect", "fields": { "ref": "e1" } },
        { "id": "same-cause", "kind": "cause", "fields": { "ref": "c2" }, "children": [
            { "id": "coat", "kind": "action", "fields": { "action": "Coat the tube" } },
        ] },
    ] });
    let edits = json!([
        { "op": "insert", "to": { "parent": "i2", "before": "m1" }, "node": shared },
        { "op": "delete", "node": "c1" },
        set("study", "plan.team", Value::Null, json!([{ "name": "Design", "uid": "first" }, { "name": "Quality" }])),
        set("study", "method", fields(&admin, &study, "study")["method"].take(), "gost-51814"),
    ]);
    admin.edit(&study, edits).ok();
    let before = tree(&admin, &study);
    assert_eq!(before["fields"]["plan"]["team"][0]["uid"], "first");
    assert!(before["fields"]["plan"]["team"][1]["uid"].is_string());
    assert!(before["fields"]["method"]["scales"]["severity"]["steps"][9]["uid"].is_string());

    let uploaded = admin.import(admin.get(&format!("{study}/file")).bytes);
    let copy = admin.post(&format!("{study}/copy"), json!({ "title": before["fields"]["title"] })).ok();
    assert_eq!(tree(&admin, &uploaded), before);
    assert_eq!(tree(&admin, &path_of(&copy)), before);
}

#[test]
fn a_users_id_is_never_rewritten() {
    let (_site, admin) = Site::new();
    let study = admin.import("ID,Failure mode,Effect,S,Cause,O,D\n7,Leaks,Puddle,5,Rust,2,2\n7,Bursts,Flood,8,Frost,2,2\n8,Clogs,No flow,4,,2,2\n");
    admin.edit(&study, json!([set("c3", "ref", Value::Null, "c1")])).ok();
    let file = admin.get(&format!("{study}/file")).text();
    assert_has(&file, &["uid:c1"]);
    for study in [study, admin.import(&file)] {
        let analysis = admin.get(&format!("{study}/analysis")).ok();
        assert_eq!(each(&analysis["rows"], "id"), json!(["7", "7", "8"]));
        assert_eq!(each(&analysis["rows"], "cause"), json!(["Rust", "Frost", "Rust"]));
        assert!(each(&analysis["findings"], "rule").as_array().unwrap().contains(&json!("duplicate-id")));
    }
}

#[test]
fn a_role_stays_with_its_person_when_a_colleague_deletes_the_row_above() {
    let (_site, colleague, me, study) = team();
    let names = json!([{ "name": "Design" }, { "name": "Quality" }, { "name": "Service" }]);
    me.edit(&study, json!([set("study", "plan.team", Value::Null, names)])).ok();
    let seen = fields(&me, &study, "study")["plan"]["team"].take();
    colleague.edit(&study, json!([set("study", "plan.team", seen.clone(), json!([seen[1], seen[2]]))])).ok();
    let mut typed = seen.clone();
    typed[1]["role"] = json!("Leader");
    me.edit(&study, json!([set("study", "plan.team", seen.clone(), typed)])).ok();
    let merged = fields(&me, &study, "study")["plan"]["team"].take();
    assert_eq!(each(&merged, "name"), json!(["Quality", "Service"]));
    assert_eq!(each(&merged, "role"), json!(["Leader", null]));

    // The colleague's undo brings the first back, and leaves my edit.
    colleague.post(&format!("{study}/undo"), json!({ "id": "back" })).ok();
    let restored = fields(&me, &study, "study")["plan"]["team"].take();
    assert_eq!(each(&restored, "uid"), each(&seen, "uid"));
    assert_eq!(each(&restored, "role"), json!([null, "Leader", null]));
}
