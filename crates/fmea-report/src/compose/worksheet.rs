//! Fills the table of a form.

use fmea_analysis::fmeda::{Contribution, Fmeda};
use fmea_analysis::{Chain, Chains, ItemCriticality, Row, Score, item_criticalities};
use fmea_document::{Align, Cell, Column, Table, Value};
use fmea_locale::{Argument, Message};
use fmea_model::method::SeverityRule;
use fmea_model::words::{self, capitalised};
use fmea_model::{Axis, ItemId, LinkId, ModeId, Outcome, SafetyEffect, Status, Text};
use foldhash::{HashMap, HashSet};

use super::rates::amount;
use super::widths;
use crate::Report;
use crate::form::{Content, Form, FormColumn, Order, Rows, Span};
use crate::numbers::fit;

const MOST_EFFECTS: usize = 20;

pub(super) struct Filler<'a> {
    pub(super) report: Report<'a>,
    pub(super) form: &'a Form,
    pub(super) chains: Chains<'a>,
    /// Items that share their name with another.
    pub(super) namesakes: HashSet<ItemId>,
    pub(super) criticalities: HashMap<ItemId, ItemCriticality>,
    pub(super) statuses: [Text; 4],
    /// Modes with a cause that takes its severity from an effect which it is not tied to.
    scored_whole: HashSet<ModeId>,
}

pub(super) struct Line<'a> {
    pub(super) row: &'a Row,
    /// The first ratings in a form that also has the new ones, and otherwise those that are ranked.
    pub(super) score: &'a Score,
    pub(super) safety: Option<(Option<&'a SafetyEffect>, &'a Contribution)>,
    pub(super) number: usize,
}

/// A column of the form, with the study's own column that fills it, if one does.
struct Slot {
    column: FormColumn,
    own: Option<usize>,
}

impl Slot {
    fn content(&self) -> Option<Content> {
        if let [only] = self.column.contents[..] { Some(only) } else { None }
    }
}

impl<'a> Filler<'a> {
    pub(super) fn new(report: Report<'a>, form: &'a Form) -> Self {
        let (study, mut first, mut namesakes) = (report.study, HashMap::default(), HashSet::default());
        for (id, item) in study.items.iter().filter(|(id, _)| study.modes_of(*id).next().is_some()) {
            let other = *first.entry(words::identity(&item.name)).or_insert(id);
            if other != id {
                namesakes.extend([other, id]);
            }
        }
        let borrows = |row: &&Row| {
            let tied = &study.links[row.link].tied;
            !tied.is_empty()
                && row.decisive_effect.is_some_and(|effect| {
                    !tied.contains(&Outcome::Effect(effect))
                        && report.analysis.net.links_from(study.links[row.link].mode).is_empty()
                })
        };
        let mut scored_whole: HashSet<ModeId> =
            report.analysis.rows.iter().filter(borrows).map(|row| study.links[row.link].mode).collect();
        let is_worst = |link: &LinkId| {
            study.links[*link].severity_rule.unwrap_or(study.method.severity_rule) == SeverityRule::Worst
        };
        scored_whole.retain(|mode| {
            study.modes[*mode].effects.len() <= MOST_EFFECTS && study.modes[*mode].links.iter().all(is_worst)
        });
        let sums = form.shows(Content::ItemCriticality).then(|| item_criticalities(study, report.analysis));
        Self {
            report,
            form,
            chains: Chains::of(study, &report.analysis.net),
            namesakes,
            scored_whole,
            criticalities: sums.into_iter().flatten().map(|sums| (sums.item, sums)).collect(),
            statuses: Status::ALL.map(|status| report.say(status.label()).into()),
        }
    }

    /// Where the worst effect counts for all causes, a form lists the mode's effects once, beside them all.
    pub(super) fn outcomes(&self, row: &Row) -> Vec<Outcome> {
        let (study, analysis) = (self.report.study, self.report.analysis);
        let mode = study.links[row.link].mode;
        if self.scored_whole.contains(&mode) {
            analysis.net.outcomes(study, mode).collect()
        } else {
            analysis.outcomes(study, row)
        }
    }

    fn own_column(&self, title: &str) -> Option<usize> {
        self.report.study.columns.iter().position(|known| words::fold(known) == words::fold(title))
    }

