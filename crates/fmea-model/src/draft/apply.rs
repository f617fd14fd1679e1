//! Applies a batch of edits, whole or not at all.

use std::sync::Arc;

use fmea_locale::Message;
use serde_json::{Value, json};

use super::entry::Entry;
use super::{Draft, Edit, Fields, Kind, Node, NodeId, Position, Reach, Reason, Refusal, Rigour, Tree, path};
use crate::Axis;

/// The study file could not be read back if it were deeper.
const DEEPEST: usize = 40;

pub(super) fn refusal(node: &NodeId, reason: Reason) -> Refusal {
    Refusal { edit: None, node: node.clone(), field: None, reason }
}

fn conflict(node: &NodeId, theirs: Value, yours: Value) -> Refusal {
    refusal(node, Reason::Conflict { theirs: theirs.into(), yours: yours.into() })
}

pub(super) fn invalid(node: &NodeId, message: Message) -> Refusal {
    refusal(node, Reason::Invalid(message))
}

impl Draft {
    /// The new draft, and the edits as they were applied. Those that change nothing are left out.
    pub fn apply(&self, edits: Vec<Edit>, rigour: Rigour) -> Result<(Self, Vec<Edit>), Refusal> {
        let mut batch =
            Batch { draft: self.clone(), done: Vec::new(), rigour, needs_build: false, rerated: Vec::new() };
        for (index, edit) in edits.into_iter().enumerate() {
            batch.apply(edit).map_err(|refusal| Refusal { edit: Some(index), ..refusal })?;
        }
        batch.drop_stated_results()?;
        if batch.needs_build && rigour != Rigour::Replay {
            let reach = Reach::of([self, &batch.draft], batch.done.iter().map(Edit::node), usize::MAX);
            batch.draft.try_build(reach.as_ref())?;
        }
        Ok((batch.draft, batch.done))
    }

    fn existing(&self, id: &NodeId) -> Result<&Node, Refusal> {
        self.nodes.get(id).ok_or_else(|| refusal(id, Reason::Gone))
    }

    fn node_mut(&mut self, id: &NodeId) -> &mut Node {
        self.nodes.get_mut(id).expect("the node was looked up")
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
        self.lines += 1;
        let entry =
            Entry::read(tree.kind, &tree.fields, self.lines).map_err(|message| invalid(id, message))?;
        self.relink(id, None, Some(&entry));
        let children = Arc::new(tree.children.iter().map(|child| child.id.clone()).collect());
        let (fields, entry) = (entry.written().into(), Arc::new(entry));
        self.nodes.insert_mut(
            id.clone(),
            Node { line: self.lines, parent: parent.cloned(), children, fields, entry },
        );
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

/// The entry of a node with one field changed, and the value in the form in which it is kept.
fn with_value(node: &Node, steps: &[&str], value: Value) -> Result<(Entry, Value), Message> {
    let mut fields = node.fields();
    if !path::set(&mut fields, steps, value) {
        return Err(Message::new("edit-path").with("field", steps.join(".")));
    }
    let entry = Entry::read(node.kind(), &fields, node.line)?;
    let written: Fields = serde_json::from_str(entry.written().get()).expect("an entry is an object");
    Ok((entry, path::get(&written, steps)))
}

struct Batch {
    draft: Draft,
    done: Vec<Edit>,
    rigour: Rigour,
    needs_build: bool,
    /// The nodes whose ratings were entered anew.
    rerated: Vec<NodeId>,
}

impl Batch {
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
                if old.is_some_and(|old| !old.says_the_same_as(&tree)) {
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

    fn set(&mut self, id: &NodeId, field: &str, old: Value, given: Value) -> Result<(), Refusal> {
        let (node, steps) = (self.draft.existing(id)?, path::steps(field));
        let held = path::get(&node.fields(), &steps);
        let kept = |value| with_value(node, &steps, value).map_err(|message| invalid(id, message));
        let (mut entry, value) = kept(given.clone())?;
        if value == held {
            return Ok(());
        }
        // A client that has not yet heard back knows the old value only as it was typed.
        if old != held && !kept(old).is_ok_and(|(_, old)| old == held) {
            return Err(conflict(id, held, value));
        }
        // A replay has only the value as it is kept, and has to come to the same entry.
        if value != given {
            entry = kept(value.clone())?.0;
        }
        self.needs_build |= !entry.is_harmless(steps[0]);
        let replaced = node.entry.clone();
        self.draft.relink(id, Some(&replaced), Some(&entry));
        let node = self.draft.node_mut(id);
        (node.fields, node.entry) = (entry.written().into(), Arc::new(entry));
        if let Some(axis) = Axis::ALL.into_iter().find(|axis| axis.name() == field) {
            self.check_rating(id, axis)?;
            self.rerated.extend((self.rigour == Rigour::Entry).then(|| id.clone()));
        }
        self.done.push(Edit::Set { node: id.clone(), field: field.to_owned(), old: held, value });
        Ok(())
    }

    fn check_rating(&self, id: &NodeId, axis: Axis) -> Result<(), Refusal> {
        match self.draft.node(id).entry.misrating(axis, self.draft.method()) {
            Some(message) if self.rigour == Rigour::Entry => {
                Err(Refusal { field: Some(axis.name().to_owned()), ..invalid(id, message) })
            }
            _ => Ok(()),
        }
    }

    /// What an imported worksheet stated was the result of the old ratings, and is no mistake now.
    fn drop_stated_results(&mut self) -> Result<(), Refusal> {
        let (draft, mut concerned) = (&self.draft, Vec::new());
        for id in std::mem::take(&mut self.rerated) {
            let Some(node) = draft.nodes.get(&id) else { continue };
            match (node.kind(), &node.parent) {
                (Kind::Effect, Some(mode)) => concerned.extend(draft.children(mode).iter().cloned()),
                _ => concerned.push(id),
            }
        }
        let actions: Vec<NodeId> = concerned.iter().flat_map(|id| draft.children(id)).cloned().collect();
        for id in concerned.iter().chain(&actions) {
            let mut fields = self.draft.node(id).fields();
            for field in ["stated-rpn", "stated-priority"] {
                fields.shift_remove(field).map_or(Ok(()), |old| self.set(id, field, old, Value::Null))?;
            }
        }
        Ok(())
    }
}
