//! `fmea completions`: prints the completions for a shell.

use std::io::Write;
use std::process::ExitCode;

use clap::Args;
use clap_complete::Shell;

use crate::arguments;
use crate::console::Console;
use crate::failure::Outcome;

#[derive(Args)]
pub(crate) struct Completions {
    shell: Shell,
}

impl Completions {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut arguments::command(console.words), "fmea", &mut script);
        console.print_data(|out| out.write_all(&script))?;
        Ok(ExitCode::SUCCESS)
    }
}
