//! `fmea schema`: prints the JSON Schema of the study file.

use std::io::Write;
use std::process::ExitCode;

use crate::console::Console;
use crate::failure::Outcome;

pub(super) fn run(console: &Console) -> Outcome {
    console.print_data(|out| writeln!(out, "{:#}", fmea_model::file::schema()))?;
    Ok(ExitCode::SUCCESS)
}
