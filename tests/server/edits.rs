//! Edits by several people: which merge, which conflict, and which are refused.

use serde_json::{Value, json};

use crate::harness::{Client, Site, new_id, set};
use crate::{HOSE, each, fields};

pub(crate) fn team() -> (Site, Client, Client, String) {
    let (site, first) = Site::new();
    let (second, study) = (site.invite(&first, "second"), first.import(HOSE));
    first.give(&study, &second, "editor");
    (site, first, second, study)
}

#[test]
fn changes_to_different_fields_merge_and_those_to_one_conflict() {
    let (_site, first, second, study) = team();
    let change = first.edit(&study, json!([set("c1", "occurrence", 8, "3")])).ok();
    assert_eq!((&change["version"], &change["user_name"]), (&json!(1), &json!("The admin")));
    assert_eq!(
        change["edits"],
        json!([set("c1", "occurrence", 8, 3), set("c1", "stated-rpn", 720, Value::Null)])
    );
    second.edit(&study, json!([set("c1", "detection", 9, 2)])).ok();
    let both = json!([set("c2", "occurrence", 7, 1), set("c1", "occurrence", 8, 5)]);
    let error = second.edit(&study, both).refused(409, "conflict");
    assert_eq!(error["field"], "edits[1]");
    assert_eq!(error["place"], json!({ "node": "c1", "field": "occurrence", "theirs": 3, "yours": 5 }));
    let analysis = second.get(&format!("{study}/analysis")).ok();
    assert_eq!(each(&analysis["rows"], "rpn"), json!([60, 420, 630]));
}

#[test]
fn of_many_who_change_one_field_at_once_one_succeeds() {
    let (site, first, _, study) = team();
    let statuses = std::thread::scope(|scope| {
        let start = |value| {
            let (client, study) = (first.at(&site, value), &study);
            scope.spawn(move || client.edit(study, json!([set("c1", "occurrence", 8, value)])).status)
        };
        [1, 2, 3, 4, 5, 6, 7].map(start).map(|thread| thread.join().unwrap())
    });
    let winner = statuses.iter().position(|status| *status == 200).unwrap();
    assert_eq!(statuses.iter().filter(|status| **status == 409).count(), 6);
    assert_eq!(fields(&first, &study, "c1")["occurrence"], winner + 1);
}

#[test]
fn a_row_that_someone_has_changed_is_not_deleted_unseen() {
    let (_site, first, second, study) = team();
    let seen = json!({ "id": "c2", "kind": "cause", "fields": fields(&first, &study, "c2") });
    second.edit(&study, json!([set("c2", "cause", "Tube out of tolerance", "Tube too short")])).ok();
    let error =
        first.edit(&study, json!([{ "op": "delete", "node": "c2", "old": seen }])).refused(409, "conflict");
    assert_eq!(error["place"]["theirs"]["fields"]["cause"], "Tube too short");
    first.edit(&study, json!([{ "op": "delete", "node": "c2", "old": error["place"]["theirs"] }])).ok();
    second.edit(&study, json!([set("c2", "detection", 6, 1)])).refused(409, "gone");
}

#[test]
fn a_batch_that_is_sent_again_is_applied_once() {
    let (mut site, first, second, study) = team();
    let (path, batch) =
        (format!("{study}/edits"), json!({ "id": "b1", "edits": [set("c1", "detection", 9, 2)] }));
    let answer = first.post(&path, batch.clone()).ok();
    second.edit(&study, json!([set("c1", "detection", 2, 9)])).ok();
    site.restart();
    assert_eq!(first.post(&path, batch.clone()).ok(), answer);
    assert_eq!(fields(&first, &study, "c1")["detection"], 9);
    second.post(&path, batch).refused(409, "batch-reused");
    first
        .post(&path, json!({ "id": "b1", "edits": [set("c2", "detection", 6, 2)] }))
        .refused(409, "batch-reused");
}

