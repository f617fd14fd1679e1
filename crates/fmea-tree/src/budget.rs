//! The bound on the size of the decision diagrams, and so on memory.

use fmea_locale::Message;

/// How large the decision diagrams may grow, and who is told how far they are.
#[derive(Clone, Copy)]
pub struct Budget<'a> {
    pub nodes: usize,
    /// Called now and then during long work, with the number of nodes in use.
    pub progress: &'a (dyn Fn(usize) + Sync),
}

impl Budget<'_> {
    pub const DEFAULT_NODES: usize = 20_000_000;
    /// Nodes are numbered in 31 bits.
    pub const MOST_NODES: usize = 2_000_000_000;
    const BYTES_PER_NODE: usize = 100;

    /// The memory that the diagrams stay within.
    pub fn megabytes(&self) -> usize {
        self.nodes.saturating_mul(Self::BYTES_PER_NODE).div_ceil(1_000_000)
    }

    pub(crate) fn exceeded(&self, id: &'static str) -> Message {
        Message::new(id).with("nodes", self.nodes).with("megabytes", self.megabytes())
    }
}

impl Default for Budget<'_> {
    fn default() -> Self {
        Self { nodes: Self::DEFAULT_NODES, progress: &|_| () }
    }
}

/// The work needs more nodes than it was given.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Exhausted;
