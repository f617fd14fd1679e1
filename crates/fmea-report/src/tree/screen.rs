//! A solved tree in the terminal.

use anstyle::Style;
use fmea_locale::Message;
use fmea_tree::{Cause, CutSets, Importance};

use super::TreeReport;
use crate::Extent;
use crate::terminal::{ALARM, CALM, Column, Fit, QUIET, STRONG, Screen, styled};

impl TreeReport<'_> {
    pub fn screen(&self, extent: Extent) -> String {
        let mut screen = Screen::new(extent.width);
        screen.heading(&format!("{}: {}", self.words.label("tree-heading"), self.title()));
        screen.plain(0, &self.summary());
        let probability = styled(STRONG, &self.words.rounded(self.solution.probability));
        screen.paragraph(0, &format!("{}: {probability}", self.words.label("tree-probability")));
        if let Some(points) = self.single_points().filter(|_| !self.holds_at_rest()) {
            self.show_single_points(&mut screen, points, extent.rows);
        }
        if let Some(sets) = self.cut_sets() {
            self.show_cut_sets(&mut screen, sets);
        }
        if let Some(events) = self.importance().filter(|events| !events.is_empty()) {
            self.show_importance(&mut screen, events, extent.rows);
        }
        screen.finish()
    }

    fn show_single_points(&self, screen: &mut Screen, points: &[(Cause, f64)], most: usize) {
        screen.blank();
        if points.is_empty() {
            return screen.paragraph(0, &styled(CALM, &self.words.label("tree-no-single-points")));
        }
        screen.paragraph(
            0,
            &styled(ALARM, &format!("{}: {}", self.words.label("tree-single-points"), points.len())),
        );
        screen.plain(0, &self.words.label("tree-single-points-note"));
        let rows = points
            .iter()
            .take(most)
            .map(|(cause, probability)| vec![self.words.rounded(*probability), self.cause(*cause)]);
        let columns = [("tree-column-probability", Fit::Number), ("tree-column-event", Fit::Text)];
        screen.table(&self.columns(&columns), &unstyled(rows));
        self.show_rest(screen, points.len(), most);
    }

    /// An event to a line, so that no set is cut short.
    fn show_cut_sets(&self, screen: &mut Screen, sets: &CutSets) {
        screen.blank();
        screen.heading(&format!("{}: {}", self.words.label("tree-cut-sets"), sets.count));
        screen.plain(0, &self.cut_set_notes(sets).join(" "));
        let mut rows = Vec::new();
        for (set, number) in sets.likeliest.iter().zip(1_usize..) {
            let mut head = [number.to_string(), self.words.rounded(set.probability)];
            for (index, cause) in self.causes(set).enumerate() {
                let [number, probability] = std::mem::take(&mut head);
                rows.push(vec![number, probability, if index == 0 { cause } else { format!("& {cause}") }]);
            }
        }
        if !rows.is_empty() {
            let mut columns = vec![Column { title: "#".into(), fit: Fit::Number }];
            columns.extend(
                self.columns(&[("tree-column-probability", Fit::Number), ("tree-column-events", Fit::Text)]),
            );
            screen.table(&columns, &unstyled(rows));
        }
    }

    fn show_importance(&self, screen: &mut Screen, events: &[Importance], most: usize) {
        screen.blank();
        screen.heading(&self.words.label("tree-importance"));
        let mut columns = self.columns(&[("tree-column-event", Fit::Text)]);
        columns.extend(self.measure_titles().map(|title| Column { title, fit: Fit::Number }));
        let row =
            |event: &Importance| [self.cause(event.cause)].into_iter().chain(self.measures(event)).collect();
        screen.table(&columns, &unstyled(events.iter().take(most).map(row)));
        self.show_rest(screen, events.len(), most);
        screen.paragraph(0, &styled(QUIET, &self.words.label("tree-importance-note")));
    }

    fn show_rest(&self, screen: &mut Screen, count: usize, most: usize) {
        if count > most {
            screen.paragraph(
                0,
                &styled(QUIET, &self.say(Message::new("tree-more").with("count", count - most))),
            );
        }
    }

    fn columns(&self, columns: &[(&str, Fit)]) -> Vec<Column> {
        columns.iter().map(|&(id, fit)| Column { title: self.words.label(id), fit }).collect()
    }
}

fn unstyled(rows: impl IntoIterator<Item = Vec<String>>) -> Vec<Vec<(String, Style)>> {
    rows.into_iter().map(|row| row.into_iter().map(|text| (text, Style::new())).collect()).collect()
}
