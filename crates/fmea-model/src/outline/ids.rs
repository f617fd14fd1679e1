//! Gives ids to what has none. Nothing here is random, so the same input always makes the same file.

use std::sync::Arc;

use foldhash::{HashMap, HashSet};

use super::{Node, Outline, elements};
use crate::declare::{Shape, View};
use crate::uid::{ContentIds, digest};
use crate::{Entry, Kind, NodeId, Uid};

fn letter(entry: &Entry) -> &'static str {
    match entry.kind {
        Kind::Effect if entry.reference().is_some() => "r",
        kind => &kind.name()[..1],
    }
}

/// Counts the entries of a study that gets its first ids: `m1`, `m2`, `c1`.
struct Numbering(HashMap<&'static str, usize>);

impl Numbering {
    // Programs know the ids of the examples, in which the study counts as the first item, and
    // references are counted together with actions.
    fn new() -> Self {
        Self([("i", 1)].into_iter().collect())
    }

    fn next(&mut self, letter: &'static str) -> NodeId {
        let count = self.0.entry(if letter == "r" { "a" } else { letter }).or_default();
        *count += 1;
        format!("{letter}{count}").into()
    }
}

impl Outline {
    fn has_study_uid(&self) -> bool {
        !self.nodes[Self::ROOT].entry.record.get(Uid::KEY).is_empty()
    }

    /// Gives a provisional id to each node that has none, or that repeats the id of an earlier one, as a
    /// copied entry does.
    pub(crate) fn identify(&mut self) {
        self.nodes[Self::ROOT].uid = Uid::Lasting(NodeId::root());
        let mut taken = HashSet::with_capacity_and_hasher(self.nodes.len(), Default::default());
        let mut lacking = Vec::new();
        for (position, node) in self.nodes.iter().enumerate() {
            if node.uid.id().is_none_or(|id| !taken.insert(id.clone())) {
                lacking.push(position);
            }
        }
        // Once a study has ids, a count could give the id of a deleted entry to a new one, or one id
        // to different entries of two copies.
        let mut numbering = (!self.has_study_uid()).then(Numbering::new);
        let mut by_content = ContentIds::default();
        for position in lacking {
            let node = &self.nodes[position];
            let id = match &mut numbering {
                Some(numbering) => std::iter::repeat_with(|| numbering.next(letter(&node.entry)))
                    .find(|id| !taken.contains(id))
                    .unwrap_or_default(),
                None => {
                    let content = format!("{} {}", self.nodes[node.parent].id(), written(&node.entry));
                    by_content.next(letter(&node.entry), &content, |id| taken.contains(&id.into()))
                }
            };
            taken.insert(id.clone());
            self.nodes[position].uid = Uid::Provisional(id);
        }
    }

    /// Two studies may have one uid if each id means the same entry in both. Names show that, so two imports
    /// of a re-rated worksheet differ in the ratings alone. Namesakes are told apart by all that they say.
    fn what_the_ids_mean(&self) -> String {
        let mut counts = HashMap::<_, usize>::default();
        for node in &self.nodes {
            *counts.entry((node.parent, node.entry.kind, node.entry.name())).or_default() += 1;
        }
        let mut is_ambiguous = vec![false; self.nodes.len()];
        let mut text = String::new();
        for (position, Node { parent, entry, uid }) in self.nodes.iter().enumerate() {
            is_ambiguous[position] =
                is_ambiguous[*parent] || counts[&(*parent, entry.kind, entry.name())] > 1;
            let name = entry.reference().map_or(entry.name(), |target| target.as_str());
            let meaning = if is_ambiguous[position] { written(entry) } else { name.to_owned() };
            text += &format!("{} {parent} {meaning}\n", uid.node().as_str());
        }
        text
    }

    /// Before an outline is stored, the elements of its lists and the study itself get ids too.
    pub(crate) fn make_ids_lasting(&mut self) {
        for node in &mut self.nodes {
            Arc::make_mut(&mut node.entry).identify_elements();
        }
        if !self.has_study_uid() {
            const LENGTH: usize = 12;
            let uid = format!("s{}", digest(self.what_the_ids_mean().as_bytes(), LENGTH));
            Arc::make_mut(&mut self.nodes[Self::ROOT].entry).set(Uid::KEY, &uid.into());
        }
    }
}

impl Entry {
    /// Gives an id to each element of its lists that has none.
    pub(crate) fn identify_elements(&mut self) {
        let fields = self.record.filled().into_iter().filter(|(_, view)| has_elements(view));
        let values: Vec<_> = fields.map(|(field, view)| (field.key, view.to_json())).collect();
        for (key, value) in values {
            let mut identified = value.clone();
            elements::identify(&mut identified);
            if identified != value {
                self.set(key, &identified);
            }
        }
    }
}

fn written(entry: &Entry) -> String {
    serde_json::to_string(entry).expect("an entry is plain data")
}

fn has_elements(view: &View<'_>) -> bool {
    match view {
        View::Method(_) => true,
        View::List(elements) => matches!(elements.first(), Some(View::Group(_))),
        View::Group(group) => group.filled().iter().any(|(field, view)| {
            matches!(field.shape, Shape::List(_) | Shape::Group(_)) && has_elements(view)
        }),
        _ => false,
    }
}
