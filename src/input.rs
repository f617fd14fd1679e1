//! The flags of every command that reads a worksheet or a study, and the reading itself.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use clap::Args;
use fmea_analysis::Analysis;
use fmea_import::{ColumnChoice, DecimalMark, Import, Options, Shares, Writing};
use fmea_locale::{Argument, Message};
use fmea_model::method::{self, Measure, Method, SeverityRule};
use fmea_model::quantity::{self, Quantity, Unit};
use fmea_model::{PerAxis, Reading, Stage, Study, words};
use fmea_report::Report;
use jiff::civil::Date;

use crate::arguments::one_of;
use crate::console::Console;
use crate::failure::{Failure, Outcome};

#[derive(Args)]
#[command(next_help_heading = "scoring")]
pub(crate) struct Input {
    #[arg(long, value_name = "METHOD")]
    method: Option<String>,
    #[arg(long, value_name = "MEASURE", value_parser = one_of::<Measure>())]
    rank_by: Option<Measure>,
    #[arg(long, value_name = "N")]
    limit: Option<String>,
    #[arg(long, value_name = "RULE", value_parser = one_of::<SeverityRule>())]
    severity: Option<SeverityRule>,
    #[arg(long, value_name = "SCALE")]
    scale: Vec<String>,
    #[arg(long, value_name = "SET", value_parser = one_of::<Stage>())]
    ratings: Option<Stage>,
    #[arg(long, value_name = "TIME")]
    pub(crate) mission_time: Option<String>,
    #[arg(long, value_name = "TIME")]
    lifetime: Option<String>,
    #[arg(long, value_name = "DATE")]
    today: Option<String>,
    #[arg(long, value_name = "NAME", help_heading = "reading")]
    sheet: Vec<String>,
    #[arg(long, value_name = "N[-M]", help_heading = "reading")]
    header_row: Option<String>,
    #[arg(long, value_name = "N", help_heading = "reading")]
    last_row: Option<u32>,
    #[arg(long, value_name = "ROLE=COLUMN", help_heading = "reading")]
    column: Vec<String>,
    #[arg(long, value_name = "NAME", help_heading = "reading")]
    encoding: Option<String>,
    #[arg(long, value_name = "SIGN", help_heading = "reading")]
    delimiter: Option<String>,
    #[arg(long, value_name = "UNIT", help_heading = "reading")]
    rate_unit: Option<String>,
    #[arg(long, value_name = "UNIT", help_heading = "reading")]
    time_unit: Option<String>,
    #[arg(long, value_name = "MARK", value_parser = one_of::<DecimalMark>(), help_heading = "reading")]
    decimal_mark: Option<DecimalMark>,
    #[arg(long, value_name = "FORM", value_parser = one_of::<Shares>(), help_heading = "reading")]
    shares: Option<Shares>,
}

/// What a document asks of the study that it shows.
#[derive(Default)]
pub(crate) struct Narrowing<'a> {
    pub(crate) item: Option<&'a str>,
    pub(crate) scenario: Option<&'a str>,
    /// The measure of a form. It holds for a worksheet for which no flag chooses one.
    pub(crate) measure: Option<Measure>,
}

struct Loaded {
    study: Study,
    reading: Option<Reading>,
    name: String,
}

pub(crate) fn bad_value(flag: &'static str, text: &str) -> Message {
    Message::new("error-flag")
        .with("flag", flag)
        .with("text", text)
        .with("expected", Message::new(format!("flag-{flag}")))
}

/// Reads no more than the limit allows, so that an endless file ends in an error too.
pub(crate) fn read_bytes(path: &Path) -> Outcome<Vec<u8>> {
    let mut bytes = Vec::new();
    let read =
        File::open(path).and_then(|file| file.take(fmea_import::MOST_FILE_BYTES + 1).read_to_end(&mut bytes));
    read.map_err(|error| Failure::of_io(path, "error-read", &error))?;
    Ok(bytes)
}

pub(crate) fn read_text(path: &Path) -> Outcome<String> {
    let bytes = read_bytes(path)?;
    Ok(fmea_import::decode(&bytes, None).map_err(|problem| Failure::in_file(path, problem))?.0.into_owned())
}

