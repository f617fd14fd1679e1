//! Single cells of the forms, for the page, which has the study's own texts but none of the arithmetic.

use fmea_analysis::Row;
use fmea_locale::Message;
use fmea_model::syntax::unknown;
use foldhash::HashMap;

use super::worksheet::{Filler, Line};
use crate::Report;
use crate::form::{Content, Form, FormColumn};

impl<'a> Report<'a> {
    /// What these contents show in each row that has any. `function` is a position among the safety functions.
    pub fn cells(&self, contents: &[&str], function: usize) -> Result<Vec<(&'a Row, Vec<String>)>, Message> {
        let content = |name: &&str| {
            name.parse()
                .map_err(|_| unknown("yaml-unknown-value", name, &Content::names().collect::<Vec<_>>()))
        };
        let contents: Vec<Content> = contents.iter().map(content).collect::<Result<_, _>>()?;
        let columns = vec![FormColumn { contents: contents.clone(), ..FormColumn::default() }];
        let form = Form { columns, ..Form::built_in("iec-60812").expect("a built-in form") };
        let (filler, study) = (Filler::new(*self, &form), self.study);
        let fmeda = self.analysis.safety.iter().filter(|fmeda| fmeda.function == function);
        let parts: HashMap<_, _> =
            fmeda.flat_map(|fmeda| &fmeda.modes).map(|part| (part.mode, part)).collect();
        let of_row = |(index, row): (usize, &'a Row)| {
            let mode = study.links[row.link].mode;
            let safety = parts.get(&mode).map(|part| {
                let name = &study.safety_functions[function].function;
                (study.modes[mode].safety.iter().find(|effect| effect.function == *name), *part)
            });
            let (line, chain) = (
                Line { row, score: &row.score, safety, number: index + 1 },
                filler.chains.of_row(self.analysis, row),
            );
            let text =
                |content: &Content| filler.value(*content, &line, &chain).value.show(self.words).into_owned();
            Some((row, contents.iter().map(text).collect::<Vec<_>>()))
                .filter(|(_, texts)| texts.iter().any(|it| !it.is_empty()))
        };
        Ok(self.analysis.rows.iter().enumerate().filter_map(of_row).collect())
    }
}
