//! The results of the reliability arithmetic as titled tables, which every writer can show.

mod fmeda;
mod json;
mod rates;
mod weak_points;

use fmea_analysis::{Estimate, Failure};
use fmea_document::{Tone, Value};
use fmea_locale::Message;
use fmea_model::{Axis, Gate, ItemId, ModeId};

pub(crate) use self::fmeda::fit;
use crate::Report;
use crate::terminal::{Column, Fit};

pub(crate) type Cell = (Value, Tone);

#[derive(Default)]
pub(crate) struct Section {
    /// Empty where the table belongs to the section before it.
    pub(crate) title: String,
    pub(crate) notes: Vec<String>,
    pub(crate) columns: Vec<Column>,
    pub(crate) rows: Vec<Vec<Cell>>,
}

fn plain(value: impl Into<Value>) -> Cell {
    (value.into(), Tone::Plain)
}

impl Section {
    /// Columns with nothing in them are left out.
    fn new(title: String, columns: Vec<Column>, mut rows: Vec<Vec<Cell>>) -> Self {
        let is_used: Vec<bool> = (0..columns.len())
            .map(|index| rows.iter().any(|row| !matches!(row[index].0, Value::Empty)))
            .collect();
        for row in &mut rows {
            let mut used = is_used.iter();
            row.retain(|_| used.next() == Some(&true));
        }
        let columns =
            columns.into_iter().zip(is_used).filter_map(|(column, is_used)| is_used.then_some(column));
        Self { title, notes: Vec::new(), columns: columns.collect(), rows }
    }

    fn noted(mut self, note: impl IntoIterator<Item = String>) -> Self {
        self.notes.extend(note);
        self
    }
}

impl Report<'_> {
    /// Whether the study has more than ratings. One that has not is spared lists that would repeat its rows.
    fn has_numbers(&self) -> bool {
        let study = self.study;
        study.reliabilities().next().is_some()
            || self.analysis.has_effect_probabilities()
            || study.modes.values().any(|mode| mode.gate != Gate::Or || !mode.symptom.is_empty())
            || study.items.values().any(|item| !item.part_type.is_empty() || !item.budgets.is_empty())
    }

    pub(crate) fn sections(&self) -> Vec<Section> {
        if self.has_numbers() { self.all_sections() } else { Vec::new() }
    }

    pub(crate) fn all_sections(&self) -> Vec<Section> {
        let of_rates = [self.criticality_section(), self.effects_section(), self.budgets_section()];
        let of_safety = self.analysis.safety.iter().flat_map(|fmeda| self.fmeda_sections(fmeda));
        let all = of_rates.into_iter().chain(of_safety).chain(self.weak_point_sections());
        all.filter(|section| {
            !section.rows.is_empty() || section.columns.is_empty() && !section.notes.is_empty()
        })
        .collect()
    }

    fn columns<const N: usize>(&self, columns: [(&str, Fit); N]) -> Vec<Column> {
        let title = |id| fmea_model::words::capitalised(&self.words.label(id));
        columns.into_iter().map(|(id, fit)| Column { title: title(id), fit }).collect()
    }

    pub(crate) fn severity(&self, severity: Option<f64>) -> String {
        let shown =
            severity.zip(self.study.method.scale(Axis::Severity)).map(|(value, scale)| scale.show(value));
        shown.map(|shown| self.words.argument(&shown)).unwrap_or_default()
    }

    fn estimate(&self, estimate: Option<Estimate>) -> Value {
        match estimate {
            None => Value::Empty,
            Some(Estimate { at_least, is_complete: true }) => Value::Rounded(at_least),
            Some(partial) => self.words.argument(&partial.into()).into(),
        }
    }

    fn item_name(&self, item: ItemId) -> String {
        self.study.items[item].name.non_empty().map_or_else(|| self.words.label("whole-study"), str::to_owned)
    }

    /// "Pump A: Bearing seizes".
    fn in_item(&self, mode: ModeId, name: &str) -> String {
        let item = self.study.item_name(mode);
        if item.is_empty() { name.to_owned() } else { format!("{item}: {name}") }
    }

    pub(crate) fn mode_name(&self, mode: ModeId) -> String {
        self.in_item(mode, &self.study.modes[mode].name)
    }

    fn failure_name(&self, failure: Failure) -> String {
        self.in_item(failure.mode(self.study), failure.name(self.study))
    }

    /// The first few of a list, and how many more there are.
    pub(crate) fn some_of(&self, names: impl ExactSizeIterator<Item = String>) -> String {
        const NAMED: usize = 8;
        let more = names.len().saturating_sub(NAMED);
        let more = (more > 0).then(|| self.say(Message::new("actions-more-rows").with("count", more)));
        names.take(NAMED).chain(more).collect::<Vec<_>>().join(";\n")
    }
}
