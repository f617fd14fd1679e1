//! What a study has to say, in the reader's language.
//!
//! A [`Report`] is a study with its analysis. It gives the screens of the terminal, JSON, and documents,
//! which `fmea-document` then writes in any format. A [`Composer`] makes the documents that people read:
//! forms, the full report and short lists. [`ActionsReport`], [`DiffReport`] and [`TreeReport`] do the
//! same for the action plan, for the comparison of two studies and for a fault tree.

mod actions;
mod calendar;
mod compose;
mod diff;
mod drill_down;
mod form;
mod json;
mod listing;
mod numbers;
pub mod pictures;
mod preview;
mod reading;
pub mod reference;
mod scores;
mod screen;
mod stored;
mod table;
pub mod terminal;
mod tree;
mod views;
mod workbook;

use std::io::{self, Write};

use fmea_analysis::{Analysis, Finding, Level, Row, Score};
use fmea_locale::{Argument, Catalogue, Message};
use fmea_model::method::{Measure, Method, PLAIN};
use fmea_model::{Axis, Outcome, Place, Reading, Study};

pub use actions::ActionsReport;
pub use compose::{Composer, DOCUMENTS, Subject};
pub use diff::DiffReport;
pub use form::Form;
pub use preview::Preview;
pub use scores::{ActionState, NodeReport, Ratings, Summary};
pub use screen::Extent;
pub use tree::TreeReport;
pub use views::{ViewColumn, ViewTable};

/// A study with its analysis, in the reader's language.
#[derive(Clone, Copy)]
pub struct Report<'a> {
    pub study: &'a Study,
    pub analysis: &'a Analysis,
    pub reading: Option<&'a Reading>,
    pub file_name: &'a str,
    pub words: &'a Catalogue,
}

