//! Tells components of one name apart: by their designators, their rates, or a second round of their modes.

use fmea_model::{Field, Text, words};
use foldhash::HashMap;

use super::super::line::Line;
use super::Assumed;
use crate::grid::Value;

/// What has been seen of the latest component with some name, designator and rate.
#[derive(Default)]
struct Tally {
    serial: usize,
    shares: HashMap<(String, String), f64>,
    /// The mode, cause and circumstances of its first row, with that row's ID and the β of all such rows.
    first: Option<(String, Text, f64)>,
    has_other_modes: bool,
}

#[derive(Default)]
pub(super) struct Components {
    tallies: HashMap<(String, String), Tally>,
    name: String,
    designator: Text,
    rate: String,
    mode: String,
    /// Whether the line above wrote the name too.
    was_named: bool,
    is_in_percent: bool,
}

impl Components {
    pub(super) fn new(is_in_percent: bool) -> Self {
        Self { is_in_percent, ..Self::default() }
    }

    /// What sets the line's component apart from others that have these `names`.
    pub(super) fn mark(
        &mut self,
        names: &[Text],
        function: &str,
        line: &Line<'_>,
        assumed: &mut Assumed,
    ) -> String {
        let name = words::identity(&names.iter().map(Text::as_str).collect::<Vec<_>>().join("\n"));
        let (has_shares, is_named) = (!line.columns(Field::Share).is_empty(), line.has_own(Field::Item));
        let designator = line.get(Field::Designator).map(|cell| cell.value.text());
        if name != self.name || designator.as_ref().is_some_and(|designator| *designator != self.designator) {
            (self.name, self.designator, self.rate) = (name, designator.unwrap_or_default(), String::new());
        }
        // Without α, a rate is its mode's.
        let own =
            [Field::Rate, Field::Mtbf].into_iter().find_map(|field| line.get(field)).filter(|_| has_shares);
        if let Some(cell) =
            own.filter(|_| is_named || line.has_own(Field::Designator) || line.has_own(Field::Phase))
        {
            let plain = |value: &Value| value.number().map_or(value.text().to_string(), |n| n.to_string());
            let quantity = line.get(Field::Quantity).map(|cell| plain(&cell.value));
            let rate = format!("{} × ", plain(&cell.value));
            if quantity.is_some() || !self.rate.starts_with(&rate) {
                self.rate = rate + &quantity.unwrap_or_default();
            }
        }
        let mark = format!("{}\n{}", words::identity(&self.designator), self.rate);
        let tally = self.tallies.entry((self.name.clone(), mark.clone())).or_default();
        let above = self.mode.clone();
        if line.get(Field::Mode).is_some() {
            self.mode = words::identity(&line.mode_and_cause().0);
        }
        let fields = [Field::Cause, Field::Function, Field::SafetyFunction, Field::Phase, Field::Time];
        let row = format!("{}\n{function}\n{:?}", self.mode, fields.map(|field| line.text(field)));
        let number = |field: Field| line.get(field).and_then(|cell| cell.value.number());
        let (id, follows) = (line.text(Field::Id), number(Field::EffectProbability).unwrap_or(1.0));
        let sum: f64 = tally.shares.values().take(1000).sum();
        let is_whole = !has_shares || sum >= 98.0 || !self.is_in_percent && (0.98..2.0).contains(&sum);
        let was_named = std::mem::replace(&mut self.was_named, is_named);
        let begins_anew = |(first, first_id, followed): &(String, Text, f64)| {
            let is_set_off =
                if tally.has_other_modes { self.mode != above } else { *first_id != id && !id.is_empty() };
            // Further rows of one mode may divide its effects among them.
            let is_further_effect = !tally.has_other_modes && followed + follows <= 1.0;
            *first == row && (is_set_off || !was_named) && !is_further_effect
        };
        let is_rated = line.has_own(Field::Mode)
            && super::STARTS_ROW[..4].iter().any(|field| line.get(*field).is_some());
        if is_named
            && is_rated
            && is_whole
            && self.designator.is_empty()
            && tally.first.as_ref().is_some_and(begins_anew)
        {
            *tally = Tally { serial: tally.serial + 1, ..Tally::default() };
            let name = names.iter().rfind(|name| !name.is_empty()).cloned().unwrap_or_default();
            assumed.note("assume-second-component", None, |message| {
                message.with("name", &name).with("row", line.number())
            });
        }
        if line.get(Field::Mode).is_some() || tally.first.is_some() {
            let (first, _, followed) = tally.first.get_or_insert((row.clone(), id, 0.0));
            *followed += if *first == row { follows } else { 0.0 };
            tally.has_other_modes |= first.split('\n').next() != Some(&self.mode);
            let key = (self.mode.clone(), words::identity(&line.text(Field::Cause)));
            tally.shares.entry(key).or_insert(number(Field::Share).unwrap_or(0.0));
        }
        if mark.len() == 1 && tally.serial == 0 { String::new() } else { format!("{mark}\n{}", tally.serial) }
    }
}
