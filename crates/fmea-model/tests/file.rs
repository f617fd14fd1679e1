//! The study file keeps every text and every link, and explains what is wrong with it.

use fmea_model::method::{built_in, built_in_names};
use fmea_model::{Cause, Effect, Origin, Outcome, Rating, RootCause, Study, Text, file};

const HEAD: &str = "fmea: 1\nmethod: rpn\n";

fn refusal(source: &str) -> (String, Option<(u32, u32)>) {
    let problem = file::read(source).unwrap_err();
    (problem.message.id().to_owned(), problem.position)
}

#[test]
fn any_text_survives() {
    const PIECES: [&str; 36] = [
        "null",
        "~",
        "no",
        "true",
        "007",
        "1e3",
        "0x1F",
        "1,5",
        "2027-01-05",
        "- ",
        ": ",
        " #",
        "&a",
        "*a",
        "!t",
        "|",
        ">",
        "[",
        "]",
        "{",
        ",",
        "\"",
        "'",
        "\\",
        "\n",
        "\n\n",
        "\n  ",
        "\t",
        "\r",
        "\u{85}",
        "\u{2028}",
        "\u{1b}",
        "<<",
        "---",
        "течь",
        "Leak",
    ];
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..3000 {
        let text: String = (0..rng.usize(1..5)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
        let Some(text) = Some(Text::from(text.trim())).filter(|text| !text.is_empty()) else { continue };
        let mut study = Study::new(built_in("rpn").unwrap());
        let mode = study.add_mode(Study::ROOT, None, text.clone(), Origin::default());
        let effects = [text.clone(), "Other".into()].map(|name| {
            study.add_effect(mode, Effect { name, severity: Some(Rating::Number(3.0)), ..Effect::default() })
        });
        let cause = study.causes.add(RootCause { name: text.clone(), ..RootCause::default() });
        let link = study.add_link(mode, Cause::Root(cause), Origin::default());
        study.links[link].tied = effects[..rng.usize(1..3)].iter().copied().map(Outcome::Effect).collect();
        study.links[link].own = vec![(study.column(&text), text.clone())];
        study.links[link].detection_control = text.clone();

        let written = file::write(&study);
        let read = file::read(&written).unwrap_or_else(|problem| panic!("{problem}\n{written}"));
        let found = [
            &read.modes[mode].name,
            &read.causes[cause].name,
            &read.links[link].detection_control,
            &read.links[link].own[0].1,
        ];
        assert_eq!(
            (found, &read.columns, &read.links[link].tied),
            ([&text; 4], &study.columns, &study.links[link].tied),
            "{written}"
        );
    }
}

#[test]
fn every_built_in_method_survives_as_a_copy() {
    for name in built_in_names() {
        let method = built_in(name).unwrap();
        assert_eq!(file::read(&file::write(&Study::new(method.clone()))).unwrap().method, method, "{name}");
    }
}

#[test]
fn what_is_shared_is_stored_once() {
    let source = format!(
        "{HEAD}modes:
  - mode: Pump stops
    effects: [{{effect: No flow, severity: 8}}]
    causes: [{{ref: Motor burns out}}, {{cause: Power cut, id: power}}]
  - mode: Motor burns out
    effects: [{{ref: No flow}}]
    causes: [{{ref: power}}]
"
    );
    let study = file::read(&source).unwrap();
    for study in [&study, &file::read(&file::write(&study)).unwrap()] {
        assert_eq!((study.effects.len(), study.causes.len(), study.links.len()), (1, 1, 3));
        let causes: Vec<&str> = study.links.values().map(|link| study.cause_name(link.cause)).collect();
        assert_eq!(causes, ["Motor burns out", "Power cut", "Power cut"]);
    }
}

#[test]
fn json_is_read_like_yaml() {
    let yaml = format!(
        "{HEAD}modes:\n  - mode: Течь 🔧\n    id: 007\n    causes: [{{cause: a/b, occurrence: 2}}]\n"
    );
    let json = "{\n\t\"modes\": [{\"mode\": \"\\u0422ечь \\ud83d\\udd27\", \"id\": \"007\",\n\t\t\"causes\": \
        [{\"cause\":\"a\\/b\",\"occurrence\":2,\"detection\":null}]}],\n\t\"method\": \"rpn\", \"fmea\": 1\n}";
    assert!(
        file::is_study(json) && !file::is_study("{\"title\": \"fmea\"}") && !file::is_study("mode,fmea: 1")
    );
    assert_eq!(file::write(&file::read(json).unwrap()), file::write(&file::read(&yaml).unwrap()));
    assert_eq!(refusal(&json.replace("\"id\"", "\"di\"")).0, "yaml-unknown-key");
    assert_eq!(refusal(&json.replace("\"fmea\": 1", "\"fmea\": 2")), ("study-version".into(), Some((4, 1))));
}

#[test]
fn anchors_and_merge_keys_are_followed() {
    let causes = "[&rust {cause: Rust, occurrence: 2, detection: 3}, {<<: *rust, cause: Wear}, *rust]";
    let study = file::read(&format!("{HEAD}modes: [{{mode: Leaks, causes: {causes}}}]\n---\n")).unwrap();
    let rows: Vec<_> =
        study.links.values().map(|it| (study.cause_name(it.cause), it.detection.clone())).collect();
    assert_eq!(rows, ["Rust", "Wear", "Rust"].map(|cause| (cause, Some(Rating::Number(3.0)))));
}

fn row_ids(source: &str) -> Vec<String> {
    let study = file::read(&file::write(&file::read(source).unwrap())).unwrap();
    study.links.values().map(|link| link.uid.lasting().unwrap().as_str().to_owned()).collect()
}

#[test]
fn what_is_added_or_copied_by_hand_gets_an_id_that_was_never_used() {
    let with =
        |causes: &str| format!("{HEAD}uid: s1\nmodes: [{{mode: Leaks, uid: m1, causes: [{causes}]}}]\n");
    // The first cause, c1, has been deleted.
    let ids = row_ids(&with("{cause: New}, {cause: Rust, uid: c2}, {cause: Rust, uid: c2}"));
    assert_eq!(ids[1], "c2");
    assert!(ids[0] != ids[2] && ids.iter().filter(|id| id.len() < 5).count() == 1, "{ids:?}");
    // Two people who add different causes to their copies do not get one id.
    assert_ne!(row_ids(&with("{cause: New}")), row_ids(&with("{cause: Other}")));
    assert_eq!(
        refusal(&with("{cause: A, uid: c2}, {cause: B, uid: c2}, {ref: 'uid:c2'}")).0,
        "study-ref-ambiguous"
    );
    assert_eq!(refusal(&with("{uid: no id}")).0, "study-uid");
}

#[test]
fn mistakes_are_placed() {
    let cases = [
        ("modes: Leak\n", "yaml-expected-list", (3, 8)),
        ("modes:\n  - mode: Leak\n    mode: Rust\n", "yaml-key-twice", (5, 5)),
        ("modes:\n  - mode: Leak: slow\n", "yaml-syntax", (4, 15)),
        ("---\ntitle: Other\n", "yaml-several-documents", (4, 1)),
        ("ratings: last\n", "yaml-unknown-value", (3, 10)),
        ("modes:\n  - causes:\n      - ref: Rust\n", "study-ref-unknown", (5, 14)),
        ("modes:\n  - causes:\n      - leads-to: Fire\n", "study-tie-unknown", (5, 19)),
        ("modes:\n  - causes:\n      - probability: 1.5\n", "study-not-a-probability", (5, 22)),
        ("modes:\n  - effects:\n      - scenario: Storage\n", "study-unknown-scenario", (5, 19)),
    ];
    for (body, id, position) in cases {
        assert_eq!(refusal(&format!("{HEAD}{body}")), (id.to_owned(), Some(position)), "{body}");
    }
}

#[test]
fn deep_nesting_and_alias_bombs_are_refused() {
    let deep: String =
        (0..500).map(|depth| format!("{}items:\n{0}  - item: x\n", "    ".repeat(depth))).collect();
    let levels: String =
        (1..40).map(|level| format!("  - &i{level} {{items: [*i{0}, *i{0}, *i{0}]}}\n", level - 1)).collect();
    let long_text = format!("title: &t {}\ncolumns: [{}]\n", "x".repeat(1 << 20), "*t,".repeat(5000));
    for body in [deep, format!("items:\n  - &i0 {{item: x}}\n{levels}"), long_text] {
        assert_eq!(refusal(&format!("{HEAD}{body}")).0, "yaml-too-large");
    }
}
