//! `fmea diff`: compares two revisions of a study.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use fmea_report::{DiffReport, Extent};

use crate::console::Console;
use crate::failure::Outcome;
use crate::input::Input;

#[derive(Args)]
pub(crate) struct Diff {
    old: PathBuf,
    new: PathBuf,
    #[arg(long)]
    json: bool,
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    input: Input,
}

impl Diff {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let (mut old, mut new) =
            (self.input.report(&self.old, console)?, self.input.report(&self.new, console)?);
        let paths = [&self.old, &self.new].map(|path| path.display().to_string());
        if old.file_name == new.file_name {
            (old.file_name, new.file_name) = (&paths[0], &paths[1]);
        }
        let diff = DiffReport::of(old, new);
        console.tell_reading(&old);
        console.tell_reading(&new);
        if self.json {
            console.print_data(|out| diff.write_json(out))?;
        } else {
            console.print(&diff.screen(Extent {
                width: console.width(),
                rows: if self.all { usize::MAX } else { 10 },
                findings: 0,
            }))?;
        }
        Ok(ExitCode::SUCCESS)
    }
}