    fn own_text(&self, row: &Row, column: Option<usize>) -> Option<&'a Text> {
        let own = &self.report.study.links[row.link].own;
        own.iter().find(|(index, _)| Some(*index) == column).map(|(_, text)| text)
    }

    /// The form's rows, in its order. Fails where its filter does not fit the study.
    pub(super) fn rows(&self) -> Result<Vec<&'a Row>, Message> {
        let (study, analysis, filter) = (self.report.study, self.report.analysis, &self.form.filter);
        let (method, scale) = (&study.method, study.method.scale(Axis::Severity));
        let weight = |row: &Row| row.score.weight(method, Axis::Severity).unwrap_or(f64::NEG_INFINITY);
        let from = filter.severity_from.as_ref().zip(scale).map(|(from, scale)| {
            let unknown =
                || Message::new("form-filter-severity").with("value", from).with("scale", scale.describe());
            scale
                .value(from)
                .filter(|value| scale.admits(*value))
                .map(|value| scale.weight(value))
                .ok_or_else(unknown)
        });
        let (from, marked) = (from.transpose()?, self.own_column(&filter.has_own));
        let is_shown = |row: &&Row| {
            filter.needs_action.is_none_or(|wanted| row.verdict.needs_action == Some(wanted))
                && filter.has_actions.is_none_or(|wanted| {
                    study.links[row.link].actions.iter().any(|action| action.counts()) == wanted
                })
                && from.is_none_or(|from| weight(row) >= from)
                && filter.score_above.is_none_or(|above| row.score.measure(method) > Some(above))
                && (filter.has_own.is_empty()
                    || self.own_text(row, marked).is_some_and(|text| !words::says_nothing(text)))
        };
        let mut rows: Vec<&Row> = match self.form.order {
            Order::Study => analysis.rows.iter().filter(is_shown).collect(),
            Order::Rank | Order::Severity => analysis.ranked().filter(is_shown).collect(),
        };
        if self.form.order == Order::Severity {
            rows.sort_by(|a, b| weight(b).total_cmp(&weight(a)));
        }
        if self.form.rows != Rows::Causes {
            // The worst of the rows that show a mode's own rates stands for them all.
            let is_of_mode = |row: &Row| study.links[row.link].own_reliability().is_none();
            let merit = |row: &Row| (analysis.rates.of_row(study, row.link).is_some(), weight(row));
            let mut worst = HashMap::default();
            for row in rows.iter().filter(|row| is_of_mode(row)) {
                let known = worst.entry(study.links[row.link].mode).or_insert(*row);
                *known = if merit(row) > merit(known) { *row } else { *known };
            }
            let is_split: HashSet<_> =
                rows.iter().filter(|row| !is_of_mode(row)).map(|row| study.links[row.link].mode).collect();
            rows.retain(|row| {
                let mode = study.links[row.link].mode;
                !is_of_mode(row)
                    || worst[&mode].link == row.link && (merit(row).0 || !is_split.contains(&mode))
            });
        }
        Ok(rows)
    }

    /// A form that people go on working in also gets the study's own columns.
    fn slots(&self, is_editable: bool) -> Vec<Slot> {
        let titles: Vec<String> = self.report.study.columns.iter().map(|title| words::fold(title)).collect();
        let slot = |column: &FormColumn| {
            let by_content = || {
                let known = column.contents.first()?.own_titles();
                titles.iter().position(|title| known.iter().any(|known| title.starts_with(known)))
            };
            Slot {
                own: column.own.non_empty().map_or_else(by_content, |title| self.own_column(title)),
                column: column.clone(),
            }
        };
        let mut slots: Vec<Slot> = self.form.columns.iter().map(slot).collect();
        for (index, title) in self.report.study.columns.iter().enumerate().filter(|_| is_editable) {
            if slots.iter().all(|slot| slot.own != Some(index)) {
                slots.push(Slot {
                    own: Some(index),
                    column: FormColumn { own: title.clone(), ..FormColumn::default() },
                });
            }
        }
        slots
    }

    pub(super) fn value(&self, content: Content, line: &Line<'a>, chain: &Chain<'a>) -> Cell {
        let link = &self.report.study.links[line.row.link];
        let plain = |value: Value| Cell { value, ..Cell::default() };
        self.score_cell(content, line).unwrap_or_else(|| match content {
            Content::Code if link.key.is_empty() => plain(Value::Number(line.number as f64)),
            _ if matches!(content.name(), "code" | "id") => plain(Value::of_own(&link.key)),
            Content::Rank => plain(line.row.rank.map_or(Value::Empty, |rank| Value::Number(rank.into()))),
            _ if content.is_of_reliability() => plain(self.reliability(content, line)),
            _ => plain(self.text(content, line.row, chain).into()),
        })
    }

    fn cell(&self, slot: &Slot, line: &Line<'a>, chain: &Chain<'a>) -> Cell {
        if let Some(text) = self.own_text(line.row, slot.own) {
            return Cell { value: Value::of_own(text), ..Cell::default() };
        }
        if let Some(content) = slot.content() {
            return self.value(content, line, chain);
        }
        let mut text = String::new();
        for content in &slot.column.contents {
            let cell = self.value(*content, line, chain);
            // A sign shows where one content ends and the next begins.
            text += &match (cell.value.show(self.report.words), content.name()) {
                (part, _) if part.is_empty() || text.is_empty() => part.into_owned(),
                (part, "function" | "mode") if !text.ends_with(['.', ':']) => {
                    format!(":\n{part}")
                }
                (part, "requirement" | "mechanism") => format!("\n({part})"),
                (part, "cause") => {
                    format!("\n{}", self.report.say(Message::new("form-cause").with("cause", &*part)))
                }
                (part, _) => format!("\n{part}"),
            };
        }
        Cell { value: text.into(), ..Cell::default() }
    }

    /// The narrowest thing that two rows have in common.
    fn common(&self, above: &Line<'a>, line: &Line<'a>) -> Option<Span> {
        let study = self.report.study;
        let [one, other] = [above, line].map(|line| study.links[line.row.link].mode);
        let [a, b] = [one, other].map(|mode| &study.modes[mode]);
        let is_as_severe = above.score.ratings[Axis::Severity] == line.score.ratings[Axis::Severity];
        match () {
            _ if one == other && is_as_severe && self.outcomes(above.row) == self.outcomes(line.row) => {
                Some(Span::Effects)
            }
            _ if one == other => Some(Span::Mode),
            _ if a.item == b.item => Some(if a.function == b.function { Span::Function } else { Span::Item }),
            _ => (study.items[a.item].parent == study.items[b.item].parent).then_some(Span::Parent),
        }
    }

    /// Which rows a cell may span. A rate spans only the rows that really share it.
    fn span(&self, slot: &Slot, above: &Line<'a>, line: &Line<'a>) -> Span {
        let is_own = |line: &&Line<'a>| self.report.study.links[line.row.link].own_reliability().is_some();
        let of_content = |content: &Content| match content {
            Content::RatePerMillion | Content::RateInFit
                if [above, line].iter().all(|line| self.has_rate_of_item(line.row)) =>
            {
                Span::Item
            }
            Content::RatePerMillion
            | Content::RateInFit
            | Content::Share
            | Content::EffectProbability
            | Content::Criticality => {
                if [above, line].iter().any(is_own) {
                    Span::Row
                } else {
                    Span::Mode
                }
            }
            _ => content.span(),
        };
        slot.column.contents.iter().map(of_content).max().filter(|_| slot.own.is_none()).unwrap_or(Span::Row)
    }

    fn column(&self, slot: &Slot, contents: &[Option<Content>]) -> Column {
        let (report, form) = (&self.report, &slot.column);
        let label = |content: &Content| match content {
            Content::Score => report.study.method.rank_by.label(),
            other => other.label(),
        };
        let title = match (form.title.is_empty(), form.own.non_empty()) {
            (false, _) => report.words.argument(&(&form.title).into()),
            (true, Some(own)) => own.to_owned(),
            (true, None) => {
                capitalised(&report.words.argument(&Argument::list(form.contents.iter().map(label))))
            }
        };
        let usual =
            form.contents.iter().map(|content| content.usual_width()).reduce(f64::max).unwrap_or(14.0);
        // A narrow column's title may stand upright. In any other, each of its words has to fit.
        let width = form.width.unwrap_or(usual);
        let width = if width < 7.0 { width } else { width.max(widths::for_title(&title)) };
        let mut column = Column {
            title,
            group: report.words.argument(&(&form.group).into()),
            width,
            align: if usual <= 10.0 { Align::Centre } else { Align::Left },
            ..Column::default()
        };
        slot.content().inspect(|content| self.make_live(&mut column, *content, contents));
        column
    }

    pub(super) fn table(&self, rows: &[&'a Row], fmeda: Option<&'a Fmeda>, is_editable: bool) -> Table {
        let (study, analysis) = (self.report.study, self.report.analysis);
        let parts: HashMap<_, _> =
            fmeda.iter().flat_map(|fmeda| &fmeda.modes).map(|part| (part.mode, part)).collect();
        let has_second_set = self
            .form
            .columns
            .iter()
            .flat_map(|column| &column.contents)
            .any(|content| content.is_forecast() && *content != Content::NewScore);
        let (mut lines, mut seen) = (Vec::<Line<'a>>::new(), HashSet::default());
        for row in rows {
            let mode = study.links[row.link].mode;
            let safety = fmeda.zip(parts.get(&mode)).map(|(fmeda, part)| {
                let name = &study.safety_functions[fmeda.function].function;
                (study.modes[mode].safety.iter().find(|effect| effect.function == *name), *part)
            });
            // The rates by class are the whole mode's, so they stand on its first row alone.
            let safety = safety.map(|(effect, part)| (effect.filter(|_| seen.insert(mode)), part));
            if fmeda.is_none() || safety.is_some() {
                lines.push(Line {
                    row,
                    score: if has_second_set { &row.first } else { &row.score },
                    safety,
                    number: lines.len() + 1,
                });
            }
        }
        let mut slots = self.slots(is_editable);
        let is_blank_form = lines.is_empty() || self.form.rows == Rows::Safety && fmeda.is_none();
        slots.retain(|slot| {
            let probe = slot.column.needs.map(|needed| Slot {
                column: FormColumn { contents: vec![needed], ..FormColumn::default() },
                own: None,
            });
            let is_filled = |line: &Line<'a>| {
                self.cell(probe.as_ref().unwrap_or(slot), line, &self.chains.of_row(analysis, line.row)).value
                    != Value::Empty
            };
            !slot.column.is_optional || is_blank_form || lines.iter().any(is_filled)
        });
        let mut filled: Vec<Vec<Cell>> = Vec::with_capacity(lines.len() + 1);
        for (index, line) in lines.iter().enumerate() {
            let (chain, above) =
                (self.chains.of_row(analysis, line.row), index.checked_sub(1).map(|index| &lines[index]));
            let common = above.and_then(|above| Some((above, self.common(above, line)?)));
            let cell = |(column, slot): (usize, &Slot)| {
                let cell = self.cell(slot, line, &chain);
                let over = common
                    .filter(|(above, common)| self.span(slot, above, line) <= *common)
                    .map(|_| &filled[index - 1][column]);
                over.filter(|over| over.value == cell.value)
                    .map_or(cell, |over| Cell { continues: true, ..over.clone() })
            };
            let cells = slots.iter().enumerate().map(cell).collect();
            filled.push(cells);
        }
        if slots.iter().any(|slot| slot.column.has_total) && fmeda.is_some() {
            filled.push(self.totals(&slots, &lines));
        }
        let contents: Vec<Option<Content>> = slots.iter().map(Slot::content).collect();
        let columns = slots.iter().map(|slot| self.column(slot, &contents)).collect();
        let mut table = Table {
            columns,
            rows: filled.into(),
            is_numbered: self.form.is_numbered,
            is_worksheet: true,
            ..Table::default()
        };
        if !self.form.has_fixed_widths {
            widths::balance(&mut table);
        }
        table
    }

    fn totals(&self, slots: &[Slot], lines: &[Line<'a>]) -> Vec<Cell> {
        let parts = || lines.iter().filter_map(|line| line.safety).filter(|(effect, _)| effect.is_some());
        let total = |(index, slot): (usize, &Slot)| match slot.content().filter(|_| slot.column.has_total) {
            Some(content) => Value::Number(fit(parts().filter_map(|(_, part)| amount(content, part)).sum())),
            None if index == 0 => self.report.words.label("form-total").into(),
            None => Value::Empty,
        };
        slots.iter().enumerate().map(total).map(|value| Cell { value, ..Cell::default() }).collect()
    }
}
