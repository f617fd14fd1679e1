//! The worked examples of the standards, with their printed figures.

use serde_json::{Value, json};

use crate::{Desk, each, in_project, places};

pub(crate) fn example(name: &str) -> String {
    in_project(&format!("examples/{name}.fmea.yaml"))
}

fn analyse(name: &str, flags: &[&str]) -> Value {
    Desk::new().json(&[&["analyze", &example(name), "--today", "2027-01-01"], flags].concat())
}

#[test]
fn the_hose_and_the_first_column() {
    assert_eq!(each(&analyse("gost/hose-first", &[])["rows"], "rpn"), json!([720, 420, 630]));
    assert_eq!(each(&analyse("gost/hose-redesigned", &[])["rows"], "rpn"), json!([60, 60, 40]));
    assert_eq!(each(&analyse("gost/column-first", &[])["rows"], "rpn"), json!([200, 700]));
}

#[test]
fn the_redesigned_column_breaks_the_rule_and_80_stays_the_highest() {
    let result = analyse("gost/column-redesigned", &[]);
    assert_eq!(
        [each(&result["rows"], "rpn"), each(&result["rows"], "revised/rpn")],
        [json!([80, 175]), json!([null, 75])]
    );
    assert_eq!(places(&result, "severity-below-worst-effect").len(), 1);
    assert_eq!(
        each(&analyse("gost/column-redesigned", &["--severity", "worst"])["rows"], "rpn"),
        json!([80, 250])
    );

    let study = std::fs::read_to_string(example("gost/column-redesigned")).unwrap();
    let done = Desk::with("a.fmea.yaml", study.replace("due: 2027-03-15", "status: done"))
        .json(&["analyze", "a.fmea.yaml"]);
    assert_eq!([each(&done["rows"], "rpn"), each(&done["rows"], "rank")], [json!([80, 75]), json!([1, 2])]);
}

#[test]
fn the_cylinder_before_and_after() {
    let rows = &analyse("gost/cylinder", &[])["rows"];
    assert_eq!([each(rows, "first/rpn"), each(rows, "rpn")], [json!([240, 150]), json!([40, 60])]);
    let rows = &analyse("gost/cylinder", &["--ratings", "first"])["rows"];
    assert_eq!([each(rows, "rpn"), each(rows, "revised/rpn")], [json!([240, 150]), json!([40, 60])]);
}

#[test]
fn maintenance_drills_down() {
    let result = analyse("maintenance", &[]);
    let subprocesses = &result["drill_down"];
    assert_eq!(each(subprocesses, "item"), json!(["Поточний ремонт", "Випробування", "Огляд"]));
    assert_eq!(
        each(&subprocesses[0]["parts"], "critical/mode"),
        json!(["Контакт недотягнуто", "Бруд залишився на ребрах"])
    );
    assert_eq!(each(&result["rows"], "interval")[4], "12 місяців");
    assert_eq!(each(&result["rows"], "human_error/phase")[2], "Виконання");
}

#[test]
fn a_maintenance_worksheet_drills_down_too() {
    let table = "Підпроцес / операція;Опис порушення;Ks;Ko;Kd\nОгляд / олива;Не перевірено;9;3;4\nРемонт / контакти;Недотягнуто;7;6;5\n";
    let result = Desk::with("a.csv", table).json(&["analyze", "a.csv"]);
    assert_eq!(
        [&result["drill_down"][0]["item"], &result["drill_down"][0]["parts"][0]["item"]],
        ["Ремонт", "контакти"]
    );
}

#[test]
fn the_hoist_is_sound_and_every_example_survives_being_rewritten() {
    assert_eq!(analyse("hoist", &[])["findings"], json!([]));
    for name in ["hoist", "maintenance", "gost/column-redesigned", "gost/cylinder"] {
        let desk = Desk::new();
        desk.ok(&["import", &example(name), "-o", "copy.fmea.yaml"]);
        let rows = [desk.json(&["analyze", "copy.fmea.yaml"]), analyse(name, &[])]
            .map(crate::study_file::unplaced_rows);
        assert_eq!(rows[0], rows[1], "{name}");
    }
}
