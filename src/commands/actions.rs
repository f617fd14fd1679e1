//! `fmea actions`: the action plan of a study.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use fmea_analysis::ActionPlan;
use fmea_locale::{Argument, Message};
use fmea_model::words;
use fmea_report::{ActionsReport, Composer};

use crate::console::Console;
use crate::failure::{Failure, Outcome};
use crate::input::Input;
use crate::output;
use crate::target::{Format, targets};

#[derive(Args)]
pub(crate) struct Actions {
    file: PathBuf,
    #[arg(long)]
    json: bool,
    #[arg(short, long, value_name = "FILE")]
    output: Vec<PathBuf>,
    #[arg(long, value_name = "NAME")]
    owner: Option<String>,
    #[arg(long)]
    overdue: bool,
    #[command(flatten)]
    input: Input,
}

impl Actions {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let formats = [&Format::DOCUMENTS[..], &[Format::Calendar, Format::Json]].concat();
        let targets = targets(&self.output, &formats, |path| self.input.protect(path, &self.file))?;
        let report = self.input.report(&self.file, console)?;
        console.tell_reading(&report);
        let mut plan = ActionPlan::of(report.study, report.analysis, self.input.today()?);
        if let Some(owner) = &self.owner {
            let known = Argument::list(
                plan.by_owner().into_iter().map(|(owner, _)| owner).filter(|owner| !owner.is_empty()),
            );
            plan.actions
                .retain(|planned| words::identity(&planned.action.owner).contains(&words::identity(owner)));
            // A misspelt name must not look like a person with nothing to do.
            if plan.actions.is_empty() {
                return Err(Failure::in_file(
                    &self.file,
                    Message::new("error-no-owner").with("name", owner.as_str()).with("known", known),
                ));
            }
        }
        plan.actions.retain(|planned| planned.is_overdue || !self.overdue);
        let actions = ActionsReport { report, plan: &plan };
        for target in &targets {
            match target.format {
                Format::Document(format) if format.is_spreadsheet() => {
                    format.write(actions.table(), target.path, console)?
                }
                Format::Document(format) => {
                    let composer = Composer::new(report, plan.today);
                    let document = composer.chosen_actions(&plan, self.owner.as_deref(), self.overdue);
                    format.write(document, target.path, console)?;
                }
                Format::Calendar => output::write(target.path, |out| actions.write_calendar(out))?,
                _ => output::write(target.path, |out| actions.write_json(out))?,
            }
            console.wrote(target.path);
            if target.format == Format::Calendar && actions.undated() > 0 {
                console.note(&Message::new("actions-undated").with("count", actions.undated()));
            }
        }
        if self.json {
            console.print_data(|out| actions.write_json(out))?
        } else {
            console.print(&actions.screen(console.width()))?
        }
        Ok(ExitCode::SUCCESS)
    }
}
