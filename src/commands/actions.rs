use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use fmea_analysis::ActionPlan;
use fmea_locale::{Argument, Message};
use fmea_model::words;
use fmea_report::ActionsReport;

use crate::console::Console;
use crate::failure::{Failure, Outcome};
use crate::input::Input;
use crate::output;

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
        for path in &self.output {
            self.input.protect(path, &self.file)?;
            if !matches!(&*output::extension(path), "csv" | "ics" | "json") {
                return Err(Failure::in_file(
                    path,
                    Message::new("error-output-format").with("known", ".csv, .ics, .json"),
                ));
            }
        }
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
        for path in &self.output {
            let format = output::extension(path);
            output::write(path, |out| match &*format {
                "csv" => actions.write_csv(out),
                "ics" => actions.write_calendar(out),
                _ => actions.write_json(out),
            })?;
            console.wrote(path);
            if format == "ics" && actions.undated() > 0 {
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
