//! One file per command.

mod analyze;
mod check;
mod import;
mod new;
mod schema;

use clap::Subcommand;

use crate::console::Console;
use crate::failure::Outcome;

#[derive(Subcommand)]
pub(crate) enum Command {
    #[command(alias = "analyse")]
    Analyze(analyze::Analyze),
    Check(check::Check),
    Import(import::Import),
    New(new::New),
    Schema,
}

impl Command {
    pub(crate) fn run(self, console: &Console) -> Outcome {
        match self {
            Self::Analyze(command) => command.run(console),
            Self::Check(command) => command.run(console),
            Self::Import(command) => command.run(console),
            Self::New(command) => command.run(console),
            Self::Schema => schema::run(console),
        }
    }
}
