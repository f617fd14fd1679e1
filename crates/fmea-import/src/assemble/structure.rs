//! Follows the items, functions and modes down a table, where a blank means "as above".

use fmea_model::{Field, FunctionId, ItemId, ModeId, Origin, Study, StudyKind, Text, words};
use foldhash::HashMap;

use super::line::Line;
use super::rates::RateReader;
use crate::grid::Row;
use crate::layout::Table;

/// What the study has so far, by name, so that a sheet sorted by RPN still gives one net.
#[derive(Default)]
pub(super) struct Known {
    items: HashMap<(ItemId, String, String), ItemId>,
    functions: HashMap<(ItemId, String, String), FunctionId>,
    modes: HashMap<(ItemId, Option<FunctionId>, String), ModeId>,
}

impl Known {
    /// `mark` tells components of one name apart.
    pub(super) fn item(
        &mut self,
        study: &mut Study,
        parent: ItemId,
        (name, mark): (&Text, &str),
        origin: impl FnOnce() -> Origin,
    ) -> ItemId {
        *self
            .items
            .entry((parent, words::identity(name), mark.to_owned()))
            .or_insert_with(|| study.add_item(parent, name.clone(), origin()))
    }
}

pub(super) struct Structure<'a> {
    known: &'a mut Known,
    top: ItemId,
    section: ItemId,
    /// The current name in each column of items, outermost first, and the item that they lead to.
    names: Vec<Text>,
    mark: String,
    item: ItemId,
    function: Option<FunctionId>,
    mode: Option<ModeId>,
    /// The column of the modes. A blank to its right is not a group that the mode belongs to.
    mode_column: Option<u16>,
}

impl<'a> Structure<'a> {
    pub(super) fn new(top: ItemId, table: &Table, known: &'a mut Known) -> Self {
        let names = vec![Text::default(); table.columns_of(Field::Item).count()];
        let mode_column = table.column(Field::Mode).map(|column| column.index);
        Self {
            known,
            top,
            section: top,
            names,
            mark: String::new(),
            item: top,
            function: None,
            mode: None,
            mode_column,
        }
    }

    pub(super) fn begin_section(&mut self, study: &mut Study, sheet: usize, row: &Row) {
        let origin = || Origin { sheet: Some(sheet as u16), row: row.number, ..Origin::default() };
        let name = row.own_cells().find_map(|cell| cell.value.prose()).unwrap_or_default();
        self.section = self.known.item(study, self.top, (&name.into(), ""), origin);
        self.names.fill(Text::default());
        (self.item, self.function, self.mode) = (self.section, None, None);
    }

    /// The current item, and whether a column of items names it.
    pub(super) fn item(&self) -> (ItemId, bool) {
        (self.item, self.item != self.section)
    }

    /// Whether a blank in `column` stands for the value above it.
    fn repeats(&self, line: &Line<'_>, column: u16) -> bool {
        self.mode_column.is_none_or(|mode| column < mode) || !line.has_own(Field::Mode)
    }

    /// The mode that a line is about; `None` for one that only names an item or a function.
    pub(super) fn follow(
        &mut self,
        study: &mut Study,
        line: &Line<'_>,
        rate_reader: Option<&mut RateReader<'_>>,
    ) -> Option<ModeId> {
        let before = (self.item, self.function);
        self.follow_items(study, line, rate_reader);
        if self.item != before.0 {
            self.function = None;
        }
        self.follow_function(study, line);
        if (self.item, self.function) != before {
            self.mode = None;
        }
        let (name, _) = line.mode_and_cause();
        let is_same = |mode: &ModeId| {
            let current = &study.modes[*mode].name;
            let is_blank = line.get(Field::Mode).is_none()
                && (self.mode_column.is_some() || !line.has_own(Field::Effect));
            is_blank
                || !name.is_empty()
                    && (*current == name || words::identity(current) == words::identity(&name))
        };
        self.mode = self.mode.filter(is_same);
        if self.mode.is_none() {
            let failure = [
                Field::Effect,
                Field::LocalEffect,
                Field::Cause,
                Field::Severity,
                Field::Occurrence,
                Field::Detection,
            ];
            let details = [
                Field::Action,
                Field::DetectionControl,
                Field::Prevention,
                Field::Share,
                Field::FailureClass,
                Field::Violates,
                Field::SecondFault,
                Field::SafeShare,
            ];
            if name.is_empty() && !failure.iter().chain(&details).any(|field| line.has_own(*field)) {
                return None;
            }
            let (item, function) = (self.item, self.function);
            let mut add = || {
                study.add_mode(
                    item,
                    function,
                    name.clone(),
                    line.origin(&[Field::Mode, Field::Effect, Field::Cause]),
                )
            };
            // With no item to tell them apart, "open" here and "open" further down may be two things.
            let is_identified = !name.is_empty() && (item != self.section || function.is_some());
            self.mode = Some(if is_identified {
                *self.known.modes.entry((item, function, words::identity(&name))).or_insert_with(add)
            } else {
                add()
            });
        }
        self.mode
    }

    fn follow_items(&mut self, study: &mut Study, line: &Line<'_>, rate_reader: Option<&mut RateReader<'_>>) {
        let mut has_changed = false;
        // A share with no rate beside it divides the rate above, wherever the column of items stands.
        let shares_rate = line.get(Field::Share).is_some()
            && [Field::Rate, Field::Mtbf].iter().all(|field| !line.has_own(*field));
        for (level, column) in line.columns(Field::Item).iter().enumerate() {
            let name = match line.at(*column) {
                Some(cell) => cell.value.text(),
                None if !has_changed && (shares_rate || self.repeats(line, *column)) => continue,
                None => Text::default(),
            };
            has_changed |= name != self.names[level];
            self.names[level] = name;
        }
        if let Some(mark) = rate_reader.map(|rate_reader| rate_reader.mark(&self.names, line)) {
            has_changed |= mark != self.mark;
            self.mark = mark;
        }
        if has_changed {
            // The form for maintenance has "subprocess / operation" in one cell.
            let levels = if &*study.method.name == StudyKind::Maintenance.usual_method() { 2 } else { 1 };
            let names =
                self.names.iter().flat_map(|name| name.splitn(levels, " / ")).filter(|name| !name.is_empty());
            let count = names.clone().count();
            self.item = names.enumerate().fold(self.section, |parent, (level, name)| {
                let mark = if level + 1 == count { &*self.mark } else { "" };
                self.known.item(study, parent, (&name.trim().into(), mark), || line.origin(&[Field::Item]))
            });
        }
    }

    fn follow_function(&mut self, study: &mut Study, line: &Line<'_>) {
        let current = self.function.map(|function| &study.functions[function]);
        let repeats = |field: Field| {
            line.get(field).is_none()
                && line.columns(field).first().is_some_and(|column| self.repeats(line, *column))
        };
        let name = current
            .filter(|_| repeats(Field::Function))
            .map_or(line.text(Field::Function), |current| current.name.clone());
        let same_name = current.filter(|current| current.name == name);
        let requirement = same_name
            .filter(|_| repeats(Field::Requirement))
            .map_or(line.text(Field::Requirement), |current| current.requirement.clone());
        if same_name.is_some_and(|current| current.requirement == requirement) {
            return;
        }
        let key = (self.item, words::identity(&name), words::identity(&requirement));
        self.function = (!name.is_empty() || !requirement.is_empty()).then(|| {
            *self.known.functions.entry(key).or_insert_with(|| {
                let function = study.add_function(self.item, name, line.origin(&[Field::Function]));
                study.functions[function].requirement = requirement;
                function
            })
        });
    }
}
