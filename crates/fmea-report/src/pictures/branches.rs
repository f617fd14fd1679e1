//! Trees of cards that grow sideways, cut to a size and into sheets.

use fmea_document::canvas::{Canvas, Paint};
use fmea_document::label::Card;
use fmea_document::text::INK;

use super::footer::Sign;
use super::runs;

const SPACING: f64 = 5.0;
/// From the left of the gap between two columns to the line that joins the branches.
const TRUNK: f64 = 6.0;

/// A part of the study that a picture shows.
pub(super) struct Node<T> {
    pub(super) subject: T,
    pub(super) level: usize,
    /// Indices of other nodes.
    pub(super) children: Vec<usize>,
    pub(super) left_out: usize,
}

/// Unfolds level by level, so that what is left out is the farthest. The root is the first node.
pub(super) fn unfold<T: Copy>(
    root: T,
    most_levels: usize,
    most_nodes: usize,
    mut children: impl FnMut(T) -> Vec<T>,
) -> Vec<Node<T>> {
    let node = |subject, level| Node { subject, level, children: Vec::new(), left_out: 0 };
    let (mut nodes, mut index) = (vec![node(root, 0)], 0);
    while let Some(&Node { subject, level, .. }) = nodes.get(index) {
        let (all, first) = (children(subject), nodes.len());
        let count = if level < most_levels { all.len().min(most_nodes - first) } else { 0 };
        nodes.extend(all[..count].iter().map(|child| node(*child, level + 1)));
        (nodes[index].children, nodes[index].left_out) =
            ((first..first + count).collect(), all.len() - count);
        index += 1;
    }
    nodes
}

#[derive(Clone)]
pub(super) struct Branch {
    pub(super) card: Card,
    /// It stands at the left of the card.
    pub(super) gate: Option<Sign>,
    pub(super) children: Vec<Branch>,
}

#[derive(Clone, Copy)]
pub(super) struct Growth {
    pub(super) is_leftward: bool,
    /// Between two columns.
    pub(super) gap: f64,
    /// Arrows always point to the right.
    pub(super) has_arrows: bool,
}

impl Branch {
    fn children_height(&self) -> f64 {
        self.children.iter().map(Self::height).sum()
    }

    /// With the space around it.
    pub(super) fn height(&self) -> f64 {
        self.children_height().max(self.card.height() + SPACING)
    }

    /// Parts no higher than `room`, each of which repeats the cards that lead to it.
    pub(super) fn split(self, room: f64) -> Vec<Self> {
        if self.children_height() <= room {
            return vec![self];
        }
        let Self { card, gate, children } = self;
        let parts = runs(children.into_iter().flat_map(|child| child.split(room)), room, Self::height);
        parts.into_iter().map(|children| Self { card: card.clone(), gate: gate.clone(), children }).collect()
    }

    /// Draws the card from `x` on, around the height `middle`, and all that grows from it.
    pub(super) fn draw(&self, canvas: &mut Canvas, (x, middle): (f64, f64), growth: Growth) {
        self.draw_children(canvas, (x, middle), growth);
        self.card.draw(canvas, (x, middle - self.card.height() / 2.0));
    }

    pub(super) fn draw_children(&self, canvas: &mut Canvas, (x, middle): (f64, f64), growth: Growth) {
        let mut top = middle - self.children_height() / 2.0;
        let mut places = Vec::new();
        for child in &self.children {
            let y = top + child.height() / 2.0;
            let (from, to, left) = if growth.is_leftward {
                ((x - growth.gap, y), (x, middle), x - growth.gap - child.card.width())
            } else {
                let edge = x + self.card.width();
                ((edge, middle), (edge + growth.gap, y), edge + growth.gap)
            };
            let trunk = from.0 + if growth.has_arrows { TRUNK } else { growth.gap / 2.0 };
            canvas.line(&[from, (trunk, from.1), (trunk, to.1), to], Paint::line(INK, 0.7));
            places.push((left, y));
            top += child.height();
        }
        for (child, place) in self.children.iter().zip(places) {
            if growth.has_arrows && !growth.is_leftward {
                child.draw_inlet(canvas, place);
            }
            child.draw(canvas, place, growth);
        }
        if growth.is_leftward && !self.children.is_empty() {
            self.draw_inlet(canvas, (x, middle));
        }
    }

    fn draw_inlet(&self, canvas: &mut Canvas, (x, y): (f64, f64)) {
        match &self.gate {
            Some(gate) => gate.draw(canvas, (x - Sign::GATE_WIDTH / 2.0 - 1.0, y)),
            None => canvas.arrow((x - 0.5, y), 5.0, INK),
        }
    }
}
