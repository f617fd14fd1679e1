//! `fmea serve`: runs the server with the workbench.

use std::process::ExitCode;

use clap::{Args, value_parser};
use fmea_locale::Message;
use fmea_server::worker::Limits;
use fmea_server::{Database, Settings, Started};

use crate::console::Console;
use crate::failure::Outcome;

const EXAMPLES: [(&str, &str); 5] = [
    ("hoist", include_str!("../../examples/hoist.fmea.yaml")),
    ("cooling", include_str!("../../examples/cooling.fmea.yaml")),
    ("transmitter", include_str!("../../examples/transmitter.fmea.yaml")),
    ("cylinder", include_str!("../../examples/gost/cylinder.fmea.yaml")),
    ("maintenance", include_str!("../../examples/maintenance.fmea.yaml")),
];

#[derive(Args)]
pub(crate) struct Storage {
    #[arg(long, value_name = "URL")]
    database: Option<String>,
}

impl Storage {
    /// Every user of a machine can read a command line, so a URL with a password can come another way.
    pub(super) fn database(&self) -> Result<Database, Message> {
        Database::named(self.database.clone().or_else(|| std::env::var("FMEA_DATABASE").ok()).as_deref())
    }
}

#[derive(Args)]
pub(crate) struct Serve {
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1:8642")]
    listen: String,
    #[command(flatten)]
    storage: Storage,
    #[arg(long, value_name = "URL")]
    public_url: Option<String>,
    #[arg(long, value_name = "N", default_value_t = 120, value_parser = value_parser!(u32).range(1..))]
    job_seconds: u32,
    #[arg(long, value_name = "N", default_value_t = 2048, value_parser = value_parser!(u32).range(1..))]
    job_megabytes: u32,
    #[arg(long, value_name = "LOGIN")]
    recover: Option<String>,
}

impl Serve {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let database = self.storage.database()?;
        let place = database.shown();
        let settings = Settings {
            listen: self.listen,
            database,
            public_url: self.public_url,
            limits: Limits { seconds: self.job_seconds, megabytes: self.job_megabytes },
            recover: self.recover,
            examples: &EXAMPLES,
        };
        fmea_server::serve(settings, |Started { url, link }| {
            let lines = [
                Some(Message::new("serve-data").with("database", place)),
                link,
                Some(Message::new("serve-ready").with("url", url)),
            ];
            // A server whose output is closed can still serve.
            let _ = console.print(
                &lines.iter().flatten().map(|line| console.words.text(line) + "\n").collect::<String>(),
            );
        })?;
        Ok(ExitCode::SUCCESS)
    }
}
