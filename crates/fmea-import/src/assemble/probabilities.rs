//! A column of occurrence that holds probabilities, under a method that has a table for them.

use fmea_locale::Message;
use fmea_model::method::Evidence;
use fmea_model::{Axis, Rating, Study, WrittenNumber};

/// Moves each fraction to the row's probability, from which the analysis looks the rating up.
pub(super) fn separate(study: &mut Study) -> Option<Message> {
    let scale = study.method.scales[Axis::Occurrence].as_ref()?;
    let mut count = 0usize;
    let mut move_over = |rating: &mut Option<Rating>, probability: &mut Option<WrittenNumber>| {
        if let Some(Rating::Number(share)) = *rating
            && 0.0 < share
            && share < scale.min.min(1.0)
            && scale.step_for(Evidence::Probability, share).is_some()
        {
            (*rating, *probability) = (None, Some(share.into()));
            count += 1;
        }
    };
    for link in study.links.values_mut() {
        move_over(&mut link.occurrence, &mut link.probability);
        for action in &mut link.actions {
            move_over(&mut action.occurrence, &mut action.probability);
        }
    }
    (count > 0).then(|| Message::new("assume-probabilities").with("count", count))
}
