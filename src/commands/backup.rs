//! `fmea backup`: saves a server's data to a file.

use std::io;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use fmea_locale::Message;
use fmea_server::{Contents, Database};

use super::serve::Storage;
use crate::console::Console;
use crate::failure::{Failure, Outcome};
use crate::output;

#[derive(Args)]
pub(crate) struct Backup {
    #[arg(value_name = "FILE", required_unless_present = "output", conflicts_with = "output")]
    path: Option<PathBuf>,
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    storage: Storage,
    #[arg(long)]
    force: bool,
}

pub(super) fn tell(console: &Console, id: &'static str, contents: Contents, database: &Database) {
    let message = Message::new(id).with("studies", contents.studies).with("users", contents.users);
    console.note(&message.with("database", database.shown()));
}

impl Backup {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let (database, path) = (self.storage.database()?, self.output.or(self.path).unwrap_or_default());
        if let Database::Sqlite(file) = &database {
            output::refuse_input(&path, file)?;
        }
        if !self.force && path.is_file() {
            return Err(Failure::in_file(&path, Message::new("error-exists")));
        }
        let (mut contents, mut refusal) = (Contents::default(), None);
        let written = output::write(&path, |out| {
            // It holds the hashes of passwords.
            #[cfg(unix)]
            out.get_ref().set_permissions(std::os::unix::fs::PermissionsExt::from_mode(0o600))?;
            let outcome = fmea_server::backup(&database, out).map_err(|message| refusal = Some(message));
            contents = outcome.map_err(|()| io::ErrorKind::Other)??;
            Ok(())
        });
        refusal.map_or(written, |message| Err(message.into()))?;
        tell(console, "backup-done", contents, &database);
        console.wrote(&path);
        Ok(ExitCode::SUCCESS)
    }
}
