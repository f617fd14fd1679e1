//! The part of a draft that some edits can bear on. It can be checked and scored by itself, in a time that
//! does not depend on the size of the study.

use foldhash::HashSet;

use super::entry::Entry;
use super::{Draft, Kind, NodeId};

/// Modes, each with all that it holds, and the items and functions around them.
#[derive(Default)]
pub struct Reach {
    pub(super) nodes: HashSet<NodeId>,
    modes: usize,
}

impl Reach {
    /// `None` if the edits bear on the whole study, or on more than `most` modes.
    pub fn of<'a>(
        drafts: [&Draft; 2],
        edited: impl Iterator<Item = &'a NodeId>,
        most: usize,
    ) -> Option<Self> {
        let (mut reach, mut seen, mut pending) =
            (Self::default(), HashSet::default(), edited.cloned().collect::<Vec<_>>());
        while let Some(id) = pending.pop() {
            if !seen.insert(id.clone()) {
                continue;
            }
            for (draft, node) in drafts.iter().filter_map(|draft| Some((draft, draft.nodes.get(&id)?))) {
                reach.nodes.extend(draft.ancestry(&id).cloned());
                pending.extend(node.children.iter().cloned().chain(node.entry.targets()));
                pending.extend(draft.referrers.get(&id).into_iter().flatten().cloned());
                match node.kind() {
                    Kind::Study => return None,
                    Kind::Effect | Kind::Cause | Kind::Action => pending.extend(node.parent.clone()),
                    Kind::Mode => {
                        reach.modes += 1;
                        // The modes of an item share its rate.
                        let item = draft.ancestry(&id).find(|around| draft.kind(around) == Some(Kind::Item));
                        let has_rate = |item: &&NodeId| matches!(&*draft.node(item).entry, Entry::Item(it) if it.reliability.is_some());
                        pending.extend(item.filter(has_rate).cloned());
                    }
                    Kind::Item | Kind::Function => {}
                }
            }
            if reach.modes / 2 > most {
                return None;
            }
        }
        Some(reach)
    }
}

impl Draft {
    /// Keeps `referrers` true while a node's entry is replaced.
    pub(super) fn relink(&mut self, id: &NodeId, old: Option<&Entry>, new: Option<&Entry>) {
        for target in old.into_iter().flat_map(Entry::targets) {
            self.referrers
                .get_mut(&target)
                .into_iter()
                .for_each(|referrers| referrers.retain(|known| known != id));
        }
        for target in new.into_iter().flat_map(Entry::targets) {
            match self.referrers.get_mut(&target) {
                Some(referrers) => referrers.push(id.clone()),
                None => self.referrers.insert_mut(target, vec![id.clone()]),
            }
        }
    }
}
