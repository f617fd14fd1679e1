//! The FMEDA metrics of IEC 61508 and ISO 26262.

use serde_json::{Value, json};

use crate::examples::example;
use crate::{Desk, analysed, assert_has, assert_near, each, places};

/// One item for each rate in FIT, with what it does to the one safety function.
fn fmeda(head: &str, modes: &[(f64, &str)], flags: &[&str]) -> Value {
    let item = |(number, (rate, entry)): (usize, &(f64, &str))| {
        format!(
            "- {{item: U{number}, reliability: {{rate: {rate} FIT}}, modes: [{{mode: Fails, safety: [{{{entry}}}]}}]}}\n"
        )
    };
    analysed(&format!("{head}\nitems:\n{}", modes.iter().enumerate().map(item).collect::<String>()), flags)
}

#[test]
fn sff_and_dc_leave_out_what_has_no_effect() {
    let modes = [
        (164.0, "class: safe"),
        (127.0, "class: dangerous, coverage: 100%"),
        (48.0, "class: dangerous"),
        (500.0, "class: no-effect"),
    ];
    let safety = &fmeda("", &modes, &[])["safety"][0];
    let percent = |key: &str| format!("{:.2}", 100.0 * safety[key].as_f64().unwrap());
    assert_eq!([percent("sff"), percent("dc")], ["85.84", "72.57"]);
    assert_near(&safety["rates"]["dangerous_undetected"], 48e-9);
    assert_eq!(each(&safety["contributors"]["dangerous_undetected"], "item"), json!(["U2"]));
    assert!(safety["spfm"].is_null() && safety["sil"].is_null());
}

#[test]
fn the_architecture_limits_the_sil() {
    let table = [
        ("59.9%", [1, 2, 3], [0, 1, 2]),
        ("60%", [2, 3, 4], [1, 2, 3]),
        ("90%", [3, 4, 4], [2, 3, 4]),
        ("99%", [3, 4, 4], [3, 4, 4]),
    ];
    for (coverage, a, b) in table {
        let head = "safety-functions: [{function: Trip, type: B, fault-tolerance: 1, sil: 3}]";
        let result = fmeda(head, &[(7.0, &format!("class: dangerous, coverage: {coverage}"))], &[]);
        assert_eq!(result["safety"][0]["sil_by_architecture"], json!({ "A": a, "B": b }));
        assert_eq!(result["safety"][0]["sil"], b[1]);
        assert_eq!(places(&result, "safety-target-missed").len(), usize::from(b[1] < 3));
    }
}

#[test]
fn the_metrics_of_iso_26262() {
    let modes = [
        (1000.0, "violates: both, coverage: 50%, latent-coverage: 70%"),
        (100.0, "violates: with-second-fault, latent-coverage: 70%"),
        (40.0, "violates: unrelated"),
    ];
    let safety = &fmeda("", &modes, &["--lifetime", "100000h"])["safety"][0];
    assert_near(&safety["spfm"], 1.0 - 500.0 / 1100.0);
    assert_near(&safety["lfm"], 1.0 - 180.0 / 600.0);
    assert_near(&safety["pmhf"], 500e-9 + 420e-9 * 180e-9 * 1e5);
    assert_eq!(each(&safety["asil_targets"], "lfm"), json!([true, false, false]));
    assert!(fmeda("", &modes, &[])["safety"][0]["pmhf"].is_null());
}

#[test]
fn a_target_is_met_on_its_bound_but_the_pmhf_must_be_below() {
    let head = "safety-functions: [{function: No drive, asil: D}]";
    let verdicts = |rate: f64, coverage: &str| {
        let result = fmeda(head, &[(rate, &format!("violates: alone, coverage: {coverage}"))], &[]);
        (each(&result["safety"][0]["asil_targets"], "met"), places(&result, "safety-target-missed").len())
    };
    assert_eq!(verdicts(999.0, "99%"), (json!([true, true, true]), 0));
    assert_eq!(verdicts(1000.0, "99%"), (json!([true, true, false]), 1));
    assert_eq!(verdicts(100.0, "97%").0, json!([true, true, false]));
    assert_eq!(verdicts(100.0, "90%").0, json!([true, false, false]));
    assert_eq!(verdicts(1000.0, "90%").0, json!([false, false, false]));
}

#[test]
fn one_mode_without_a_class_withholds_the_metrics() {
    let result = fmeda("", &[(10.0, "class: safe"), (90.0, "coverage: 90%")], &[]);
    assert!(result["safety"][0]["sff"].is_null());
    assert_eq!(places(&result, "unclassified-mode"), ["6"]);
}

#[test]
fn a_mode_is_safe_for_one_function_and_dangerous_for_another() {
    let (desk, study) = (Desk::new(), example("transmitter"));
    let safety = &desk.json(&["analyze", &study])["safety"];
    assert_near(&safety[0]["rates"]["dangerous_undetected"], (36.0 * 0.4 + 1.0 + 10.0 + 12.0) * 1e-9);
    assert_near(&safety[1]["rates"]["dangerous_undetected"], (84.0 * 0.4 + 1.0 + 10.0) * 1e-9);
    assert_has(
        &desk.ok(&["analyze", &study, "-o", "a.html"]),
        &["SFF 88.73%", "allows SIL 1; the target is SIL 2"],
    );
    assert_has(&desk.text("a.html"), &["FMEDA: Trip on low pressure", "SFF 86.57%"]);
    desk.ok(&["import", &study, "-o", "b.fmea.yaml"]);
    assert_eq!(each(&desk.json(&["analyze", "b.fmea.yaml"])["safety"], "rates"), each(safety, "rates"));
}
