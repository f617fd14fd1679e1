//! Applies a batch of edits, whole or not at all.

use std::sync::Arc;

use fmea_locale::Message;
use serde_json::{Value, json};

use super::edit::{conflict, invalid, refusal};
use super::{AffectedPart, Draft, Edit, Node, Position, Reason, Refusal, Strictness, Tree, written};
use crate::{Axis, Kind, NodeId};

/// The study file could not be read back if it were deeper.
const DEEPEST: usize = 40;

impl Draft {
    /// The new draft, and the edits as they were applied, with the repairs that they brought. Those that
    /// change nothing are left out.
    pub fn apply(&self, edits: Vec<Edit>, strictness: Strictness) -> Result<(Self, Vec<Edit>), Refusal> {
        let mut batch = Batch {
            draft: self.clone(),
            done: Vec::new(),
            strictness,
            needs_build: false,
            rerated: Vec::new(),
        };
        for (index, edit) in edits.into_iter().enumerate() {
            batch.apply(edit).map_err(|refusal| Refusal { edit: Some(index), ..refusal })?;
        }
        if strictness == Strictness::Entered {
            batch.repair(self)?;
        }
        if strictness != Strictness::Replay {
            batch.check(self)?;
        }
        Ok((batch.draft, batch.done))
    }

    pub(super) fn existing(&self, id: &NodeId) -> Result<&Node, Refusal> {
        self.nodes.get(id).ok_or_else(|| refusal(id, Reason::Gone))
    }

    /// Applies the rules that a node has to keep by itself. One that has gone breaks none.
    pub(super) fn check_node(&self, id: &NodeId) -> Result<(), Refusal> {
        self.nodes
            .get(id)
            .map_or(Ok(()), |node| node.entry.check())
            .map_err(|fault| invalid(id, fault.message))
    }

    /// Adds the nodes of a tree, but leaves it to the caller to list the top among its parent's children.
    pub(super) fn add(&mut self, tree: &Tree, parent: Option<&NodeId>) -> Result<(), Refusal> {
        let id = &tree.id;
        if !id.is_well_formed() || self.nodes.contains_key(id) {
            return Err(invalid(id, Message::new("edit-id").with("id", id.as_str())));
        } else if self.nodes.size() >= Self::MOST_NODES {
            return Err(invalid(id, Message::new("edit-too-large").with("most", Self::MOST_NODES)));
        }
        parent.map_or(Ok(()), |parent| self.check_place(id, tree.kind, parent, 1))?;
        self.last_handle += 1;
        let entry = tree.entry(self.last_handle).map_err(|message| invalid(id, message))?;
        self.relink(id, None, Some(&entry));
        let children = Arc::new(tree.children.iter().map(|child| child.id.clone()).collect());
        let node =
            Node { parent: parent.cloned(), children, written: written(&entry), entry: Arc::new(entry) };
        self.nodes.insert_mut(id.clone(), node);
        tree.children.iter().try_for_each(|child| self.add(child, Some(id)))
    }

    /// `levels` is how many levels of items the node brings.
    fn check_place(&self, id: &NodeId, kind: Kind, parent: &NodeId, levels: usize) -> Result<(), Refusal> {
        let holder = self.existing(parent)?.kind();
        if !holder.may_hold(kind) {
            let message = Message::new("edit-parent").with("kind", <&str>::from(kind));
            Err(invalid(id, message.with("parent", <&str>::from(holder))))
        } else if kind == Kind::Item && self.ancestry(parent).count() + levels > DEEPEST + 1 {
            Err(invalid(id, Message::new("edit-too-deep").with("most", DEEPEST)))
        } else {
            Ok(())
        }
    }

    fn levels(&self, id: &NodeId) -> usize {
        let parts = self.children(id).iter().filter(|child| self.kind(child) == Some(Kind::Item));
        1 + parts.map(|part| self.levels(part)).max().unwrap_or(0)
    }

