//! The values that the standards give for each measure.

use std::collections::BTreeSet;

use fmea_analysis::{Score, Verdict};
use fmea_model::method::{Evidence, Priority, built_in, built_in_names};
use fmea_model::{Axis, PerAxis};

fn score(ratings: [u8; 3]) -> Score {
    Score { ratings: PerAxis(ratings.map(|rating| Some(rating.into()))), ..Score::default() }
}

fn all_ratings() -> impl Iterator<Item = Score> {
    (1..=10).flat_map(|s| (1..=10).flat_map(move |o| (1..=10).map(move |d| score([s, o, d]))))
}

#[test]
fn rpn_and_arpn() {
    let method = built_in("iec-60812").unwrap();
    assert_eq!((score([5, 5, 5]).rpn(&method), score([5, 5, 5]).arpn(&method)), (Some(125.0), Some(15.0)));
    assert_eq!(
        all_ratings().map(|score| score.rpn(&method).unwrap() as u32).collect::<BTreeSet<_>>().len(),
        120
    );
}

#[test]
fn action_priority() {
    let method = built_in("aiag-vda").unwrap();
    let count = |priority| all_ratings().filter(|score| score.priority(&method) == Some(priority)).count();
    assert_eq!([Priority::H, Priority::M, Priority::L].map(count), [318, 214, 468]);
    assert_eq!(
        [[10, 1, 10], [9, 6, 1]].map(|ratings| score(ratings).priority(&method)),
        [Some(Priority::L), Some(Priority::H)]
    );
}

#[test]
fn unrated_is_neither_zero_nor_ten() {
    let method = built_in("gost-51814").unwrap();
    let unrated =
        |severity| Score { ratings: PerAxis([Some(severity), None, Some(5.0)]), ..Score::default() };
    assert_eq!(unrated(5.0).rpn(&method), None);
    assert_eq!(
        [5.0, 9.0].map(|severity| fmea_analysis::needs_action(&method, &unrated(severity))),
        [None, Some(true)]
    );
}

/// The classes of a method's matrix, a line per occurrence from the worst, with severity from the best.
fn matrix(name: &str) -> Vec<String> {
    let method = built_in(name).unwrap();
    let class = |s: f64, o: f64| {
        let score = Score { ratings: PerAxis([Some(s), Some(o), None]), ..Score::default() };
        method.classes()[score.matrix_class(&method).unwrap()].id.to_string()
    };
    let severity = method.scale(Axis::Severity).unwrap();
    (1..=5).rev().map(|o| severity.values().map(|s| class(s, o.into())).collect()).collect()
}

#[test]
fn the_matrices_of_iec_60812() {
    assert_eq!(matrix("iec-60812-2006-matrix"), ["UIII", "TUII", "TUUI", "NTUU", "NNTT"]);
    assert_eq!(matrix("mil-1629"), matrix("iec-60812-2006-matrix"));
    assert_eq!(matrix("iec-60812-matrix"), ["21XX", "21XX", "21XX", "211X", "3221"]);
}

#[test]
fn roman_classes_run_both_ways() {
    for (name, worst) in [("iec-60812-2006-matrix", "IV"), ("mil-1629", "I")] {
        let method = built_in(name).unwrap();
        let scale = method.scale(Axis::Severity).unwrap();
        assert_eq!(scale.value(&worst.into()), Some(scale.worst_value()));
    }
}

#[test]
fn the_zones_of_the_orenburg_guide() {
    let method = built_in("iec-60812-2006").unwrap();
    let zone = |ratings| method.zones.iter().position(|zone| Some(zone) == score(ratings).zone(&method));
    assert_eq!([[6, 6, 1], [5, 8, 1], [5, 5, 4], [5, 7, 3]].map(zone), [0, 1, 1, 2].map(Some));
}

#[test]
fn maintenance_also_acts_on_any_rating_above_8() {
    let needs = |name, ratings| fmea_analysis::needs_action(&built_in(name).unwrap(), &score(ratings));
    assert_eq!(
        [needs("maintenance", [2, 2, 9]), needs("maintenance", [2, 8, 2]), needs("gost-51814", [2, 2, 9])],
        [true, false, false].map(Some)
    );
}

