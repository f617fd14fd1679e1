//! The measures, the built-in methods, and a company's own.

use serde_json::json;

use crate::{Desk, assert_has, each, in_project};

fn company(name: &str) -> String {
    std::fs::read_to_string(in_project(&format!("examples/methods/company-{name}.yaml"))).unwrap()
}

#[test]
fn each_measure_ranks_and_judges_in_its_own_way() {
    let desk = Desk::with("a.csv", "Mode,S,O,D\nA1,8,8,1\nA2,5,5,5\nA3,8,1,10\n");
    let by = |flags: &[&str]| {
        let rows = &desk.json(&[&["analyze", "a.csv", "--rank-by"], flags].concat())["rows"];
        [each(rows, "rank"), each(rows, "why")]
    };
    assert_eq!(by(&["rpn"]), [json!([3, 1, 2]), json!(["RPN 64 ≤ 100", "RPN 125 > 100", "RPN 80 ≤ 100"])]);
    assert_eq!(by(&["ap"]), [json!([1, 3, 2]), json!(["AP H", "AP L", "AP L"])]);
    assert_eq!(
        by(&["arpn", "--limit", "17"]),
        [json!([2, 3, 1]), json!(["ARPN 17 ≤ 17", "ARPN 15 ≤ 17", "ARPN 19 > 17"])]
    );
    assert_eq!(by(&["criticality"])[0], json!([1, 2, 3]));
}

#[test]
fn iec_has_a_matrix_beside_its_rpn() {
    let desk = Desk::with("a.csv", "Mode,Severity,Likelihood\nA1,4,1\nA2,2,5\nA3,3,3\n");
    let rows = &desk.json(&["analyze", "a.csv", "--method", "iec-60812-2006", "--rank-by", "matrix"])["rows"];
    assert_eq!(
        [each(rows, "class"), each(rows, "rank"), each(rows, "needs_action")],
        [json!(["T", "I", "U"]), json!([3, 1, 2]), json!([false, true, true])]
    );
}

#[test]
fn a_column_of_probabilities_is_rated_by_the_methods_table() {
    let desk = Desk::with("a.csv", "Mode,Severity class,Probability\nLeak,III,0.15\nFire,I,0.0001\n");
    let rows = &desk.json(&["analyze", "a.csv", "--method", "mil-1629"])["rows"];
    assert_eq!([each(rows, "occurrence"), each(rows, "class")], [json!([4, 1]), json!(["U", "T"])]);
}

#[test]
fn risk_is_loss_times_probabilities() {
    let study = "fmea: 1
method: {extends: iec-60812-2006, rank-by: risk, needs-action: {risk-above: 50}}
modes:
  - {mode: Fire, effects: [{effect: Hall lost, loss: 2000000}], causes: [{cause: Spark, probability: 1/10000, undetected: 10%}]}
  - {mode: Leak, effects: [{effect: Batch lost, loss: 3000}], causes: [{cause: Seal, probability: 0.02}]}
";
    let rows = &Desk::with("a.fmea.yaml", study).json(&["analyze", "a.fmea.yaml"])["rows"];
    assert_eq!(
        [each(rows, "risk"), each(rows, "needs_action"), each(rows, "occurrence")],
        [json!([20, 60]), json!([false, true]), json!([2, 8])]
    );
}

#[test]
fn a_company_matrix_has_words_and_three_axes() {
    let desk = Desk::with("ours.yaml", company("matrix"));
    desk.put("a.csv", "Mode,Severity,Occurrence,Detection\nA1,Outage,yearly,seen\nA2,outage,yearly,unseen\nA3,nuisance,hardly,unseen\n");
    assert_eq!(
        each(&desk.json(&["analyze", "a.csv", "--method", "ours.yaml"])["rows"], "class"),
        json!(["Y", "R", "G"])
    );
}

#[test]
fn a_company_plot_has_lines_curves_and_steps() {
    let desk = Desk::with("ours.yaml", company("plot"));
    desk.put("a.csv", "Mode,Severity,Probability\nA1,100,0.0009\nA2,100,0.001\nA3,100,0.05\nA4,100,0.5\nA5,1000,0.009\nA6,1000,0.01\n");
    let classes = each(&desk.json(&["analyze", "a.csv", "--method", "ours.yaml"])["rows"], "class");
    assert_eq!(classes, json!(["low", "watch", "reduce", "stop", "reduce", "stop"]));
}

#[test]
fn a_bad_definition_is_refused_with_its_place() {
    let cases = [
        (
            "    - {occurrence: hardly, cells: [G, G, Y]}\n",
            "",
            ["ours.yaml:29:3:", "hole: no class for severity nuisance, occurrence hardly"],
        ),
        ("from: 0.05, below: 0.5", "from: 0.05, below: 0.6", ["ours.yaml:15:38:", "overlap"]),
        ("from: 0.05, below: 0.5", "from: 0.06, below: 0.5", ["ours.yaml:16:37:", "gap"]),
        ("[G, G, Y]", "[G, G, Z]", ["ours.yaml:33:42:", "no class “Z”"]),
        ("[G, G, Y]", "[G, G]", ["ours.yaml:33:7:", "2 cells for 3 columns"]),
        ("yearly, detection: seen,", "yearly,", ["ours.yaml:32:", "two classes"]),
        ("value: 1, words: [seen]", "value: 3, words: [seen]", ["ours.yaml:22:9:", "not on the scale"]),
    ];
    for (right, wrong, parts) in cases {
        assert_has(
            &Desk::with("ours.yaml", company("matrix").replace(right, wrong))
                .refused(&["method", "ours.yaml"]),
            &parts,
        );
    }
}

#[test]
fn a_matrix_that_is_not_monotone_gets_a_warning() {
    let desk = Desk::with("ours.yaml", company("matrix").replace("[Y, R, R]", "[Y, R, G]"));
    desk.put("a.csv", "Mode,Severity,Occurrence,Detection\nA1,outage,yearly,seen\n");
    assert_has(&desk.run(&["method", "ours.yaml"]).err, &["warning", "the milder G"]);
    assert_has(&desk.ok(&["check", "a.csv", "--method", "ours.yaml"]), &["warning matrix-not-monotone"]);
}

#[test]
fn a_copied_method_can_be_changed_and_stays_with_the_study() {
    let desk = Desk::with("a.csv", "Mode,S,O,D\nA1,6,5,4\n");
    desk.ok(&["method", "gost-51814", "-o", "ours.yaml"]);
    desk.put("ours.yaml", desk.text("ours.yaml").replace("rpn-above: 100", "rpn-above: 125"));
    desk.ok(&["import", "a.csv", "--method", "ours.yaml", "-o", "a.fmea.yaml"]);
    desk.put("ours.yaml", "gone");
    assert_eq!(desk.json(&["analyze", "a.fmea.yaml"])["rows"][0]["why"], "RPN 120 ≤ 125");
    assert_has(&desk.ok(&["method", "a.fmea.yaml"]), &["The main function is lost"]);
}
