//! Two people edit one list at the same time.

use fmea_model::draft::{Draft, Reason, Strictness, Tree};
use fmea_model::file;
use serde_json::{Value, json};

const STUDY: &str = "
fmea: 1
method: iec-60812-matrix
plan:
  team: [{name: A, uid: a}, {name: B, uid: b}, {name: C, uid: c}]
  notes: [One, Two, Three]
";

fn draft() -> Draft {
    Draft::from_tree(&Tree::of(&file::read(STUDY).unwrap())).unwrap()
}

fn value(draft: &Draft, field: &str) -> Value {
    field.split('.').fold(Value::from(draft.tree().fields), |mut value, key| value[key].take())
}

/// `None` for a conflict.
fn set(draft: &Draft, field: &str, old: &Value, new: &Value) -> Option<Draft> {
    let edits = json!([{ "op": "set", "node": "study", "field": field, "old": old, "value": new }]);
    match draft.apply(serde_json::from_value(edits).unwrap(), Strictness::Entered) {
        Ok((next, done)) => {
            assert_eq!(draft.apply(done, Strictness::Replay).unwrap().0.tree(), next.tree());
            Some(next)
        }
        Err(refusal) if matches!(refusal.reason, Reason::Conflict { .. }) => None,
        Err(refusal) => panic!("{refusal:?}"),
    }
}

/// What a field holds after theirs and then mine, both made on what it held at first.
fn merged(field: &str, theirs: &Value, mine: &Value) -> Option<Value> {
    let seen = value(&draft(), field);
    let after_theirs = set(&draft(), field, &seen, theirs).unwrap();
    Some(value(&set(&after_theirs, field, &seen, mine)?, field))
}

/// `b:Lead` is the member B with that role, and `b=X` the same member under another name.
fn team(members: &str) -> Value {
    let member = |text: &str| {
        let mut member = json!({ "name": text[..1].to_uppercase(), "uid": &text[..1] });
        match text.get(1..2) {
            Some(":") => member["role"] = json!(&text[2..]),
            Some("=") => member["name"] = json!(&text[2..]),
            _ => {}
        }
        member
    };
    members.split_whitespace().map(member).collect()
}

#[test]
fn changes_to_different_members_merge() {
    let cases = [
        ("b c", "a b:Lead c", Some("b:Lead c")),
        ("a:Lead b c", "a b c:Clerk", Some("a:Lead b c:Clerk")),
        ("a b c d", "a b c e", Some("a b c d e")),
        ("d a b c", "a e b c", Some("d a e b c")),
        ("c b a", "a b:Lead c", Some("c b:Lead a")),
        ("a b:Lead c", "c a b", Some("c a b:Lead")),
        ("a c", "a b", Some("a")),
        ("a c", "a c d", Some("a c d")),
        ("a b c d", "", Some("d")),
        ("a b:Lead c", "a b:Clerk c", None),
        ("a c", "a b:Lead c", None),
        ("a b:Lead c", "a c", None),
        ("b a c", "a c b", None),
    ];
    for (theirs, mine, expected) in cases {
        assert_eq!(merged("plan.team", &team(theirs), &team(mine)), expected.map(team), "{theirs} | {mine}");
    }
    let both = merged("plan.team", &team("a b=X c"), &team("a b:Lead c")).unwrap();
    assert_eq!(both[1], json!({ "name": "X", "role": "Lead", "uid": "b" }));
}

#[test]
fn a_program_that_knows_no_ids_still_sets_whole_lists() {
    let seen = json!([{ "name": "A" }, { "name": "B" }, { "name": "C" }]);
    let mine = json!([{ "name": "A" }, { "name": "B", "role": "Lead" }, { "name": "C" }]);
    let after = |theirs: &str| {
        let draft = set(&draft(), "plan.team", &team("a b c"), &team(theirs)).unwrap();
        set(&draft, "plan.team", &seen, &mine).map(|draft| value(&draft, "plan.team"))
    };
    assert_eq!(after("a b c"), Some(team("a b:Lead c")));
    assert_eq!(after("b c"), Some(team("b:Lead c")));
    // The role must not land on whoever has taken the place.
    assert_eq!(after("a d c"), None);
    let promoted = set(&draft(), "plan.team", &team("a b c"), &team("a b:Lead c")).unwrap();
    let replaced = json!([{ "name": "A" }, { "name": "C" }, { "name": "D" }]);
    assert!(set(&promoted, "plan.team", &seen, &replaced).is_none());
}

#[test]
fn texts_merge_by_their_words() {
    let notes = |texts: &str| texts.split(' ').collect::<Value>();
    let cases = [
        ("Two Three", "One 2 Three", Some("2 Three")),
        ("One Two Three Four", "Zero One Two Three", Some("Zero One Two Three Four")),
        ("One 2 Three", "1 Two Three", Some("1 2 Three")),
        ("1 Two Three", "One 2 Three", Some("1 2 Three")),
        ("One Two 3", "One 2 Three", Some("One 2 3")),
        ("One II Three", "One 2 Three", None),
        ("One Three", "One 2 Three", None),
    ];
    for (theirs, mine, expected) in cases {
        assert_eq!(
            merged("plan.notes", &notes(theirs), &notes(mine)),
            expected.map(notes),
            "{theirs} | {mine}"
        );
    }
}

#[test]
fn steps_of_a_scale_merge_and_the_columns_of_a_matrix_do_not() {
    const STEPS: &str = "method.scales.severity.steps";
    let with_criterion = |step: usize| {
        let mut steps = value(&draft(), STEPS);
        steps[step]["criterion"] = json!(format!("Ours {step}"));
        steps
    };
    let steps = merged(STEPS, &with_criterion(0), &with_criterion(1)).unwrap();
    assert_eq!([&steps[0]["criterion"], &steps[1]["criterion"]], ["Ours 0", "Ours 1"]);

    const COLUMNS: &str = "method.matrix.severity";
    let swapped = |one, other| {
        let mut columns = value(&draft(), COLUMNS);
        columns.as_array_mut().unwrap().swap(one, other);
        columns
    };
    assert_eq!(merged(COLUMNS, &swapped(0, 1), &swapped(1, 2)), None);
}
