//! Each rule's example raises that rule, its mended twin raises none, and a snapshot keeps what the user sees.
//!
//! After a change of wording, run these tests with `INSTA_UPDATE=always` and read the difference.

use fmea_analysis::Level;
use fmea_analysis::checks::{RULES, Rule};
use serde_json::Value;

use crate::{Desk, assert_has, in_project};

const STUDY: &str = "example.fmea.yaml";
const TODAY: [&str; 2] = ["--today", "2027-01-11"];

/// Every study file that is too short to have a plan would raise this rule beside its own.
const NO_PLAN: &str = "rules-off: {plan-incomplete: An example}\n";

struct Twins {
    file: &'static str,
    faulty: Vec<u8>,
    mended: Vec<u8>,
}

fn twins(rule: &Rule) -> Twins {
    match (rule.example, rule.name) {
        (Some(example), name) => {
            let lacks_plan = example.is_study_file() && name != "plan-incomplete";
            let ending = if lacks_plan { NO_PLAN } else { "" };
            Twins {
                file: if example.is_study_file() { STUDY } else { "example.csv" },
                faulty: (example.faulty() + ending).into(),
                mended: (example.mended() + ending).into(),
            }
        }
        (None, "hidden-row") => {
            Twins { file: "example.xlsx", faulty: workbook(true), mended: workbook(false) }
        }
        (None, "tree-too-large") => Twins { file: STUDY, faulty: vote(10_000), mended: vote(10) },
        (None, name) => panic!("the rule {name} has no example"),
    }
}

fn workbook(hides_a_row: bool) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, ["Failure mode", "Effect", "S", "Cause", "O", "D"]).unwrap();
    sheet.write_row(1, 0, ["Seal leaks", "Oil on the floor", "7", "Seal worn", "3", "4"]).unwrap();
    sheet.write_row(2, 0, ["Shaft rubs", "Noise", "4", "Bent shaft", "2", "6"]).unwrap();
    if hides_a_row {
        sheet.set_row_hidden(2).unwrap();
    }
    workbook.save_to_buffer().unwrap()
}

/// A mode that needs half of its causes. Its decision diagram has a quarter of their number squared in nodes.
fn vote(causes: usize) -> Vec<u8> {
    let mut study = format!("fmea: 1\nmethod: mil-1629\n{NO_PLAN}modes:\n- mode: Screen too dim\n");
    study += &format!("  gate: {} of {causes}\n", causes / 2);
    study += "  effects: [{effect: Cannot be read, severity: IV}]\n  causes:\n";
    for number in 0..causes {
        study += &format!("  - {{cause: Lamp {number} dark, probability: 0.0001}}\n");
    }
    study.into()
}

fn rules_raised(desk: &Desk, file: &str) -> Vec<String> {
    let run = desk.run(&[&["check", file, "--json"], &TODAY[..]].concat());
    let result: Value = serde_json::from_str(&run.out).expect(&run.err);
    let findings = result["findings"].as_array().unwrap();
    findings.iter().map(|finding| finding["rule"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn each_example_raises_its_rule_and_the_mended_twin_raises_none() {
    for rule in RULES {
        let Twins { file, faulty, mended } = twins(rule);
        let raised = rules_raised(&Desk::with(file, faulty), file);
        assert!(raised.iter().any(|name| name == rule.name), "{} is not among {raised:?}", rule.name);
        let raised = rules_raised(&Desk::with(file, mended), file);
        assert!(raised.is_empty(), "the mended example of {} raises {raised:?}", rule.name);
    }
}

#[test]
fn what_the_user_sees_for_each_example() {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(in_project("crates/fmea-analysis/src/checks/examples"));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    for rule in RULES {
        let Twins { file, faulty, .. } = twins(rule);
        let run = Desk::with(file, faulty).run(&[&["check", file], &TODAY[..]].concat());
        if rule.level == Level::Error {
            assert_eq!(run.code, 1, "{}: {}", rule.name, run.err);
        }
        let seen = format!("{}\nExit code {}", run.out, run.code);
        settings.bind(|| insta::assert_snapshot!(rule.name.replace('-', "_"), seen));
    }
}

#[test]
fn the_explanation_of_a_rule_shows_its_example() {
    let explanation = Desk::new().ok(&["check", "--explain", "hidden-without-task"]);
    assert_has(&explanation, &["An example, as a study file."]);
    assert!(explanation.contains("\n  -    maintenance: {hidden: true}\n"), "{explanation}");
}
