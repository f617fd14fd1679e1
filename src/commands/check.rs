//! `fmea check`: prints the findings of a study, or explains the rules.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use fmea_analysis::Level;
use fmea_analysis::checks::{RULES, Rule};
use fmea_locale::{Argument, Message};
use fmea_report::{Extent, reference};

use crate::console::Console;
use crate::failure::Outcome;
use crate::input::Input;

#[derive(Args)]
pub(crate) struct Check {
    #[arg(required_unless_present_any = ["explain", "rules"])]
    file: Option<PathBuf>,
    #[arg(long, value_name = "RULE", conflicts_with_all = ["file", "rules"])]
    explain: Option<String>,
    #[arg(long, conflicts_with = "file")]
    rules: bool,
    #[arg(long)]
    json: bool,
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    input: Input,
}

impl Check {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let Some(file) = &self.file else {
            console.print(
                &self
                    .explain
                    .map_or(Ok(reference::rules(console.words)), |name| explanation(&name, console))?,
            )?;
            return Ok(ExitCode::SUCCESS);
        };
        let report = self.input.report(file, console)?;
        console.tell_reading(&report);
        if self.json {
            console.print_data(|out| report.write_findings_json(out))?;
        } else {
            let findings = if self.all { usize::MAX } else { 5 };
            console.print(&report.findings_screen(Extent { width: console.width(), rows: 0, findings }))?;
        }
        Ok(ExitCode::from(u8::from(report.analysis.count(Level::Error) > 0)))
    }
}

fn explanation(name: &str, console: &Console) -> Result<String, Message> {
    let unknown = || {
        Message::new("error-no-rule")
            .with("name", name)
            .with("known", Argument::list(RULES.iter().map(|rule| rule.name)))
    };
    Ok(reference::rule(Rule::named(name).ok_or_else(unknown)?, console.words, console.width()))
}
