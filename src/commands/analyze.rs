//! `fmea analyze`: scores, ranks and checks a study.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use fmea_report::{Composer, Extent};

use crate::console::Console;
use crate::failure::Outcome;
use crate::input::Input;
use crate::output;
use crate::target::{DocumentFormat, Format, targets};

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
        let formats = [&Format::DOCUMENTS[..], &[Format::Json]].concat();
        let targets = targets(&self.output, &formats, |path| self.input.protect(path, &self.file))?;
        let report = self.input.report(&self.file, console)?;
        for target in &targets {
            target.announce(console);
            let Format::Document(format) = target.format else {
                output::write(target.path, |out| report.write_json(out))?;
                continue;
            };
            let document = match format {
                DocumentFormat::Xlsx => report.workbook(),
                DocumentFormat::Csv => report.ranked_table(),
                _ => Composer::new(report, self.input.today()?).overview(),
            };
            format.write(document, target.path, console)?;
        }
        if self.json {
            console.print_data(|out| report.write_json(out))?;
        } else {
            let (rows, findings) = if self.all { (usize::MAX, usize::MAX) } else { (self.top, 1) };
            console.print(&report.screen(Extent { width: console.width(), rows, findings }))?;
        }
        targets.iter().for_each(|target| console.wrote(target.path));
        Ok(ExitCode::SUCCESS)
    }
}
