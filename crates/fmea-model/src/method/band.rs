//! A range of numbers, such as the frequencies that one step of a scale stands for.

use fmea_locale::{Argument, Message};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{WrittenNumber, is_default};

/// A range of numbers. `from` and `up-to` include their ends; `above` and `below` do not.
#[serde_with::apply(_ => #[serde(skip_serializing_if = "is_default")])]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Band {
    from: Option<WrittenNumber>,
    above: Option<WrittenNumber>,
    below: Option<WrittenNumber>,
    up_to: Option<WrittenNumber>,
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
