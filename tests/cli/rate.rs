//! `fmea rate`: the occurrence from one number or from measurements.

use serde_json::json;

use crate::{Desk, assert_has};

#[test]
fn from_one_figure() {
    let desk = Desk::new();
    let rate = |method: &str, flag: &str, value: &str| desk.json(&["rate", "--method", method, flag, value]);
    assert_eq!(rate("gost-51814", "--frequency", "1/400"), json!({"occurrence": 5}));
    assert_eq!(rate("gost-51814", "--cpk", "1,6"), json!({"occurrence": 2}));
    assert_eq!(rate("gost-51814", "--cpk", "-0.2"), json!({"occurrence": 10}));
    assert_eq!(rate("iec-60812-2006", "--probability", "1e-3"), json!({"occurrence": 4}));
    assert_has(&desk.refused(&["rate", "--probability", "1.5"]), &["from 0 to 1"]);
    assert_has(&desk.refused(&["rate", "--method", "aiag-vda", "--cpk", "1"]), &["no occurrence for Cpk"]);
}

#[test]
fn from_measurements_however_they_are_written() {
    // The mean is 10 and the deviation of the sample 0.1.
    let files = [
        "9.9\n10.0\n10.1\n",
        "Диаметр, мм\r\n9,9\r\n10\r\n10,1\r\n",
        "No,Bore\n1,9.9\n2,10.0\n3,10.1\n",
        "No;Bore\n1;9,9\n2;10\n3;10,1\n",
    ];
    for file in files {
        let desk = Desk::with("m.csv", file);
        for (limits, cpk, occurrence) in
            [(&["--lower", "9.73", "--upper", "10.6"][..], 0.9, 5), (&["--upper", "10.6"], 2.0, 1)]
        {
            let result = desk.json(&[&["rate", "--measurements", "m.csv"], limits].concat());
            assert!((result["cpk"].as_f64().unwrap() - cpk).abs() < 1e-9, "{file}: {result}");
            assert_eq!(result["occurrence"], occurrence);
        }
    }
}

#[test]
fn doubtful_measurements_are_refused() {
    let refused = |file: &str, limits: &[&str]| {
        Desk::with("m.csv", file).refused(&[&["rate", "--measurements", "m.csv"], limits].concat())
    };
    assert_has(&refused("9.9\n1O.0\n10.1\n", &["--upper", "11"]), &["“1O.0” in A2"]);
    assert_has(&refused("Bore,Depth\n9.9,3.1\n10.1,3.3\n", &["--upper", "11"]), &["--column", "B “Depth”"]);
    assert_has(&refused("Bore\nNaN\n9.9\n10.0\n10.1\n", &["--upper", "11"]), &["“NaN” in A2"]);
    assert_has(&refused("10\n10\n10\n", &["--upper", "11"]), &["do not spread"]);
    assert_has(&refused("9.9\n10.1\n", &[]), &["--lower"]);
    assert_has(&refused("9.9\n10.1\n", &["--lower", "11", "--upper", "9"]), &["below the upper"]);
}
