//! Finds IDs that name more than one row or mode.

use fmea_locale::Message;
use fmea_model::{Field, Subject};
use foldhash::HashMap;

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "duplicate-id",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/duplicate_id.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let study = context.study;
    // Some forms number the modes, and repeat the number on each of a mode's rows.
    let neighbours = study
        .modes
        .values()
        .flat_map(|mode| mode.links.windows(2))
        .map(|pair| [pair[0], pair[1]].map(|link| &study.links[link].key));
    let (same, different) = neighbours
        .filter(|keys| keys.iter().all(|key| !key.is_empty()))
        .fold((0, 0), |(same, different), [a, b]| {
            (same + usize::from(a == b), different + usize::from(a != b))
        });
    let numbers_modes = same > different;
    let of_rows = study
        .links
        .iter()
        .map(|(id, link)| (Subject::Link(id), &link.key, link.mode, link.origin.place_of(&[Field::Id])));
    let of_modes =
        study.modes.iter().map(|(id, mode)| (Subject::Mode(id), &mode.key, id, mode.origin.place()));
    let mut seen = HashMap::default();
    for (subject, key, mode, place) in of_rows.chain(of_modes).filter(|(_, key, ..)| !key.is_empty()) {
        let is_row = matches!(subject, Subject::Link(_));
        let (first_mode, first_place) =
            *seen.entry((study.worksheet_of(mode), is_row, key)).or_insert((mode, place));
        if first_place != place && !(numbers_modes && first_mode == mode) {
            let message = Message::new("finding-duplicate-id").with("id", key);
            findings.add(subject, place, message.with("place", context.other_place(first_place, place)));
        }
    }
}
