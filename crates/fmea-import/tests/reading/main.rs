//! The readers and the layout finder, on sheets that the tests write themselves.

mod fuzz;
mod kinds;
mod limits;
mod property;
mod sheet;

use fmea_analysis::Analysis;
use fmea_import::{Import, Options};

/// What the tests compare of a row.
#[derive(Clone, Debug, Default, PartialEq)]
struct Read {
    row: u32,
    item: String,
    mode: String,
    cause: String,
    ratings: [Option<f64>; 3],
    revised: Option<[Option<f64>; 3]>,
}

fn analyse(import: &Import) -> Analysis {
    Analysis::of(&import.study, jiff::civil::date(2027, 1, 1))
}

fn rows(import: &Import) -> Vec<Read> {
    let study = &import.study;
    let read = |row: &fmea_analysis::Row| {
        let link = &study.links[row.link];
        Read {
            row: link.origin.row,
            item: study.item_name(link.mode).into(),
            mode: study.modes[link.mode].name.to_string(),
            cause: study.cause_name(link.cause).into(),
            ratings: row.score.ratings.0,
            revised: row.revised(study.stage).map(|cycle| cycle.after.ratings.0),
        }
    };
    analyse(import).rows.iter().map(read).collect()
}

fn import(bytes: impl AsRef<[u8]>) -> Import {
    fmea_import::read(bytes.as_ref(), &Options::default()).unwrap_or_else(|problem| panic!("{problem}"))
}

/// The id of the message with which a file is refused.
fn refusal(bytes: impl AsRef<[u8]>) -> String {
    let problem = fmea_import::read(bytes.as_ref(), &Options::default()).err().expect("a refusal");
    problem.message.id().to_owned()
}

/// `FMEA_ROUNDS` makes the seeded tests run longer.
fn rounds(usual: u64) -> u64 {
    std::env::var("FMEA_ROUNDS").ok().and_then(|rounds| rounds.parse().ok()).unwrap_or(usual)
}