    fn attach(&mut self, id: &NodeId, to: Position) -> Position {
        self.node_mut(id).parent = Some(to.parent.clone());
        let children = Arc::make_mut(&mut self.node_mut(&to.parent).children);
        let at = children.iter().position(|child| Some(child) == to.before.as_ref());
        children.insert(at.unwrap_or(children.len()), id.clone());
        Position { before: at.and(to.before), parent: to.parent }
    }

    fn detach(&mut self, id: &NodeId) -> Result<Position, Refusal> {
        let parent =
            self.existing(id)?.parent.clone().ok_or_else(|| invalid(id, Message::new("edit-root")))?;
        let children = Arc::make_mut(&mut self.node_mut(&parent).children);
        let at = children.iter().position(|child| child == id).expect("a parent lists its children");
        children.remove(at);
        Ok(Position { before: children.get(at).cloned(), parent })
    }
}

/// A batch on its way.
pub(super) struct Batch {
    pub(super) draft: Draft,
    pub(super) done: Vec<Edit>,
    pub(super) strictness: Strictness,
    /// Whether the edits may have left entries that do not fit each other.
    pub(super) needs_build: bool,
    /// The nodes whose ratings were set.
    pub(super) rerated: Vec<NodeId>,
}

impl Batch {
    fn check(&self, before: &Draft) -> Result<(), Refusal> {
        self.done.iter().flat_map(Edit::nodes).try_for_each(|id| self.draft.check_node(id))?;
        if self.needs_build {
            let part = AffectedPart::of([before, &self.draft], self.done.iter().map(Edit::node), usize::MAX);
            self.draft.try_build(part.as_ref())?;
        }
        Ok(())
    }

    fn apply(&mut self, edit: Edit) -> Result<(), Refusal> {
        let done = match edit {
            Edit::Set { node, field, old, value } => {
                return self
                    .set(&node, &field, old, value)
                    .map_err(|refusal| Refusal { field: Some(field), ..refusal });
            }
            Edit::Insert { to, node } => {
                self.draft.add(&node, Some(&to.parent))?;
                for (tree, axis) in node.walk().flat_map(|tree| Axis::ALL.map(|axis| (tree, axis))) {
                    self.check_rating(&tree.id, axis)?;
                }
                Edit::Insert { to: self.draft.attach(&node.id, to), node: self.draft.subtree(&node.id) }
            }
            Edit::Move { node, to, from } => {
                let found = self.draft.detach(&node)?;
                if from.is_some_and(|from| from.parent != found.parent) {
                    return Err(conflict(&node, json!(found), json!(to)));
                } else if self.draft.ancestry(&to.parent).any(|id| *id == node) {
                    return Err(invalid(&node, Message::new("edit-into-itself")));
                }
                self.draft.check_place(
                    &node,
                    self.draft.node(&node).kind(),
                    &to.parent,
                    self.draft.levels(&node),
                )?;
                let to = if to.before.as_ref() == Some(&node) && to.parent == found.parent {
                    found.clone()
                } else {
                    to
                };
                let to = self.draft.attach(&node, to);
                if to == found {
                    return Ok(());
                }
                Edit::Move { node, to, from: Some(found) }
            }
            Edit::Delete { node, old, .. } => {
                let (from, tree) = (self.draft.detach(&node)?, self.draft.subtree(&node));
                if self.strictness != Strictness::Replay
                    && old.is_some_and(|old| !old.says_the_same_as(&tree))
                {
                    return Err(conflict(&node, json!(tree), Value::Null));
                }
                for Tree { id, .. } in tree.walk() {
                    let entry = self.draft.node(id).entry.clone();
                    self.draft.relink(id, Some(&entry), None);
                    self.draft.nodes.remove_mut(id);
                }
                Edit::Delete { node, old: Some(tree), from: Some(from) }
            }
        };
        self.needs_build = true;
        self.done.push(done);
        Ok(())
    }
}
