//! `fmea method`: lists, shows or copies a method.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Args;
use fmea_report::reference;

use crate::console::Console;
use crate::failure::Outcome;
use crate::{input, output};

#[derive(Args)]
pub(crate) struct Method {
    method: Option<String>,
    #[arg(short, long, value_name = "FILE", requires = "method")]
    output: Option<PathBuf>,
    #[arg(long)]
    force: bool,
}

impl Method {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let Some(name) = &self.method else {
            console.print(&reference::methods(console.words, console.width()))?;
            return Ok(ExitCode::SUCCESS);
        };
        let method = input::method(name)?;
        if let Some(path) = &self.output {
            output::refuse_input(path, Path::new(name))?;
            output::write_yaml(console, Some(path), self.force, &method.write())?;
        } else {
            console.print(&reference::method(&method, console.words, console.width()))?;
        }
        console.warn(method.dip());
        Ok(ExitCode::SUCCESS)
    }
}
