//! `fmea report`: a study as a form, a report or a chart.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Args;
use fmea_document::{Logo, Paper};
use fmea_locale::Message;
use fmea_report::pictures::{Chart, mode_named};
use fmea_report::{Composer, DOCUMENTS, Form, Subject};
use strum::VariantNames;

use crate::arguments::one_of;
use crate::console::Console;
use crate::failure::{Failure, Outcome};
use crate::input::{self, Input, Narrowing};
use crate::output;
use crate::target::{Format, targets};

#[derive(Args)]
pub(crate) struct Report {
    file: PathBuf,
    #[arg(long, value_name = "FORM")]
    form: Option<String>,
    #[arg(short, long, value_name = "FILE", required = true)]
    output: Vec<PathBuf>,
    #[arg(long, value_name = "NAME")]
    item: Option<String>,
    #[arg(long, value_name = "NAME")]
    scenario: Option<String>,
    #[arg(long, value_name = "SIZE", value_parser = one_of::<Paper>(), ignore_case = true)]
    paper: Option<Paper>,
    #[arg(long, value_name = "FILE")]
    logo: Option<PathBuf>,
    #[arg(long, value_name = "FORM")]
    annex: Option<String>,
    #[arg(long, value_name = "FILE")]
    against: Option<PathBuf>,
    #[arg(long, value_name = "NAME")]
    mode: Option<String>,
    #[arg(skip)]
    pub(super) stamp: Option<(String, String)>,
    #[command(flatten)]
    input: Input,
}

/// A built-in form or a company's file, with the place of its logo.
pub(super) fn form(name: &str) -> Outcome<(Form, Option<PathBuf>)> {
    let path = Path::new(name);
    if let Some(form) = Form::built_in(name) {
        return Ok((form, None));
    } else if !path.exists() && path.extension().is_none() {
        return Err(Form::unknown(name, DOCUMENTS.into_iter().chain(Chart::VARIANTS.iter().copied())).into());
    }
    let form = Form::read(&input::read_text(path)?).map_err(|problem| Failure::in_file(path, problem))?;
    let logo = form.logo.non_empty().map(|logo| path.with_file_name("").join(logo));
    Ok((form, logo))
}

fn logo(path: &Path) -> Outcome<Logo> {
    Logo::read(input::read_bytes(path)?).map_err(|message| Failure::in_file(path, message))
}

impl Report {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let name = self.form.as_deref().or(self.against.as_ref().map(|_| "comparison"));
        let document =
            name.and_then(|name| DOCUMENTS.into_iter().find(|known| known.eq_ignore_ascii_case(name)));
        let chart = name.and_then(|name| name.parse::<Chart>().ok());
        if (document == Some("comparison")) != self.against.is_some() {
            return Err(Message::new("form-against").into());
        } else if self.annex.is_some() && document != Some("full") {
            return Err(Message::new("form-annex").into());
        } else if self.mode.is_some() && !chart.is_some_and(Chart::is_of_one_mode) {
            return Err(Message::new("chart-mode-unused").into());
        }
        let form_name = if document.is_some() || chart.is_some() { self.annex.as_deref() } else { name };
        let (named, own_logo) = form_name.map(form).transpose()?.unzip();
        let logo_path = self.logo.clone().or(own_logo.flatten());
        let protect = |path: &Path| {
            self.input.protect(path, &self.file)?;
            let others = [self.against.as_deref(), logo_path.as_deref(), form_name.map(Path::new)];
            others.into_iter().flatten().try_for_each(|input| output::refuse_input(path, input))
        };
        let formats = if chart.is_some() { Format::PICTURES } else { Format::DOCUMENTS };
        let targets = targets(&self.output, &formats, protect)?;
        let logo = logo_path.as_deref().map(logo).transpose()?;
        let narrowing = Narrowing {
            item: self.item.as_deref(),
            scenario: self.scenario.as_deref(),
            measure: named.as_ref().and_then(|form| form.rank_by),
        };
        let report = self.input.narrowed_report(&self.file, &narrowing, console)?;
        let old = self
            .against
            .as_ref()
            .map(|path| self.input.narrowed_report(path, &narrowing, console))
            .transpose()?;
        let form_name = form_name.unwrap_or_else(|| Form::usual_for(report.study));
        let form =
            Form::built_in_for(form_name, report.study).or(named).expect("a form is built in or was read");
        let in_input = |message: Message| Failure::in_file(&self.file, message);
        let mode =
            self.mode.as_deref().map(|name| mode_named(&report, name)).transpose().map_err(in_input)?;
        let subject = match (document, old) {
            (_, Some(old)) => Subject::Comparison(old),
            (Some("action-plan"), _) => Subject::ActionPlan,
            (Some("common-causes"), _) => Subject::CommonCauses,
            (Some(_), _) => Subject::Full(&form),
            (None, _) => chart.map_or(Subject::Form(&form), |chart| Subject::Chart(chart, mode)),
        };
        let scenario = report.study.plan.scenarios.first().filter(|_| self.scenario.is_some());
        for target in &targets {
            target.announce(console);
            let composer = Composer {
                report,
                scenario: scenario.map(|scenario| scenario.name.as_str()),
                is_editable: matches!(target.format, Format::Document(format) if format.is_spreadsheet()),
                today: self.input.today()?,
                paper: self.paper,
                logo: logo.clone(),
                stamp: self.stamp.as_ref().map(|(whole, short)| (&**whole, &**short)),
            };
            match (target.format, chart) {
                (Format::Document(format), _) => {
                    format.write(composer.compose(subject).map_err(in_input)?, target.path, console)?;
                }
                (Format::Picture(format), Some(chart)) => {
                    format.write(composer.image(chart, mode).map_err(in_input)?, target.path, console)?;
                }
                _ => unreachable!("only documents, and the pictures of charts, are among the formats"),
            }
        }
        console.tell_reading(&report);
        let errors = report.analysis.count(fmea_analysis::Level::Error);
        console.warn((errors > 0).then(|| Message::new("form-has-errors").with("count", errors)));
        targets.iter().for_each(|target| console.wrote(target.path));
        Ok(ExitCode::SUCCESS)
    }
}
