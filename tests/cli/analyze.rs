//! `fmea analyze` on worksheets: what is read, how it ranks, and what the flags change.

use serde_json::json;
use unicode_width::UnicodeWidthStr;

use crate::{Desk, EXAMPLE, assert_has, each, in_project, places};

const HOSE: &str = "\
Mode,Effect,S,Cause,O,D
Joint leaks,Fluid on the road,10,Seat cracked,8,9
,Steering weakens,8,Tube out of tolerance,7,6
,Steering is heavy,7,Nut hard to reach,9,7
";

#[test]
fn the_example_is_read_ranked_and_checked() {
    let result = Desk::new().json(&["analyze", EXAMPLE]);
    let first = &result["rows"][0];
    assert_eq!(first["source"], json!({"sheet": "PFMEA", "row": 7}));
    assert_eq!(
        [&first["item"], &first["mode"], &first["cause"]],
        ["10 Wash the housing", "Chips stay in the channel", "Nozzle blocked"]
    );
    assert_eq!(
        [&first["rpn"], &first["arpn"], &first["stated_rpn"], &first["revised"]["rpn"]],
        [8 * 4 * 7, 8 + 4 + 7, 224, 8 * 2 * 4]
    );
    assert_eq!(first["action_priority"], "H");
    assert_eq!(result["plan"]["number"], "PF-0412");
    assert_eq!(places(&result, "rpn-mismatch"), ["K11"]);
    assert_eq!(places(&result, "unreadable-rating"), ["G20"]);
}

#[test]
fn rows_have_every_field_of_the_contract() {
    let result = Desk::with("a.csv", "Failure mode,Effect\nLeak,Puddle\n").json(&["analyze", "a.csv"]);
    let unknown = "item function cause severity occurrence detection rpn stated_rpn arpn action_priority rank needs_action revised \
                   failure_rate criticality probability likelihood_class";
    for field in unknown.split(' ') {
        assert_eq!(result["rows"][0].get(field), Some(&json!(null)), "{field}");
    }
    assert_eq!(
        (&result["rows"][0]["effects"], &result["findings"], &result["safety"]),
        (&json!(["Puddle"]), &json!([]), &json!([]))
    );
}

#[test]
fn merges_strikes_dates_and_hidden_rows_in_each_workbook_format() {
    for format in ["xlsx", "xls", "ods"] {
        // The name must not matter.
        let desk = Desk::with(
            "marks.csv",
            std::fs::read(in_project(&format!("tests/fixtures/marks.{format}"))).unwrap(),
        );
        let result = desk.json(&["analyze", "marks.csv"]);
        assert_eq!(each(&result["rows"], "rpn"), json!([7 * 3 * 4, 7 * 2 * 5, null]), "{format}");
        assert_eq!(each(&result["rows"], "item"), json!(["Клапан", "Клапан", "Pipe"]), "{format}");
        assert_eq!(result["rows"][0]["own"], json!({"Share": "40%"}), "{format}");
        assert_eq!(
            [places(&result, "hidden-row"), places(&result, "unreadable-rating")],
            [["3"], ["D5"]],
            "{format}"
        );
    }
}

#[test]
fn the_severity_rule_can_be_overridden() {
    let desk = Desk::with("a.csv", HOSE);
    assert_eq!(each(&desk.json(&["analyze", "a.csv"])["rows"], "rpn"), json!([720, 336, 441]));
    assert_eq!(
        each(&desk.json(&["analyze", "a.csv", "--severity", "worst"])["rows"], "rpn"),
        json!([720, 420, 630])
    );
}

#[test]
fn the_limit_and_the_scale_decide_what_needs_action() {
    let desk = Desk::with("a.csv", "Mode,S,O,D\nA1,5,5,5\nA2,5,5,4\nA3,10,3,2\nA4,2,2,2\n");
    let verdicts =
        |flags: &[&str]| each(&desk.json(&[&["analyze", "a.csv"], flags].concat())["rows"], "needs_action");
    assert_eq!(verdicts(&[]), json!([true, false, true, false]));
    assert_eq!(verdicts(&["--limit", "125"]), json!([false, false, true, false]));
    let short = desk.json(&["analyze", "a.csv", "--scale", "1-5"]);
    assert_eq!(places(&short, "rating-out-of-range"), ["B4"]);
    assert_eq!(each(&short["rows"], "action_priority"), json!([null, null, null, null]));
}

#[test]
fn equal_scores_rank_by_severity() {
    let desk = Desk::with("a.csv", "Mode,S,O,D\nA1,4,5,3\nA2,10,3,2\nA3,5,5,5\nA4,6,,2\n");
    assert_eq!(each(&desk.json(&["analyze", "a.csv"])["rows"], "rank"), json!([3, 2, 1, null]));
}

#[test]
fn flags_read_a_table_with_unknown_titles() {
    let desk = Desk::with(
        "a.txt",
        "Draft\nMitä;Miksi;Paha;Usein;Näkyy\nVuoto;Tiiviste;7;3;4\nMelu;Pöly;4;2;6\nYhteensä;;11;5;10\n",
    );
    assert_has(&desk.refused(&["analyze", "a.txt"]), &["a.txt", "--column"]);
    let flags = "--header-row 2 --last-row 4 --delimiter ; --column mode=A --column cause=Miksi --column s=C --column occurrence=D --column detection=5";
    let result = desk.json(&[vec!["analyze", "a.txt"], flags.split(' ').collect()].concat());
    assert_eq!(each(&result["rows"], "rpn"), json!([84, 48]));
}

#[test]
fn flags_override_roles_words_and_encoding() {
    let desk = Desk::with("a.csv", b"Mode,S,O,D\n\xe2\xe0\xeb,7,often,4\nFan,3,seldom,4\n");
    let result = desk.json(&[
        "analyze",
        "a.csv",
        "--encoding",
        "cp1251",
        "--column",
        "detection=none",
        "--scale",
        "o=seldom,at times,often",
    ]);
    assert_eq!((&result["rows"][0]["mode"], &result["rows"][0]["own"]), (&json!("вал"), &json!({"D": "4"})));
    assert_eq!(each(&result["rows"], "rpn"), json!([7 * 3, 3]));
}

#[test]
fn the_screen_keeps_its_columns_in_any_script() {
    let long = "Трещина в корпусе насоса возле крепления подшипника и потеря жидкости";
    let desk = Desk::with(
        "a.csv",
        format!(
            "Mode,Cause,S,O,D\n{long},Мороз,8,8,8\n电池组漏液,间隙大受到挤压,7,7,7\nLeak,Seal worn,6,6,6\n"
        ),
    );
    let mut command = desk.command(&["analyze", "a.csv"]);
    command.env("COLUMNS", "80");
    let screen = crate::Run::of(command).out;
    let offsets = ["512", "343", "216"]
        .map(|rpn| screen.lines().find_map(|line| Some(line.split_once(rpn)?.0.width())).unwrap());
    assert_eq!(offsets, [offsets[0]; 3], "{screen}");
    assert!(screen.lines().all(|line| line.width() <= 80), "{screen}");
}

#[test]
fn repeated_findings_are_grouped() {
    let rows: String = (0..300).map(|number| format!("Mode {number},9,9,9\n")).collect();
    let screen = Desk::with("a.csv", format!("Failure mode,S,O,D\n{rows}")).ok(&["analyze", "a.csv"]);
    assert_has(&screen, &["high-risk-without-action ×300", "and 294 more"]);
    assert!(screen.lines().count() < 30, "{screen}");
}
