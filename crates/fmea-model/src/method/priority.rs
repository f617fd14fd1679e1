//! The Action Priority table of AIAG & VDA.

use std::sync::LazyLock;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantNames};

/// The Action Priority of AIAG & VDA.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    JsonSchema,
    EnumString,
    IntoStaticStr,
    VariantNames,
)]
pub enum Priority {
    L,
    M,
    H,
}

/// Indexed by S − 1, O − 1 and D − 1.
static TABLE: LazyLock<[[[Priority; 10]; 10]; 10]> = LazyLock::new(|| {
    let range = |text: &str| {
        let (low, high) = text.split_once('-').unwrap_or((text, text));
        let step = |text: &str| text.parse::<usize>().expect("a step of the scale");
        step(low) - 1..step(high)
    };
    let lines = include_str!("../../data/action-priority.txt").lines().filter(|line| !line.starts_with('#'));
    let mut rows = lines.map(|line| line.split_whitespace().collect::<Vec<_>>());
    let header = rows.next().expect("a header");
    let mut table = [[[Priority::L; 10]; 10]; 10];
    for row in rows {
        for by_occurrence in &mut table[range(row[0])] {
            for by_detection in &mut by_occurrence[range(row[1])] {
                for (detection, priority) in header.iter().zip(&row).skip(2) {
                    by_detection[range(detection)].fill(priority.parse().expect("H, M or L"));
                }
            }
        }
    }
    table
});

impl Priority {
    /// `None` unless all three are whole numbers from 1 to 10.
    pub fn of(severity: f64, occurrence: f64, detection: f64) -> Option<Self> {
        let index =
            |value: f64| ((1.0..=10.0).contains(&value) && value.fract() == 0.0).then(|| value as usize - 1);
        Some(TABLE[index(severity)?][index(occurrence)?][index(detection)?])
    }

    pub fn letter(self) -> &'static str {
        self.into()
    }
}
