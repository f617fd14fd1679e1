//! Builds the study from the rows of the tables.

mod details;
mod effects;
mod levels;
mod line;
mod probabilities;
mod rates;
mod severity;
mod structure;

use fmea_locale::Message;
use fmea_model::method::Method;
use fmea_model::{Cause, EffectId, Field, ItemKind, LinkId, Origin, RootCause, Stage, Status, Study, Text};

use crate::Writing;
use crate::grid::{Row, Workbook};
use crate::layout::{Layout, RowKind, Table};
use details::OwnColumns;
use effects::Effects;
use line::{Line, Lines};
use rates::RateReader;
use structure::{Known, Structure};

pub(crate) fn study(
    workbook: &Workbook,
    layout: &Layout,
    method: Method,
    writing: Writing,
    assumed: &mut Vec<Message>,
) -> Study {
    let mut study = Study::new(method);
    study.sheets = workbook.sheets.iter().map(|sheet| sheet.name.clone()).collect();
    let is_start = |table: &&Table| !table.header.is_empty();
    let is_spread = layout.tables.iter().filter(is_start).any(|table| table.sheet != layout.tables[0].sheet);
    let (mut known, mut blank_severities) = (Known::default(), Vec::new());
    let (mut shared, are_views) =
        (rates::Shared::new(writing), is_spread && rates::are_views_of_one_product(workbook, layout));
    assumed.extend(are_views.then(|| Message::new("assume-sheet-per-function")));
    // A table without a header goes on with the rows of the one before it.
    for parts in layout.tables.chunk_by(|_, next| next.header.is_empty()) {
        let (table, sheet) = (&parts[0], &workbook.sheets[parts[0].sheet]);
        let (mut top, mut function) = (Study::ROOT, Text::default());
        if is_spread {
            let name = sheet
                .caption
                .as_ref()
                .filter(|caption| (1..=120).contains(&caption.len()))
                .unwrap_or(&sheet.name);
            let name =
                name.non_empty().map_or(format!("#{}", table.sheet + 1), |name| name.trim().to_owned());
            if are_views {
                function = name.into();
            } else {
                top = known.item(&mut study, top, (&name.into(), ""), Origin::default);
                study.items[top].kind = Some(ItemKind::Worksheet);
            }
        }
        let mut reader = Reader {
            own: OwnColumns::of(table, &mut study),
            structure: Structure::new(top, table, &mut known),
            effects: Effects::new(table),
            rate_reader: table
                .has_figures()
                .then(|| RateReader::new(workbook, layout, parts, function, &mut study, &mut shared)),
            study: &mut study,
            last: None,
            continuations: 0,
            blank_severities: &mut blank_severities,
        };
        let mut lines = Lines::new(table);
        for part in parts {
            for (row, kind) in part.rows(workbook) {
                match kind {
                    RowKind::Data => lines.read(part.sheet, row, |line| reader.line(line)),
                    RowKind::Section | RowKind::Outside => reader.between_rows(part.sheet, row, kind),
                    RowKind::Blank => {}
                }
            }
        }
    }
    assumed.extend(shared.finish(&mut study));
    assumed.extend(severity::settle(&mut study, &blank_severities));
    assumed.extend(probabilities::separate(&mut study));
    assumed.extend(levels::link(&mut study));
    // A worksheet is ranked by its first set of ratings, even where the second is achieved.
    if study
        .links
        .values()
        .flat_map(|link| &link.actions)
        .any(|action| action.status == Status::Done && action.has_ratings())
    {
        study.stage = Stage::First;
    }
    study
}

struct Reader<'a> {
    study: &'a mut Study,
    structure: Structure<'a>,
    effects: Effects,
    rate_reader: Option<RateReader<'a>>,
    own: OwnColumns,
    last: Option<LinkId>,
    /// The number of lines that have been added to the last row.
    continuations: usize,
    /// Rows with no severity of their own, each with the rated effect above it.
    blank_severities: &'a mut Vec<(LinkId, EffectId)>,
}

