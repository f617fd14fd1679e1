//! The files that `analyze`, `actions` and `tree` write.

use calamine::{Data, Reader};

use crate::{Desk, EXAMPLE, assert_has};

pub(crate) const HOSTILE: &str =
    "Mode,Cause,S,O,D,=Note\n=1+1,<script>alert(1)</script>,9,5,5,@SUM(A1)\n+cmd,-2+3,3,3,3,007\n";

pub(crate) fn part(desk: &Desk, file: &str, name: &str) -> String {
    let mut zip = zip::ZipArchive::new(std::fs::File::open(desk.path(file)).unwrap()).unwrap();
    std::io::read_to_string(zip.by_name(name).unwrap()).unwrap()
}

#[test]
fn the_workbook_has_ranked_rows_and_findings() {
    let desk = Desk::new();
    desk.ok(&["analyze", EXAMPLE, "-o", "out.xlsx"]);
    let mut workbook = calamine::open_workbook_auto(desk.path("out.xlsx")).unwrap();
    let risks = workbook.worksheet_range("Risks").unwrap();
    let column = risks.rows().next().unwrap().iter().position(|title| title == "RPN").unwrap();
    let scores: Vec<&Data> = risks.rows().skip(1).take(3).map(|row| &row[column]).collect();
    assert_eq!(
        scores,
        [8.0 * 4.0 * 8.0, 9.0 * 4.0 * 7.0, 8.0 * 4.0 * 7.0].map(Data::Float).iter().collect::<Vec<_>>()
    );
    assert_eq!(risks.height(), 19);
    assert_eq!(workbook.worksheet_range("Findings").unwrap()[(1, 2)], "K11");
    assert_has(&part(&desk, "out.xlsx", "xl/worksheets/sheet1.xml"), &["state=\"frozen\"", "<autoFilter"]);
}

#[test]
fn the_page_stands_alone() {
    let desk = Desk::new();
    desk.ok(&["analyze", EXAMPLE, "-o", "out.html"]);
    let page = desk.text("out.html");
    assert_has(
        &page,
        &["<svg", "limit 100", "Severity and occurrence", "Leaking pump passes", "rpn-mismatch", "PF-0412"],
    );
    assert!(["src=", "href=", "url(", "<script"].iter().all(|link| !page.contains(link)));
}

#[test]
fn text_stays_text() {
    let desk = Desk::with("a.csv", HOSTILE);
    desk.ok(&["analyze", "a.csv", "-o", "out.html", "-o", "out.xlsx", "-o", "out.csv"]);
    assert!(!desk.text("out.html").contains("<script"));
    assert_has(&desk.text("out.html"), &["&lt;script&gt;alert(1)"]);
    assert_has(&desk.text("out.csv"), &[",'=1+1,", ",'+cmd,'-2+3,", "'@SUM(A1)", "'=Note"]);
    let sheet = part(&desk, "out.xlsx", "xl/worksheets/sheet1.xml");
    assert!(!sheet.contains("<f>"));
    assert_has(&sheet, &["<t>=1+1</t>", "<t>007</t>"]);
}

#[test]
fn a_study_cannot_steer_the_terminal() {
    let desk = Desk::with("a.fmea.yaml", "fmea: 1\nmethod: rpn\nmodes:\n  - mode: \"Leak\\e[2J\\a\"\n");
    let mut command = desk.command(&["analyze", "a.fmea.yaml"]);
    command.env("CLICOLOR_FORCE", "1");
    let screen = crate::Run::of(command).out;
    assert!(screen.contains("Leak[2J") && !screen.contains('\u{7}'), "{screen:?}");
}

fn sheet(desk: &Desk, file: &str, name: &str) -> calamine::Range<Data> {
    calamine::open_workbook_auto(desk.path(file)).unwrap().worksheet_range(name).unwrap()
}