#[test]
fn only_ones_own_edits_are_undone_and_not_over_those_of_others() {
    let (_site, first, second, study) = team();
    let undo = |client: &Client, version: Value| {
        client.post(&format!("{study}/undo"), json!({ "id": new_id(), "version": version }))
    };
    let original = first.get(&study).ok()["tree"].clone();
    first.edit(&study, json!([set("c1", "occurrence", 8, 3)])).ok();
    first.edit(&study, json!([{ "op": "delete", "node": "c2" }, { "op": "move", "node": "c3", "to": { "parent": "m1", "before": "c1" } }])).ok();
    second.edit(&study, json!([set("c1", "occurrence", 3, 4)])).ok();
    undo(&second, json!(1)).refused(409, "nothing-to-undo");
    for _ in 0..2 {
        assert_eq!(first.post(&format!("{study}/undo"), json!({ "id": "u1" })).ok()["undoes"], 2);
    }
    assert_eq!(undo(&first, Value::Null).refused(409, "conflict")["place"]["theirs"], 4);
    undo(&second, Value::Null).ok();
    let last = undo(&first, Value::Null).ok();
    assert_eq!(first.get(&study).ok()["tree"], original);
    undo(&first, Value::Null).refused(409, "nothing-to-undo");
    undo(&first, last["version"].clone()).ok();
    assert_eq!(fields(&first, &study, "c1")["occurrence"], 3);
}

#[test]
fn a_refused_value_is_explained_in_the_users_language() {
    let (_site, first, _, study) = team();
    let error = first
        .with("accept-language", "de, ru;q=0.9")
        .edit(&study, json!([set("c1", "occurrence", 8, 11)]))
        .refused(422, "invalid");
    assert_eq!(
        (&error["message"], &error["place"]["field"]),
        (&json!("Оценки «11» нет на шкале 1–10."), &json!("occurrence"))
    );
}

#[test]
fn the_history_of_a_row_has_its_actions_and_its_mode_but_not_its_neighbours() {
    let (_site, first, second, study) = team();
    let action = json!({ "id": "a1", "kind": "action", "fields": { "action": "Redesign" } });
    first.edit(&study, json!([{ "op": "insert", "to": { "parent": "c1" }, "node": action }])).ok();
    second
        .edit(
            &study,
            json!([set("c2", "no-action", Value::Null, "Rare"), set("a1", "owner", Value::Null, "Design")]),
        )
        .ok();
    first.edit(&study, json!([set("c3", "no-action", Value::Null, "Rare")])).ok();
    first.edit(&study, json!([set("e1", "effect", "Fluid gets on the road", "Fire")])).ok();
    first.edit(&study, json!([{ "op": "delete", "node": "a1" }])).ok();
    let history = first.get(&format!("{study}/changes?node=c1")).ok();
    assert_eq!(each(&history, "version"), json!([5, 4, 2, 1]));
    assert_eq!(
        (&history[2]["user_name"], &history[2]["edits"]),
        (&json!("The second"), &json!([set("a1", "owner", Value::Null, "Design")]))
    );
    assert!(history[0]["made"].as_str().unwrap().parse::<jiff::Timestamp>().is_ok());
    assert_eq!(
        each(&first.get(&format!("{study}/changes?node=c1&before=5&limit=2")).ok(), "version"),
        json!([4, 2])
    );
    assert_eq!(each(&first.get(&format!("{study}/changes?before=5&limit=2")).ok(), "version"), json!([4, 3]));
}

#[test]
fn a_study_with_a_long_history_opens_as_it_was_left() {
    let (mut site, first, _, study) = team();
    // Large texts bring the snapshots about sooner than a thousand changes would.
    let text = |round: usize| json!((round > 0).then(|| format!("{round} {}.", "ю".repeat(200_000))));
    for round in 0..13 {
        first.edit(&study, json!([set("c1", "no-action", text(round), text(round + 1))])).ok();
    }
    let before = first.get(&study).ok();
    site.restart();
    assert!(first.get(&study).ok() == before);
}

#[test]
fn comments_stay_with_their_rows() {
    let (site, first, second, study) = team();
    let (path, stream) = (format!("{study}/comments"), first.at(&site, 0).listen(&format!("{study}/events")));
    stream.until("ready");
    let comment = second
        .at(&site, 1)
        .post(&path, json!({ "node": "c1", "text": " <b>Why 9?</b>\nSee the test. " }))
        .ok();
    stream.until("refresh");
    first.post(&path, json!({ "node": "c2", "text": "Fine" })).ok();
    first.post(&path, json!({ "node": "c9", "text": "Lost" })).refused(409, "gone");
    first
        .send("PATCH", &format!("{path}/{}", comment["id"].as_str().unwrap()), json!({ "is_resolved": true }))
        .ok();
    let found = first.get(&format!("{path}?node=c1")).ok();
    let parts = ["text", "user_name", "is_resolved"].map(|part| each(&found, part));
    assert_eq!(json!(parts), json!([["<b>Why 9?</b>\nSee the test."], ["The second"], [true]]));
}
