//! The ids by which entries are known for their whole life. They are apart from the user's own `id`.

use std::borrow::Cow;
use std::sync::Arc;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::Text;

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

/// The id that something has, if any.
#[derive(Clone, Debug, Default)]
pub enum Uid {
    /// A worksheet has no ids.
    #[default]
    None,
    /// Given while a file without it was read. It becomes lasting when the study is written.
    Provisional(NodeId),
    Lasting(NodeId),
}

/// Two things that say the same are equal, whatever their ids. To compare ids, compare `id()`.
impl PartialEq for Uid {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Uid {
    /// Its key in a file, and in the elements of lists.
    pub const KEY: &str = "uid";

    /// `None` for a text that is not well formed.
    pub(crate) fn of(text: &str) -> Option<Self> {
        match NodeId::from(text) {
            _ if text.is_empty() => Some(Self::None),
            id => id.is_well_formed().then_some(Self::Lasting(id)),
        }
    }

    pub fn id(&self) -> Option<&NodeId> {
        match self {
            Self::None => None,
            Self::Provisional(id) | Self::Lasting(id) => Some(id),
        }
    }

    /// The node in a served study, where only the item that holds all others has no id.
    pub fn node(&self) -> NodeId {
        self.id().cloned().unwrap_or_else(NodeId::root)
    }

    pub fn lasting(&self) -> Option<&NodeId> {
        if let Self::Lasting(id) = self { Some(id) } else { None }
    }

    pub fn is_none(&self) -> bool {
        matches!(self, Self::None)
    }
}

/// `length` letters and digits, up to 12, that follow from some bytes. Stored ids rest on this, so it
/// must never change. It is FNV-1a.
pub(crate) fn digest(bytes: &[u8], length: usize) -> String {
    let step = |hash: u64, byte: &u8| (hash ^ u64::from(*byte)).wrapping_mul(0x0100_0000_01b3);
    let hash = bytes.iter().fold(0xcbf2_9ce4_8422_2325, step);
    let digits = std::iter::successors(Some(hash), |rest| Some(rest / 36)).take(length);
    digits.filter_map(|rest| char::from_digit((rest % 36) as u32, 36)).collect()
}

/// Makes ids that follow from a content, so that every reader gives the same ones.
#[derive(Default)]
pub(crate) struct ContentIds {
    /// How often each content has been met.
    counts: foldhash::HashMap<String, usize>,
}

impl ContentIds {
    pub(crate) fn next(&mut self, start: &str, content: &str, is_taken: impl Fn(&str) -> bool) -> NodeId {
        const LENGTH: usize = 8;
        let first = format!("{start}{}", digest(content.as_bytes(), LENGTH));
        let count = self.counts.entry(first.clone()).or_default();
        loop {
            *count += 1;
            let id = if *count == 1 { first.clone() } else { format!("{first}-{count}") };
            if !is_taken(&id) {
                return id.into();
            }
        }
    }
}

impl Serialize for Uid {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.id().map(NodeId::as_str).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Uid {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = Text::deserialize(deserializer)?;
        Self::of(&text).ok_or_else(|| de::Error::custom(format_args!("{}: {text}", Self::KEY)))
    }
}

impl JsonSchema for Uid {
    fn schema_name() -> Cow<'static, str> {
        "Uid".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "The lasting id, which the program gives. Leave it out of what you add by hand.",
            "type": ["string", "integer", "null"],
            "pattern": "^[A-Za-z0-9_-]{1,40}$",
        })
    }
}
