//! A study in the shape in which a team edits it: the outline of the study file, with an id on every
//! entry. Fields have the keys of the file, and references hold ids. A clone costs nothing.

mod apply;
mod build;
mod diff;
mod edit;
mod entry;
mod json;
mod path;
mod reach;
mod tree;

use std::sync::Arc;

use rpds::HashTrieMapSync;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use crate::Text;
use crate::method::Method;
pub use build::Built;
pub use diff::{Difference, FieldChange};
pub use edit::{Edit, Position, Reason, Refusal, Rigour};
use entry::Entry;
pub(crate) use json::placed;
pub use reach::Reach;
pub use tree::Tree;

type ById<T> = HashTrieMapSync<NodeId, T, foldhash::fast::RandomState>;

pub type Fields = serde_json::Map<String, serde_json::Value>;

/// Names a node for its whole life: up to 40 Latin letters, digits, `-` and `_`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(from = "String", into = "String")]
#[schemars(inline, extend("pattern" = "^[A-Za-z0-9_-]{1,40}$"))]
pub struct NodeId(Arc<str>);

impl NodeId {
    pub fn root() -> Self {
        "study".into()
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn is_well_formed(&self) -> bool {
        (1..=40).contains(&self.0.len())
            && self.0.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte))
    }
}

impl From<&str> for NodeId {
    fn from(id: &str) -> Self {
        Self(id.into())
    }
}

impl From<String> for NodeId {
    fn from(id: String) -> Self {
        Self(id.into())
    }
}

impl From<NodeId> for String {
    fn from(id: NodeId) -> Self {
        id.as_str().into()
    }
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema, strum::IntoStaticStr,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
#[schemars(rename = "NodeKind")]
pub enum Kind {
    Study,
    Item,
    Function,
    Mode,
    Effect,
    Cause,
    Action,
}

impl Kind {
    pub fn may_hold(self, child: Self) -> bool {
        match self {
            Self::Study | Self::Item => matches!(child, Self::Item | Self::Function | Self::Mode),
            Self::Function => child == Self::Mode,
            Self::Mode => matches!(child, Self::Effect | Self::Cause),
            Self::Cause => child == Self::Action,
            Self::Effect | Self::Action => false,
        }
    }
}

#[derive(Clone)]
struct Node {
    /// Stands in for the line of a file, so that a finding leads back to its node.
    line: u32,
    parent: Option<NodeId>,
    children: Arc<Vec<NodeId>>,
    /// The same content twice: as it is sent, and as it is loaded.
    fields: Arc<RawValue>,
    entry: Arc<Entry>,
}

impl Node {
    fn kind(&self) -> Kind {
        self.entry.kind()
    }

    fn fields(&self) -> Fields {
        serde_json::from_str(self.fields.get()).expect("the fields were written as an object")
    }
}

/// Every draft can be built into a study: an edit that would spoil that is refused.
#[derive(Clone)]
pub struct Draft {
    nodes: ById<Node>,
    /// The nodes whose `ref` or `leads-to` names a node.
    referrers: ById<Vec<NodeId>>,
    /// The highest line that was ever given.
    lines: u32,
}

impl Draft {
    pub const MOST_NODES: usize = 1_000_000;

    fn node(&self, id: &NodeId) -> &Node {
        &self.nodes[id]
    }

    fn head(&self) -> &entry::Head {
        match &*self.node(&NodeId::root()).entry {
            Entry::Study(head) => head,
            _ => unreachable!("the root is a study"),
        }
    }

    pub fn title(&self) -> &Text {
        let file = &self.head().file;
        if file.title.is_empty() { &file.plan.object } else { &file.title }
    }

    pub fn method(&self) -> &Method {
        &self.head().method
    }

    pub fn kind(&self, id: &NodeId) -> Option<Kind> {
        self.nodes.get(id).map(Node::kind)
    }

    /// A node and those around it, from the inside out.
    pub fn ancestry<'a>(&'a self, id: &'a NodeId) -> impl Iterator<Item = &'a NodeId> {
        std::iter::successors(self.nodes.contains_key(id).then_some(id), |id| self.node(id).parent.as_ref())
    }

    pub fn children(&self, id: &NodeId) -> &[NodeId] {
        self.nodes.get(id).map_or(&[], |node| &node.children)
    }

    /// What a reference points at, or else the node's own text.
    pub fn name(&self, id: &NodeId) -> Text {
        let Some(node) = self.nodes.get(id) else { return Text::default() };
        let target = node.entry.reference().and_then(|id| self.nodes.get(&NodeId::from(id.as_str())));
        target.unwrap_or(node).entry.name().clone()
    }

    /// The names on the way to a node, and its own.
    pub fn trail(&self, id: &NodeId) -> Vec<Text> {
        let inner = self.ancestry(id).filter(|id| self.node(id).parent.is_some());
        let mut names: Vec<Text> = inner.map(|id| self.name(id)).filter(|name| !name.is_empty()).collect();
        names.reverse();
        names
    }
}
