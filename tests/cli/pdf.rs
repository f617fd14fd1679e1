//! `fmea report -o X.pdf`. The layout is tested in the crate that makes it.

use std::process::Command;

use crate::{Desk, assert_has};

const HEADER: &str = "Item,Failure mode,Effect,Severity,Cause,Occurrence,Detection\n";

/// One mode with so many causes.
fn worksheet(causes: usize, mode: &str) -> Desk {
    let row = |cause| format!("Pump,{mode},Stops,7,Cause{cause}x,3,6\n");
    Desk::with("a.csv", HEADER.to_owned() + &(0..causes).map(row).collect::<String>())
}

fn poppler(desk: &Desk, tool: &str, arguments: &[&str]) -> String {
    let output = Command::new(tool).current_dir(desk.path("")).args(arguments).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn a_pdf_is_written_with_a_warning_for_its_missing_signs() {
    let desk = worksheet(2, "Leak \u{378}");
    let arguments = ["report", "a.csv", "-o", "a.pdf"];
    assert_has(&desk.run(&arguments).err, &["warning", "U+0378"]);
    assert!(std::fs::read(desk.path("a.pdf")).unwrap().starts_with(b"%PDF"));
}

#[test]
fn too_many_rows_are_refused_with_the_cure() {
    let desk = worksheet(30_001, "Leak");
    assert_has(&desk.refused(&["report", "a.csv", "-o", "a.pdf"]), &["--item"]);
    assert!(!desk.path("a.pdf").exists());
}

#[test]
#[ignore = "needs Poppler and the Noto fonts"]
fn poppler_finds_an_archival_file_when_a_picture_mixes_scripts() {
    let desk = worksheet(2, "fitting 泄漏 रिसाव น้ำ דליפה Їжак");
    let run = desk.run(&["report", "a.csv", "--form", "pareto", "-o", "a.pdf"]);
    assert!(!run.err.contains("U+") && !run.err.contains("PDF/A"), "{}", run.err);
    assert_has(&poppler(&desk, "pdfinfo", &["-meta", "a.pdf"]), &["<pdfaid:part>2<"]);
    assert_has(&poppler(&desk, "pdftotext", &["-raw", "a.pdf", "-"]), &["泄漏", "Їжак"]);
}

#[test]
#[ignore = "needs Poppler and a Chinese font"]
fn poppler_reads_every_row_under_its_header_and_its_mode() {
    let desk = worksheet(90, "Течь 泄漏");
    let run = desk.run(&["report", "a.csv", "--form", "gost-51814", "--lang", "ru", "-o", "a.pdf"]);
    assert!(!run.err.contains("U+"), "{}", run.err);
    assert_has(&poppler(&desk, "pdfinfo", &["a.pdf"]), &["Title:", "(A4)"]);
    let text = poppler(&desk, "pdftotext", &["-raw", "a.pdf", "-"]);
    let pages: Vec<&str> = text.split_terminator('\u{c}').collect();
    assert!(pages.len() > 2);
    for (page, number) in pages.iter().zip(1..) {
        assert_has(page, &["ПЧР", "Течь", "泄漏", &format!("Лист {number} из {}", pages.len())]);
        assert_eq!(page.contains("(продолжение)"), number > 1);
    }
    for cause in 0..90 {
        assert_eq!(text.matches(&format!("Cause{cause}x")).count(), 1);
    }
    assert_eq!(text.split_whitespace().filter(|word| *word == "126").count(), 90);
}
