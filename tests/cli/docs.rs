//! The manual says what the program does.

use crate::{Desk, assert_generated, assert_has, in_project};

fn page(name: &str) -> String {
    std::fs::read_to_string(in_project(name)).unwrap()
}

/// The fenced blocks of a page, each with the words after its opening fence.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap())
}

/// Runs each `$ fmea …`, and looks for the lines under it in what it prints. `…` stands for lines left out.
fn run_transcript(desk: &Desk, transcript: &str) -> usize {
    let calls: Vec<&str> = transcript.split("$ fmea ").skip(1).collect();
    for call in &calls {
        let (command, expected) = call.split_once('\n').unwrap();
        let run = desk.run(&command.split(' ').collect::<Vec<_>>());
        assert_ne!(run.code, 2, "{command}: {}", run.err);
        let lines: Vec<String> = expected
            .lines()
            .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
            .filter(|line| line != "…")
            .collect();
        assert_has(&(run.out + &run.err), &lines.iter().map(String::as_str).collect::<Vec<_>>());
    }
    calls.len()
}

#[test]
fn the_guide_leads_from_an_empty_study_to_a_closed_action() {
    const STUDY: &str = "kettle.fmea.yaml";
    let (desk, guide, mut calls) = (Desk::new(), page("docs/guide.md"), 0);
    for (kind, body) in blocks(&guide) {
        match kind {
            "console" => calls += run_transcript(&desk, body),
            // The guide's one whole block takes the place of the example in the new study.
            "yaml" => {
                let study = desk.text(STUDY);
                desk.put(
                    STUDY,
                    [
                        &study[..study.find("\nitems:").unwrap() + 1],
                        body,
                        &study[study.find("\nmethod:").unwrap()..],
                    ]
                    .concat(),
                );
            }
            "diff" => {
                let side = |other: char| {
                    body.lines()
                        .filter(|line| !line.starts_with(other))
                        .map(|line| format!("{}\n", &line[1..]))
                        .collect::<String>()
                };
                assert_eq!(desk.text(STUDY).matches(&side('+')).count(), 1, "{body}");
                desk.put(STUDY, desk.text(STUDY).replace(&side('+'), &side('-')));
            }
            other => panic!("a block of kind “{other}” would go untested"),
        }
    }
    assert!(calls > 5);
    assert_eq!(desk.json(&["actions", STUDY])["totals"]["done"], 1);
}

/// Follows a page from the top. A block that opens with a kind and a name, as in `csv seal.csv`, is saved
/// under that name for the transcripts after it.
fn follow(name: &str) {
    let desk = Desk::new();
    std::fs::create_dir(desk.path("examples")).unwrap();
    for example in ["examples/pump-pfmea.xlsx", "examples/cooling.fmea.yaml"] {
        std::fs::copy(in_project(example), desk.path(example)).unwrap();
    }
    let mut calls = 0;
    for (opening, body) in blocks(&page(name)) {
        if let Some((_, file)) = opening.split_once(' ') {
            desk.put(file, body);
        } else if opening == "console" {
            calls += run_transcript(&desk, body);
        }
    }
    assert!(calls > 0, "{name} has no transcript");
}

#[test]
fn the_readme_shows_what_the_example_gives() {
    follow("README.md");
}

#[test]
fn the_reference_shows_what_its_examples_give() {
    let pages =
        ["commands", "dependent-failures", "fault-trees", "fmeda", "methods", "rates", "reading", "reports"];
    for name in pages {
        follow(&format!("docs/{name}.md"));
    }
}

#[test]
fn the_whole_studies_in_the_reference_load() {
    let reference =
        ["study-file", "rates", "fmeda", "fault-trees"].map(|name| page(&format!("docs/{name}.md"))).concat();
    let studies: Vec<&str> =
        blocks(&reference).map(|(_, body)| body).filter(|body| body.starts_with("fmea: 1")).collect();
    assert!(!studies.is_empty());
    for study in studies {
        Desk::with("a.fmea.yaml", study).ok(&["analyze", "a.fmea.yaml"]);
    }
}

#[test]
fn generated_pages_are_current() {
    let desk = Desk::new();
    assert_generated("docs/fmea.schema.json", &desk.ok(&["schema"]));
    assert_generated("docs/checks.md", &desk.ok(&["check", "--rules"]));
}
