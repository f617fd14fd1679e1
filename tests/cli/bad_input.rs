//! Bad files, flags and outputs get a refusal that names the cause and the cure.

use crate::{Desk, EXAMPLE, assert_has, in_project};

#[test]
fn a_refusal_names_the_file_the_cause_and_the_cure() {
    let workbook = std::fs::read(EXAMPLE).unwrap();
    let cases: [(&[u8], [&str; 2]); 4] = [
        (b"", ["is empty", "saved or copied"]),
        (&workbook[..workbook.len() / 2], ["damaged or cut off", "Copy it again"]),
        (b"Name,Age\nA,1\n", ["No FMEA table", "--header-row"]),
        (b"Mode,S,O,D\n\"Leak,1,2,3\nRust,1,2,3\n", [":2:1:", "closing quote"]),
    ];
    for (content, parts) in cases {
        assert_has(
            &Desk::with("theirs.xlsx", content).refused(&["analyze", "theirs.xlsx"]),
            &["theirs.xlsx", parts[0], parts[1]],
        );
    }
    assert_has(&Desk::new().refused(&["analyze", "absent.xlsx"]), &["absent.xlsx", "no such file"]);
}

#[test]
fn a_damaged_xls_is_refused_or_read_but_never_a_defect() {
    let whole = std::fs::read(in_project("tests/fixtures/marks.xls")).unwrap();
    let (desk, mut rng) = (Desk::new(), fastrand::Rng::with_seed(1));
    for round in 0..100 {
        let mut bytes = whole.clone();
        (0..8).for_each(|_| bytes[rng.usize(..whole.len())] = rng.u8(..));
        desk.put("a.xls", bytes);
        let run = desk.run(&["analyze", "a.xls"]);
        assert!(
            matches!(run.code, 0 | 2) && !run.err.contains("defect") && !run.err.contains("panic"),
            "{round}: {}",
            run.err
        );
    }
}

#[test]
fn wrong_flags_are_explained() {
    let desk = Desk::new();
    let refused = |flags: &[&str]| desk.refused(&[&["analyze", EXAMPLE], flags].concat());
    assert_has(&refused(&["--sheet", "Tab"]), &["no sheet “Tab”", "PFMEA"]);
    assert_has(&refused(&["--column", "severity=ZZ"]), &["no column “ZZ”", "E “Sev”"]);
    assert_has(&refused(&["--column", "gravity=E"]), &["severity"]);
    assert_has(&refused(&["--method", "gost"]), &["gost-51814"]);
    assert_has(&refused(&["--scale", "five"]), &["--scale 1-5"]);
    assert_has(&refused(&["--rank-by", "size"]), &["“size”", "arpn"]);
    assert_has(&refused(&["--rank-by", "matrix"]), &["no matrix"]);
    assert_has(&refused(&["--limit", "high"]), &["--limit"]);
    assert_has(&refused(&["--jsn"]), &["Did you mean --json?"]);
}

#[test]
fn an_output_never_replaces_the_input_and_is_never_left_half_written() {
    let table = "Mode,S,O,D\nLeak,7,3,4\n";
    let desk = Desk::with("a.csv", table);
    assert_has(&desk.refused(&["analyze", "a.csv", "-o", "./a.csv"]), &["would replace an input"]);
    assert_has(&desk.refused(&["analyze", "a.csv", "-o", "absent/a.html"]), &["folder does not exist"]);
    assert_has(&desk.refused(&["analyze", "a.csv", "-o", "a.txt"]), &[".xlsx"]);
    std::fs::create_dir(desk.path("folder.html")).unwrap();
    desk.refused(&["analyze", "a.csv", "-o", "folder.html"]);
    assert_eq!(desk.text("a.csv"), table);
    assert_eq!(std::fs::read_dir(desk.path("")).unwrap().count(), 2);
}

#[cfg(unix)]
#[test]
fn an_output_never_replaces_a_pipe() {
    use std::os::unix::fs::FileTypeExt;

    let desk = Desk::new();
    let pipe = desk.path("pipe.html");
    assert!(std::process::Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    assert_has(&desk.refused(&["analyze", EXAMPLE, "-o", "pipe.html"]), &["a device or a pipe"]);
    assert!(std::fs::metadata(pipe).unwrap().file_type().is_fifo());
}
