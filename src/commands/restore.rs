//! `fmea restore`: loads a backup into a database.

use std::fs::File;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;

use super::serve::Storage;
use crate::console::Console;
use crate::failure::{Failure, Outcome};

#[derive(Args)]
pub(crate) struct Restore {
    file: PathBuf,
    #[command(flatten)]
    storage: Storage,
    #[arg(long)]
    force: bool,
}

impl Restore {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let database = self.storage.database()?;
        let mut file =
            File::open(&self.file).map_err(|error| Failure::of_io(&self.file, "error-read", &error))?;
        let contents = fmea_server::restore(&database, &mut file, self.force)
            .map_err(|message| Failure::in_file(&self.file, message))?;
        super::backup::tell(console, "restore-done", contents, &database);
        Ok(ExitCode::SUCCESS)
    }
}