/// A built-in method, a method file, or the method of a study file.
pub(crate) fn method(name: &str) -> Outcome<Method> {
    let path = Path::new(name);
    if let Some(method) = method::built_in(name) {
        return Ok(method);
    }
    if !path.exists() && path.extension().is_none() {
        return Err(Message::new("method-unknown")
            .with("name", name)
            .with("known", Argument::list(method::built_in_names()))
            .into());
    }
    let text = read_text(path)?;
    let method = if fmea_model::file::is_study(&text) {
        fmea_model::file::read(&text).map(|study| study.method)
    } else {
        fmea_model::method::Method::read(&text)
    };
    method.map_err(|problem| Failure::in_file(path, problem))
}

impl Input {
    pub(crate) fn options(&self) -> Outcome<Options> {
        let rows = |text: &String| {
            let (first, last) = text.split_once(['-', '–', ':']).unwrap_or((text, text));
            let rows = first.trim().parse().ok().zip(last.trim().parse().ok());
            rows.filter(|(first, last)| 1 <= *first && first <= last)
                .ok_or_else(|| bad_value("header-row", text))
        };
        let delimiter = |text: &String| match (text.as_str(), text.as_bytes()) {
            ("tab" | "\\t", _) => Ok(b'\t'),
            (_, [sign]) if !matches!(sign, b'"' | b'\n' | b'\r') => Ok(*sign),
            _ => Err(bad_value("delimiter", text)),
        };
        let mut options = Options {
            sheets: self.sheet.clone(),
            header_rows: self.header_row.as_ref().map(rows).transpose()?,
            last_row: self.last_row,
            columns: self.column.iter().map(|text| ColumnChoice::parse(text)).collect::<Result<_, _>>()?,
            encoding: self.encoding.clone(),
            delimiter: self.delimiter.as_ref().map(delimiter).transpose()?,
            method: self.method.as_deref().map(method).transpose()?.map(|method| self.for_measure(method)),
            scales: PerAxis::default(),
            writing: self.writing()?,
        };
        self.scale.iter().try_for_each(|scale| options.set_scale(scale))?;
        Ok(options)
    }

    fn for_measure(&self, method: Method) -> Method {
        (self.rank_by == Some(Measure::Matrix)).then(|| method.matrix_variant()).flatten().unwrap_or(method)
    }

    pub(crate) fn today(&self) -> Outcome<Date> {
        match &self.today {
            Some(text) => Ok(words::find_date(text).ok_or_else(|| bad_value("today", text))?.0),
            None => Ok(jiff::ZonedDateTime::now().date()),
        }
    }

    fn load(&self, path: &Path, console: &Console) -> Outcome<Loaded> {
        const LONG_WORK_BYTES: usize = 300_000;
        let options = self.options()?;
        let bytes = read_bytes(path)?;
        let name = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned();
        console.stage(&Message::new("stage-reading").with("file", name.as_str()));
        if bytes.len() > LONG_WORK_BYTES {
            console.expect_long_work();
        }
        let Import { mut study, mut reading } =
            fmea_import::read(&bytes, &options).map_err(|problem| Failure::in_file(path, problem))?;
        if reading.is_none() {
            study.method = self.rescaled(study.method, options);
        }
        self.set_figures(&mut study)?;
        let has_rates = study.reliabilities().any(|(_, own)| own.rate.is_some() || own.mtbf.is_some());
        self.set_criteria(&mut study.method, has_rates).map_err(|message| Failure::in_file(path, message))?;
        if let Some(rule) = self.severity {
            study.set_severity_rule(rule);
        }
        let flags = [
            ("-severity", self.severity.is_some()),
            ("-period", self.mission_time.is_some()),
            ("-lifetime", self.lifetime.is_some()),
        ];
        let is_overridden = |assumption: &Message| {
            flags.iter().any(|(end, is_given)| *is_given && assumption.id().ends_with(end))
        };
        reading
            .iter_mut()
            .for_each(|reading| reading.assumptions.retain(|assumption| !is_overridden(assumption)));
        study.stage = self.ratings.unwrap_or(study.stage);
        Ok(Loaded { study, reading, name })
    }

    /// The method that the flags make of a study's own.
    pub(crate) fn method_or(&self, own: Method) -> Outcome<Method> {
        let mut method = self.rescaled(own, self.options()?);
        self.set_criteria(&mut method, false)?;
        method.severity_rule = self.severity.unwrap_or(method.severity_rule);
        Ok(method)
    }

