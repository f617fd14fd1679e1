//! One file per command.

mod actions;
mod analyze;
mod backup;
mod check;
mod completions;
mod diff;
mod form;
mod import;
mod library;
mod method;
mod new;
mod rate;
mod report;
mod restore;
mod schema;
mod serve;
mod tree;
mod worker;

use clap::Subcommand;

use crate::console::Console;
use crate::failure::Outcome;

#[derive(Subcommand)]
pub(crate) enum Command {
    #[command(alias = "analyse")]
    Analyze(analyze::Analyze),
    Check(check::Check),
    Report(report::Report),
    Import(import::Import),
    New(new::New),
    Actions(actions::Actions),
    Diff(diff::Diff),
    Tree(tree::Tree),
    Serve(serve::Serve),
    Backup(backup::Backup),
    Restore(restore::Restore),
    Rate(rate::Rate),
    #[command(alias = "methods")]
    Method(method::Method),
    #[command(alias = "forms")]
    Form(form::Form),
    Library(library::Library),
    Schema,
    Completions(completions::Completions),
    #[command(hide = true)]
    Worker,
}

impl Command {
    pub(crate) fn run(self, console: &Console) -> Outcome {
        match self {
            Self::Analyze(command) => command.run(console),
            Self::Check(command) => command.run(console),
            Self::Report(command) => command.run(console),
            Self::Form(command) => command.run(console),
            Self::Import(command) => command.run(console),
            Self::New(command) => command.run(console),
            Self::Actions(command) => command.run(console),
            Self::Diff(command) => command.run(console),
            Self::Tree(command) => command.run(console),
            Self::Rate(command) => command.run(console),
            Self::Method(command) => command.run(console),
            Self::Library(command) => command.run(console),
            Self::Completions(command) => command.run(console),
            Self::Serve(command) => command.run(console),
            Self::Backup(command) => command.run(console),
            Self::Restore(command) => command.run(console),
            Self::Worker => worker::run(console),
            Self::Schema => schema::run(console),
        }
    }
}
