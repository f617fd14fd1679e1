use std::borrow::Cow;

use fmea_locale::{Argument, Message};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::file::shapes::write_number;
use crate::{Text, is_default, words};

/// A number that may be written as a fraction or a percentage, and is then shown that way.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub value: f64,
    written: Text,
}

impl From<f64> for Figure {
    fn from(value: f64) -> Self {
        Self { value, written: Text::default() }
    }
}

impl From<&Figure> for Argument {
    fn from(figure: &Figure) -> Self {
        figure.written.non_empty().map_or(figure.value.into(), Self::from)
    }
}

impl Serialize for Figure {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.written.non_empty() {
            Some(written) => serializer.serialize_str(written),
            None => write_number(&self.value, serializer),
        }
    }
}

impl<'de> Deserialize<'de> for Figure {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let not_a_number = || de::Error::invalid_value(de::Unexpected::Other(&text), &"number");
        // "1,000" is a thousand to some and one to others.
        if text.contains(',') && words::parse_grouped(&text).is_some() {
            return Err(not_a_number());
        }
        if let Some(value) = words::parse_number(&text) {
            return Ok(value.into());
        }
        let value = words::parse_share(&text).ok_or_else(not_a_number)?;
        Ok(Self { value, written: text.into() })
    }
}

impl JsonSchema for Figure {
    fn schema_name() -> Cow<'static, str> {
        "Figure".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "description": "A number, a fraction (1/400) or a percentage.", "type": ["number", "string"] })
    }
}

/// A range of numbers. `from` and `up-to` include their ends; `above` and `below` do not.
#[serde_with::apply(_ => #[serde(skip_serializing_if = "is_default")])]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Band {
    from: Option<Figure>,
    above: Option<Figure>,
    below: Option<Figure>,
    up_to: Option<Figure>,
}

/// A cut of the number line, just before (`false`) or just after (`true`) a value.
type Cut = (f64, bool);

impl Band {
    fn start(&self) -> Cut {
        let from = self.from.as_ref().map(|from| (from.value, false));
        from.or(self.above.as_ref().map(|above| (above.value, true))).unwrap_or((f64::NEG_INFINITY, false))
    }

    fn end(&self) -> Cut {
        let up_to = self.up_to.as_ref().map(|up_to| (up_to.value, true));
        up_to.or(self.below.as_ref().map(|below| (below.value, false))).unwrap_or((f64::INFINITY, true))
    }

    pub fn contains(&self, value: f64) -> bool {
        // A value that arithmetic left a hair beside a bound counts as on it.
        let snap = |bound: f64| if (value - bound).abs() <= 1e-12 * value.abs() { bound } else { value };
        let (start, end) = (self.start(), self.end());
        start <= (snap(start.0), false) && (snap(end.0), true) <= end
    }

    pub fn describe(&self) -> Argument {
        let ends =
            [("from", &self.from), ("above", &self.above), ("below", &self.below), ("up-to", &self.up_to)];
        Argument::list(ends.into_iter().filter_map(|(name, end)| {
            Some(Message::new(format!("band-{name}")).with("bound", end.as_ref()?))
        }))
    }

    /// Checks that the bands follow each other with no gap or overlap. Names a faulty one by its key.
    pub(super) fn check_partition(mut bands: Vec<(usize, &Self)>) -> Result<(), (usize, Message)> {
        for (key, band) in &bands {
            let twice =
                band.from.is_some() && band.above.is_some() || band.below.is_some() && band.up_to.is_some();
            if twice || band.start() >= band.end() {
                return Err((*key, Message::new("band-empty").with("band", band.describe())));
            }
        }
        bands.sort_by(|(_, a), (_, b)| {
            a.start().0.total_cmp(&b.start().0).then(a.start().1.cmp(&b.start().1))
        });
        for pair in bands.windows(2) {
            let [(_, lower), (key, upper)] = pair else { continue };
            if lower.end() != upper.start() {
                let id = if lower.end() > upper.start() { "band-overlap" } else { "band-gap" };
                return Err((
                    *key,
                    Message::new(id).with("one", lower.describe()).with("other", upper.describe()),
                ));
            }
        }
        Ok(())
    }
}
