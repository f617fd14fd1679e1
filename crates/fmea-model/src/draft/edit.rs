//! The four things that can be done to a draft.

use fmea_locale::Message;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::Tree;
use crate::NodeId;

/// An edit that has been applied has all of its optional parts, and so can be turned round.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "op", rename_all = "lowercase", deny_unknown_fields)]
pub enum Edit {
    /// Changes one field, if it still holds `old`. `null` is an empty field. A list that others have changed
    /// meanwhile is merged, unless they have changed the same part of the same element.
    Set {
        node: NodeId,
        /// A key of the study file. Points lead into it: `plan.leader`, `own.Phase`.
        field: String,
        #[serde(deserialize_with = "Value::deserialize")]
        old: Value,
        #[serde(deserialize_with = "Value::deserialize")]
        value: Value,
    },
    /// Adds a node with all that it holds.
    Insert { to: Position, node: Tree },
    /// Moves a node, if it is still in the parent that `from` names.
    Move {
        node: NodeId,
        to: Position,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        from: Option<Position>,
    },
    /// Removes a node with all that it holds, if that is still `old`. The references, ties and gates that
    /// this leaves loose are repaired by further edits of the same change.
    Delete {
        node: NodeId,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        old: Option<Tree>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        from: Option<Position>,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Position {
    pub parent: NodeId,
    /// The child that follows. Without one, or if it has gone, the place is the last.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub before: Option<NodeId>,
}

/// How much is asked of a batch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strictness {
    /// What someone enters. Ratings have to be on their scales, and loose ends are repaired.
    Entered,
    /// An undo, which may bring back a bad rating that came with an import, and does no more than it says.
    Restored,
    /// A batch from the log, which was checked when it was made.
    Replay,
}

/// Why a batch changes nothing.
#[derive(Clone, Debug, PartialEq)]
pub struct Refusal {
    /// The position in the batch, unless it is the edits together that spoil the study.
    pub edit: Option<usize>,
    pub node: NodeId,
    pub field: Option<String>,
    pub reason: Reason,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    Invalid(Message),
    /// The edit was made on something that has changed since.
    Conflict {
        theirs: Box<Value>,
        yours: Box<Value>,
    },
    /// The node does not exist, or no longer.
    Gone,
}

pub(super) fn refusal(node: &NodeId, reason: Reason) -> Refusal {
    Refusal { edit: None, node: node.clone(), field: None, reason }
}

pub(super) fn conflict(node: &NodeId, theirs: Value, yours: Value) -> Refusal {
    refusal(node, Reason::Conflict { theirs: theirs.into(), yours: yours.into() })
}

pub(super) fn invalid(node: &NodeId, message: Message) -> Refusal {
    refusal(node, Reason::Invalid(message))
}

impl Edit {
    /// The edit that takes back an applied one.
    pub fn inverse(self) -> Option<Self> {
        Some(match self {
            Self::Set { node, field, old, value } => Self::Set { node, field, old: value, value: old },
            Self::Insert { to, node } => {
                Self::Delete { node: node.id.clone(), old: Some(node), from: Some(to) }
            }
            Self::Move { node, to, from } => Self::Move { node, to: from?, from: Some(to) },
            Self::Delete { old, from, .. } => Self::Insert { to: from?, node: old? },
        })
    }

    pub fn node(&self) -> &NodeId {
        match self {
            Self::Set { node, .. } | Self::Move { node, .. } | Self::Delete { node, .. } => node,
            Self::Insert { node, .. } => &node.id,
        }
    }

    /// Its node, and for an applied edit all that the node brings or takes with it.
    pub fn nodes(&self) -> Vec<&NodeId> {
        match self {
            Self::Insert { node: tree, .. } | Self::Delete { old: Some(tree), .. } => {
                tree.walk().map(|tree| &tree.id).collect()
            }
            _ => vec![self.node()],
        }
    }
}