#[test]
fn a_long_workbook_keeps_every_row_and_every_sign() {
    const ROWS: usize = 700;
    const NOTE: &str = "a < b & c > d _x0041_ Течь 泄漏\nsecond line";
    let row = |number: usize| format!("Mode {number},Cause,3,3,3,\"{NOTE}\",{number}.25\n");
    let rows: String = (1..=ROWS).map(row).collect();
    let desk = Desk::with("a.csv", format!("Mode,Cause,S,O,D,Remark,Mass\n{rows}"));
    desk.ok(&["analyze", "a.csv", "-o", "out.xlsx"]);
    let risks = sheet(&desk, "out.xlsx", "Risks");
    let column = |title: &str| risks.rows().next().unwrap().iter().position(|found| found == title).unwrap();
    let [mode, remark, mass] = ["Failure mode", "Remark", "Mass"].map(column);
    assert_eq!(risks.height(), ROWS + 1);
    for (number, row) in (1..).zip(risks.rows().skip(1)) {
        assert_eq!(row[mode], *format!("Mode {number}"));
        assert_eq!(row[remark], NOTE);
        assert_eq!(row[mass], f64::from(number) + 0.25);
    }
}

#[test]
fn each_tone_of_the_workbook_has_its_own_colour() {
    let desk = Desk::with("a.csv", "Mode,Cause,S,O,D\nLeak,Wear,9,9,9\nNoise,Dust,2,2,2\nCrack,Frost,2,,2\n");
    desk.ok(&["analyze", "a.csv", "-o", "out.xlsx"]);
    let [cells, styles] =
        ["xl/worksheets/sheet1.xml", "xl/styles.xml"].map(|name| part(&desk, "out.xlsx", name));
    let [cells, styles] = [&cells, &styles].map(|xml| roxmltree::Document::parse(xml).unwrap());
    let entry = |list: &str, index: &str| {
        let list = styles.descendants().find(|node| node.has_tag_name(list)).unwrap();
        list.children().nth(index.parse().unwrap()).unwrap()
    };
    let fill = |address: String| {
        let cell = cells.descendants().find(|node| node.attribute("r") == Some(&address)).unwrap();
        let format = entry("cellXfs", cell.attribute("s").unwrap());
        entry("fills", format.attribute("fillId").unwrap())
            .descendants()
            .find_map(|node| node.attribute("rgb"))
    };
    let risks = sheet(&desk, "out.xlsx", "Risks");
    let column = risks.rows().next().unwrap().iter().position(|title| title == "Needs action").unwrap();
    let fills = [2, 3, 4].map(|row| fill(format!("{}{row}", char::from(b'A' + column as u8))));
    assert_eq!(fills, [Some("FFF6C9C3"), None, Some("FFFDF0CC")]);
}

#[test]
fn a_printed_plan_says_what_it_is_limited_to() {
    let desk = Desk::new();
    desk.ok(&["actions", EXAMPLE, "--owner", "process eng", "-o", "plan.md", "-o", "plan.xlsx"]);
    assert_has(&desk.text("plan.md"), &["# Action plan", "**Limited to the owner:** process eng"]);
    let plan = sheet(&desk, "plan.xlsx", "Action plan");
    assert_eq!(plan.height(), 3);
    assert!(plan.rows().skip(1).all(|row| row[2].to_string().starts_with("Process eng")));
}

#[test]
fn a_tree_is_written_as_png_and_as_pdf() {
    let desk = Desk::new();
    desk.ok(&["tree", &crate::in_project("tests/fixtures/cooling.xml"), "-o", "a.png", "-o", "a.pdf"]);
    assert!(std::fs::read(desk.path("a.png")).unwrap().starts_with(b"\x89PNG"));
    assert!(std::fs::read(desk.path("a.pdf")).unwrap().starts_with(b"%PDF"));
}

#[test]
fn a_wrong_name_is_refused_before_any_file_is_written() {
    let desk = Desk::new();
    for (command, own) in [("analyze", ".json"), ("actions", ".ics"), ("tree", ".png"), ("report", ".csv")] {
        assert_has(
            &desk.refused(&[command, EXAMPLE, "-o", "a.html", "-o", "a.txt"]),
            &["a.txt", ".pdf", own],
        );
        assert!(!desk.path("a.html").exists());
    }
}
