//! A finished binary decision diagram, as a plain list of decisions.

use crate::budget::Exhausted;
use crate::chance::Chance;

/// The index of the terminal that is false, and of the one that is true.
pub(crate) const FALSE: u32 = 0;
pub(crate) const TRUE: u32 = 1;

/// Tests the variable of its level, and goes on to `high` if that is true.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Decision {
    pub(crate) level: u32,
    pub(crate) high: u32,
    pub(crate) low: u32,
}

impl Decision {
    pub(crate) const TERMINAL: Self = Self { level: u32::MAX, high: FALSE, low: FALSE };
}

/// A finished binary decision diagram: the two terminals, then each node after its children.
pub(crate) struct Diagram {
    pub(crate) nodes: Vec<Decision>,
    pub(crate) root: u32,
}

impl Diagram {
    pub(crate) fn new() -> Self {
        Self { nodes: vec![Decision::TERMINAL; 2], root: FALSE }
    }

    pub(crate) fn add(&mut self, level: u32, high: u32, low: u32) -> u32 {
        self.nodes.push(Decision { level, high, low });
        self.nodes.len() as u32 - 1
    }

    /// At least `least` of the levels, of which each may be negated, as may the whole.
    pub(super) fn threshold(
        least: usize,
        negations: &[bool],
        is_negated: bool,
        most_nodes: usize,
    ) -> Result<Self, Exhausted> {
        let count = negations.len();
        if least.saturating_mul(count + 1 - least) > most_nodes {
            return Err(Exhausted);
        }
        let mut diagram = Self::new();
        // The node for each number of inputs that is still needed from the levels below.
        let mut needing = vec![FALSE ^ u32::from(is_negated); least + 1];
        needing[0] = TRUE ^ u32::from(is_negated);
        for (level, &is_input_negated) in negations.iter().enumerate().rev() {
            for needed in (least.saturating_sub(level).max(1)..=least.min(count - level)).rev() {
                let (met, missed) = (needing[needed - 1], needing[needed]);
                let (high, low) = if is_input_negated { (missed, met) } else { (met, missed) };
                needing[needed] = diagram.add(level as u32, high, low);
            }
        }
        diagram.root = needing[least];
        Ok(diagram)
    }

    /// Without the nodes that the root does not lead to.
    pub(crate) fn pruned(self) -> Self {
        let mut is_reached = vec![false; self.nodes.len()];
        is_reached[self.root as usize] = true;
        for (index, node) in self.nodes.iter().enumerate().rev() {
            if is_reached[index] {
                (is_reached[node.high as usize], is_reached[node.low as usize]) = (true, true);
            }
        }
        let (mut pruned, mut copies) = (Self::new(), vec![FALSE, TRUE]);
        for (node, is_reached) in self.nodes.iter().zip(is_reached).skip(2) {
            let (high, low) = (copies[node.high as usize], copies[node.low as usize]);
            copies.push(if is_reached { pruned.add(node.level, high, low) } else { FALSE });
        }
        pruned.root = copies[self.root as usize];
        pruned
    }

    /// The chance of each node, from that of each level.
    pub(crate) fn chances(&self, levels: &[Chance]) -> Vec<Chance> {
        let mut chances = Vec::with_capacity(self.nodes.len());
        chances.extend([Chance::NEVER, Chance::ALWAYS]);
        for node in &self.nodes[2..] {
            let (high, low) = (chances[node.high as usize], chances[node.low as usize]);
            chances.push(levels[node.level as usize].choose(high, low));
        }
        chances
    }
}
