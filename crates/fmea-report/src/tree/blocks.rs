//! A solved tree as a document of its own, and as a part of the full report.

use fmea_document::Align::{Centre, Left, Right};
use fmea_document::{Block, Cell, Document, Paper, Picture, Table, Tone, Value};
use fmea_locale::{Catalogue, Message};
use fmea_tree::{Cause, CutSets, Importance};

use super::TreeReport;
use super::picture::{Drawing, FULL_SCALE, LEAST_SCALE, scale_to_fit};
use crate::compose::{column, plain, table_of, without_empty_columns};
use crate::pictures::PAGE;

/// Of a list in a document of its own. The JSON has them all.
const MOST_ROWS: usize = 1000;
/// What a page of A3 leaves for a picture, in points.
const LARGE_PAGE: (f64, f64) = (1110.0, 685.0);

impl TreeReport<'_> {
    /// The whole tree, at the size that it needs.
    pub fn picture(&self) -> Picture {
        Drawing::of(self).whole().picture(self.title(), FULL_SCALE)
    }

    /// The results, then the picture. For a format that has pages, the picture is cut to fit them.
    pub fn document(&self, has_pages: bool) -> Document {
        let label = |id: &str| self.words.label(id);
        let mut blocks = vec![
            Block::Title(self.title()),
            Block::Note(format!("{} · {}", label("tree-heading"), self.file_name)),
            Block::Paragraph(self.summary()),
            self.totals(),
        ];
        blocks.extend(self.omissions().map(|reason| Block::Paragraph(self.words.text(reason))));
        if let Some(points) = self.single_points().filter(|points| !points.is_empty()) {
            let note = label("tree-single-points-note");
            blocks.extend(self.chapter(
                "tree-single-points",
                note,
                self.single_points_table(points),
                points.len(),
            ));
        }
        if let Some(sets) = self.cut_sets() {
            let note = self.cut_set_notes(sets).join(" ");
            blocks.extend(self.chapter(
                "tree-cut-sets",
                note,
                self.cut_sets_table(sets),
                sets.likeliest.len(),
            ));
        }
        if let Some(events) = self.importance() {
            let table = self.importance_table(events, MOST_ROWS);
            blocks.extend(self.chapter(
                "tree-importance",
                label("tree-importance-note"),
                table,
                events.len(),
            ));
        }
        let drawing = Drawing::of(self);
        let (paper, page) = if drawing.suits(PAGE) { (Paper::A4, PAGE) } else { (Paper::A3, LARGE_PAGE) };
        if has_pages {
            blocks.extend(drawing.pages(&label("tree-heading"), page).into_iter().map(Block::Picture));
        } else {
            blocks.push(Block::Picture(drawing.whole().picture(label("tree-heading"), FULL_SCALE)));
        }
        let words = Catalogue::of(self.words.language());
        Document { title: self.title(), running: self.file_name.to_owned(), words, paper, logo: None, blocks }
    }

    /// `count` is that of the rows before the table was cut.
    fn chapter(&self, title_id: &str, note: String, table: Block, count: usize) -> Vec<Block> {
        let mut blocks = vec![Block::Heading(1, self.words.label(title_id)), Block::Paragraph(note)];
        if count > 0 {
            blocks.push(table);
        }
        if count > MOST_ROWS {
            blocks
                .push(Block::Note(self.say(Message::new("tree-page-more").with("count", count - MOST_ROWS))));
        }
        blocks
    }

    /// What was not worked out has no column.
    fn totals(&self) -> Block {
        let single_points = self.single_points().map(|points| {
            Cell::toned(points.len().to_string(), if points.is_empty() { Tone::Plain } else { Tone::Alarm })
        });
        let cells = vec![
            plain(Value::Rounded(self.solution.probability)),
            single_points.unwrap_or_default(),
            self.cut_sets().map(|sets| plain(sets.count.to_string())).unwrap_or_default(),
        ];
        let titles = ["tree-probability", "tree-single-points", "tree-cut-sets"];
        let columns = titles.map(|id| column(self.words.label(id), 40.0, Centre, String::new()));
        Block::Table(Table { is_summary: true, ..without_empty_columns(columns.into(), vec![cells]) })
    }

    fn single_points_table(&self, points: &[(Cause, f64)]) -> Block {
        let row = |(cause, probability): &(Cause, f64)| {
            vec![plain(self.cause(*cause)), plain(Value::Rounded(*probability))]
        };
        let columns = [("tree-column-event", 90.0, Left), ("tree-column-probability", 14.0, Right)];
        let columns = columns.map(|(id, width, align)| (self.words.label(id), width, align));
        table_of(columns, points.iter().take(MOST_ROWS).map(row))
    }

    fn cut_sets_table(&self, sets: &CutSets) -> Block {
        let rows = sets.likeliest.iter().take(MOST_ROWS).map(|set| {
            let tone = if set.causes.len() == 1 { Tone::Alarm } else { Tone::Plain };
            vec![
                plain(Value::Rounded(set.probability)),
                Cell::toned(set.causes.len().to_string(), tone),
                plain(self.causes(set).collect::<Vec<_>>().join("\n& ")),
            ]
        });
        let columns = [
            ("tree-column-probability", 14.0, Right),
            ("tree-column-order", 9.0, Centre),
            ("tree-column-events", 90.0, Left),
        ];
        table_of(columns.map(|(id, width, align)| (self.words.label(id), width, align)), rows)
    }

    fn importance_table(&self, events: &[Importance], most: usize) -> Block {
        let event = (self.words.label("tree-column-event"), 70.0, Left);
        let measures = self.measure_titles().map(|title| (title, 13.0, Right));
        let row = |event: &Importance| {
            [self.cause(event.cause)].into_iter().chain(self.measures(event)).map(plain).collect()
        };
        table_of([event].into_iter().chain(measures), events.iter().take(most).map(row))
    }

    /// For the full report, which has a picture only where one page can show it.
    pub(crate) fn blocks(&self) -> Vec<Block> {
        const MOST_EVENTS: usize = 10;
        let label = |id: &str| self.words.label(id);
        let title = self.say(Message::new("full-fault-tree").with("effect", &*self.title()));
        let canvas = Drawing::of(self).whole();
        let scale = scale_to_fit(&canvas, PAGE);
        let mut blocks = if scale >= LEAST_SCALE {
            vec![Block::Picture(canvas.picture(title, scale))]
        } else {
            vec![Block::Heading(2, title), Block::Note(label("full-large-tree"))]
        };
        let probability = self.words.rounded(self.solution.probability);
        blocks.push(Block::Paragraph(format!(
            "{}: {probability}. {}",
            label("tree-probability"),
            self.summary()
        )));
        if let Some(sets) = self.cut_sets() {
            blocks.push(Block::Paragraph(format!("{}: {}.", label("tree-cut-sets"), sets.count)));
            blocks.extend((!sets.likeliest.is_empty()).then(|| self.cut_sets_table(sets)));
        }
        if let Some(events) = self.importance().filter(|events| !events.is_empty()) {
            blocks.extend([
                self.importance_table(events, MOST_EVENTS),
                Block::Note(label("tree-importance-note")),
            ]);
        }
        blocks
    }
}
