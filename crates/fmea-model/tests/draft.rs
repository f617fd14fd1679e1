//! Edits of a draft: what is taken, what is refused, and what a delete brings with it.

use fmea_model::draft::{Draft, Edit, Reason, Refusal, Strictness, Tree};
use fmea_model::file;
use fmea_model::{Kind, NodeId};
use serde_json::{Value, json};

const STUDY: &str = "
fmea: 1
method: gost-51814
plan: {scenarios: [{name: Night}]}
items:
  - item: Pump
    functions:
      - function: Deliver
        modes:
          - mode: No flow
            gate: 2 of 3
            effects: [{effect: Overheating, severity: 9}, {effect: Noise, severity: 3, scenario: Night}]
            causes:
              - {ref: Seizes, occurrence: 2}
              - {cause: Dirt, id: D1, occurrence: 4, detection: 5, stated-rpn: 180, leads-to: Noise}
              - {cause: Air, occurrence: often, own: {Rev. no: B}, actions: [{action: Vent, occurrence: 1, stated-rpn: 9}]}
    items:
      - item: Bearing
        reliability: {rate: 2.5e-7 per h}
        modes:
          - {mode: Seizes, effects: [{ref: Noise}], causes: [{ref: D1}]}
          - mode: Rattles
  - item: Tank
    modes:
      - {mode: Leaks, effects: [{effect: Puddle}], causes: [{cause: Rust}, {cause: Crack}]}
      - {mode: Bursts, causes: [{cause: Frost}]}
";

fn draft() -> Draft {
    Draft::from_tree(&Tree::of(&file::read(STUDY).unwrap())).unwrap()
}

fn apply(draft: &Draft, edits: Value) -> Result<(Draft, Vec<Edit>), Refusal> {
    draft.apply(serde_json::from_value(edits).unwrap(), Strictness::Entered)
}

fn set(node: &str, field: &str, old: Value, value: Value) -> Value {
    json!({ "op": "set", "node": node, "field": field, "old": old, "value": value })
}

fn fields(draft: &Draft, id: &str) -> Value {
    draft.tree().walk().find(|tree| tree.id.as_str() == id).unwrap().fields.clone().into()
}

