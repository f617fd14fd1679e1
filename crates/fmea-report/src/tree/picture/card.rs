//! What one box says, and the symbol under it.

use std::collections::{HashMap, HashSet};

use fmea_document::canvas::{Anchor, Canvas, Paint, Rect, WASH, WHITE};
use fmea_document::text::{ALARM, Font, INK, QUIET};
use fmea_locale::Message;
use fmea_tree::{Budget, Cause, Node, Operator};

use super::sheets::{Content, Entry, Sheets};
use super::symbol::Symbol;
use super::{FONT, write};
use crate::TreeReport;

pub(super) const WIDTH: f64 = 164.0;
pub(super) const LINE: f64 = 15.0;
const TEXT_WIDTH: f64 = WIDTH - 10.0;
const MOST_LINES: usize = 8;

pub(super) struct Card {
    whole_text: String,
    lines: Vec<String>,
    name: Option<String>,
    figure: Option<String>,
    is_gate: bool,
    /// None for a gate that only passes on its one input.
    pub(super) symbol: Option<Symbol>,
    pub(super) mark: Option<String>,
}

/// What the cards of one picture are filled from.
pub(super) struct Cards<'a> {
    report: &'a TreeReport<'a>,
    sheets: &'a Sheets,
    probabilities: HashMap<Node, f64>,
    single_points: HashSet<Cause>,
    group_of: HashMap<usize, usize>,
}

impl<'a> Cards<'a> {
    pub(super) fn new(report: &'a TreeReport<'a>, sheets: &'a Sheets) -> Self {
        // Each gate is a solution of its own, so one that is hard goes without its figure.
        let budget = Budget { nodes: 500_000, ..Budget::default() };
        let drawn = sheets.sheets.iter().flat_map(|sheet| &sheet.entries).filter_map(Entry::node);
        let nodes: Vec<Node> =
            drawn.filter(|node| matches!(node, Node::Gate(_)) && *node != report.top).collect();
        let found = fmea_tree::probabilities_within(report.tree, &nodes, &budget).unwrap_or_default();
        let known = nodes.into_iter().zip(found).filter_map(|(node, probability)| Some((node, probability?)));
        Self {
            report,
            sheets,
            probabilities: known.chain([(report.top, report.solution.probability)]).collect(),
            single_points: report.single_points().into_iter().flatten().map(|(cause, _)| *cause).collect(),
            group_of: report.tree.group_of_events().into_iter().collect(),
        }
    }

    pub(super) fn card(&self, entry: &Entry) -> Card {
        let (tree, words) = (self.report.tree, self.report.words);
        let (text, name, figure, (symbol, mark)) = match entry.content {
            Content::More(count) => {
                let text = words.text(&Message::new("picture-more-inputs").with("count", count));
                (text, None, None, (Some(Symbol::Undrawn), None))
            }
            Content::Node(node) => {
                let (title, name) = (tree.title(node), tree.names(node).0);
                let name = FONT.wrap(name, TEXT_WIDTH, 1).pop().filter(|_| name != title);
                (title.to_owned(), name, self.figure(node), self.symbol(node, !entry.inputs.is_empty()))
            }
        };
        let is_gate = matches!(entry.content, Content::Node(Node::Gate(_)));
        Card {
            lines: FONT.wrap(&text, TEXT_WIDTH, MOST_LINES),
            whole_text: text,
            name,
            figure,
            is_gate,
            symbol,
            mark,
        }
    }

    fn figure(&self, node: Node) -> Option<String> {
        let (tree, words) = (self.report.tree, self.report.words);
        match node {
            Node::Gate(_) => Some(words.rounded(*self.probabilities.get(&node)?)),
            Node::Event(event) => {
                let beta = self
                    .group_of
                    .get(&event)
                    .map(|group| format!(" (β = {})", words.rounded(tree.groups[*group].beta)));
                Some(words.rounded(tree.events[event].law.probability()) + &beta.unwrap_or_default())
            }
            Node::House(_) => None,
        }
    }

    fn symbol(&self, node: Node, is_open: bool) -> (Option<Symbol>, Option<String>) {
        let tree = self.report.tree;
        let count = tree.inputs(node).len();
        let (symbol, mark) = match node {
            Node::House(house) => (Symbol::House, Some(u8::from(tree.houses[house].state).to_string())),
            Node::Event(event) if self.single_points.contains(&Cause::Event(event)) => {
                (Symbol::SinglePoint, None)
            }
            Node::Event(event) if self.sheets.uses.get(&node) > Some(&1) => {
                (Symbol::Repeated, self.group_of.get(&event).map(|_| "β".to_owned()))
            }
            Node::Event(event) if self.group_of.contains_key(&event) => (Symbol::Member, None),
            Node::Event(_) => (Symbol::Event, None),
            Node::Gate(_) if !is_open && count > 0 => match self.sheets.numbers.get(&node) {
                Some(number) => (Symbol::Transfer, Some(number.to_string())),
                None => (Symbol::Undrawn, None),
            },
            Node::Gate(gate) => match tree.gates[gate].operator {
                Operator::And | Operator::Or if count == 1 => return (None, None),
                Operator::And => (Symbol::And, None),
                Operator::Or => (Symbol::Or, None),
                Operator::AtLeast(least) => (Symbol::AtLeast, Some(format!("{least}/{count}"))),
                Operator::Not => (Symbol::Not, None),
                Operator::Xor => (Symbol::Xor, None),
            },
        };
        (Some(symbol), mark)
    }
}

impl Card {
    fn line_count(&self) -> usize {
        self.lines.len() + usize::from(self.name.is_some()) + usize::from(self.figure.is_some())
    }

    pub(super) fn height(&self) -> f64 {
        self.line_count().max(1) as f64 * LINE + 12.0
    }

    /// The box with the middle of its upper edge at (x, y).
    pub(super) fn draw(&self, canvas: &mut Canvas, (x, y): (f64, f64)) {
        let ground = Paint::fill(if self.is_gate { WASH } else { WHITE });
        let is_alarm = self.symbol == Some(Symbol::SinglePoint);
        let paint = if is_alarm { ground.edged(ALARM, 3.0) } else { ground.edged(INK, 1.0) };
        let title = self.lines.iter().map(|line| (line, FONT));
        let name = self.name.iter().map(|name| (name, Font::of(10.5).coloured(QUIET)));
        let figure = self.figure.iter().map(|figure| (figure, FONT.bold(true)));
        canvas.titled(&self.whole_text, |canvas| {
            canvas.rect(Rect::new(x - WIDTH / 2.0, y, WIDTH, self.height()), paint);
            for (index, (line, font)) in title.chain(name).chain(figure).enumerate() {
                write(canvas, (x, y + 17.0 + index as f64 * LINE), line, font, Anchor::Middle);
            }
        });
    }
}
