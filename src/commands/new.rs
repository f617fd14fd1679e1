//! `fmea new`: starts a study, from an example, an earlier study or the library.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Args;
use fmea_analysis::Analysis;
use fmea_model::{Study, StudyKind, file};

use crate::arguments::one_of;
use crate::console::Console;
use crate::failure::{Failure, Outcome};
use crate::input::{self, Input};
use crate::output;

/// In place of a file after `--from`.
const LIBRARY: &str = "library";

#[derive(Args)]
pub(crate) struct New {
    #[arg(value_name = "FILE", conflicts_with = "output")]
    path: Option<PathBuf>,
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[arg(long, value_parser = one_of::<StudyKind>())]
    kind: Option<StudyKind>,
    #[arg(long, value_name = "OLD")]
    from: Option<PathBuf>,
    #[arg(long, value_name = "NAME", requires = "from")]
    item: Vec<String>,
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    input: Input,
}

impl New {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let path = self.output.as_deref().or(self.path.as_deref());
        let kind = self.kind.unwrap_or(StudyKind::Design);
        let text = match &self.from {
            None => {
                file::start(kind, &self.input.method_or(input::method(kind.usual_method())?)?, console.words)
            }
            Some(old) => {
                path.map_or(Ok(()), |path| self.input.protect(path, old))?;
                let mut study = self.reused(old, kind, console)?;
                study.plan.kind = self.kind.or(study.plan.kind);
                let intro = console.words.label(if old == Path::new(LIBRARY) {
                    "start-library"
                } else {
                    "start-reused"
                });
                format!("# {intro}\n{}", file::write(&study))
            }
        };
        output::write_yaml(console, path, self.force, &text)?;
        Ok(ExitCode::SUCCESS)
    }

    fn reused(&self, old: &Path, kind: StudyKind, console: &Console) -> Outcome<Study> {
        let reuse = |study: &Study, analysis: &Analysis, source: &str| {
            fmea_analysis::reuse(study, analysis, &self.item, source)
                .map_err(|message| Failure::in_file(old, message))
        };
        if old == Path::new(LIBRARY) {
            let library = fmea_model::library::study(
                self.input.method_or(input::method(kind.usual_method())?)?,
                console.words.language(),
            );
            let mut study = reuse(&library, &Analysis::of(&library, self.input.today()?), LIBRARY)?;
            study.plan.sources.clear();
            return Ok(study);
        }
        let report = self.input.report(old, console)?;
        console.tell_reading(&report);
        reuse(report.study, report.analysis, report.file_name)
    }
}
