//! Forms, the full report and the short lists.

use crate::examples::example;
use crate::{Desk, EXAMPLE, assert_has};

const FORMS: [&str; 9] = [
    "gost-51814",
    "iec-60812",
    "maintenance",
    "aiag-4",
    "aiag-vda",
    "mil-1629",
    "criticality",
    "fmeda",
    "software",
];

fn written(desk: &Desk, file: &str, output: &str, flags: &[&str]) -> String {
    desk.ok(&[&["report", file, "-o", output, "--today", "2027-01-01"], flags].concat());
    desk.text(output)
}

/// The records of a form as CSV, the titles first.
fn records(desk: &Desk, file: &str, flags: &[&str]) -> Vec<Vec<String>> {
    let text = written(desk, file, "out.csv", flags);
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .from_reader(text.trim_start_matches('\u{feff}').as_bytes());
    reader.into_records().map(|record| record.unwrap().iter().map(str::to_owned).collect()).collect()
}

fn column<'a>(records: &'a [Vec<String>], title: &str) -> Vec<&'a str> {
    let index = records[0]
        .iter()
        .position(|known| known == title)
        .unwrap_or_else(|| panic!("no {title} in {:?}", records[0]));
    records[1..].iter().map(|record| record[index].as_str()).collect()
}

#[test]
fn the_gost_protocol_has_the_columns_and_the_figures_of_the_standard() {
    let desk = Desk::new();
    let form = records(&desk, &example("gost/cylinder"), &["--form", "gost-51814", "--lang", "ru"]);
    let titles = "Изделие/функция; Вид потенциального дефекта; Последствие потенциального дефекта; Балл S; \
        Потенциальная причина(ы) или механизм(ы) дефекта; Балл O; Первоначально предложенные меры по обнаружению дефекта; Балл D; ПЧР; \
        Рекомендуемое изменение; Ответственность и намеченная дата; Предпринятые действия (изменения)";
    assert_eq!(form[0][..12].join("; "), titles);
    assert_eq!(
        [column(&form, "ПЧР"), column(&form, "Новые значения баллов: ПЧР")],
        [["240", "150"], ["40", "60"]]
    );
    let page = written(&desk, &example("gost/hose-first"), "out.html", &["--lang", "ru"]);
    assert_has(
        &page,
        &[
            "Планируемые сроки",
            "Изготовитель конечной продукции",
            "Руководитель группы",
            "подпись",
            "rowspan=\"3\"",
        ],
    );
}

#[test]
fn every_form_is_written_in_every_language_even_for_an_empty_study() {
    let desk = Desk::with("empty.fmea.yaml", "fmea: 1\nmethod: gost-51814\n");
    let lists = ["full", "needs-action", "action-plan", "common-causes"];
    for (index, form) in FORMS.into_iter().chain(lists).enumerate() {
        let pages = ["en", "ru", "uk"].map(|language| {
            written(&desk, &example("cooling"), "out.md", &["--form", form, "--lang", language])
        });
        assert!(
            pages[0] != pages[1] && pages[1] != pages[2] && pages.iter().all(|page| page.contains("Pump A")),
            "{form}"
        );
        let blank = written(&desk, "empty.fmea.yaml", "out.html", &["--form", form]);
        assert!(blank.contains("<h1>") && (index >= FORMS.len() || blank.contains("<thead>")), "{form}");
    }
    let widths = FORMS.map(|form| records(&desk, &example("gost/hose-first"), &["--form", form])[0].len());
    // The IEC form gains D and RPN for a study that has them.
    assert_eq!([&widths[..7], &widths[8..]].concat(), [16, 14, 16, 19, 28, 12, 14, 9]);
}

#[test]
fn effects_stand_once_where_the_worst_counts_for_all_causes() {
    let sheet = "Failure mode,Effect,S,Cause,O,D,RPN\nLeaks,Spill,10,Seat,8,9,720\n,Weak,8,Tube,7,6,420\n,Heavy,7,Nut,9,7,630\n";
    let form = records(&Desk::with("a.csv", sheet), "a.csv", &["--form", "gost-51814"]);
    assert_eq!(
        column(&form, "Potential effect of the failure"),
        ["• Spill (S\u{a0}10)\n• Weak (S\u{a0}8)\n• Heavy (S\u{a0}7)"; 3]
    );
}

#[test]
fn an_old_aiag_sheet_becomes_aiag_and_vda() {
    let sheet = "Process step,Failure mode,Effect,S,Cause,O,D,RPN,Line\nPress,Loose,Seizes,9,Worn stop,6,1,54,North\nPress,Tilted,Noise,10,No guide,1,10,100,South\n";
    let desk = Desk::with("a.csv", sheet);
    let form = records(&desk, "a.csv", &["--form", "aiag-vda"]);
    assert_eq!(form[1..].iter().map(|record| record[14].as_str()).collect::<Vec<_>>(), ["H", "L"]);
    assert_eq!(column(&form, "Line"), ["North", "South"]);
    let page = written(&desk, "a.csv", "out.md", &["--form", "aiag-vda"]);
    assert!(page.contains("Ranked by AP") && !page.contains("North"));
}

