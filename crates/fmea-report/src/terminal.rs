//! Text for a terminal: styles, wrapping, and tables that keep their columns in any script.

use anstyle::{AnsiColor, Style};
pub use fmea_document::one_line;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

pub const STRONG: Style = Style::new().bold();
pub const QUIET: Style = Style::new().dimmed();
pub const ALARM: Style = AnsiColor::Red.on_default().bold();
pub const CAUTION: Style = AnsiColor::Yellow.on_default().bold();
pub const CALM: Style = AnsiColor::Green.on_default();

pub fn styled(style: Style, text: &str) -> String {
    format!("{style}{text}{style:#}")
}

/// Cuts a line to `width` cells of the screen.
pub(crate) fn cut(text: &str, width: usize) -> String {
    if text.width() <= width {
        return text.to_owned();
    }
    let fits = |used: &mut usize, c: char| {
        *used += c.width().unwrap_or(0);
        (*used < width).then_some(c)
    };
    text.chars().scan(0, fits).collect::<String>().trim_end().to_owned() + "…"
}

/// Collects the lines of a screen.
pub struct Screen {
    text: String,
    width: usize,
}

impl Screen {
    pub fn new(width: usize) -> Self {
        Self { text: String::new(), width: width.max(40) }
    }

    pub fn finish(self) -> String {
        self.text
    }

    pub fn blank(&mut self) {
        self.text.push('\n');
    }

    pub fn heading(&mut self, text: &str) {
        self.paragraph(0, &styled(STRONG, &one_line(text)));
    }

    /// A line whose spaces matter, so that it is never wrapped.
    pub fn verbatim(&mut self, indent: usize, text: &str) {
        self.text += &format!("{:indent$}{text}\n", "");
    }

    pub fn plain(&mut self, indent: usize, text: &str) {
        self.paragraph(indent, &one_line(text));
    }

    /// Wraps text that is already safe and may hold styles.
    pub fn paragraph(&mut self, indent: usize, text: &str) {
        let (first, rest) = (" ".repeat(indent), " ".repeat(if indent == 0 { 0 } else { indent + 2 }));
        let options = textwrap::Options::new(self.width).initial_indent(&first).subsequent_indent(&rest);
        // A flag or a rule's name must stay whole, to be copied.
        let options = options
            .word_separator(textwrap::WordSeparator::AsciiSpace)
            .word_splitter(textwrap::WordSplitter::NoHyphenation);
        self.text += &textwrap::fill(text, options.wrap_algorithm(textwrap::WrapAlgorithm::FirstFit));
        self.text.push('\n');
    }

    /// Leaves out columns with nothing in them, and cuts the texts until the table fits.
    pub fn table(&mut self, columns: &[Column], rows: &[Vec<(String, Style)>]) {
        const GAP: usize = 2;
        const NARROWEST: usize = 10;
        const COMFORTABLE: usize = 24;
        let rows: Vec<Vec<(String, Style)>> = rows
            .iter()
            .map(|row| row.iter().map(|(text, style)| (one_line(text), *style)).collect())
            .collect();
        let content =
            |index: usize| rows.iter().map(|row| row[index].0.width()).max().unwrap_or(0).min(self.width);
        let used = columns.iter().enumerate().filter(|(index, _)| content(*index) > 0);
        let mut shown: Vec<(usize, usize)> =
            used.map(|(index, column)| (index, content(index).max(column.title.width()))).collect();
        let total = |shown: &[(usize, usize)], most: usize| -> usize {
            shown
                .iter()
                .map(|(index, width)| {
                    GAP + if columns[*index].fit == Fit::Text || columns[*index].fit == Fit::Optional {
                        most.min(*width)
                    } else {
                        *width
                    }
                })
                .sum()
        };
        for spare in [Fit::Extra, Fit::Optional] {
            while total(&shown, COMFORTABLE) > self.width + GAP
                && let Some(position) = shown.iter().position(|(index, _)| columns[*index].fit == spare)
            {
                shown.remove(position);
            }
        }
        let most = (NARROWEST..self.width)
            .rfind(|most| total(&shown, *most) <= self.width + GAP)
            .unwrap_or(NARROWEST);
        let titles = columns.iter().map(|column| (column.title.clone(), QUIET)).collect();
        for row in std::iter::once(&titles).chain(&rows) {
            let mut line = String::new();
            for (index, width) in &shown {
                let ((text, style), fit) = (&row[*index], columns[*index].fit);
                let width = if matches!(fit, Fit::Text | Fit::Optional) { most.min(*width) } else { *width };
                let text = cut(text, width);
                let padding = " ".repeat(width.saturating_sub(text.width()));
                let text = if text.is_empty() { text } else { styled(*style, &text) };
                line += &if matches!(fit, Fit::Number | Fit::Extra) {
                    format!("{padding}{text}  ")
                } else {
                    format!("{text}{padding}  ")
                };
            }
            self.text += line.trim_end();
            self.text.push('\n');
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Fit {
    /// Whole, on the right.
    Number,
    /// A number that is the first to be left out on a narrow screen.
    Extra,
    /// Whole, on the left.
    Word,
    /// Cut if need be.
    Text,
    /// Cut, or left out on a narrow screen.
    Optional,
}

pub struct Column {
    pub title: String,
    pub fit: Fit,
}
