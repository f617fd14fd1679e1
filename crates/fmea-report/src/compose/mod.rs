//! Makes a document of a study: a form, the full report, or a short list.

mod cells;
mod details;
mod full;
mod head;
mod lists;
mod method;
mod overview;
mod rates;
mod scores;
mod texts;
mod widths;
mod worksheet;

use fmea_analysis::ActionPlan;
use fmea_analysis::fmeda::Fmeda;
use fmea_document::{Align, Block, Cell, Column, Document, Logo, Paper, Picture, Table, Value};
use fmea_locale::{Catalogue, Message};
use fmea_model::ModeId;
use fmea_model::words::capitalised;
use jiff::civil::Date;

use crate::form::{Content, Fact, Filter, Form, Rows};
use crate::numbers::Section;
use crate::pictures::{self, Chart};
use crate::terminal::Fit;
use crate::{ActionsReport, Report};
use worksheet::Filler;

/// What a report may be of besides the forms, which are files, and the pictures.
pub const DOCUMENTS: [&str; 4] = ["full", "action-plan", "common-causes", "comparison"];

/// What a document is of.
#[derive(Clone, Copy)]
pub enum Subject<'a> {
    Form(&'a Form),
    /// With the form of its annex.
    Full(&'a Form),
    ActionPlan,
    CommonCauses,
    /// With the earlier study, or the other design.
    Comparison(Report<'a>),
    /// With the mode that it is of, unless that is the worst.
    Chart(Chart, Option<ModeId>),
}

pub struct Composer<'a> {
    pub report: Report<'a>,
    /// The scenario that the study has been limited to.
    pub scenario: Option<&'a str>,
    /// People will go on working in the file, so it gets the scales and all of the study's own columns.
    pub is_editable: bool,
    /// It decides what is overdue.
    pub today: Date,
    pub paper: Option<Paper>,
    pub logo: Option<Logo>,
    /// The revision of a served study: in full for the first page, and in short for every one.
    pub stamp: Option<(&'a str, &'a str)>,
}

pub(crate) fn plain(value: impl Into<Value>) -> Cell {
    Cell::plain(value)
}

pub(crate) fn column(title: String, width: f64, align: Align, group: String) -> Column {
    Column { title: capitalised(&title), width, align, group, ..Column::default() }
}

pub(crate) fn without_empty_columns(columns: Vec<Column>, mut rows: Vec<Vec<Cell>>) -> Table {
    let is_used: Vec<bool> =
        (0..columns.len()).map(|index| rows.iter().any(|row| row[index].value != Value::Empty)).collect();
    for row in &mut rows {
        let mut used = is_used.iter();
        row.retain(|_| used.next() == Some(&true));
    }
    let columns = columns.into_iter().zip(is_used).filter_map(|(column, is_used)| is_used.then_some(column));
    Table { columns: columns.collect(), rows: rows.into(), ..Table::default() }
}

/// A table of a report, whose columns are as wide as asked, or narrower where their texts are short.
pub(crate) fn table_of(
    columns: impl IntoIterator<Item = (String, f64, Align)>,
    rows: impl IntoIterator<Item = Vec<Cell>>,
) -> Block {
    let columns = columns.into_iter().map(|(title, width, align)| column(title, width, align, String::new()));
    let mut table = without_empty_columns(columns.collect(), rows.into_iter().collect());
    widths::shrink(&mut table);
    Block::Table(table)
}

pub(crate) fn section_blocks(section: Section) -> Vec<Block> {
    let columns = section.columns.into_iter().map(|column| match column.fit {
        Fit::Number | Fit::Extra => (column.title, 14.0, Align::Right),
        Fit::Word => (column.title, 24.0, Align::Left),
        Fit::Text | Fit::Optional => (column.title, 48.0, Align::Left),
    });
    let cell = |(value, tone): crate::numbers::Cell| Cell::toned(value, tone);
    let rows: Vec<Vec<Cell>> =
        section.rows.into_iter().map(|row| row.into_iter().map(cell).collect()).collect();
    let heading = (!section.title.is_empty()).then_some(Block::Heading(2, section.title));
    let table = (!rows.is_empty()).then(|| table_of(columns, rows));
    heading.into_iter().chain(section.notes.into_iter().map(Block::Paragraph)).chain(table).collect()
}

impl<'a> Composer<'a> {
    /// For a document of the whole study, on its usual paper.
    pub fn new(report: Report<'a>, today: Date) -> Self {
        Self { report, scenario: None, is_editable: false, today, paper: None, logo: None, stamp: None }
    }

    /// A document of whatever blocks, under a title.
    fn document(&self, title: String, paper: Paper, blocks: Vec<Block>) -> Document {
        let stamp = self.stamp.map(|(whole, _)| Block::Note(whole.to_owned()));
        let blocks = [Block::Title(title.clone())].into_iter().chain(stamp).chain(blocks).collect();
        let (words, paper) = (Catalogue::of(self.report.words.language()), self.paper.unwrap_or(paper));
        Document { title, running: self.running(), words, paper, logo: self.logo.clone(), blocks }
    }

    /// `limits` say what else the list is limited to, besides an item and a scenario.
    fn short_list(&self, title_id: &str, limits: Vec<(String, String)>, blocks: Vec<Block>) -> Document {
        let fields =
            [Fact::Object, Fact::Stored("revision"), Fact::Stored("date")].map(|fact| self.field(fact));
        let head = Block::Fields(fields.into_iter().chain(self.limits()).chain(limits).collect());
        self.document(self.label(title_id), Paper::A4, [head].into_iter().chain(blocks).collect())
    }

    /// The plan may have been narrowed to an owner's actions, or to those that are overdue. Its head says so.
    pub fn chosen_actions(&self, plan: &ActionPlan<'_>, owner: Option<&str>, is_overdue: bool) -> Document {
        let owner = owner.map(|owner| (self.label("form-only-owner"), owner.to_owned()));
        let status = is_overdue.then(|| (self.label("form-only-status"), self.label("status-overdue")));
        let blocks = self.action_plan(&ActionsReport { report: self.report, plan });
        self.short_list("form-action-plan", owner.into_iter().chain(status).collect(), blocks)
    }

    pub fn compose(&self, subject: Subject<'_>) -> Result<Document, Message> {
        let short = |id: &str, blocks: Vec<Block>| self.short_list(id, Vec::new(), blocks);
        Ok(match subject {
            Subject::Form(form) => self.document(self.title_of(form), form.paper, self.form(form)?),
            Subject::Full(annex) => self.document(self.label("full-title"), annex.paper, self.full(annex)?),
            Subject::ActionPlan => {
                let plan = ActionPlan::of(self.report.study, self.report.analysis, self.today);
                self.chosen_actions(&plan, None, false)
            }
            Subject::CommonCauses => {
                let section = Section { title: String::new(), ..self.report.common_cause_section() };
                let note = Block::Paragraph(self.label(if section.rows.is_empty() {
                    "form-no-common-causes"
                } else {
                    "form-common-causes"
                }));
                short("heading-common-causes", [note].into_iter().chain(section_blocks(section)).collect())
            }
            Subject::Chart(chart, mode) => {
                let sheets = pictures::sheets(&self.report, chart, mode)?;
                let limits = self.limits_in_words().map(Block::Note);
                let sheets = sheets.into_iter().map(Block::Picture);
                self.document(self.report.title().to_owned(), Paper::A4, limits.chain(sheets).collect())
            }
            Subject::Comparison(old) => short("form-comparison", self.comparison(old)),
        })
    }

    /// A chart as a file of its own.
    pub fn image(&self, chart: Chart, mode: Option<ModeId>) -> Result<Picture, Message> {
        let caption: Vec<String> = [self.report.title().to_owned()]
            .into_iter()
            .chain(self.limits_in_words())
            .chain(self.stamp.map(|(_, short)| short.to_owned()))
            .collect();
        pictures::whole(&self.report, chart, mode, &caption.join(" · "))
    }

    fn limits_in_words(&self) -> impl Iterator<Item = String> {
        self.limits().map(|(label, value)| format!("{label}: {value}"))
    }

    fn label(&self, id: &str) -> String {
        self.report.words.label(id)
    }

    fn title_of(&self, form: &Form) -> String {
        if form.title.is_empty() {
            self.label("heading-fmea")
        } else {
            self.report.words.argument(&(&form.title).into())
        }
    }

    /// Those of the charts that the study has something for.
    fn charts(&self, charts: impl IntoIterator<Item = Chart>) -> Vec<Block> {
        let drawn = charts.into_iter().flat_map(|chart| pictures::sheets(&self.report, chart, None));
        drawn.flatten().map(Block::Picture).collect()
    }

    fn form(&self, form: &Form) -> Result<Vec<Block>, Message> {
        let is_rated = form.shows(Content::Severity);
        let mut blocks = vec![self.head(&form.head, is_rated)];
        blocks.extend(self.worksheets(form, !self.is_editable)?);
        blocks.extend(self.signatures(&form.signatures));
        // Below a worksheet's table, the metrics would be in the way of new rows.
        if self.is_editable && form.rows == Rows::Safety && !self.report.analysis.safety.is_empty() {
            blocks.push(Block::Part(self.label("form-metrics")));
            for fmeda in &self.report.analysis.safety {
                let name = self.report.study.safety_functions[fmeda.function].function.non_empty();
                blocks.extend(
                    self.metrics(fmeda, name.map_or_else(|| self.label("form-metrics"), str::to_owned)),
                );
            }
        }
        if self.is_editable && is_rated {
            blocks.extend([
                Block::Part(self.label("form-scales-sheet")),
                Block::Heading(1, self.label("form-scales-sheet")),
            ]);
            blocks.extend(self.method_blocks());
        }
        Ok(blocks)
    }

    /// Without the lists of the largest rates, which the form's own columns show.
    fn metrics(&self, fmeda: &Fmeda, title: String) -> Vec<Block> {
        let sections =
            self.report.fmeda_sections(fmeda).into_iter().filter(|section| !section.notes.is_empty());
        let untitled =
            sections.flat_map(|section| section_blocks(Section { title: String::new(), ..section }));
        [Block::Heading(2, title)].into_iter().chain(untitled).collect()
    }

    /// The table of a form with its notes, or one for each safety function with its metrics.
    fn worksheets(&self, form: &Form, has_metrics: bool) -> Result<Vec<Block>, Message> {
        let (report, filler) = (&self.report, Filler::new(self.report, form));
        let rows = filler.rows()?;
        let mut blocks = Vec::new();
        let functions = if form.rows == Rows::Safety { &report.analysis.safety[..] } else { &[] };
        for (index, fmeda) in functions.iter().enumerate() {
            let name = report.study.safety_functions[fmeda.function].function.non_empty();
            blocks.extend(name.filter(|_| index > 0).map(|name| Block::Part(name.to_owned())));
            blocks.extend(name.map(|name| {
                Block::Heading(2, report.say(Message::new("form-safety-function").with("name", name)))
            }));
            blocks.push(Block::Table(filler.table(&rows, Some(fmeda), self.is_editable)));
            if has_metrics {
                blocks.extend(self.metrics(fmeda, self.label("form-metrics")));
            }
        }
        if functions.is_empty() {
            let table = filler.table(&rows, None, self.is_editable);
            let has_forecast = table.rows.iter().flatten().any(|cell| cell.is_forecast);
            let is_scored =
                [Content::Rpn, Content::Priority, Content::Score].into_iter().any(|score| form.shows(score));
            let is_rated = rows.is_empty() || rows.iter().any(|row| row.score.ratings != Default::default());
            let shown = Message::new("form-filtered")
                .with("shown", rows.len())
                .with("rows", report.analysis.rows.len());
            let notes = [
                (form.filter != Filter::default()).then(|| report.say(shown)),
                (is_scored && is_rated).then(|| report.rules()),
                has_forecast.then(|| self.label("form-forecast")),
            ];
            let note = notes.into_iter().flatten().collect::<Vec<_>>().join(" ");
            blocks.push(Block::Table(table));
            blocks.extend((form.shows(Content::Severity) && is_rated).then(|| Block::Note(self.ranges())));
            blocks.extend((!note.is_empty()).then_some(Block::Note(note)));
        }
        Ok(blocks)
    }
}
