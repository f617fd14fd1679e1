//! The commands work in English, Russian and Ukrainian.

use serde_json::json;

use crate::examples::example;
use crate::{Desk, EXAMPLE, Run, assert_has, each};

fn cyrillic_share(text: &str) -> f64 {
    let letters = text.chars().filter(|c| c.is_alphabetic());
    letters.clone().filter(|c| !c.is_ascii()).count() as f64 / letters.count() as f64
}

#[test]
fn every_command_speaks_each_language() {
    let (desk, hose, cylinder) = (Desk::new(), example("gost/hose-first"), example("gost/cylinder"));
    let calls: [&[&str]; 11] = [
        &["--help"],
        &["analyze", "--help"],
        &["analyze", &hose],
        &["check", "--rules"],
        &["actions", &cylinder],
        &["diff", &hose, &cylinder],
        &["rate", "--cpk", "1.2"],
        &["method", "aiag-vda"],
        &["library", "electrical"],
        &["analyze", "absent"],
        &["analyze", "--top"],
    ];
    for call in calls {
        let [russian, ukrainian] = ["ru", "uk"]
            .map(|language| desk.run(&[&["--lang", language], call].concat()))
            .map(|run| run.out + &run.err);
        assert!(
            russian != ukrainian && cyrillic_share(&russian).min(cyrillic_share(&ukrainian)) > 0.5,
            "{call:?}\n{russian}\n{ukrainian}"
        );
    }
}

#[test]
#[cfg(target_os = "linux")]
fn the_system_locale_chooses_the_language() {
    let desk = Desk::new();
    let mut command = desk.command(&["method", "gost-51814"]);
    command.env("LC_ALL", "uk_UA.UTF-8");
    assert_has(&Run::of(command).out, &["Головну функцію втрачено"]);
}

#[test]
fn every_kind_of_study_starts_soundly_in_every_language() {
    let desk = Desk::new();
    for kind in [
        "design",
        "process",
        "design-and-process",
        "system",
        "software",
        "maintenance",
        "nonconforming-batch",
    ] {
        for language in ["en", "ru", "uk"] {
            desk.ok(&["new", "a.fmea.yaml", "--force", "--kind", kind, "--lang", language]);
            let result = desk.json(&["analyze", "a.fmea.yaml"]);
            assert_eq!(
                (&result["plan"]["kind"], each(&result["findings"], "rule")),
                (&json!(kind), json!(["plan-incomplete"])),
                "{language}"
            );
        }
    }
}

#[test]
fn the_ranked_table_reads_back_in_every_language() {
    let desk = Desk::new();
    for language in ["en", "ru", "uk"] {
        desk.ok(&["analyze", EXAMPLE, "-o", "a.xlsx", "-o", "a.csv", "--lang", language]);
        for file in ["a.xlsx", "a.csv"] {
            let diff = desk.json(&["diff", EXAMPLE, file]);
            assert_eq!(["added", "gone", "rerated"].map(|list| &diff[list]), [&json!([]); 3]);
            // The table adds our ranks, scores and line numbers, and must change nothing of the author's.
            for change in
                diff["changed"].as_array().unwrap().iter().filter(|change| change["kind"] != "study")
            {
                let field = change["field"].as_str().unwrap_or_default();
                let is_ours = field == "id" || field.starts_with("own.") || field.starts_with("stated-");
                // One O of the example is a date, which the table leaves unrated.
                let is_unreadable = field == "occurrence" && change["old"].is_string();
                assert!(is_ours || is_unreadable, "{language} {file}: {change}");
            }
        }
    }
}

#[test]
fn completions_know_the_commands_and_their_values() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert_has(&Desk::new().ok(&["completions", shell]), &["analyze", "rank-by"]);
    }
}