    fn rescaled(&self, own: Method, mut options: Options) -> Method {
        let mut method = options.method.take().unwrap_or_else(|| self.for_measure(own));
        options.apply_scales(&mut method);
        method
    }

    fn writing(&self) -> Result<Writing, Message> {
        let unit = |flag: &'static str, text: &Option<String>, read: fn(&str) -> Option<Unit>| {
            let read = |text: &String| {
                read(text).filter(|unit| !unit.is_year_or_hour()).ok_or_else(|| bad_value(flag, text))
            };
            text.as_ref().map(read).transpose()
        };
        Ok(Writing {
            rate_unit: unit("rate-unit", &self.rate_unit, Unit::of_rate)?,
            time_unit: unit("time-unit", &self.time_unit, Unit::of_time)?,
            decimal_mark: self.decimal_mark,
            shares: self.shares,
        })
    }

    fn set_figures(&self, study: &mut Study) -> Result<(), Message> {
        let writing = self.writing()?;
        study.supply_units(writing.rate_unit, writing.time_unit);
        if let Some(text) = &self.mission_time {
            Quantity::from(&**text).time().map_err(|flaw| flaw.describe("time", text))?;
            study.plan.period = text.as_str().into();
        }
        if let Some(text) = &self.lifetime {
            quantity::parse_time(text)?;
            study.plan.lifetime = Some(text.as_str().into());
        }
        Ok(())
    }

    fn set_criteria(&self, method: &mut Method, has_rates: bool) -> Result<(), Message> {
        if let Some(measure) = self.rank_by {
            // Engineers call both λ·α·β·t and S·O the criticality, and mean the first where they have rates.
            let measure =
                if measure == Measure::Criticality && has_rates { Measure::ModeCriticality } else { measure };
            method.lacks(measure).map_or(Ok(()), Err)?;
            method.set_measure(measure);
        }
        if let Some(text) = &self.limit {
            let limit = words::parse_grouped(text).or(words::parse_share(text)).filter(|limit| *limit >= 0.0);
            method.limits.set(method.rank_by, limit.ok_or_else(|| bad_value("limit", text))?);
        }
        Ok(())
    }

    pub(crate) fn report(&self, path: &Path, console: &Console) -> Outcome<Report<'static>> {
        self.narrowed_report(path, &Narrowing::default(), console)
    }

    /// The study and its analysis last until the program ends: freeing a large one only takes time.
    pub(crate) fn narrowed_report(
        &self,
        path: &Path,
        narrowing: &Narrowing<'_>,
        console: &Console,
    ) -> Outcome<Report<'static>> {
        let (today, mut loaded) = (self.today()?, self.load(path, console)?);
        let (study, in_file) = (&mut loaded.study, |message| Failure::in_file(path, message));
        let is_free = loaded.reading.is_some()
            && self.method.is_none()
            && self.rank_by.is_none()
            && self.limit.is_none();
        if let Some(measure) =
            narrowing.measure.filter(|measure| is_free && study.method.lacks(*measure).is_none())
            && matches!(study.method.rank_by, Measure::Rpn | Measure::Ap)
        {
            study.method.set_measure(measure);
        }
        narrowing.scenario.map_or(Ok(()), |name| study.keep_scenario(name)).map_err(in_file)?;
        let scope = narrowing.item.map(|name| study.item_named(name)).transpose().map_err(in_file)?;
        let loaded: &Loaded = Box::leak(Box::new(loaded));
        console.stage(&Message::new("stage-scoring").with("rows", loaded.study.links.len()));
        let analysis = Box::leak(Box::new(Analysis::of(&loaded.study, today)));
        if scope.is_some() || narrowing.scenario.is_some() {
            analysis.narrow(&loaded.study, scope.unwrap_or(Study::ROOT));
        }
        Ok(Report {
            study: &loaded.study,
            analysis,
            reading: loaded.reading.as_ref(),
            file_name: &loaded.name,
            words: console.words,
        })
    }

    /// Fails if `output` is one of the files that this call reads.
    pub(crate) fn protect(&self, output: &Path, file: &Path) -> Outcome<()> {
        let mut inputs = std::iter::once(file).chain(self.method.as_deref().map(Path::new));
        inputs.try_for_each(|input| crate::output::refuse_input(output, input))
    }
}