#[track_caller]
fn complaint(edits: Value) -> String {
    match apply(&draft(), edits).map(drop).unwrap_err().reason {
        Reason::Invalid(message) => message.to_string(),
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_study_comes_back_from_its_draft() {
    assert_eq!(Tree::of(&draft().build().study), Tree::of(&file::read(STUDY).unwrap()));
    assert_eq!(serde_json::to_value(draft()).unwrap(), json!(draft().tree()));
}

#[test]
fn a_change_of_what_has_changed_is_refused_with_both_values() {
    let (theirs, _) = apply(&draft(), json!([set("c1", "occurrence", json!(2), json!("3"))])).unwrap();
    let mine =
        json!([set("c1", "detection", json!(null), json!(1)), set("c1", "occurrence", json!(2), json!(7))]);
    let refusal = apply(&theirs, mine).map(drop).unwrap_err();
    assert_eq!(
        (refusal.edit, refusal.reason),
        (Some(1), Reason::Conflict { theirs: json!(3).into(), yours: json!(7).into() })
    );
    // The old value may be spelled as it was typed, and two who enter the same do not conflict.
    assert_eq!(apply(&theirs, json!([set("c1", "occurrence", json!(" 3"), json!(7))])).unwrap().1.len(), 1);
    assert_eq!(apply(&theirs, json!([set("c1", "occurrence", json!(2), json!(3.0))])).unwrap().1, []);
}

#[test]
fn fields_within_fields_are_edited_one_by_one() {
    let edits = json!([
        set("c3", "own.Rev. no", json!("B"), json!(null)),
        set("i3", "reliability.source", json!(null), json!("Maker"))
    ]);
    let (draft, _) = apply(&draft(), edits).unwrap();
    assert_eq!(fields(&draft, "c3"), json!({ "cause": "Air", "occurrence": "often" }));
    assert_eq!(fields(&draft, "i3")["reliability"], json!({ "rate": "2.5e-7 per h", "source": "Maker" }));
}

#[test]
fn a_new_rating_takes_the_stated_results_away() {
    let (draft, done) = apply(&draft(), json!([set("e1", "severity", json!(9), json!(8))])).unwrap();
    assert_eq!(json!(done)[1], set("c2", "stated-rpn", json!(180), json!(null)));
    assert!(draft.tree().walk().all(|tree| !tree.fields.contains_key("stated-rpn")));
}

#[test]
fn a_shared_severity_takes_the_stated_results_of_all_its_modes_away() {
    let (stated, _) = apply(&draft(), json!([set("c4", "stated-rpn", json!(null), json!(60))])).unwrap();
    let (rerated, _) = apply(&stated, json!([set("e2", "severity", json!(3), json!(4))])).unwrap();
    assert_eq!(fields(&rerated, "c4"), json!({ "ref": "c2" }));
}

#[test]
fn what_would_spoil_the_study_is_refused() {
    let none = || json!(null);
    let cases = [
        (set("c1", "occurrence", json!(2), json!(11)), "“11” is not on the scale"),
        (set("c1", "ocurrence", none(), json!(1)), "“ocurrence” has no meaning"),
        (set("c1", "probability", none(), json!(2)), "not a probability"),
        (set("c2", "cause", json!("Dirt"), none()), "Seizes, a link would lead to nothing"),
        (set("c4", "ref", json!("c2"), json!("m1")), "in a loop"),
        (set("m1", "causes", none(), json!([])), "no field"),
        (set("study", "plan.scenarios", json!([{ "name": "Night" }]), none()), "no scenario “Night”"),
        (set("study", "plan.scenarios.0", none(), json!("x")), "has no keys"),
        (set("c1", "ref", json!("m2"), json!("absent")), "No flow, a link would lead to nothing"),
        (set("m1", "gate", json!("2 of 3"), json!("2 of 4")), "does not fit the number"),
        (set("c2", "leads-to", json!("e2"), json!("e3")), "an effect that the mode does not have"),
        (set("study", "uid", none(), json!("other")), "cannot be changed"),
        (json!({ "op": "delete", "node": "study" }), "study itself"),
        (json!({ "op": "move", "node": "i2", "to": { "parent": "i3" } }), "into itself"),
        (json!({ "op": "move", "node": "c3", "to": { "parent": "i3" } }), "cannot stand in"),
        (
            json!({ "op": "insert", "to": { "parent": "i3" }, "node": { "id": "m1", "kind": "mode" } }),
            "is taken",
        ),
    ];
    for (edit, expected) in cases {
        assert!(complaint(json!([edit])).contains(expected), "{}", complaint(json!([edit])));
    }
}

/// The draft after one node is deleted, which an undo has to take back whole.
fn without(id: &str) -> Draft {
    let (next, done) = apply(&draft(), json!([{ "op": "delete", "node": id }])).unwrap();
    let back = done.into_iter().rev().map(|edit| edit.inverse().unwrap()).collect();
    assert_eq!(next.apply(back, Strictness::Restored).unwrap().0.tree(), draft().tree());
    next
}

#[test]
fn a_row_keeps_the_name_of_a_deleted_mode_that_was_its_cause() {
    assert_eq!(fields(&without("m2"), "c1"), json!({ "cause": "Seizes", "occurrence": 2 }));
    assert_eq!(fields(&without("i3"), "c1"), json!({ "cause": "Seizes", "occurrence": 2 }));
}

#[test]
fn whoever_shared_a_deleted_cause_or_effect_takes_it_over() {
    assert_eq!(fields(&without("c2"), "c4"), json!({ "cause": "Dirt" }));
    let draft = without("e2");
    assert_eq!(fields(&draft, "r2"), json!({ "effect": "Noise", "scenario": "Night", "severity": 3 }));
    // The effect is no longer one of this row's mode.
    assert_eq!(fields(&draft, "c2")["leads-to"], Value::Null);
}

#[test]
fn a_gate_follows_the_number_of_its_causes() {
    assert_eq!(fields(&without("c3"), "m1")["gate"], "2 of 2");
    let more =
        json!([{ "op": "insert", "to": { "parent": "m1" }, "node": { "id": "new", "kind": "cause" } }]);
    assert_eq!(fields(&apply(&draft(), more).unwrap().0, "m1")["gate"], "2 of 4");
    let fewer = json!([
        set("m1", "common-cause", json!(null), json!(0.1)),
        { "op": "delete", "node": "c3" },
        { "op": "move", "node": "c1", "to": { "parent": "m4" } },
    ]);
    assert_eq!(fields(&apply(&draft(), fewer).unwrap().0, "m1"), json!({ "mode": "No flow" }));
}

#[test]
fn a_program_may_still_repair_for_itself() {
    let edits = json!([
        set("c1", "ref", json!("m2"), json!(null)),
        set("c1", "cause", json!(null), json!("Stuck")),
        { "op": "delete", "node": "m2" },
        { "op": "delete", "node": "c3" },
        set("m1", "gate", json!("2 of 3"), json!("and")),
    ]);
    let (draft, done) = apply(&draft(), edits).unwrap();
    assert_eq!((done.len(), &fields(&draft, "c1")["cause"]), (5, &json!("Stuck")));
    assert_eq!(fields(&draft, "m1")["gate"], "and");
}

#[test]
fn the_deepest_draft_still_makes_a_file_that_can_be_read() {
    let nested = |levels: usize| {
        let mode = json!({ "id": "m", "kind": "mode", "children": [{ "id": "c", "kind": "cause", "children": [{ "id": "a", "kind": "action" }] }] });
        let node = (0..levels).fold(
            mode,
            |inner, level| json!({ "id": format!("n{level}"), "kind": "item", "children": [inner] }),
        );
        json!([{ "op": "insert", "to": { "parent": "study" }, "node": node }])
    };
    file::read(&file::write(&apply(&draft(), nested(40)).unwrap().0.build().study)).unwrap();
    assert!(complaint(nested(41)).contains("40 levels"));
}

fn random_edit(draft: &Draft, rng: &mut fastrand::Rng) -> Value {
    const FIELDS: &str = "item function mode effect cause action id ref leads-to gate common-cause severity occurrence \
        detection probability harm loss cost scenario mechanism own.A.b waive.x reliability.rate reliability.mtbf \
        reliability.share maintenance.hidden human-error.phase safety status due title columns method plan.leader \
        method.rank-by method.scales.detection safety-functions budgets";
    let tree = draft.tree();
    let nodes: Vec<&Tree> = tree.walk().collect();
    let [node, other, third] = [(); 3].map(|()| nodes[rng.usize(..nodes.len())]);
    let values = json!([
        null, "", " ", 1, 7, 0.25, 1e-7, -3, "1/400", "and", "2 of 2", "Night", "true", true, false, "007", "- a: b\n#\u{0}\u{85}",
        "done", "ap", "none", "mil-1629", "D1", "Noise", other.id, [other.id], { "people": 1, "equipment": 2 }, [{}], [{ "class": "safe" }],
    ]);
    let to = json!({ "parent": other.id, "before": other.children.first().unwrap_or(third).id });
    match rng.u8(..20) {
        0 => json!({ "op": "delete", "node": node.id, "old": node }),
        1..4 => json!({ "op": "move", "node": node.id, "to": to }),
        4..7 => {
            let kind =
                rng.choice([Kind::Item, Kind::Function, Kind::Mode, Kind::Effect, Kind::Cause, Kind::Action]);
            json!({ "op": "insert", "to": to, "node": { "id": NodeId::from(format!("n{}", rng.u64(..))), "kind": kind } })
        }
        _ => {
            let field = rng.choice(FIELDS.split(' ').collect::<Vec<_>>()).unwrap();
            let pointer =
                format!("/{}", field.replacen('.', "/", if field.starts_with("own") { 1 } else { 9 }));
            let old = Value::from(node.fields.clone()).pointer(&pointer).cloned().unwrap_or_default();
            set(node.id.as_str(), field, old, rng.choice(values.as_array().unwrap()).unwrap().clone())
        }
    }
}

#[test]
fn any_batch_that_is_taken_can_be_saved_replayed_and_undone() {
    let rounds = std::env::var("FMEA_ROUNDS").map_or(25, |rounds| rounds.parse().unwrap());
    let mut taken = 0;
    for seed in 0..rounds {
        let (mut rng, mut draft) = (fastrand::Rng::with_seed(seed), draft());
        for _ in 0..400 {
            let edits: Value = (0..1 + rng.usize(..4) / 3).map(|_| random_edit(&draft, &mut rng)).collect();
            let Some((next, done)) = apply(&draft, edits.clone()).ok().filter(|(_, done)| !done.is_empty())
            else {
                continue;
            };
            let logged: Vec<Edit> = serde_json::from_str(&json!(done).to_string()).unwrap();
            assert_eq!(
                draft.apply(logged.clone(), Strictness::Replay).unwrap().0.tree(),
                next.tree(),
                "{edits}"
            );
            let back = logged.into_iter().rev().map(|edit| edit.inverse().unwrap()).collect();
            assert_eq!(next.apply(back, Strictness::Restored).unwrap().0.tree(), draft.tree(), "{edits}");
            let text = file::write(&next.build().study);
            let again = file::read(&text).unwrap_or_else(|problem| panic!("{edits}: {problem}\n{text}"));
            assert_eq!(file::write(&again), text, "{edits}");
            (draft, taken) = (next, taken + 1);
        }
    }
    assert!(taken > 20 * rounds, "{taken}");
}
