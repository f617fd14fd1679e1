//! Finds rows that repeat an earlier row.

use std::hash::BuildHasher;

use fmea_locale::Message;
use fmea_model::{Cause, Field, ModeId, Outcome, words};
use foldhash::HashMap;

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "duplicate-row",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/duplicate_row.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let study = context.study;
    // The texts of a large study would take much room, so rows are compared by a hash of them.
    let hasher = foldhash::quality::FixedState::default();
    let text = |text: &str| hasher.hash_one(words::identity(words::unnumbered(text)));
    let outcome = |outcome: Outcome| match outcome {
        Outcome::Effect(id) => {
            let effect = &study.effects[id];
            hasher.hash_one([&effect.name, &effect.local, &effect.scenario].map(|part| text(part)))
        }
        Outcome::Mode(id) => hasher.hash_one(id),
    };
    let (mut seen, mut of_mode) = (HashMap::default(), None::<(ModeId, u64, u64)>);
    for (row, link) in context.links() {
        let mode = &study.modes[link.mode];
        of_mode.take_if(|(id, ..)| *id != link.mode);
        let (_, name, all_effects) = *of_mode.get_or_insert_with(|| {
            (
                link.mode,
                text(&mode.name),
                context.net.outcomes(study, link.mode).map(outcome).fold(0, u64::wrapping_add),
            )
        });
        let effects = link.tied.iter().copied().map(outcome).reduce(u64::wrapping_add).unwrap_or(all_effects);
        let cause = match link.cause {
            Cause::Root(id) => hasher.hash_one(
                [&study.causes[id].name, &study.causes[id].mechanism, &study.causes[id].element]
                    .map(|part| text(part)),
            ),
            other => hasher.hash_one(other),
        };
        // Words in an own column, such as a mission phase, tell rows apart; a running number does not.
        let own = link.own.iter().filter(|(_, value)| !value.contains(|c: char| c.is_ascii_digit()));
        let own = own.map(|(column, value)| hasher.hash_one((column, value))).fold(0, u64::wrapping_add);
        let controls = hasher.hash_one((&link.prevention, &link.detection_control));
        let first = *seen
            .entry(hasher.hash_one((mode.item, mode.function, name, effects, cause, controls, own)))
            .or_insert(row.link);
        let (place, other) = (link.origin.place_of(&[Field::Cause]), study.links[first].origin.place());
        if first != row.link && (other != link.origin.place() || other.row == 0) {
            let message = Message::new("finding-duplicate-row").with("mode", &mode.name);
            findings.add_on_row(row, place, message.with("place", context.other_place(other, place)));
        }
    }
}
