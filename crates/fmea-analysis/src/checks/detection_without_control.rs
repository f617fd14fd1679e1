//! Finds detection ratings that give credit to a control which is not named.

use fmea_locale::Message;
use fmea_model::{Axis, Field, words};
use foldhash::HashSet;

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "detection-without-control",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/detection_without_control.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    let Some(scale) = context.method().scale(Axis::Detection) else { return };
    // A form with no column for controls cannot be blamed for leaving it empty.
    let has_controls = |link: &&fmea_model::Link| {
        link.origin.has(Field::DetectionControl) || !link.detection_control.is_empty()
    };
    let recording: HashSet<_> = context
        .study
        .links
        .values()
        .filter(has_controls)
        .map(|link| context.study.worksheet_of(link.mode))
        .collect();
    for (row, link) in context.links() {
        let Some(detection) =
            row.first.ratings[Axis::Detection].filter(|value| scale.weight(*value) < scale.max)
        else {
            continue;
        };
        if words::says_nothing(&link.detection_control)
            && recording.contains(&context.study.worksheet_of(link.mode))
        {
            let message =
                Message::new("finding-detection-without-control").with("value", scale.show(detection));
            let place = link.origin.place_of(&[Field::DetectionControl, Field::Detection]);
            findings.add_on_row(row, place, message.with("worst", scale.show(scale.worst_value())));
        }
    }
}
