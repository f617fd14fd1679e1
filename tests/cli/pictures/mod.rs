//! The pictures show what the study says, and their texts stay whole and apart.

mod geometry;
mod svg;

use crate::examples::example;
use crate::{Desk, assert_has};
use svg::Svg;

const CHARTS: [&str; 7] = ["pareto", "matrix", "plot", "before-after", "structure", "net", "ishikawa"];

impl Desk {
    fn picture(&self, file: &str, chart: &str, flags: &[&str]) -> Svg {
        self.ok(&[&["report", file, "--form", chart, "-o", "a.svg"], flags].concat());
        Svg::read(&self.text("a.svg"))
    }

    fn sheets(&self, file: &str, chart: &str, flags: &[&str]) -> Vec<Svg> {
        self.ok(&[&["report", file, "--form", chart, "-o", "a.html"], flags].concat());
        let sheets = Svg::of_page(&self.text("a.html"));
        assert!(
            !sheets.is_empty()
                && sheets.iter().all(|svg| svg.frame.right <= 760.0 && svg.frame.bottom <= 440.0),
            "{chart}"
        );
        sheets
    }
}

fn study(method: &str, outline: &str) -> Desk {
    Desk::with("a.fmea.yaml", format!("fmea: 1\nmethod: {method}\n{outline}"))
}

/// A study of which all seven pictures can be drawn, with `text` for every name.
fn filled(items: usize, modes: usize, causes: usize, mut text: impl FnMut() -> String) -> Desk {
    let mut random = fastrand::Rng::with_seed(3);
    let mut outline = "items:\n".to_owned();
    for _ in 0..items {
        outline +=
            &format!("  - item: {}\n    functions:\n    - function: {}\n      modes:\n", text(), text());
        for _ in 0..modes {
            let severity = random.u8(1..=10);
            outline += &format!(
                "      - mode: {}\n        effects: [{{effect: {}, severity: {severity}}}]\n        causes:\n",
                text(),
                text()
            );
            let element = text();
            for _ in 0..causes {
                let (o, d, p) = (random.u8(1..=10), random.u8(1..=10), 10f64.powf(-6.0 * random.f64()));
                let ratings = format!(
                    "occurrence: {o}, detection: {d}, probability: {p:.9}, actions: [{{action: Test, detection: 1}}]"
                );
                outline += &format!(
                    "        - {{cause: {}, element: {element}, mechanism: {}, {ratings}}}\n",
                    text(),
                    text()
                );
            }
        }
    }
    study("rpn", &outline)
}

#[test]
fn long_texts_stay_apart_and_on_their_sheets() {
    let russian = [
        "разгерметизация",
        "уплотнения",
        "вала",
        "ЭЛЕКТРОНАСОСНОГО",
        "при",
        "высокотемпературной",
        "эксплуатации",
    ];
    let chinese = ["密封圈老化，", "导致冷却液泄漏", "电机过热"];
    for (words, between, (items, modes, causes)) in
        [(&russian[..], " ", (50, 10, 2)), (&russian[..], " ", (2, 2, 30)), (&chinese[..], "", (2, 3, 3))]
    {
        let mut random = fastrand::Rng::with_seed(11);
        let text = || {
            (0..random.usize(2..24))
                .map(|_| words[random.usize(..words.len())])
                .collect::<Vec<_>>()
                .join(between)
        };
        let desk = filled(items, modes, causes, text);
        for chart in CHARTS {
            desk.picture("a.fmea.yaml", chart, &["--lang", "uk"]);
            desk.sheets("a.fmea.yaml", chart, &["--lang", "ru"]);
        }
    }
}

#[test]
fn text_stays_text_and_whole() {
    let long = "W".repeat(3000);
    let desk = filled(1, 1, 2, || format!(r#""</text><script>&amp; \" ]]> \0\e\uFFFF\n{long}""#));
    for chart in CHARTS {
        let svg = desk.picture("a.fmea.yaml", chart, &[]);
        assert!(
            svg.shapes
                .iter()
                .any(|shape| shape.title.contains(&format!("</text><script>&amp; \" ]]> {long}"))),
            "{chart}"
        );
        assert!(svg.words().contains('…'), "{chart}");
        desk.sheets("a.fmea.yaml", chart, &[]);
    }
}

#[test]
fn what_is_left_out_is_counted() {
    let mut number = 0;
    let wide = filled(1, 1, 1000, || {
        number += 1;
        format!("Name {number}")
    });
    for (chart, note) in [
        ("net", "Causes not drawn: 960"),
        ("ishikawa", "of the 1000 causes"),
        ("pareto", "of 1000 are shown"),
    ] {
        assert_has(&wide.sheets("a.fmea.yaml", chart, &[])[0].words(), &[note]);
    }
    let drawn =
        wide.sheets("a.fmea.yaml", "net", &[]).iter().map(|svg| svg.boxes("RPN").len()).sum::<usize>();
    assert_eq!(drawn, 1000 - 960);
    let level =
        |level: usize| format!("  - {{mode: Level {level}, causes: [{{ref: Level {}}}]}}\n", level + 1);
    let deep =
        study("rpn", &format!("modes:\n{}  - mode: Level 1000\n", (0..1000).map(level).collect::<String>()));
    let words = deep.sheets("a.fmea.yaml", "net", &["--mode", "Level 500"])[0].words();
    assert_has(&words, &["Level 503", "Causes not drawn: 1", "Level 498", "Effects not drawn: 1"]);
}

#[test]
fn a_missing_picture_names_what_would_give_one() {
    let desk = study("rpn", "modes:\n  - mode: Leaks\n");
    let refusal = |file: &str, flags: &[&str]| {
        desk.refused(&[&["report", file, "-o", "a.svg", "--form"], flags].concat())
    };
    for (chart, cure) in [
        ("pareto", "Rate the severity"),
        ("matrix", "Rate severity and occurrence"),
        ("plot", "a probability or a failure rate"),
        ("before-after", "Give an action the ratings"),
        ("structure", "under items"),
        ("ishikawa", "Add its causes"),
    ] {
        assert_has(&refusal("a.fmea.yaml", &[chart]), &[cure]);
    }
    let cooling = example("cooling");
    assert_has(
        &refusal(&cooling, &["net", "--mode", "Does not run"]),
        &["several", "“Pump B: Does not run”"],
    );
    assert_has(&refusal(&cooling, &["net", "--mode", "Explodes"]), &["no failure mode “Explodes”"]);
    assert_has(&refusal(&cooling, &["pareto", "--mode", "pump-a"]), &["--form net"]);
    assert_has(&refusal(&cooling, &["aiag-4"]), &[".pdf"]);
    assert_has(&desk.refused(&["report", &cooling, "--form", "net", "-o", "a.csv"]), &[".svg, .png"]);
    assert!(!desk.path("a.svg").exists());
}

#[test]
fn the_full_report_has_the_pictures_that_the_study_can_give() {
    let desk = Desk::new();
    desk.ok(&["report", &example("hoist"), "--form", "full", "-o", "a.html"]);
    let page = desk.text("a.html");
    assert_has(&page, &["Structure tree", "Pareto chart", "Severity and occurrence", "Before and after"]);
    assert!(!page.contains("Criticality plot"));
}