#[test]
fn the_forms_of_rates_have_their_sums() {
    let relay = "fmea: 1\nmethod: mil-1629\nitems:\n- item: Relay\n  reliability: {rate: 7200 FIT, time: 1 h}\n  modes:\n\
        \x20 - {mode: A, reliability: {share: 0.3, effect-probability: 0.5}, effects: [{severity: II}], causes: [{cause: X}, {cause: Y}]}\n\
        \x20 - {mode: B, reliability: {share: 0.2, effect-probability: 0.5}, effects: [{severity: II}]}";
    let desk = Desk::with("a.fmea.yaml", relay);
    let form = records(&desk, "a.fmea.yaml", &["--form", "criticality"]);
    assert_eq!(column(&form, "Failure rate (λ) per 10⁶ h"), ["7.2", "7.2"]);
    assert_eq!(
        [column(&form, "Mode criticality (Cm)"), column(&form, "Item criticality (Cr)")],
        [["1.08e-6", "7.2e-7"], ["1.8e-6", "1.8e-6"]]
    );
    let fmeda = records(&desk, &example("transmitter"), &[]);
    assert_eq!(column(&fmeda[..8], "Resulting rates, FIT: λDU"), ["14.4", "0", "1", "10", "12", "0", "37.4"]);
}

#[test]
fn the_full_report_has_its_chapters_and_the_fault_tree() {
    let report = written(&Desk::new(), &example("cooling"), "out.md", &["--form", "full"]);
    let parts = [
        "Summary and recommendations",
        "Boundaries: not stated.",
        "Both pumps are tried",
        "Action is needed for: RPN above 100",
        "Made up for the example",
        "Fault tree: Coil overheats",
        "Minimal cut sets: 6",
        "The other pump takes over",
        "Limits of the analysis",
        "Annex 2. Criticality analysis",
    ];
    assert_has(&report, &parts);
}

#[test]
fn the_short_lists() {
    let desk = Desk::new();
    assert_eq!(
        column(&records(&desk, &example("gost/column-first"), &["--form", "needs-action"]), "RPN"),
        ["700", "200"]
    );
    let comparison = written(
        &desk,
        &example("gost/hose-redesigned"),
        "out.md",
        &["--against", &example("gost/hose-first")],
    );
    assert_has(&comparison, &["Before: highest RPN 720", "After: highest RPN 60", "The criteria are met."]);
    let planned = desk.json(&["actions", EXAMPLE])["actions"].as_array().unwrap().len();
    let plan = records(&desk, EXAMPLE, &["--form", "action-plan"]);
    assert_eq!(plan[planned][0], planned.to_string());
}

#[test]
fn a_report_on_one_item_or_one_scenario() {
    let study = "fmea: 1\nmethod: gost-51814\nplan: {scenarios: [{name: Night}, {name: Day}]}\nitems:\n\
        - {item: Lamp, modes: [{mode: Dark, effects: [{effect: Fall, severity: 9, scenario: Night}, {effect: Complaint, severity: 3}], causes: [{cause: Age, occurrence: 2, detection: 5}]}]}\n\
        - {item: Sign, modes: [{mode: Unlit, effects: [{effect: Lost, severity: 5, scenario: Night}], causes: [{cause: Fuse, occurrence: 1, detection: 1}]}]}";
    let desk = Desk::with("a.fmea.yaml", study);
    let scores = |flags: &[&str]| column(&records(&desk, "a.fmea.yaml", flags), "RPN").join(" ");
    assert_eq!(
        [scores(&["--scenario", "night"]), scores(&["--scenario", "Day"]), scores(&["--item", "Sign"])],
        ["90 5", "30", "5"]
    );
    assert_has(
        &written(&desk, "a.fmea.yaml", "out.md", &["--form", "full", "--scenario", "day"]),
        &["Limited to the scenario:** Day"],
    );
    assert_has(
        &desk.refused(&["report", "a.fmea.yaml", "--scenario", "Dusk", "-o", "a.md"]),
        &["Dusk", "Night, Day"],
    );
}