impl<'a> Report<'a> {
    pub fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        json::write_analysis(self, out)
    }

    pub fn write_findings_json(&self, out: &mut dyn Write) -> io::Result<()> {
        json::write_findings(self, out)
    }

    fn say(&self, message: Message) -> String {
        self.words.text(&message)
    }

    fn title(&self) -> &'a str {
        self.study.title.non_empty().or(self.study.plan.object.non_empty()).unwrap_or(self.file_name)
    }

    fn sheet_name(&self, place: Place) -> Option<&'a str> {
        self.study.sheets.get(usize::from(place.sheet?))?.non_empty()
    }

    fn has_several_sheets(&self) -> bool {
        self.reading
            .is_some_and(|reading| reading.tables.iter().any(|table| table.sheet != reading.tables[0].sheet))
    }

    /// A place in words, with its sheet where several were read.
    fn place(&self, place: Place) -> String {
        match self.sheet_name(place).filter(|_| self.has_several_sheets()) {
            Some(sheet) => self.say(
                Message::new("place-on-sheet").with("sheet", sheet.trim()).with("place", place.describe()),
            ),
            None => self.words.argument(&self.study.describe(place)),
        }
    }

    fn rating(&self, score: &Score, axis: Axis) -> String {
        let shown =
            score.ratings[axis].zip(self.study.method.scale(axis)).map(|(value, scale)| scale.show(value));
        shown.map(|shown| self.words.argument(&shown)).unwrap_or_default()
    }

    /// A measure as the reader knows it: a number, a priority's letter, or a class's name.
    fn measure(&self, score: &Score, measure: Measure) -> String {
        let method = &self.study.method;
        let shown: Option<Argument> = match measure {
            Measure::Ap => score.priority(method).map(|priority| priority.letter().into()),
            Measure::Matrix => score
                .matrix_class(method)
                .zip(method.matrix.as_ref())
                .map(|(class, matrix)| matrix.classes[class].title()),
            Measure::Plot => score
                .plot_zone(method)
                .zip(method.plot.as_ref())
                .map(|(zone, plot)| plot.zones[zone].class.title()),
            Measure::Rpn => score.rpn(method).map(Argument::from),
            Measure::Arpn => score.arpn(method).map(Argument::from),
            Measure::Criticality | Measure::ModeCriticality | Measure::Risk => {
                score.value(method, measure).map(|value| measure.show(value))
            }
        };
        shown.map(|shown| self.words.argument(&shown)).unwrap_or_default()
    }

    /// The results of the reliability arithmetic that go beside the ratings, unless they are the measure itself.
    fn reliability_results(&self) -> impl Iterator<Item = (String, fn(&Score) -> Option<f64>)> {
        let figures = [
            ("column-rate", (|score| score.failure_rate) as fn(&Score) -> Option<f64>),
            ("column-criticality", |score| score.criticality),
            ("column-p", |score| score.probability),
        ];
        let is_measure =
            |id: &str| id == "column-criticality" && self.study.method.rank_by == Measure::ModeCriticality;
        figures
            .into_iter()
            .filter(move |(id, _)| !is_measure(id))
            .map(|(id, figure)| (self.words.label(id), figure))
    }

    fn zone(&self, row: &Row) -> Option<String> {
        row.score.zone(&self.study.method).map(|zone| self.words.argument(&(&zone.name).into()))
    }

    fn why(&self, row: &Row) -> String {
        self.words.argument(&row.verdict.explain(&self.study.method))
    }

    /// What a row brings about directly, by name.
    fn effects(&self, row: &Row) -> Vec<&'a str> {
        let named = |outcome: Outcome| Some(self.study.outcome_name(outcome)).filter(|name| !name.is_empty());
        let mut names: Vec<&str> =
            self.analysis.outcomes(self.study, row).into_iter().filter_map(named).collect();
        names.dedup();
        names
    }

    /// The findings of each rule together.
    fn finding_groups(&self) -> impl Iterator<Item = &'a [Finding]> + use<'a> {
        self.analysis.findings.chunk_by(|a, b| a.rule == b.rule)
    }

    fn needing_action(&self) -> usize {
        Summary::of(self.analysis).needs_action
    }

    fn unranked(&self) -> usize {
        Summary::of(self.analysis).unranked
    }

    fn findings_summary(&self) -> String {
        let (errors, warnings) = (self.analysis.count(Level::Error), self.analysis.count(Level::Warning));
        let id = if errors + warnings == 0 { "findings-none" } else { "findings-summary" };
        self.say(
            Message::new(id)
                .with("errors", errors)
                .with("warnings", warnings)
                .with("waived", self.analysis.waived.len()),
        )
    }

    fn unanswered(&self) -> usize {
        let needing = self.analysis.rows.iter().filter(|row| row.verdict.needs_action == Some(true));
        needing.filter(|row| !self.study.links[row.link].is_answered()).count()
    }

    /// "Pump: Seal leaks ← Rubber swells".
    fn name(&self, row: &Row) -> String {
        let link = &self.study.links[row.link];
        let around = |before: &str, text: &str, after: &str| {
            if text.is_empty() { String::new() } else { format!("{before}{text}{after}") }
        };
        around("", self.study.item_name(link.mode), ": ")
            + &self.study.modes[link.mode].name
            + &around(" ← ", self.study.cause_name(link.cause), "")
    }

    /// "S 8, O 4, D 7, RPN 224".
    fn scores(&self, row: &Row) -> String {
        let measure = self.study.method.rank_by;
        let ratings = Axis::ALL.map(|axis| (axis.letter().to_owned(), self.rating(&row.score, axis)));
        let known =
            ratings.into_iter().chain([(self.say(measure.label()), self.measure(&row.score, measure))]);
        let figures = self
            .reliability_results()
            .filter_map(|(name, figure)| Some((name, self.words.rounded(figure(&row.score)?))));
        known
            .chain(figures.last())
            .filter(|(_, value)| !value.is_empty())
            .map(|(name, value)| format!("{name} {value}"))
            .collect::<Vec<_>>()
            .join(", ")
    }

    fn money(&self, amount: f64) -> String {
        format!("{} {}", self.words.number(amount), self.study.plan.currency).trim().to_owned()
    }

    fn rules(&self) -> String {
        rules(&self.study.method, self.words)
    }

    fn criteria(&self) -> String {
        criteria(&self.study.method, self.words)
    }
}

/// A method, its measure, and its rule for what needs action.
fn criteria(method: &Method, words: &Catalogue) -> String {
    if method.name.as_str() == PLAIN {
        return rules(method, words);
    }
    format!(
        "{} {}",
        words.text(&Message::new("summary-method").with("method", method.title())),
        rules(method, words)
    )
}

fn rules(method: &Method, words: &Catalogue) -> String {
    let rules = method.criteria();
    let message = Message::new("summary-criteria").with("measure", method.rank_by.label());
    let lacks_limit = Measure::NUMERIC.contains(&method.rank_by)
        && Measure::NUMERIC.iter().all(|measure| method.limits.on(*measure).is_none());
    words.text(
        &message
            .with("count", if lacks_limit { 0 } else { rules.len() })
            .with("rules", Argument::list(rules)),
    )
}
