//! `fmea import`: makes a study file of a worksheet.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use fmea_locale::Message;
use fmea_model::Stage;

use crate::console::Console;
use crate::failure::Outcome;
use crate::input::Input;
use crate::output;

#[derive(Args)]
pub(crate) struct Import {
    pub(super) file: PathBuf,
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    pub(super) input: Input,
}

impl Import {
    pub(super) fn run(self, console: &Console) -> Outcome {
        self.output.iter().try_for_each(|path| self.input.protect(path, &self.file))?;
        let report = self.input.report(&self.file, console)?;
        let mut text = fmea_model::file::write(report.study);
        if report.study.stage == Stage::First {
            let comment = console.words.text(&Message::new("start-ratings-first"));
            text = text.replacen("\nratings: first\n", &format!("\nratings: first  # {comment}\n"), 1);
        }
        console.tell_reading(&report);
        output::write_yaml(console, self.output.as_deref(), self.force, &text)?;
        Ok(ExitCode::SUCCESS)
    }
}
