//! The stored records that make up a row.

use fmea_model::column::RowPart;
use fmea_model::declare::Record;
use fmea_model::{Cause, Effect, Outcome, Study};

use crate::{Analysis, Row};

impl Analysis {
    /// The end effects that a row brings about directly.
    pub fn effects_of<'a>(&self, study: &'a Study, row: &Row) -> Vec<&'a Effect> {
        let as_effect =
            |outcome| if let Outcome::Effect(id) = outcome { Some(&study.effects[id]) } else { None };
        self.outcomes(study, row).into_iter().filter_map(as_effect).collect()
    }

    /// A row has any number of effects and actions, and at most one of each other part.
    pub fn records<'a>(&self, study: &'a Study, row: &Row, part: RowPart) -> Vec<&'a dyn Record> {
        let link = &study.links[row.link];
        let mode = &study.modes[link.mode];
        match part {
            // The budgets of the whole are the study's.
            RowPart::Item if mode.item == Study::ROOT => Vec::new(),
            RowPart::Item => vec![&study.items[mode.item]],
            RowPart::Function => mode.function.iter().map(|id| &study.functions[*id] as _).collect(),
            RowPart::Mode => vec![mode],
            RowPart::Effect => self.effects_of(study, row).into_iter().map(|effect| effect as _).collect(),
            RowPart::RootCause => match link.cause {
                Cause::Root(cause) => vec![&study.causes[cause]],
                Cause::Mode(_) | Cause::Unnamed => Vec::new(),
            },
            RowPart::Link => vec![link],
            RowPart::Action => link.actions.iter().map(|action| action as _).collect(),
        }
    }
}
