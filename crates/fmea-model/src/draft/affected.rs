//! The part of a draft that some edits can bear on. It can be checked and scored by itself, in a time that
//! does not depend on the size of the study.

use foldhash::HashSet;

use super::Draft;
use crate::{Item, Kind, NodeId};

/// Modes, each with all that it holds, and the items and functions around them.
#[derive(Default)]
pub struct AffectedPart {
    pub(super) nodes: HashSet<NodeId>,
}

impl AffectedPart {
    /// `drafts` are the states before and after the edits. `None` if they bear on the whole study, or on
    /// more than `most` modes.
    pub fn of<'a>(
        drafts: [&Draft; 2],
        edited: impl Iterator<Item = &'a NodeId>,
        most: usize,
    ) -> Option<Self> {
        let mut part = Self::default();
        let mut seen = HashSet::default();
        let mut pending: Vec<NodeId> = edited.cloned().collect();
        let mut modes = 0;
        while let Some(id) = pending.pop() {
            if !seen.insert(id.clone()) {
                continue;
            }
            modes += usize::from(drafts.iter().any(|draft| draft.kind(&id) == Some(Kind::Mode)));
            if id == NodeId::root() || modes > most {
                return None;
            }
            for draft in drafts.into_iter().filter(|draft| draft.nodes.contains_key(&id)) {
                part.nodes.extend(draft.ancestry(&id).cloned());
                draft.add_neighbours(&id, &mut pending);
            }
        }
        Some(part)
    }
}

impl Draft {
    /// The nodes that cannot be built or scored without this one, nor this one without them.
    fn add_neighbours(&self, id: &NodeId, neighbours: &mut Vec<NodeId>) {
        let node = self.node(id);
        neighbours.extend(node.children.iter().cloned());
        neighbours.extend(node.entry.targets().map(|target| target.as_str().into()));
        neighbours.extend_from_slice(self.referrers(id));
        let around = |kind: Kind| self.ancestry(id).find(|around| self.kind(around) == Some(kind));
        neighbours.extend(around(Kind::Mode).cloned());
        // The modes of an item share its rate.
        let has_rate = |item: &&NodeId| self.node(item).entry.typed::<Item>().reliability.is_some();
        neighbours.extend(around(Kind::Item).filter(|_| node.kind() == Kind::Mode).filter(has_rate).cloned());
    }
}