#[test]
fn borderline_agrees_with_brute_force() {
    let method = built_in("gost-51814").unwrap();
    let needs = |[s, o, d]: [i32; 3]| s * o * d > 100 || s >= 9;
    for score in all_ratings() {
        let ratings = score.ratings.0.map(|rating| rating.unwrap() as i32);
        let turns = |(axis, step): (usize, i32)| {
            let mut moved = ratings;
            moved[axis] += step;
            (1..=10).contains(&moved[axis]) && needs(moved) != needs(ratings)
        };
        let expected = (0..3).flat_map(|axis| [(axis, -1), (axis, 1)]).any(turns);
        assert_eq!(
            Verdict::of(&method, &score).is_borderline(&method, &score),
            Some(expected),
            "{ratings:?}"
        );
    }
}

fn occurrences<const N: usize>(name: &str, evidence: Evidence, values: [f64; N]) -> [u8; N] {
    let method = built_in(name).unwrap();
    values.map(|value| method.scale(Axis::Occurrence).unwrap().step_for(evidence, value).unwrap().value as u8)
}

#[test]
fn occurrence_from_a_frequency() {
    let printed = [2.0, 3.0, 8.0, 20.0, 80.0, 400.0, 2000.0, 15_000.0, 150_000.0];
    assert_eq!(
        occurrences("gost-51814", Evidence::Frequency, printed.map(|n| 1.0 / n)),
        [10, 9, 8, 7, 6, 5, 4, 3, 2]
    );
    // Between 1/150,000 and 1/1,500,000 the table has a gap, which takes the worse rank.
    assert_eq!(
        occurrences("gost-51814", Evidence::Frequency, printed.map(|n| 0.99 / n)),
        [9, 8, 7, 6, 5, 4, 3, 2, 2]
    );
    assert_eq!(occurrences("gost-51814", Evidence::Frequency, [0.99 / 1_500_000.0, 0.0]), [1, 1]);
}

#[test]
fn occurrence_from_a_cpk() {
    let printed = [0.33, 0.51, 0.67, 0.83, 1.00, 1.17, 1.33, 1.50];
    assert_eq!(
        occurrences("gost-51814", Evidence::Cpk, printed.map(|cpk| cpk - 0.001)),
        [10, 8, 7, 6, 5, 4, 3, 2]
    );
    assert_eq!(occurrences("gost-51814", Evidence::Cpk, [-1.0, 0.33, 1.6, 1.67, 1.68]), [10, 10, 2, 2, 1]);
}

#[test]
fn occurrence_from_a_probability() {
    let printed = [5e-2, 2e-2, 1e-2, 5e-3, 2e-3, 1e-3, 5e-4, 1e-4, 1e-5];
    assert_eq!(occurrences("iec-60812-2006", Evidence::Probability, printed), [9, 8, 7, 6, 5, 4, 3, 2, 1]);
    assert_eq!(
        occurrences("iec-60812-2006", Evidence::Probability, printed.map(|p| p * 1.01)),
        [10, 9, 8, 7, 6, 5, 4, 3, 2]
    );
    let classes = [0.2, 0.199, 0.1, 0.099, 0.01, 0.0099, 0.001, 0.00099];
    assert_eq!(
        occurrences("iec-60812-2006-matrix", Evidence::Probability, classes),
        [5, 4, 4, 3, 3, 2, 2, 1]
    );
}

/// A study may only name its method, so these must never change.
#[test]
fn the_rules_of_the_built_in_methods() {
    let usual = "rpn: RPN above 100, S 9 or worse";
    let expected = [
        ("gost-51814", "worst", usual),
        ("gost-51814-process", "worst", usual),
        ("iec-60812-2006", "row", usual),
        ("iec-60812-2006-matrix", "row", "matrix: class “undesirable”, class “intolerable”"),
        ("iec-60812", "row", usual),
        ("iec-60812-matrix", "row", "matrix: class “undesirable”, class “unacceptable”"),
        ("maintenance", "worst", "rpn: RPN above 100, S 9 or worse, any rating above 8"),
        ("aiag-4", "worst", usual),
        ("aiag-vda", "worst", "ap: AP H or higher, S 9 or worse"),
        ("mil-1629", "worst", "matrix: class “undesirable”, class “intolerable”, S II or worse"),
        ("rpn", "row", usual),
    ];
    assert!(built_in_names().eq(expected.map(|(name, ..)| name)));
    for (name, severity_rule, criteria) in expected {
        let method = built_in(name).unwrap();
        let found: Vec<String> = method.criteria().iter().map(ToString::to_string).collect();
        assert_eq!(
            (method.severity_rule.into(), &*format!("{}: {}", method.rank_by.name(), found.join(", "))),
            (severity_rule, criteria)
        );
        assert_eq!(method.dip(), None);
        for step in method.axes().flat_map(|(_, scale)| &scale.steps) {
            assert_eq!(step.criterion.all().count(), 3, "{name} lacks a language");
        }
    }
}
