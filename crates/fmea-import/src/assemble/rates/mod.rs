//! The figures of an FMECA or an FMEDA: reads them line by line, and then puts each where it belongs.
//!
//! A figure is one number of reliability data as the author wrote it: a rate, a time, a share or a count.

mod classes;
mod components;
mod entry;
mod functions;
mod heading;
mod marks;
mod mode_rows;
mod notation;
mod placement;
mod safety;

use std::collections::BTreeMap;

use fmea_locale::Message;
use fmea_model::quantity::Quantity;
use fmea_model::{Cause, Field, ItemId, LinkId, ModeId, Origin, Study, Text};
use foldhash::HashMap;

use super::details::OwnColumns;
use super::line::Line;
use crate::Writing;
use crate::grid::{Row, Workbook};
use crate::layout::{Layout, RowKind, Table};
use components::Components;
use entry::{Entry, Slot};
pub(super) use functions::are_views_of_one_product;
use notation::Notation;
use safety::{Safety, Twins};

/// The fields that make a line a row of its own, and not a continuation.
pub(super) const STARTS_ROW: [Field; 12] = [
    Field::Rate,
    Field::ModeRate,
    Field::Mtbf,
    Field::Probability,
    Field::Share,
    Field::EffectProbability,
    Field::Time,
    Field::Criticality,
    Field::SafetyFunction,
    Field::FailureClass,
    Field::Violates,
    Field::SecondFault,
];

