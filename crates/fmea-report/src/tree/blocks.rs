//! A solved tree as part of a document.

use fmea_document::Align::{Centre, Left, Right};
use fmea_document::{Block, Cell, Picture, Tone, Value};
use fmea_locale::Message;

use super::{TreeReport, picture};
use crate::compose::{plain, table_of};

impl TreeReport<'_> {
    /// The picture, shrunk to a page, unless its text could then not be read.
    fn picture(&self) -> Option<Picture> {
        /// In points, from the 12 units of the picture's text.
        const SCALES: std::ops::RangeInclusive<f64> = 5.0 / 12.0..=0.7;
        let (svg, width, height) = picture::sized(self);
        let scale = (760.0 / width as f64).min(440.0 / height as f64).min(*SCALES.end());
        let (width, height) = (width as f64 * scale, height as f64 * scale);
        SCALES.contains(&scale).then(|| Picture {
            title: self.title().to_owned(),
            svg: svg.into_string(),
            width,
            height,
            png: None,
        })
    }

    pub(crate) fn blocks(&self) -> Vec<Block> {
        const MOST_EVENTS: usize = 10;
        let label = |id: &str| self.words.label(id);
        let probability = self.words.figure(self.solution.probability);
        let title = self.say(Message::new("full-fault-tree").with("effect", &*self.title()));
        let mut blocks = match self.picture() {
            Some(picture) => vec![Block::Picture(Picture { title, ..picture })],
            None => vec![Block::Heading(2, title), Block::Note(label("full-large-tree"))],
        };
        blocks.push(Block::Paragraph(format!(
            "{}: {probability}. {}",
            label("tree-probability"),
            self.summary()
        )));
        if let Some(sets) = self.cut_sets() {
            blocks.push(Block::Paragraph(format!("{}: {}.", label("tree-cut-sets"), sets.count)));
            let rows = sets.likeliest.iter().map(|set| {
                let tone = if set.causes.len() == 1 { Tone::Alarm } else { Tone::Plain };
                let causes = self.causes(set).collect::<Vec<_>>().join("\n& ");
                vec![
                    plain(Value::Figure(set.probability)),
                    Cell { tone, ..plain(set.causes.len().to_string()) },
                    plain(causes),
                ]
            });
            let columns = [
                ("tree-column-probability", 14.0, Right),
                ("tree-column-order", 9.0, Centre),
                ("tree-column-events", 90.0, Left),
            ];
            blocks.extend(
                (!sets.likeliest.is_empty())
                    .then(|| table_of(columns.map(|(id, width, align)| (label(id), width, align)), rows)),
            );
        }
        if let Some(events) = self.importance().filter(|events| !events.is_empty()) {
            let columns = [(label("tree-column-event"), 70.0, Left)]
                .into_iter()
                .chain(self.measure_titles().map(|title| (title, 13.0, Right)));
            let rows = events.iter().take(MOST_EVENTS).map(|event| {
                [self.cause(event.cause)].into_iter().chain(self.measures(event)).map(plain).collect()
            });
            blocks.extend([table_of(columns, rows), Block::Note(label("tree-importance-note"))]);
        }
        blocks
    }
}
