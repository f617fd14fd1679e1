//! The tree of items, with their functions and the counts of their modes.

use fmea_document::canvas::{BODY, Canvas, NAVY, SMALL};
use fmea_document::label::Card;
use fmea_document::text::QUIET;
use fmea_locale::Message;
use fmea_model::{ItemId, Study};
use foldhash::HashSet;

use super::branches::{Branch, Growth, Node, unfold};
use super::failures::{ALARM_BOX, PLAIN_BOX};
use super::footer::{Footer, Sign};
use super::{Drawing, Fit, WIDTH, runs};
use crate::Report;

const GROWTH: Growth = Growth { is_leftward: false, gap: 16.0, has_arrows: false };
const MOST_FUNCTIONS: usize = 4;
/// The functions are left out where they would make more sheets than this.
const MOST_DETAILED_SHEETS: usize = 4;

struct Structure<'a> {
    report: &'a Report<'a>,
    nodes: Vec<Node<ItemId>>,
    /// The items' modes that need action.
    alarms: HashSet<fmea_model::ModeId>,
    columns: usize,
}

pub(super) fn draw(report: &Report<'_>, fit: Fit) -> Result<Drawing, Message> {
    let (study, words) = (report.study, report.words);
    let top = match study.items[Study::ROOT].children[..] {
        [] => return Err(Message::new("chart-no-items")),
        _ if report.analysis.scope != Study::ROOT => report.analysis.scope,
        [only] if study.modes_of(Study::ROOT).next().is_none() => only,
        _ => Study::ROOT,
    };
    let nodes = unfold(top, usize::MAX, fit.choose(200, 1000), |item| study.items[item].children.clone());
    let alarms = report.analysis.rows.iter().filter(|row| row.verdict.needs_action == Some(true));
    let alarms = alarms.map(|row| study.links[row.link].mode).collect();
    let columns = nodes.last().map_or(1, |deepest| deepest.level + 1).min(fit.choose(5, 10));
    let (structure, mut footer) = (Structure { report, nodes, alarms, columns }, Footer::default());
    if structure.nodes.iter().any(|node| structure.counts(node.subject).1 > 0) {
        footer.explain(Sign::Area(ALARM_BOX), words.label("chart-structure-alarm"));
    }
    let count = study.subtree(top).len();
    if count > structure.nodes.len() {
        let unnamed = usize::from(top == Study::ROOT);
        let note = Message::new("chart-structure-part").with("shown", structure.nodes.len() - unnamed);
        footer.note(report.say(note.with("count", count - unnamed)));
    }
    let room = fit.safe_room(&footer);
    let mut blocks = structure.blocks(room, true);
    if runs(&blocks, room, |block| block.height).len() > MOST_DETAILED_SHEETS {
        blocks = structure.blocks(room, false);
        if structure.nodes.iter().any(|node| !study.items[node.subject].functions.is_empty()) {
            footer.note(words.label("chart-structure-brief"));
        }
    }
    if runs(&blocks, room, |block| block.height).len() > 1 {
        footer.note(words.label("chart-spread"));
    }
    Ok(Drawing { title: words.label("chart-structure"), blocks, footer })
}

impl Structure<'_> {
    /// An item's own modes, and those of them that need action.
    fn counts(&self, item: ItemId) -> (usize, usize) {
        let modes = || self.report.study.modes_of(item);
        (modes().count(), modes().filter(|mode| self.alarms.contains(mode)).count())
    }

    fn blocks(&self, room: f64, has_functions: bool) -> Vec<Canvas> {
        let across =
            |width: f64| ((width + GROWTH.gap) / self.columns as f64 - GROWTH.gap).clamp(130.0, 260.0);
        let parts = self.parts(across(WIDTH), room, has_functions);
        if self.columns > 2 || parts.len() == 1 {
            return parts;
        }
        // A long, flat list takes half as many sheets in two columns.
        let pair = |parts: &[Canvas]| {
            let mut canvas = Canvas::default();
            parts.iter().zip([0.0, WIDTH / 2.0 + 10.0]).for_each(|(part, x)| canvas.put((x, 0.0), part));
            canvas
        };
        self.parts(across(WIDTH / 2.0 - 10.0), room, has_functions).chunks(2).map(pair).collect()
    }

    /// The tree, and after it the branches that go deeper than its columns.
    fn parts(&self, width: f64, room: f64, has_functions: bool) -> Vec<Canvas> {
        let (mut tops, mut parts, mut next) = (vec![0], Vec::new(), 0);
        while let Some(&top) = tops.get(next) {
            let mut tree = self.branch(top, 1, width, has_functions, &mut tops);
            if next > 0 {
                let mark = self.report.say(Message::new("chart-structure-branch").with("number", next));
                tree.card.label = tree.card.label.with(&mark, SMALL.bold(true).coloured(NAVY), 2);
            }
            for part in tree.split(room) {
                let mut canvas =
                    Canvas::new((width + GROWTH.gap) * self.columns as f64 - GROWTH.gap, part.height());
                part.draw(&mut canvas, (0.0, part.height() / 2.0), GROWTH);
                parts.push(canvas);
            }
            next += 1;
        }
        parts
    }

    fn branch(
        &self,
        index: usize,
        column: usize,
        width: f64,
        has_functions: bool,
        tops: &mut Vec<usize>,
    ) -> Branch {
        let node = &self.nodes[index];
        let mut card = self.card(node, width, has_functions);
        let mut children = &node.children[..];
        if column == self.columns && !children.is_empty() {
            let mark = self.report.say(Message::new("chart-structure-continued").with("number", tops.len()));
            card.label = card.label.with(&mark, SMALL.bold(true).coloured(NAVY), 2);
            tops.push(index);
            children = &[];
        }
        let children =
            children.iter().map(|child| self.branch(*child, column + 1, width, has_functions, tops));
        Branch { card, gate: None, children: children.collect() }
    }

    fn card(&self, node: &Node<ItemId>, width: f64, has_functions: bool) -> Card {
        let (report, item) = (self.report, &self.report.study.items[node.subject]);
        let name = if node.subject == Study::ROOT { report.title() } else { &item.name };
        let mut label = Card::label(width).with(name, BODY.bold(true), 5);
        let counted = |id: &'static str, count: usize| {
            if count == 0 { String::new() } else { report.say(Message::new(id).with("count", count)) }
        };
        if has_functions {
            let names = item
                .functions
                .iter()
                .filter_map(|function| report.study.functions[*function].name.non_empty());
            let names: Vec<&str> = names.collect();
            for name in names.iter().take(MOST_FUNCTIONS) {
                label = label.with(&format!("{}{name}", if names.len() > 1 { "• " } else { "" }), SMALL, 4);
            }
            let more = counted("chart-more-functions", names.len().saturating_sub(MOST_FUNCTIONS));
            label = label.with(&more, SMALL.coloured(QUIET), 2);
        }
        let (modes, needing) = self.counts(node.subject);
        let counts = Message::new("chart-structure-modes").with("count", modes).with("needing", needing);
        let counts = if modes > 0 { report.say(counts) } else { String::new() };
        let label = label.with(&counts, SMALL.coloured(QUIET), 2);
        let label =
            label.with(&counted("chart-more-items", node.left_out), SMALL.bold(true).coloured(NAVY), 2);
        Card { label, paint: if needing > 0 { ALARM_BOX } else { PLAIN_BOX } }
    }
}