/// What has been assumed so far, each kind of it once for each column.
#[derive(Default)]
struct Assumed(BTreeMap<(&'static str, Option<u16>), Message>);

impl Assumed {
    fn note(&mut self, id: &'static str, column: Option<u16>, with: impl FnOnce(Message) -> Message) {
        let start = || match column {
            Some(column) => Message::new(id).with("column", fmea_model::column_letters(column)),
            None => Message::new(id),
        };
        self.0.entry((id, column)).or_insert_with(|| with(start()));
    }
}

/// What the tables of a workbook share.
#[derive(Default)]
pub(super) struct Shared {
    writing: Writing,
    entries: Vec<Entry>,
    /// The title under which a cell is kept that finds no place, by sheet and column.
    titles: HashMap<(u16, u16), Text>,
    twins: Twins,
    assumed: Assumed,
}

/// Reads the figures and the safety classes of one table.
pub(super) struct RateReader<'a> {
    notation: Notation,
    safety: Safety,
    components: Components,
    shared: &'a mut Shared,
}

impl<'a> RateReader<'a> {
    /// `parts` are a table and its continuations. `function` is for a sheet that names none itself.
    pub(super) fn new(
        workbook: &Workbook,
        layout: &Layout,
        parts: &[Table],
        function: Text,
        study: &mut Study,
        shared: &'a mut Shared,
    ) -> Self {
        let notation = Notation::of(workbook, parts, shared.writing);
        let mut reader = Self {
            notation,
            safety: Safety::of(workbook, parts, function),
            components: Components::new(parts[0].arithmetic.is_in_percent),
            shared,
        };
        // A note on the units may stand below the table.
        let notes = parts[0].rows(workbook).filter(|(_, kind)| *kind == RowKind::Outside).take(50);
        notes.for_each(|(row, _)| {
            reader.notation.take_stated_unit(heading::read(&heading::cells_of(parts[0].sheet, row)).rate_unit)
        });
        for cells in heading::lines_above(workbook, layout, &parts[0]) {
            reader.heading(study, &cells);
        }
        reader
    }

    /// Reads a row that is no failure. True if it names the safety function of the rows below it.
    pub(super) fn between_rows(&mut self, study: &mut Study, sheet: usize, row: &Row) -> bool {
        let mut cells = heading::cells_of(sheet, row);
        // Below a table, a SIL or an ASIL is a result and not the target.
        if !heading::names_function(&cells) {
            cells.retain(|cell| !heading::names_level(&cell.written));
        }
        self.heading(study, &cells)
    }

    fn heading(&mut self, study: &mut Study, cells: &[Quantity]) -> bool {
        let mut heading = heading::read(cells);
        for (label, time) in [heading.period.as_mut(), heading.lifetime.as_mut()].into_iter().flatten() {
            self.notation.settle_time(time, label, &mut self.shared.assumed);
        }
        if let Some((_, time)) = heading.period.take().filter(|_| study.plan.period.is_empty()) {
            self.shared.assumed.note("assume-period", None, |message| message.with("time", &time.written));
            study.plan.period = time.written;
        }
        if let Some((_, time)) = heading.lifetime.take().filter(|_| study.plan.lifetime.is_none()) {
            self.shared.assumed.note("assume-lifetime", None, |message| message.with("time", &time.written));
            study.plan.lifetime = Some(time);
        }
        self.notation.take_stated_unit(heading.rate_unit);
        self.safety.begin(study, heading.function)
    }

    /// What sets the line's component apart from others that have these `names`.
    pub(super) fn mark(&mut self, names: &[Text], line: &Line<'_>) -> String {
        self.components.mark(names, self.safety.function(), line, &mut self.shared.assumed)
    }

    /// The mode that takes the line's classes: the one of its name, unless that has other classes.
    pub(super) fn classify(&mut self, study: &mut Study, mode: ModeId, line: &Line<'_>) -> ModeId {
        let effects =
            self.safety.read(study, study.modes[mode].item, line, &self.notation, &mut self.shared.assumed);
        self.shared.twins.place(study, mode, effects, line)
    }

    /// Takes the figures of a line. It has no link if it names only an item, and no item of its own in a
    /// table without any.
    pub(super) fn read(
        &mut self,
        study: &mut Study,
        (item, is_component): (ItemId, bool),
        link: Option<LinkId>,
        line: &Line<'_>,
        own: &OwnColumns,
    ) {
        let Shared { entries, titles, assumed, .. } = &mut *self.shared;
        let mut read = |field: Field| {
            let column = *line.columns(field).first()?;
            let figure = self.notation.figure(line, field, column, assumed)?;
            titles.entry((figure.place.sheet?, column)).or_insert_with(|| own.title(column));
            Some((field, figure))
        };
        if let Some((link, (_, stated))) = link.zip(read(Field::Criticality)) {
            study.links[link].stated_criticality = Some(Box::new(stated));
        }
        let mut slot =
            |fields: &[Field]| -> Slot { fields.iter().filter_map(|field| read(*field)).collect() };
        let mut entry = Entry::new(item, is_component, link, line, &mut slot);
        if entry.laws.is_empty() {
            entry.laws.extend(self.safety.rate_of_classes(line, &self.notation, assumed));
        }
        if link.is_none() {
            self.safety.follow(item, line);
            entry.own = own.of_line(line).collect();
        }
        if is_component {
            let part = &mut study.items[item];
            for (text, field) in [(&mut part.key, Field::Designator), (&mut part.part_type, Field::PartType)]
            {
                if text.is_empty() {
                    *text = line.text(field);
                }
            }
        }
        entries.push(entry);
    }

    /// The cells of a line that its classes could make nothing of.
    pub(super) fn unused(&mut self) -> Vec<u16> {
        self.safety.take_unused()
    }
}

impl Shared {
    pub(super) fn new(writing: Writing) -> Self {
        Self { writing, ..Self::default() }
    }

    pub(super) fn finish(mut self, study: &mut Study) -> impl Iterator<Item = Message> + use<> {
        self.entries.sort_by_key(|entry| entry.item.index());
        let differs = mode_rows::differ_by_cause(study, &self.entries);
        for entries in self.entries.chunk_by_mut(|a, b| a.item == b.item) {
            give_row(study, entries);
            let Some(first) = entries.iter().find_map(|entry| entry.link) else {
                placement::place(study, entries, differs, &mut self.assumed);
                continue;
            };
            for (column, text) in entries.iter_mut().flat_map(|entry| std::mem::take(&mut entry.own)) {
                super::details::put(&mut study.links[first].own, column, text);
            }
            for (link, figure) in placement::place(study, entries, differs, &mut self.assumed) {
                let title = figure.place.sheet.zip(figure.place.column).and_then(|at| self.titles.get(&at));
                if let Some(column) = title.map(|title| study.column(title)) {
                    super::details::put(&mut study.links[link.unwrap_or(first)].own, column, figure.written);
                }
            }
        }
        self.assumed.0.into_values()
    }
}

/// A component with a rate and no modes gets a row, so that its rate does not drop out of the sums unseen.
fn give_row(study: &mut Study, entries: &mut [Entry]) {
    let item = entries[0].item;
    let is_bare = study.items[item].children.is_empty() && study.modes_of(item).next().is_none();
    let Some(entry) =
        entries.iter_mut().find(|entry| is_bare && entry.is_component && !entry.laws.is_empty())
    else {
        return;
    };
    let origin = Origin { spots: Vec::new(), ..study.items[item].origin.clone() };
    let mode = study.add_mode(item, None, Text::default(), origin.clone());
    study.modes[mode].safety = safety::of_unanalysed(study, entry.is_unrelated);
    entry.link = Some(study.add_link(mode, Cause::Unnamed, origin));
}
