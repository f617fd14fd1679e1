//! A study as a tree of entries, each with an id, whose references hold ids. The study file and a team's
//! draft both become an outline, and the net is built from that in one place.

mod build;
pub mod elements;
mod ids;
mod of_study;

use std::sync::Arc;

use crate::syntax::Fault;
use crate::{Entry, Kind, NodeId, Uid};
pub use of_study::Positions;

/// The study comes first, and each node comes after its parent and after the siblings before it.
#[derive(Clone, Default)]
pub struct Outline {
    pub nodes: Vec<Node>,
}

#[derive(Clone)]
pub struct Node {
    pub uid: Uid,
    /// A position in the outline. The study is its own parent.
    pub parent: usize,
    pub entry: Arc<Entry>,
}

/// Why an outline is no study.
#[derive(Debug)]
pub(crate) struct NodeFault {
    pub(crate) node: usize,
    pub(crate) fault: Fault,
}

impl Node {
    pub fn id(&self) -> &str {
        self.uid.id().map_or("", NodeId::as_str)
    }
}

impl Outline {
    pub const ROOT: usize = 0;

    pub(crate) fn push(&mut self, parent: usize, uid: Uid, entry: Entry) -> usize {
        self.nodes.push(Node { uid, parent, entry: Arc::new(entry) });
        self.nodes.len() - 1
    }

    /// The positions of each node's children.
    pub fn children(&self) -> Vec<Vec<usize>> {
        let mut children = vec![Vec::new(); self.nodes.len()];
        for (position, node) in self.nodes.iter().enumerate().skip(1) {
            children[node.parent].push(position);
        }
        children
    }

    /// False for the row that a mode without causes is given, which nobody has written.
    pub fn is_written(&self, node: usize, children: &[Vec<usize>]) -> bool {
        let Node { uid, parent, entry } = &self.nodes[node];
        let is_row = |sibling: &&usize| self.nodes[**sibling].entry.kind == Kind::Cause;
        entry.kind != Kind::Cause
            || uid.lasting().is_some()
            || !children[node].is_empty()
            || !entry.record.is_blank()
            || children[*parent].iter().filter(is_row).nth(1).is_some()
    }

    /// A node and those around it, from the inside out, without the study.
    pub fn ancestry(&self, node: usize) -> impl Iterator<Item = usize> + '_ {
        let outward = std::iter::successors(Some(node), |node| Some(self.nodes[*node].parent));
        outward.take_while(|node| *node != Self::ROOT)
    }

    /// Says in which mode a reference stands, since its line alone is hard to place in a long file.
    pub(crate) fn fault_of_reference(
        &self,
        node: usize,
        key: &'static str,
        message: fmea_locale::Message,
    ) -> NodeFault {
        let around = self.ancestry(node).skip(1).map(|around| &self.nodes[around].entry);
        let mut path: Vec<&str> =
            around.filter(|entry| entry.kind != Kind::Function).map(|entry| entry.name()).collect();
        path.reverse();
        if path.is_empty() {
            path.push(self.nodes[node].entry.name());
        }
        NodeFault { node, fault: Fault::new(message.with("path", path.join(" › "))).within(key) }
    }
}
