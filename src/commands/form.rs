//! `fmea form`: lists the forms, or copies one to change.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use fmea_report::{Form as Layout, reference};

use crate::console::Console;
use crate::failure::Outcome;
use crate::output;

#[derive(Args)]
pub(crate) struct Form {
    form: Option<String>,
    #[arg(short, long, value_name = "FILE", requires = "form")]
    output: Option<PathBuf>,
    #[arg(long)]
    force: bool,
}

impl Form {
    pub(super) fn run(self, console: &Console) -> Outcome {
        match &self.form {
            Some(name) => {
                let source = Layout::source(name).ok_or_else(|| Layout::unknown(name, []))?;
                output::write_yaml(console, self.output.as_deref(), self.force, source)?;
            }
            None => console.print(&reference::forms(console.words, console.width()))?,
        }
        Ok(ExitCode::SUCCESS)
    }
}
