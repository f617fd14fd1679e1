//! Scales for ratings that are written as words, letters or Roman classes.

use fmea_locale::Message;
use fmea_model::method::{Scale, Step, Worst};
use fmea_model::{Axis, Problem, Rating, Text, column_letters, words};

use super::evidence::{Evidence, worst_end};
use super::legend::{Keys, Legend};
use super::{Basis, Found};
use crate::cell::roman_class;
use crate::vocabulary::{Level, Values};

/// Makes `word` stand for `value`, unless the scale knows it already.
fn teach(scale: &mut Scale, word: &Text, value: f64) {
    if scale.value(&Rating::Word(word.clone())).is_some() || !scale.admits(value) {
        return;
    }
    if scale.step(value).is_none() {
        scale.steps.push(Step { value, ..Step::default() });
        scale.steps.sort_by(|a, b| b.value.total_cmp(&a.value));
    }
    scale.steps.iter_mut().filter(|step| step.value == value).for_each(|step| step.words.push(word.clone()));
}

/// The scale with the column's spellings of its own words ("Cat. II", "B - remote"), if it has most of them.
pub(super) fn fitted(mut scale: Scale, evidence: &Evidence) -> Option<Scale> {
    let original = scale.clone();
    for word in &evidence.words {
        let mut parts = word
            .split(|c: char| !c.is_alphanumeric())
            .filter(|part| part.len() <= 3 && *part == part.to_uppercase());
        let value = parts.find_map(|part| original.value(&Rating::Word(part.replace('І', "I").into())));
        value.into_iter().for_each(|value| teach(&mut scale, word, value));
    }
    let known =
        evidence.words.iter().filter(|word| scale.value(&Rating::Word((*word).clone())).is_some()).count();
    (known * 2 > evidence.words.len()).then_some(scale)
}

/// `None` where nothing tells what the words mean. They then stay unrated, with a finding.
pub(super) fn find(axis: Axis, evidence: &Evidence, legends: &[&Legend]) -> Result<Option<Found>, Problem> {
    if let Some(scale) = legends.iter().find_map(|legend| fitted(from_legend(legend, evidence)?, evidence)) {
        return Ok(Some((scale, Basis::Legend)));
    }
    let classes: Vec<(f64, Text)> =
        evidence.words.iter().filter_map(|word| Some((roman_class(word)?.into(), word.clone()))).collect();
    if classes.len() * 2 > evidence.words.len() {
        return from_classes(axis, evidence, &classes).map(|scale| Some((scale, Basis::Words)));
    }
    Ok(from_levels(axis, evidence).map(|scale| (scale, Basis::Words)))
}

fn from_legend(legend: &Legend, evidence: &Evidence) -> Option<Scale> {
    let (first, last) = (legend.entries.first()?, legend.entries.last()?);
    let described =
        legend.entries.iter().flat_map(|entry| entry.descriptions.iter().map(|text| (entry.key, text)));
    let mut scale = Scale::new(first.key, last.key);
    let worst = worst_end(legend.axis, described);
    scale.worst = if legend.keys == Keys::Numbers { worst.unwrap_or_default() } else { worst? };
    for entry in &legend.entries {
        if legend.keys != Keys::Numbers {
            teach(&mut scale, &entry.written, entry.key);
        }
        let names = |word: &&Text| {
            entry.descriptions.iter().any(|text| {
                words::fold(text.split([':', '(', ',']).next().unwrap_or_default()) == words::fold(word)
            })
        };
        evidence.words.iter().filter(names).for_each(|word| teach(&mut scale, word, entry.key));
    }
    Some(scale)
}

fn from_classes(axis: Axis, evidence: &Evidence, classes: &[(f64, Text)]) -> Result<Scale, Problem> {
    let name = |word: &Text| {
        word.split(|c: char| !c.is_alphabetic())
            .filter(|part| part.chars().count() > 3)
            .collect::<Vec<_>>()
            .join(" ")
            .into()
    };
    let named: Vec<(f64, Text)> = classes.iter().map(|(class, word)| (*class, name(word))).collect();
    let mut scale = Scale::new(1.0, classes.iter().map(|(class, _)| *class).fold(4.0, f64::max));
    scale.worst = worst_end(axis, named.iter().map(|(class, name)| (*class, name))).ok_or_else(|| {
        let column = evidence.column.as_ref().map_or(String::new(), |column| column_letters(column.index));
        Message::new("read-roman").with("axis", axis).with("name", axis.name()).with("column", column)
    })?;
    classes.iter().for_each(|(class, word)| teach(&mut scale, word, *class));
    Ok(scale)
}

fn from_levels(axis: Axis, evidence: &Evidence) -> Option<Scale> {
    let level =
        |word: &Text| Values::get().level(axis, word).or_else(|| Values::get().opening_level(axis, word));
    let levels: Vec<(&Text, Level)> =
        evidence.words.iter().filter_map(|word| Some((word, level(word)?))).collect();
    if levels.len() * 2 <= evidence.words.len() {
        return None;
    }
    let is_three_steps = levels.iter().all(|(_, level)| matches!(level, Level::Amount(2..=4)));
    let value = |level: Level| match level {
        // High detection is taken as a high chance to detect, which is the low rating.
        Level::Amount(amount) => {
            (if axis == Axis::Detection { 6 - amount } else { amount }) - u8::from(is_three_steps)
        }
        Level::Named(level) => level,
    };
    let highest =
        levels.iter().map(|(_, level)| value(*level)).fold(if is_three_steps { 3 } else { 5 }, u8::max);
    let mut scale = Scale { worst: Worst::Max, ..Scale::new(1.0, highest.into()) };
    levels.into_iter().for_each(|(word, level)| teach(&mut scale, word, value(level).into()));
    Some(scale)
}
