//! The metrics of one safety function, and the modes to work on.

use fmea_analysis::fmeda::{ASIL_TARGETS, AsilTarget, Contribution, Fmeda, IecRates, IsoRates};
use fmea_document::{Tone, Value};
use fmea_locale::Message;
use fmea_model::ElementType;

use super::{Cell, Section, plain};
use crate::Report;
use crate::terminal::{Column, Fit};

/// From per hour to FIT, rounded for reading.
pub(crate) fn fit(rate: f64) -> f64 {
    let fit = rate * 1e9;
    if fit < 0.01 { format!("{fit:.2e}") } else { format!("{fit:.2}") }.parse().unwrap_or(fit)
}

impl Report<'_> {
    pub(crate) fn fmeda_sections(&self, fmeda: &Fmeda) -> Vec<Section> {
        let function = &self.study.safety_functions[fmeda.function];
        let name = function.function.non_empty();
        let mut head = Section {
            title: name.map_or("FMEDA".into(), |name| format!("FMEDA: {name}")),
            ..Section::default()
        };
        if fmeda.iec.is_none() && fmeda.iso.is_none() || !fmeda.open.is_empty() {
            head.notes.push(self.say(Message::new("fmeda-open").with("count", fmeda.open.len())));
        }
        if !fmeda.left_out.is_empty() {
            let items =
                self.some_of(fmeda.left_out.iter().map(|item| self.item_name(*item))).replace('\n', " ");
            head.notes.push(self.say(Message::new("fmeda-left-out").with("items", items)));
        }
        let mut sections = Vec::new();
        if let Some(rates) = fmeda.iec {
            sections.push(self.iec_section(fmeda, rates));
            sections.push(self.largest(fmeda, "fmeda-most-undetected", |part| Some(part.iec?.undetected)));
        }
        if let Some(rates) = fmeda.iso {
            sections.push(self.iso_section(fmeda, rates));
            sections.push(self.largest(fmeda, "fmeda-most-residual", |part| Some(part.iso?.residual)));
            sections.push(self.largest(fmeda, "fmeda-most-latent", |part| Some(part.iso?.latent)));
        }
        sections.retain(|section| !section.rows.is_empty());
        match sections.first_mut() {
            Some(first) => {
                first.title = head.title;
                first.notes.extend(head.notes);
                sections
            }
            None => vec![head],
        }
    }

    fn percent(&self, share: Option<f64>) -> String {
        share.map_or("–".into(), |share| self.words.percent(share))
    }

    fn iec_section(&self, fmeda: &Fmeda, rates: IecRates) -> Section {
        let function = &self.study.safety_functions[fmeda.function];
        let mut columns = self.columns([("column-architecture", Fit::Word)]);
        columns.extend((0..3).map(|tolerance| Column { title: format!("HFT {tolerance}"), fit: Fit::Word }));
        let row = |element: ElementType| {
            let sil = |tolerance: u8| {
                let Some(sil) = rates.sil(element, tolerance) else { return plain("–") };
                let shown = if sil == 0 { self.words.label("fmeda-no-sil") } else { format!("SIL {sil}") };
                let is_chosen =
                    (function.element, function.fault_tolerance) == (Some(element), Some(tolerance));
                let tone = if function.sil > Some(sil) || sil == 0 { Tone::Alarm } else { Tone::Calm };
                if is_chosen { (format!("[{shown}]").into(), tone) } else { plain(shown) }
            };
            let name = self.say(Message::new("fmeda-type").with("type", <&str>::from(element)));
            std::iter::once(plain(name)).chain((0..3).map(sil)).collect()
        };
        let by_class = Message::new("fmeda-iec-rates")
            .with("safe", fit(rates.safe))
            .with("detected", fit(rates.detected))
            .with("undetected", fit(rates.undetected))
            .with("none", fit(rates.no_effect));
        let metrics = format!("SFF {}; DC {}.", self.percent(rates.sff()), self.percent(rates.dc()));
        let allowed = fmeda.sil(self.study).map(|sil| {
            let target = usize::from(function.sil.unwrap_or(0));
            self.say(Message::new("fmeda-allowed").with("sil", usize::from(sil)).with("target", target))
        });
        Section::new(String::new(), columns, [ElementType::A, ElementType::B].map(row).into())
            .noted([self.say(by_class), metrics])
            .noted(allowed)
    }

    fn iso_section(&self, fmeda: &Fmeda, rates: IsoRates) -> Section {
        let goal = self.study.safety_functions[fmeda.function].asil;
        let mut columns = self.columns([("column-metric", Fit::Word), ("column-value", Fit::Number)]);
        columns.extend(ASIL_TARGETS.map(|target| {
            let title = format!("ASIL {}", <&str>::from(target.asil));
            Column {
                title: if goal == Some(target.asil) { format!("[{title}]") } else { title },
                fit: Fit::Word,
            }
        }));
        let in_fit = |rate: f64| format!("{} FIT", self.words.number(fit(rate)));
        let bound = |target: AsilTarget, metric: usize| match metric {
            0 => format!("≥ {}", self.words.percent(target.spfm)),
            1 => format!("≥ {}", self.words.percent(target.lfm)),
            _ => format!("< {}", in_fit(target.pmhf)),
        };
        let metrics = [
            ("SPFM".to_owned(), self.percent(rates.spfm())),
            ("LFM".to_owned(), self.percent(rates.lfm())),
            (self.words.label("fmeda-pmhf"), fmeda.pmhf().map_or("–".into(), in_fit)),
        ];
        let row = |(metric, (name, value)): (usize, (String, String))| {
            let against = |target: AsilTarget| -> Cell {
                let (verdict, tone) = match fmeda.meets(target)[metric] {
                    Some(true) => ("verdict-met", Tone::Calm),
                    Some(false) => ("verdict-missed", Tone::Alarm),
                    None => ("verdict-open", Tone::Caution),
                };
                let tone = if goal.is_none_or(|goal| goal == target.asil) { tone } else { Tone::Plain };
                (format!("{}: {}", bound(target, metric), self.words.label(verdict)).into(), tone)
            };
            [plain(name), plain(value)].into_iter().chain(ASIL_TARGETS.map(against)).collect()
        };
        let by_class = Message::new("fmeda-iso-rates")
            .with("total", fit(rates.total))
            .with("residual", fit(rates.residual))
            .with("latent", fit(rates.latent))
            .with("detected", fit(rates.detected));
        let lifetime = match fmeda.lifetime {
            Some(hours) => Some(Message::new("fmeda-lifetime").with("hours", hours)),
            None => fmeda.pmhf().is_none().then(|| Message::new("fmeda-no-lifetime")),
        };
        Section::new(String::new(), columns, metrics.into_iter().enumerate().map(row).collect())
            .noted([by_class].into_iter().chain(lifetime).map(|message| self.say(message)))
    }

    fn largest(&self, fmeda: &Fmeda, title: &str, rate: fn(&Contribution) -> Option<f64>) -> Section {
        let columns =
            self.columns([(title, Fit::Text), ("column-fit", Fit::Number), ("column-share", Fit::Number)]);
        let row = |(mode, rate, share)| {
            vec![
                plain(self.mode_name(mode)),
                plain(Value::Number(fit(rate))),
                plain(self.words.percent(share)),
            ]
        };
        Section::new(String::new(), columns, fmeda.largest(rate).into_iter().map(row).collect())
    }
}
