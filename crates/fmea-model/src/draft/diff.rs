//! What differs between two states of one draft, field by field.

use foldhash::HashSet;
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::Value;

use super::{Draft, Fields, Kind, NodeId, path};
use crate::Text;

#[derive(Debug, PartialEq, Serialize, JsonSchema)]
pub struct Difference {
    pub node: NodeId,
    pub kind: Kind,
    /// `added`, `removed` or `changed`.
    pub how: &'static str,
    /// The names on the way to the node, and its own.
    pub trail: Vec<Text>,
    /// It has another parent.
    pub moved: bool,
    /// Its children stand in another order.
    pub reordered: bool,
    pub fields: Vec<FieldChange>,
}

#[derive(Debug, PartialEq, Serialize, JsonSchema)]
pub struct FieldChange {
    pub field: String,
    pub old: Value,
    pub new: Value,
}

fn compare(around: &str, old: &Fields, new: &Fields, found: &mut Vec<FieldChange>) {
    let none = Fields::new();
    for key in new.keys().chain(old.keys().filter(|key| !new.contains_key(*key))) {
        let field = if around.is_empty() { key.clone() } else { format!("{around}.{key}") };
        let [old, new] = [old, new].map(|fields| fields.get(key).unwrap_or(&Value::Null));
        let [old_keys, new_keys] =
            [old, new].map(|value| value.as_object().or(value.is_null().then_some(&none)));
        match old_keys.zip(new_keys) {
            _ if old == new => {}
            Some((old, new)) if !path::is_free(around) => compare(&field, old, new, found),
            _ => found.push(FieldChange { field, old: old.clone(), new: new.clone() }),
        }
    }
}

impl Draft {
    fn in_order(&self) -> Vec<NodeId> {
        let (mut order, mut pending) = (Vec::new(), vec![NodeId::root()]);
        while let Some(id) = pending.pop() {
            pending.extend(self.children(&id).iter().rev().cloned());
            order.push(id);
        }
        order
    }

    /// In the order of this draft, and then what it no longer has.
    pub fn since(&self, old: &Self) -> Vec<Difference> {
        let gone = old.in_order().into_iter().filter(|id| !self.nodes.contains_key(id));
        let difference = |id: NodeId| {
            let (before, after) = (old.nodes.get(&id), self.nodes.get(&id));
            let mut fields = Vec::new();
            if before.map(|node| node.fields.get()) != after.map(|node| node.fields.get()) {
                let [before, after] =
                    [before, after].map(|node| node.map(super::Node::fields).unwrap_or_default());
                compare("", &before, &after, &mut fields);
            }
            let (how, moved, reordered) = match (before, after) {
                (Some(before), Some(after)) => (
                    "changed",
                    before.parent != after.parent,
                    is_reordered(&before.children, &after.children),
                ),
                (None, _) => ("added", false, false),
                (_, None) => ("removed", false, false),
            };
            (how != "changed" || moved || reordered || !fields.is_empty()).then(|| Difference {
                kind: after.or(before).map_or(Kind::Study, super::Node::kind),
                trail: if after.is_some() { self } else { old }.trail(&id),
                node: id.clone(),
                how,
                moved,
                reordered,
                fields,
            })
        };
        self.in_order().into_iter().chain(gone).filter_map(difference).collect()
    }
}

/// Whether the children that both lists have stand in different orders.
fn is_reordered(old: &[NodeId], new: &[NodeId]) -> bool {
    if old == new {
        return false;
    }
    let [in_old, in_new] = [old, new].map(|ids| ids.iter().collect::<HashSet<_>>());
    old.iter().filter(|id| in_new.contains(id)).ne(new.iter().filter(|id| in_old.contains(id)))
}
