//! The figures that the standards give for each measure.

use std::collections::BTreeSet;

use fmea_analysis::Score;
use fmea_model::PerAxis;
use fmea_model::method::{Priority, built_in};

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