#[test]
fn a_company_form_needs_no_code() {
    let desk = Desk::with(
        "a.csv",
        "Failure mode,Effect,S,Cause,O,D,Line\nA,E,3,C,9,9,N\nB,F,9,D,2,2,S\nC,G,8,E,5,5,W\n",
    );
    let form = "title: Ours\norder: rank\nfilter: {severity-from: 8}\nhead: [{label: Customer, text: Northern works}]\n\
        columns: [{own: line, title: Where}, mode, {group: Risk, columns: [severity, {show: rpn, title: {en: Score, ru: Балл}}]}, {title: Visa}]";
    desk.put("ours.yaml", form);
    assert_eq!(
        records(&desk, "a.csv", &["--form", "ours.yaml"]).concat().join("|"),
        "Where|Failure mode|Risk: Severity|Risk: Score|Visa|W|C|8|200||S|B|9|36|"
    );
    assert_has(
        &written(&desk, "a.csv", "out.md", &["--form", "ours.yaml", "--lang", "ru"]),
        &["# Ours", "Northern works", "Балл", "2 из 3"],
    );

    desk.ok(&["form", "aiag-4", "-o", "copy.yaml"]);
    assert_eq!(
        records(&desk, "a.csv", &["--form", "copy.yaml"]),
        records(&desk, "a.csv", &["--form", "aiag-4"])
    );
    for (fault, words) in [
        ("columns: [mode, sevrity]", "bad.yaml:1:17:"),
        ("columns: [{show: rpn, total: true}]", "do not add up"),
        ("title: Ours", "no columns"),
    ] {
        desk.put("bad.yaml", fault);
        assert_has(&desk.refused(&["report", "a.csv", "--form", "bad.yaml", "-o", "b.md"]), &[words]);
    }
}

#[test]
fn users_text_stays_text() {
    let hostile = "</style><script>alert(1)</script> | *x* [y](z) \\a\\0";
    let study = format!(
        "fmea: 1\nmethod: aiag-4\nplan: {{object: \"{hostile}\"}}\nmodes: [{{mode: \"=1+1 {hostile}\", effects: [{{effect: E, severity: 5}}]}}]"
    );
    let desk = Desk::with("a.fmea.yaml", study);
    for form in ["aiag-4", "full"] {
        let [page, markdown, table] = ["out.html", "out.md", "out.csv"]
            .map(|output| written(&desk, "a.fmea.yaml", output, &["--form", form]));
        assert!(
            !page.contains("<script")
                && page.matches("</style>").count() == 1
                && page.contains("&lt;script&gt;")
        );
        assert!(markdown.contains(r"\<script\>alert(1)\</script\> \| \*x\* \[y\](z)"));
        assert!(table.contains("'=1+1"));
        assert!([page, markdown, table].iter().all(|text| !text.contains(['\0', '\u{7}'])));
    }
}

#[test]
fn a_refusal_leaves_no_file() {
    let desk = Desk::with("logo.png", "not a picture");
    let faults: [(&[&str], &str); 5] = [
        (&["--form", "gost", "-o", "a.md"], "gost-51814"),
        (&["-o", "a.md", "-o", "a.odt"], ".pdf, .xlsx, .docx"),
        (&["-o", "nowhere/a.md"], "nowhere"),
        (&["--logo", "logo.png", "-o", "a.md"], "PNG or JPEG"),
        (&["--form", "comparison", "-o", "a.md"], "--against"),
    ];
    for (flags, words) in faults {
        assert_has(&desk.refused(&[&["report", EXAMPLE], flags].concat()), &[words]);
        assert_eq!(std::fs::read_dir(desk.path("")).unwrap().count(), 1);
    }
}

#[test]
fn a_value_of_one_of_several_effects_says_whose_it_is() {
    let effects = "[{effect: Fire, loss: 1000}, {effect: Smell}, {effect: Stain, loss: 10}]";
    let study = format!("fmea: 1\nmethod: rpn\nmodes: [{{mode: Leaks, effects: {effects}}}]");
    let desk = Desk::with("a.fmea.yaml", study);
    desk.put("form.yaml", "columns: [mode, effect, loss]");
    desk.ok(&["report", "a.fmea.yaml", "--form", "form.yaml", "-o", "form.csv"]);
    desk.ok(&["analyze", "a.fmea.yaml", "-o", "ranked.csv"]);
    for file in ["form.csv", "ranked.csv"] {
        assert_has(&desk.text(file), &["\"Fire: 1000 Stain: 10\""]);
    }
}

#[test]
fn maintenance_and_human_error_reach_the_reports() {
    let study = "
fmea: 1
method: gost-51814
modes:
  - mode: Valve stuck
    maintenance: {hidden: true, task: Stroke the valve, interval: Every quarter}
    causes: [{cause: Left shut, human-error: {user-group: Night shift, psychological-cause: Habit}}]
";
    let desk = Desk::with("a.fmea.yaml", study);
    for form in ["full", "iec-60812"] {
        desk.ok(&["report", "a.fmea.yaml", "--form", form, "-o", "a.md"]);
        assert_has(
            &desk.text("a.md"),
            &["Hidden", "Stroke the valve", "Every quarter", "Night shift", "Habit"],
        );
    }
}
