//! `fmea tree`: solves the fault tree of an Open-PSA file, or of an effect in a study.

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::atomic::{AtomicUsize, Ordering};

use clap::Args;
use fmea_locale::Message;
use fmea_model::{Metric, Problem, quantity};
use fmea_report::{Extent, TreeReport};
use fmea_tree::{Budget, FaultTree, Node, Solution, mef};

use crate::console::Console;
use crate::failure::{Failure, Outcome};
use crate::input::{Input, bad_value, read_bytes};
use crate::output;
use crate::target::{Format, targets};

#[derive(Args)]
pub(crate) struct Tree {
    file: PathBuf,
    #[arg(long)]
    json: bool,
    #[arg(short, long, value_name = "FILE")]
    output: Vec<PathBuf>,
    #[arg(long, value_name = "NAME")]
    gate: Option<String>,
    #[arg(long, value_name = "NAME", conflicts_with = "gate")]
    effect: Option<String>,
    #[arg(long)]
    unavailability: bool,
    #[arg(long, conflicts_with = "cut_sets")]
    probability_only: bool,
    #[arg(long, value_name = "N", default_value_t = 10)]
    cut_sets: usize,
    #[arg(long)]
    all: bool,
    #[arg(long, value_name = "N", default_value_t = Budget::DEFAULT_NODES)]
    max_nodes: usize,
    #[command(flatten)]
    input: Input,
}

/// The tree to solve, wherever it came from.
struct Source {
    tree: FaultTree,
    top: Node,
    /// In hours, if the probabilities depend on it.
    mission_time: Option<f64>,
    ignores_time: bool,
}

impl Tree {
    pub(super) fn run(self, console: &Console) -> Outcome {
        const MOST_CUT_SETS: usize = 1_000_000;
        if self.cut_sets > MOST_CUT_SETS {
            return Err(bad_value("cut-sets", &self.cut_sets.to_string()).into());
        }
        if !(1..=Budget::MOST_NODES).contains(&self.max_nodes) {
            return Err(bad_value("max-nodes", &self.max_nodes.to_string()).into());
        }
        let formats = [&Format::PICTURES[..], &[Format::Json, Format::OpenPsa]].concat();
        let targets = targets(&self.output, &formats, |path| self.input.protect(path, &self.file))?;
        let source = self.source(console)?;
        // An export needs no solution, and is most wanted where there is none.
        let exports =
            || targets.iter().filter(|target| target.format == Format::OpenPsa).map(|target| target.path);
        for path in exports() {
            output::write(path, |out| out.write_all(mef::write(&source.tree, source.top).as_bytes()))?;
        }
        let solution =
            self.solve(&source, console).inspect_err(|_| exports().for_each(|path| console.wrote(path)))?;
        let report = TreeReport {
            tree: &source.tree,
            top: source.top,
            solution: &solution,
            mission_time: source.mission_time,
            file_name: &self.file.file_name().unwrap_or_default().to_string_lossy(),
            words: console.words,
        };
        for target in &targets {
            target.announce(console);
            match target.format {
                Format::Picture(format) => format.write(report.picture(), target.path, console)?,
                Format::Document(format) => {
                    format.write(report.document(format.has_pages()), target.path, console)?
                }
                Format::Json => output::write(target.path, |out| report.write_json(out))?,
                Format::OpenPsa | Format::Calendar => {}
            }
        }
        if self.json {
            console.print_data(|out| report.write_json(out))?;
        } else {
            let rows = if self.all { usize::MAX } else { 10 };
            console.print(&report.screen(Extent { width: console.width(), rows, findings: 0 }))?;
        }
        report.omissions().for_each(|reason| console.warn(Some(reason.clone())));
        let is_time_unused = self.input.mission_time.is_some() && source.ignores_time;
        console.warn(is_time_unused.then(|| Message::new("tree-mission-time-unused")));
        targets.iter().for_each(|target| console.wrote(target.path));
        Ok(ExitCode::SUCCESS)
    }

    fn source(&self, console: &Console) -> Outcome<Source> {
        let bytes = read_bytes(&self.file)?;
        if mef::is_xml(&bytes) || output::extension(&self.file) == "xml" {
            self.open_psa(&bytes)
        } else {
            self.study(console)
        }
    }

    fn study(&self, console: &Console) -> Outcome<Source> {
        let report = self.input.report(&self.file, console)?;
        let (study, analysis) = (report.study, report.analysis);
        let metric = if self.unavailability { Metric::Unavailability } else { Metric::Probability };
        let name = self.effect.as_deref().or(self.gate.as_deref());
        let (tree, top) = fmea_analysis::fault_tree(study, analysis, name, metric, console.words)
            .map_err(|(place, message)| Failure::in_file(&self.file, Problem::at(place.row, 1, message)))?;
        console.tell_reading(&report);
        Ok(Source { mission_time: fmea_analysis::mission_time(study, &tree), tree, top, ignores_time: false })
    }

    fn open_psa(&self, bytes: &[u8]) -> Outcome<Source> {
        if !mef::is_xml(bytes) {
            return Err(Failure::in_file(&self.file, Message::new("mef-not-mef")));
        } else if self.unavailability {
            return Err(Failure::in_file(&self.file, Message::new("tree-study-only")));
        }
        let hours = self.input.mission_time.as_deref().map_or(Ok(mef::DEFAULT_MISSION_TIME), hours)?;
        let model = mef::read(bytes, hours).map_err(|error| {
            Failure::in_file(&self.file, Problem::at(error.line, error.column, error.message))
        })?;
        let top = model
            .top(self.gate.as_deref().or(self.effect.as_deref()))
            .map_err(|message| Failure::in_file(&self.file, message))?;
        Ok(Source {
            tree: model.tree,
            top,
            mission_time: model.uses_mission_time.then_some(hours),
            ignores_time: !model.uses_mission_time,
        })
    }

    fn solve(&self, source: &Source, console: &Console) -> Outcome<Solution> {
        // Most trees are solved before they reach this many nodes, and show no progress.
        const STEP: usize = 50_000;
        let shown = AtomicUsize::new(0);
        let progress = |nodes: usize| {
            let rounded = nodes / STEP * STEP;
            if rounded > 0 && shown.load(Ordering::Relaxed) != rounded {
                console
                    .stage(&Message::new("stage-nodes").with("nodes", rounded).with("most", self.max_nodes));
                if shown.swap(rounded, Ordering::Relaxed) == 0 {
                    console.expect_long_work();
                }
            }
        };
        let budget = Budget { nodes: self.max_nodes, progress: &progress };
        fmea_tree::solve(&source.tree, source.top, (!self.probability_only).then_some(self.cut_sets), &budget)
            .map_err(|message| Failure::in_file(&self.file, message))
    }
}

/// A bare number is hours, as in the format itself.
fn hours(text: &str) -> Result<f64, Message> {
    quantity::parse_time(text).or_else(|error| quantity::parse_time(&format!("{text} h")).or(Err(error)))
}
