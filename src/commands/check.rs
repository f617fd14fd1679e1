use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use fmea_analysis::Level;
use fmea_report::Extent;

use crate::console::Console;
use crate::failure::Outcome;
use crate::input::Input;

#[derive(Args)]
pub(crate) struct Check {
    file: PathBuf,
    #[arg(long)]
    json: bool,
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    input: Input,
}

impl Check {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let report = self.input.report(&self.file, console)?;
        if report.reading.is_some() {
            console.tell(&(report.reading_screen(console.width()) + "\n"));
        }
        if self.json {
            console.print_data(|out| report.write_findings_json(out))?;
        } else {
            let findings = if self.all { usize::MAX } else { 5 };
            console.print(&report.findings_screen(Extent { width: console.width(), rows: 0, findings }))?;
        }
        Ok(ExitCode::from(u8::from(report.analysis.count(Level::Error) > 0)))
    }
}
