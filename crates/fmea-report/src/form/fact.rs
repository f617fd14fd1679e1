//! What a field of a form's head, or the name beside a signature, can show.

use std::str::FromStr;

use fmea_locale::Message;
use fmea_model::Plan;
use strum::{EnumIter, IntoEnumIterator, IntoStaticStr};

/// What has to be worked out has a variant. Any field of the plan can be shown as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, EnumIter)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Fact {
    /// With the field's key.
    #[strum(disabled)]
    Stored(&'static str),
    Title,
    Object,
    Item,
    Team,
    Start,
    Planned,
    Actual,
}

impl Fact {
    fn name(self) -> &'static str {
        if let Self::Stored(key) = self { key } else { self.into() }
    }

    fn all() -> impl Iterator<Item = Self> {
        let stored = Plan::DECLARATION.fields().into_iter().map(|field| Self::Stored(field.key));
        Self::iter().chain(stored.filter(|stored| Self::iter().all(|fact| fact.name() != stored.name())))
    }

    pub(crate) fn names() -> impl Iterator<Item = &'static str> {
        Self::all().map(Self::name)
    }

    pub(crate) fn label(self) -> Message {
        let field = Plan::DECLARATION.field(self.name());
        field.map_or_else(|| Message::new(format!("plan-{}", self.name())), |field| field.label())
    }
}

impl FromStr for Fact {
    type Err = ();

    fn from_str(name: &str) -> Result<Self, ()> {
        Self::all().find(|fact| fact.name() == name).ok_or(())
    }
}
