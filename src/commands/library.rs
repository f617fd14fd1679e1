//! `fmea library`: lists typical failure modes and their causes.

use std::process::ExitCode;

use clap::Args;
use fmea_model::method::PLAIN;
use fmea_report::reference;

use crate::console::Console;
use crate::failure::Outcome;
use crate::input;

#[derive(Args)]
pub(crate) struct Library {
    item: Option<String>,
}

impl Library {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let library = fmea_model::library::study(input::method(PLAIN)?, console.words.language());
        let item = self.item.map(|name| library.item_named(&name)).transpose()?;
        console.print(&reference::library(&library, item, console.width()))?;
        Ok(ExitCode::SUCCESS)
    }
}
