//! Finds each new entry's counterpart among the old ones.

use std::collections::VecDeque;
use std::hash::Hash;

use fmea_model::outline::Outline;
use fmea_model::{Kind, words};
use foldhash::HashMap;

use super::{Outlined, matching};

pub(super) struct Pairing<'a> {
    pub(super) old: Outlined<'a>,
    pub(super) new: Outlined<'a>,
    /// For each new node the old one, and the other way round.
    pub(super) to_old: Vec<Option<usize>>,
    pub(super) to_new: Vec<Option<usize>>,
    /// Whether the two descend from one study, so that an id means the same in both.
    pub(super) have_common_origin: bool,
    /// Whether the user's ids of rows are a running count, whose change means nothing.
    pub(super) are_rows_counted: bool,
}

impl<'a> Pairing<'a> {
    pub(super) fn of(old: Outlined<'a>, new: Outlined<'a>) -> Self {
        let origin = old.side.study.uid.id();
        let mut pairing = Self {
            to_old: vec![None; new.outline.nodes.len()],
            to_new: vec![None; old.outline.nodes.len()],
            have_common_origin: origin.is_some() && origin == new.side.study.uid.id(),
            are_rows_counted: matching::counts_its_rows(old.side) || matching::counts_its_rows(new.side),
            old,
            new,
        };
        pairing.join(Outline::ROOT, Outline::ROOT);
        if pairing.have_common_origin {
            pairing.join_by_id();
        }
        pairing.join_rows();
        pairing.join_siblings(|study, node| Some(study.name(node).to_owned()));
        pairing.join_holders();
        pairing.join_siblings(|study, node| Some(words::identity(words::unnumbered(study.name(node)))));
        // An effect or an action in the place of another is that one, reworded.
        pairing.join_siblings(|study, node| {
            matches!(study.entry(node).kind, Kind::Effect | Kind::Action).then_some(())
        });
        pairing
    }

    fn join(&mut self, old: usize, new: usize) {
        self.to_old[new] = Some(old);
        self.to_new[old] = Some(new);
    }

    /// Two entries with different lasting ids are different, however alike they look.
    fn may_join(&self, old: usize, new: usize) -> bool {
        let [old_node, new_node] = [&self.old.outline.nodes[old], &self.new.outline.nodes[new]];
        let are_told_apart =
            self.have_common_origin && old_node.uid.lasting().is_some() && new_node.uid.lasting().is_some();
        self.to_new[old].is_none()
            && self.to_old[new].is_none()
            && old_node.entry.kind == new_node.entry.kind
            && !are_told_apart
    }

    fn join_by_id(&mut self) {
        let old_nodes = self.old.outline.nodes.iter().zip(0..);
        let by_id: HashMap<_, usize> =
            old_nodes.map(|(node, at)| ((node.id(), node.entry.kind), at)).collect();
        for (new, node) in self.new.outline.nodes.iter().enumerate() {
            if let Some(&old) = by_id.get(&(node.id(), node.entry.kind)) {
                self.to_old[new] = Some(old);
                self.to_new[old] = Some(new);
            }
        }
    }

    /// Rows are matched across the whole study, since a worksheet may have been sorted.
    fn join_rows(&mut self) {
        let nodes = |study: &Outlined<'_>| -> Vec<usize> {
            study.side.analysis.rows.iter().map(|row| study.node_of(row)).collect()
        };
        let [old_nodes, new_nodes] = [&self.old, &self.new].map(nodes);
        let old_rows: HashMap<usize, usize> = old_nodes.iter().copied().zip(0..).collect();
        let known: Vec<Option<usize>> =
            new_nodes.iter().map(|new| old_rows.get(&self.to_old[*new]?).copied()).collect();
        if known.iter().all(Option::is_some) || old_nodes.iter().all(|old| self.to_new[*old].is_some()) {
            return;
        }
        for (new, old) in
            new_nodes.into_iter().zip(matching::counterparts(self.old.side, self.new.side, known))
        {
            if let Some(old) = old.map(|row| old_nodes[row]).filter(|old| self.may_join(*old, new)) {
                self.join(old, new);
            }
        }
    }

    /// A mode, a function or an item that has been renamed is known by the rows that it holds.
    fn join_holders(&mut self) {
        for node in 1..self.to_old.len() {
            let mut pair = self.to_old[node].map(|old| (old, node));
            while let Some((old, new)) = pair {
                let holders = (self.old.parent(old), self.new.parent(new));
                pair = self.may_join(holders.0, holders.1).then_some(holders);
                pair.inspect(|(old, new)| self.join(*old, *new));
            }
        }
    }

    /// Joins the free children of joined parents that have equal keys, in their order.
    fn join_siblings<K: Hash + Eq>(&mut self, key: impl Fn(&Outlined<'_>, usize) -> Option<K>) {
        let key_of = |study: &Outlined<'_>, node: usize, old_parent: usize| {
            let kind = Some(study.entry(node).kind).filter(|kind| *kind != Kind::Cause)?;
            Some((old_parent, kind, key(study, node)?))
        };
        let mut waiting = HashMap::<_, VecDeque<usize>>::default();
        for old in (0..self.to_new.len()).filter(|old| self.to_new[*old].is_none()) {
            if let Some(key) = key_of(&self.old, old, self.old.parent(old)) {
                waiting.entry(key).or_default().push_back(old);
            }
        }
        for new in 0..self.to_old.len() {
            let Some(old_parent) = self.to_old[self.new.parent(new)].filter(|_| self.to_old[new].is_none())
            else {
                continue;
            };
            let Some(queue) = key_of(&self.new, new, old_parent).and_then(|key| waiting.get_mut(&key)) else {
                continue;
            };
            if let Some(old) =
                queue.iter().position(|old| self.may_join(*old, new)).and_then(|at| queue.remove(at))
            {
                self.join(old, new);
            }
        }
    }
}