impl Reader<'_> {
    fn between_rows(&mut self, sheet: usize, row: &Row, kind: RowKind) {
        let names_function = self
            .rate_reader
            .as_mut()
            .is_some_and(|rate_reader| rate_reader.between_rows(self.study, sheet, row));
        if kind == RowKind::Section && !names_function {
            self.structure.begin_section(self.study, sheet, row);
        }
    }

    fn read_figures(&mut self, link: Option<LinkId>, line: &Line<'_>) {
        let Some(rate_reader) = &mut self.rate_reader else { return };
        rate_reader.read(self.study, self.structure.item(), link, line, &self.own);
        let unused = rate_reader.unused().into_iter().filter_map(|column| link.zip(line.at(column)));
        unused.for_each(|(link, cell)| self.own.keep(self.study, link, cell));
    }

    fn line(&mut self, line: &Line<'_>) {
        /// Keeps the texts of one row from growing without end.
        const MOST_CONTINUATIONS: usize = 100;
        let Some(mode) = self.structure.follow(self.study, line, self.rate_reader.as_mut()) else {
            return self.read_figures(None, line);
        };
        let mode = self
            .rate_reader
            .as_mut()
            .map_or(mode, |rate_reader| rate_reader.classify(self.study, mode, line));
        let previous = self.last.filter(|link| self.study.links[*link].mode == mode);
        let effects = self.effects.read(self.study, mode, line);
        let starts_row =
            [Field::Mode, Field::Cause, Field::Element, Field::Occurrence, Field::Detection, Field::Rpn];
        let is_new_row = starts_row.iter().chain(&rates::STARTS_ROW).any(|field| line.has_own(*field))
            || self.continuations >= MOST_CONTINUATIONS;
        match previous.filter(|_| !is_new_row) {
            Some(link) => {
                self.continuations += 1;
                self.study.links[link].origin.hidden |= line.is_hidden();
                let line = line.own_part();
                details::add(self.study, link, &line, &self.own);
                // With no figure of its own, it can only add to the texts.
                let cells = [
                    Field::Source,
                    Field::Mttr,
                    Field::Quantity,
                    Field::SafetyMechanism,
                    Field::LatentMechanism,
                    Field::LatentCoverage,
                ]
                .into_iter()
                .filter_map(|field| line.get(field));
                cells.for_each(|cell| self.own.keep(self.study, link, cell));
            }
            None => {
                let cause = self.cause(line, previous);
                let link = self.study.add_link(mode, cause, line.origin(details::ROW_FIELDS));
                self.study.links[link].tied = effects;
                details::rate(self.study, link, line);
                details::add(self.study, link, line, &self.own);
                self.read_figures(Some(link), line);
                if line.get(Field::Severity).is_none() {
                    self.blank_severities.extend(self.effects.last_rated().map(|effect| (link, effect)));
                }
                (self.last, self.continuations) = (Some(link), 0);
            }
        }
    }

    fn cause(&mut self, line: &Line<'_>, previous: Option<LinkId>) -> Cause {
        let above = previous.and_then(|link| match self.study.links[link].cause {
            Cause::Root(cause) => Some(&self.study.causes[cause]),
            _ => None,
        });
        let or_above = |field: Field, of: fn(&RootCause) -> &Text| match (line.get(field), above) {
            (None, Some(above)) => of(above).clone(),
            _ => line.text(field),
        };
        let cause = RootCause {
            name: Some(line.mode_and_cause().1)
                .filter(|name| !name.is_empty())
                .unwrap_or_else(|| or_above(Field::Cause, |cause| &cause.name)),
            mechanism: line.text(Field::Mechanism),
            element: or_above(Field::Element, |cause| &cause.element),
            element_function: line.text(Field::ElementFunction),
            human: None,
        };
        if cause == RootCause::default() { Cause::Unnamed } else { Cause::Root(self.study.causes.add(cause)) }
    }
}
