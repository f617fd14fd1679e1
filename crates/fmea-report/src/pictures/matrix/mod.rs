//! The criticality matrix, with the modes in its cells: by name if all fit, or else by number.

mod grid;
mod panel;

use std::collections::{BTreeMap, BTreeSet};

use fmea_document::canvas::{Anchor, Canvas, SMALL};
use fmea_document::label::Label;
use fmea_locale::Message;
use fmea_model::ModeId;
use foldhash::HashMap;

use super::failures::{criteria, full_name};
use super::footer::{Footer, Sign};
use super::{Drawing, Fit, WIDTH};
use crate::Report;
use grid::{Grid, Position};
use panel::Panel;

/// Up to so many modes all have numbers. Of more, only the worst have, so that the key stays short.
const MOST_NUMBERED: usize = 120;
const WORST_NUMBERED: usize = 45;

/// The modes in each cell by their numbers, each with whether one of its rows there needs action.
type Cells = BTreeMap<Position, BTreeMap<usize, bool>>;

struct Contents {
    cells: Cells,
    /// The worst first. A mode's number is its index and one.
    modes: Vec<ModeId>,
    unplaced: usize,
}

impl Contents {
    fn of(report: &Report<'_>, grid: &Grid<'_>) -> Self {
        let (mut cells, mut modes, mut numbers, mut unplaced) =
            (Cells::new(), Vec::new(), HashMap::default(), 0);
        for row in report.analysis.ranked() {
            let Some(position) = grid.position(&row.score) else {
                unplaced += 1;
                continue;
            };
            let number = *numbers.entry(report.study.links[row.link].mode).or_insert_with_key(|mode| {
                modes.push(*mode);
                modes.len()
            });
            *cells.entry(position).or_default().entry(number).or_default() |=
                row.verdict.needs_action == Some(true);
        }
        Self { cells, modes, unplaced }
    }
}

pub(super) fn draw(report: &Report<'_>, fit: Fit) -> Result<Drawing, Message> {
    let grid = Grid::of(&report.study.method).ok_or(Message::new("chart-no-ratings"))?;
    let contents = Contents::of(report, &grid);
    if contents.modes.is_empty() {
        return Err(Message::new("chart-no-ratings"));
    }
    let mut footer = footer(report, &grid, &contents);
    let layers: BTreeSet<usize> = contents.cells.keys().map(|(layer, ..)| *layer).collect();
    let panels = layers.iter().rev().map(|layer| Panel::new(report, &grid, &contents, *layer));
    let (panels, room) = (panels.collect::<Vec<_>>(), fit.safe_room(&footer).min(640.0));
    let named = (contents.modes.len() <= MOST_NUMBERED)
        .then(|| panels.iter().map(|panel| panel.with_names(room)).collect::<Option<Vec<_>>>());
    let blocks = named.flatten().unwrap_or_else(|| {
        let count = contents.modes.len();
        let (numbered, mut shown) =
            (if count <= MOST_NUMBERED { count } else { WORST_NUMBERED }, BTreeSet::new());
        let mut is_partial = false;
        let mut blocks: Vec<Canvas> = panels
            .iter()
            .map(|panel| panel.with_numbers(room, numbered, &mut shown, &mut is_partial))
            .collect();
        blocks.extend(key(report, &contents.modes, &shown));
        if is_partial {
            footer
                .note(report.say(
                    Message::new("chart-matrix-counts").with("shown", shown.len()).with("count", count),
                ));
        }
        blocks
    });
    let title = report.words.label(if grid.matrix.is_some() { "chart-matrix" } else { "chart-map" });
    Ok(Drawing { title, blocks, footer })
}

fn footer(report: &Report<'_>, grid: &Grid<'_>, contents: &Contents) -> Footer {
    let (words, mut footer) = (report.words, Footer::default());
    let has_alarm = contents.cells.values().flat_map(BTreeMap::values).any(|needs_action| *needs_action);
    if let Some(matrix) = grid.matrix {
        for (index, class) in matrix.classes.iter().enumerate().rev() {
            let name = words.argument(&class.title());
            let meaning = if name == *class.id { name } else { format!("{}: {name}", class.id) };
            footer.explain(Sign::Area(panel::ground(index, matrix.classes.len())), meaning);
        }
    } else if has_alarm {
        footer.explain(Sign::Area(panel::ALARM_CELL), words.label("chart-matrix-alarm"));
    }
    if has_alarm {
        footer.note(words.label("chart-matrix-bold"));
        footer.note(criteria(report));
    }
    if contents.cells.values().map(BTreeMap::len).sum::<usize>() > contents.modes.len() {
        footer.note(words.label("chart-matrix-repeats"));
    }
    if grid.matrix.is_none() && report.study.method.matrix.is_some() {
        footer.note(words.label("chart-matrix-too-fine"));
    }
    if contents.unplaced > 0 {
        footer.note(report.say(Message::new("chart-matrix-unplaced").with("count", contents.unplaced)));
    }
    footer
}

/// The names of the numbers that are shown, three to a line.
fn key(report: &Report<'_>, modes: &[ModeId], shown: &BTreeSet<usize>) -> Vec<Canvas> {
    const COLUMN: f64 = WIDTH / 3.0;
    let line = |numbers: &[usize]| {
        let mut canvas = Canvas::new(WIDTH, 0.0);
        for (column, number) in numbers.iter().enumerate() {
            let label = Label::new(COLUMN - 24.0).with(&full_name(report.study, modes[number - 1]), SMALL, 4);
            let x = column as f64 * COLUMN + 15.0;
            canvas.text((x, SMALL.leading() / 2.0), &number.to_string(), SMALL.bold(true), Anchor::End);
            label.draw(&mut canvas, (x + 4.0, 0.0), Anchor::Start);
            canvas.height = canvas.height.max(label.height() + 2.0);
        }
        canvas
    };
    shown.iter().copied().collect::<Vec<_>>().chunks(3).map(line).collect()
}
