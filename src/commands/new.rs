use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use fmea_model::StudyKind;

use crate::arguments::one_of;
use crate::console::Console;
use crate::failure::Outcome;
use crate::{input, output};

#[derive(Args)]
pub(crate) struct New {
    #[arg(value_name = "FILE", conflicts_with = "output")]
    path: Option<PathBuf>,
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[arg(long, value_parser = one_of::<StudyKind>())]
    kind: Option<StudyKind>,
    #[arg(long)]
    method: Option<String>,
    #[arg(long)]
    force: bool,
}

impl New {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let kind = self.kind.unwrap_or(StudyKind::Design);
        let method = input::method(self.method.as_deref().unwrap_or(kind.usual_method()))?;
        let text = fmea_model::file::start(kind, &method, console.words);
        output::write_yaml(console, self.output.or(self.path).as_deref(), self.force, &text)?;
        Ok(ExitCode::SUCCESS)
    }
}
