//! No control character of a study reaches a file or the terminal, whichever command writes it.

use crate::{Desk, Run};

/// An escape, a null, a bell, a delete, the short form of the escape, and a turn of the writing direction.
const IN_YAML: &str = r"\e\0\a\x7f\x9b\u202e";

/// `~` stands for the control characters. Each text reads as one word without them.
const STUDY: &str = r#"
fmea: 1
title: "Ti~tle"
method: rpn
plan:
  object: "Ob~ject"
  number: "Num~ber"
  currency: "EU~R"
  team: [{name: "Na~me", role: "Ro~le"}]
items:
  - item: "Pu~mp"
    modes:
      - mode: "Le~ak"
        gate: and
        effects: [{effect: "Flo~od", severity: 9}]
        causes:
          - cause: "We~ar"
            occurrence: 5
            detection: 5
            probability: 0.1
            prevented-by: "Oi~ling"
            actions: [{action: "Re~place", owner: "Ow~ner", due: 2027-03-15, cost: 5, occurrence: 2}]
          - {cause: "He~at", occurrence: "te~n", detection: 4, probability: 0.2}
"#;

fn desk() -> Desk {
    Desk::with("a.fmea.yaml", STUDY.replace('~', IN_YAML))
}

#[track_caller]
fn assert_clean(text: &str, name: &str) {
    let is_control = |c: &char| c.is_control() && !"\r\n".contains(*c) || *c == '\u{202e}';
    assert_eq!(text.chars().find(is_control), None, "in {name}");
    // These are how XML and Office would spell them.
    for spelt in ["_x00", "&#0", "&#27", "&#x1"] {
        assert!(!text.contains(spelt), "{spelt} in {name}");
    }
}

/// A file's text, or that of all the XML parts of an Office file.
fn contents(desk: &Desk, name: &str) -> String {
    let Ok(mut zip) = zip::ZipArchive::new(std::fs::File::open(desk.path(name)).unwrap()) else {
        return desk.text(name);
    };
    // The pictures among the parts are not UTF-8.
    (0..zip.len()).filter_map(|index| std::io::read_to_string(zip.by_index(index).unwrap()).ok()).collect()
}

/// `word` is one that every format has to show.
fn check_files(command: &[&str], extensions: &[&str], word: &str) {
    let desk = desk();
    for extension in extensions {
        let is_drawn = matches!(*extension, "pdf" | "png");
        let name = format!("out.{extension}");
        let run = desk.run(&[command, &["a.fmea.yaml", "-o", &name]].concat());
        assert_eq!(run.code, 0, "{command:?} {name}: {}", run.err);
        // No font has such a character, so one that got as far as the page would be named in a warning.
        assert!(!run.err.contains("U+"), "{command:?} {name}: {}", run.err);
        if !is_drawn {
            let text = contents(&desk, &name);
            assert_clean(&text, &format!("{command:?} {name}"));
            assert!(text.contains(word), "no {word} in {command:?} {name}");
        }
    }
}

const DOCUMENTS: [&str; 6] = ["xlsx", "csv", "html", "md", "docx", "pdf"];

#[test]
fn the_files_of_analyze_have_none() {
    check_files(&["analyze"], &DOCUMENTS, "Wear");
}

#[test]
fn the_files_of_actions_have_none() {
    check_files(&["actions"], &[&DOCUMENTS[..], &["ics"]].concat(), "Replace");
}

#[test]
fn the_files_of_tree_have_none() {
    check_files(&["tree"], &["svg", "png", "html", "md", "docx", "pdf"], "Wear");
}

/// Open-PSA is data for other programs, so only what XML has no place for goes.
#[test]
fn an_exported_tree_has_none() {
    let desk = desk();
    desk.ok(&["tree", "a.fmea.yaml", "-o", "out.xml"]);
    assert_clean(&desk.text("out.xml").replace('\u{202e}', ""), "out.xml");
    assert_eq!(desk.json(&["tree", "out.xml"])["cut_sets"], 1);
}

/// JSON is data too, so it keeps them, but spelt out.
#[test]
fn json_has_them_only_as_escapes() {
    let json = desk().ok(&["analyze", "a.fmea.yaml", "--json"]);
    assert_eq!(json.chars().find(|c| c.is_control() && *c != '\n'), None);
    let read: serde_json::Value = serde_json::from_str(&json).unwrap();
    assert_eq!(read["title"], "Ti\x1b\0\x07\x7f\u{9b}\u{202e}tle");
}

#[test]
fn the_files_of_report_have_none() {
    check_files(&["report", "--form", "full"], &DOCUMENTS, "Wear");
    check_files(&["report", "--form", "net"], &["svg", "png"], "Wear");
}

#[test]
fn the_terminal_gets_none() {
    let desk = desk();
    desk.put("b.fmea.yaml", STUDY.replace('~', IN_YAML).replace("detection: 5", "detection: 6"));
    let calls: [(&[&str], &str); 7] = [
        (&["analyze", "a.fmea.yaml", "--all"], "Wear"),
        (&["check", "a.fmea.yaml"], "ten"),
        (&["actions", "a.fmea.yaml"], "Replace"),
        (&["actions", "a.fmea.yaml", "--owner", "nobody"], "Owner"),
        (&["tree", "a.fmea.yaml"], "Wear"),
        (&["tree", "a.fmea.yaml", "--effect", "nothing"], "Flood"),
        (&["diff", "a.fmea.yaml", "b.fmea.yaml"], "Wear"),
    ];
    for (call, word) in calls {
        // Without colours, escapes would be stripped on the way out, whoever wrote them.
        let mut command = desk.command(call);
        command.env("CLICOLOR_FORCE", "1");
        let run = Run::of(command);
        let mut screen = run.out + &run.err;
        for style in ["0", "1", "2", "31", "32", "33"] {
            screen = screen.replace(&format!("\x1b[{style}m"), "");
        }
        assert!(screen.contains(word), "no {word} in {call:?}: {screen}");
        assert_clean(&screen, &format!("{call:?}"));
    }
}
