//! `fmea rate`: gives the occurrence for a frequency, a probability or measurements.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{ArgGroup, Args};
use fmea_analysis::Capability;
use fmea_locale::{Message, format_number};
use fmea_model::method::Evidence;
use fmea_model::{Axis, words};
use fmea_report::reference;
use fmea_report::terminal::Screen;
use serde_json::{Value, json};

use crate::console::Console;
use crate::failure::{Failure, Outcome};
use crate::input::{self, bad_value};

#[derive(Args)]
#[command(group = ArgGroup::new("figure").required(true), allow_negative_numbers = true)]
pub(crate) struct Rate {
    #[arg(long, default_value = "gost-51814")]
    method: String,
    #[arg(long, group = "figure", value_name = "1/N")]
    frequency: Option<String>,
    #[arg(long, group = "figure", value_name = "P")]
    probability: Option<String>,
    #[arg(long, group = "figure", value_name = "X")]
    cpk: Option<String>,
    #[arg(long, group = "figure", value_name = "FILE")]
    measurements: Option<PathBuf>,
    #[arg(long, visible_alias = "lsl", conflicts_with_all = ["frequency", "probability", "cpk"], value_name = "L")]
    lower: Option<String>,
    #[arg(long, visible_alias = "usl", conflicts_with_all = ["frequency", "probability", "cpk"], value_name = "U")]
    upper: Option<String>,
    #[arg(long, conflicts_with_all = ["frequency", "probability", "cpk"])]
    column: Option<String>,
    #[arg(long)]
    json: bool,
}

fn number(flag: &'static str, text: &str) -> Result<f64, Message> {
    words::parse_number(text).ok_or_else(|| bad_value(flag, text))
}

fn share(flag: &'static str, text: &str) -> Result<f64, Message> {
    words::parse_share(text).filter(|share| (0.0..=1.0).contains(share)).ok_or_else(|| bad_value(flag, text))
}

/// Four significant digits, which is more than a sample supports.
fn rounded(value: f64) -> f64 {
    format!("{value:.3e}").parse().unwrap_or(value)
}

impl Rate {
    fn capability(&self, path: &Path) -> Outcome<(Capability, String)> {
        let lower = self.lower.as_deref().map(|text| number("lower", text)).transpose()?;
        let upper = self.upper.as_deref().map(|text| number("upper", text)).transpose()?;
        let measured = fmea_import::measurements(&input::read_bytes(path)?, self.column.as_deref())
            .map_err(|problem| Failure::in_file(path, problem))?;
        let capability = Capability::of(&measured.values, lower, upper)
            .map_err(|message| Failure::in_file(path, message))?;
        Ok((capability, measured.column))
    }

    pub(super) fn run(self, console: &Console) -> Outcome {
        const ENOUGH_VALUES: usize = 30;
        let method = input::method(&self.method)?;
        let measured = self.measurements.as_deref().map(|path| self.capability(path)).transpose()?;
        let (evidence, figure) = match (&measured, &self.frequency, &self.probability) {
            (Some((capability, _)), ..) => (Evidence::Cpk, capability.cpk),
            (_, Some(text), _) => (Evidence::Frequency, share("frequency", text)?),
            (_, _, Some(text)) => (Evidence::Probability, share("probability", text)?),
            _ => (Evidence::Cpk, number("cpk", self.cpk.as_deref().unwrap_or_default())?),
        };
        let found =
            method.scale(Axis::Occurrence).and_then(|scale| Some((scale, scale.step_for(evidence, figure)?)));
        let (scale, step) = found.ok_or_else(|| {
            Message::new("rate-no-table")
                .with("method", &method.name)
                .with("figure", evidence.label())
                .with("value", figure)
        })?;
        if self.json {
            let mut result = json!({ "occurrence": format_number(step.value).parse::<Value>().ok() });
            if let Some((capability, _)) = &measured {
                let Capability { count, mean, deviation, cpk } = *capability;
                result = json!({ "occurrence": result["occurrence"], "cpk": cpk, "count": count, "mean": mean, "deviation": deviation });
            }
            console.print_data(|out| writeln!(out, "{result}"))?;
        } else {
            let mut screen = Screen::new(console.width());
            if let Some((capability, column)) = &measured {
                let sample = Message::new("rate-sample")
                    .with("count", capability.count)
                    .with("column", column.as_str())
                    .with("mean", capability.mean);
                screen.plain(
                    0,
                    &console.words.text(
                        &sample
                            .with("deviation", rounded(capability.deviation))
                            .with("cpk", rounded(capability.cpk)),
                    ),
                );
            }
            screen.heading(
                &console.words.text(
                    &Message::new("rate-result")
                        .with("value", scale.show(step.value))
                        .with("method", method.title()),
                ),
            );
            screen.paragraph(2, &reference::step_line(step, console.words));
            console.print(&screen.finish())?;
        }
        if measured.is_some_and(|(capability, _)| capability.count < ENOUGH_VALUES) {
            console.note(&Message::new("rate-few-values").with("enough", ENOUGH_VALUES));
        }
        Ok(ExitCode::SUCCESS)
    }
}
