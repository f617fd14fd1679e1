//! Builds the study of a draft, or of a part of it.

use super::edit::invalid;
use super::{AffectedPart, Draft, Refusal};
use crate::outline::{Node, NodeFault, Outline};
use crate::{Kind, NodeId, Place, Study, Subject, Text, Uid};

pub struct Built {
    pub study: Study,
    /// The node that has each handle. A node keeps its handle from one build to the next, and no other
    /// gets it.
    pub by_handle: Vec<Option<NodeId>>,
}

impl Built {
    /// The handle of the node that a finding belongs on.
    pub fn handle_of(&self, place: Place, subject: Subject) -> usize {
        const ROOT: u32 = 1;
        let handle = if subject == Subject::Study { ROOT } else { place.row };
        (if handle > 0 { handle } else { self.study.origin(subject).row }).max(ROOT) as usize
    }

    /// The node that a finding belongs on.
    pub fn node_of(&self, place: Place, subject: Subject) -> NodeId {
        self.by_handle.get(self.handle_of(place, subject)).cloned().flatten().unwrap_or_else(NodeId::root)
    }
}

impl Draft {
    pub fn build(&self) -> Built {
        self.try_build(None).expect("every draft can be built")
    }

    /// Its rows have the scores that they have in the whole.
    pub fn build_part(&self, part: &AffectedPart) -> Built {
        self.try_build(Some(part)).expect("an affected part holds all that it refers to")
    }

    pub(super) fn try_build(&self, part: Option<&AffectedPart>) -> Result<Built, Refusal> {
        let outline = self.outline(part);
        let mut study = outline
            .build()
            .map_err(|NodeFault { node, fault }| invalid(&outline.nodes[node].id().into(), fault.message))?;
        let handles = self.last_handle as usize + 1;
        let mut by_handle = vec![None; handles];
        let mut names = vec![Text::default(); handles];
        let handle = |node: &Node| node.entry.origin.row as usize;
        for node in &outline.nodes {
            by_handle[handle(node)] = node.uid.id().cloned();
            // What stands in a mode is found by the mode's name.
            names[handle(node)] = match node.entry.kind {
                Kind::Effect | Kind::Cause | Kind::Action => {
                    names[handle(&outline.nodes[node.parent])].clone()
                }
                kind => {
                    node.entry.record.get(kind.declaration().name_key).text().cloned().unwrap_or_default()
                }
            };
        }
        study.place_names = names;
        Ok(Built { study, by_handle })
    }

    fn outline(&self, part: Option<&AffectedPart>) -> Outline {
        let root = NodeId::root();
        let mut outline = Outline::default();
        let mut pending = vec![(&root, Outline::ROOT)];
        while let Some((id, parent)) = pending.pop() {
            let node = self.node(id);
            let children =
                node.children.iter().rev().filter(|it| part.is_none_or(|part| part.nodes.contains(it)));
            pending.extend(children.map(|child| (child, outline.nodes.len())));
            outline.nodes.push(Node { uid: Uid::Lasting(id.clone()), parent, entry: node.entry.clone() });
        }
        outline
    }
}
