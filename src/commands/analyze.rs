use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use fmea_locale::Message;
use fmea_report::{Extent, Format};

use crate::console::Console;
use crate::failure::{Failure, Outcome};
use crate::input::Input;
use crate::output;

#[derive(Args)]
pub(crate) struct Analyze {
    file: PathBuf,
    #[arg(long)]
    json: bool,
    #[arg(short, long, value_name = "FILE")]
    output: Vec<PathBuf>,
    #[arg(long, value_name = "N", default_value_t = 10)]
    top: usize,
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    input: Input,
}

impl Analyze {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let mut outputs = Vec::new();
        for path in &self.output {
            self.input.protect(path, &self.file)?;
            let unknown = || {
                Failure::in_file(
                    path,
                    Message::new("error-output-format").with("known", ".xlsx, .html, .csv, .json"),
                )
            };
            outputs.push((path, Format::from_extension(&output::extension(path)).ok_or_else(unknown)?));
        }
        let report = self.input.report(&self.file, console)?;
        for (path, format) in &outputs {
            console.stage(&Message::new("stage-writing").with("file", path.display().to_string()));
            output::write(path, |out| report.write(*format, out))?;
        }
        if self.json {
            console.print_data(|out| report.write_json(out))?;
        } else {
            let (rows, findings) = if self.all { (usize::MAX, usize::MAX) } else { (self.top, 1) };
            console.print(&report.screen(Extent { width: console.width(), rows, findings }))?;
        }
        outputs.iter().for_each(|(path, _)| console.wrote(path));
        Ok(ExitCode::SUCCESS)
    }
}
