//! The reliability data of one row of a form: rates, shares, and what the mode does to a safety function.

use fmea_analysis::fmeda::Contribution;
use fmea_analysis::{Life, Row};
use fmea_document::Value;
use fmea_locale::Message;
use fmea_model::quantity::{Basis, Quantity};
use fmea_model::{FailureClass, Reliability, SafetyEffect, Violation};

use super::texts::lines;
use super::worksheet::{Filler, Line};
use crate::form::Content;
use crate::numbers::fit;

/// Without the binary noise of a change of unit.
fn tidy(number: f64) -> Value {
    Value::Number(format!("{number:.11e}").parse().unwrap_or(number))
}

fn as_written(quantity: Option<&Quantity>) -> Value {
    quantity.map_or(Value::Empty, |quantity| quantity.written.clone().into())
}

impl<'a> Filler<'a> {
    /// The data of a row's cause, mode and item, in that order.
    fn levels(&self, row: &Row) -> [Option<&'a Reliability>; 3] {
        let study = self.report.study;
        let link = &study.links[row.link];
        let mode = &study.modes[link.mode];
        [&link.reliability, &mode.reliability, &study.items[mode.item].reliability].map(Option::as_deref)
    }

    /// Whether the row's rate is that of its item, which the item's modes share.
    pub(super) fn has_rate_of_item(&self, row: &Row) -> bool {
        self.levels(row)[..2].iter().flatten().all(|own| own.laws().next().is_none())
    }

    pub(super) fn reliability(&self, content: Content, line: &Line<'a>) -> Value {
        let (report, row, levels) = (&self.report, line.row, self.levels(line.row));
        let mode = report.study.links[row.link].mode;
        let data = report.analysis.rates.of_row(report.study, row.link);
        let nearest = |of: fn(&Reliability) -> Option<&Quantity>| levels.into_iter().flatten().find_map(of);
        let rate = |hours: f64| match data.map(|data| data.life) {
            Some(Life::Rate(rate)) if rate.basis == Basis::Hours => tidy(rate.value * hours),
            _ => match levels.into_iter().flatten().find(|own| own.laws().next().is_some()) {
                Some(Reliability { weibull: Some(law), .. }) => {
                    let message = Message::new("form-weibull")
                        .with("scale", &law.scale.written)
                        .with("shape", &law.shape.written);
                    report
                        .say(message.with("age", law.age.as_ref().map_or("none", |age| &age.written)))
                        .into()
                }
                Some(Reliability { probability: Some(given), .. }) => format!("P = {}", given.written).into(),
                Some(Reliability { mtbf: Some(given), .. }) => format!("MTBF {}", given.written).into(),
                own => as_written(own.and_then(|own| own.rate.as_ref())),
            },
        };
        match (content, data) {
            (Content::RatePerMillion, _) => rate(1e6),
            (Content::RateInFit, _) => rate(1e9),
            (Content::Quantity, Some(data)) if data.quantity != 1.0 => Value::Number(data.quantity),
            (Content::Quantity, Some(_)) => Value::Empty,
            (Content::Quantity, None) => as_written(nearest(|own| own.quantity.as_ref())),
            (Content::Share, Some(data))
                if data.share == 1.0
                    && !self.has_rate_of_item(row)
                    && nearest(|own| own.share.as_ref()).is_none() =>
            {
                Value::Empty
            }
            (Content::Share, Some(data)) if line.safety.is_some() => Value::Share(data.share),
            (Content::Share, Some(data)) => tidy(data.share),
            (Content::Share, None) => as_written(nearest(|own| own.share.as_ref())),
            (Content::EffectProbability, Some(data)) => Value::Number(data.effect_probability),
            (Content::EffectProbability, None) => as_written(nearest(|own| own.effect_probability.as_ref())),
            (Content::Time, _) => {
                match data.and_then(|data| data.time).filter(|time| time.basis == Basis::Hours) {
                    Some(time) => tidy(time.value),
                    None => as_written(nearest(|own| own.time.as_ref())),
                }
            }
            (Content::Criticality, _) => line.score.criticality.map_or(Value::Empty, Value::Rounded),
            (Content::Probability, _) => line.score.probability.map_or(Value::Empty, Value::Rounded),
            (Content::ItemCriticality, _) => self.item_criticality(report.study.modes[mode].item),
            _ => line.safety.map_or(Value::Empty, |(effect, part)| self.safety(content, effect, part)),
        }
    }

    /// MIL-STD-1629A sums within each class of severity, so an item with several has a line for each.
    fn item_criticality(&self, item: fmea_model::ItemId) -> Value {
        let Some(sums) = self.criticalities.get(&item) else { return Value::Empty };
        let (report, at_least) = (&self.report, if sums.is_complete { "" } else { "≥\u{a0}" });
        match &sums.by_severity[..] {
            [_] if sums.is_complete => Value::Rounded(sums.total),
            classes => Value::from(lines(classes.iter().map(|(class, sum)| {
                format!(
                    "{}:\u{a0}{at_least}{}",
                    class.map_or("–".into(), |_| report.severity(*class)),
                    report.words.rounded(*sum)
                )
            }))),
        }
    }

    fn safety(&self, content: Content, effect: Option<&SafetyEffect>, part: &Contribution) -> Value {
        let Some(effect) = effect else { return Value::Empty };
        let label = |id: &str| Value::from(self.report.words.label(id));
        let answer = |is_so: bool| label(if is_so { "yes" } else { "no" });
        let share = |written: &Option<Quantity>| match written.as_ref().map(Quantity::share) {
            Some(Ok(share)) => Value::Share(share),
            _ => as_written(written.as_ref()),
        };
        // A coverage that counts is shown even where it was left out.
        let coverage = |written: &Option<Quantity>, counts: bool| {
            if counts && written.is_none() { Value::Share(0.0) } else { share(written) }
        };
        let related = effect.violates.filter(|violation| *violation != Violation::Unrelated);
        let (iec, iso) =
            (part.iec.filter(|_| effect.class.is_some()), part.iso.filter(|_| related.is_some()));
        let rate = |rate: Option<f64>| rate.map_or(Value::Empty, |rate| Value::Number(fit(rate)));
        match content {
            Content::SafetyRelated => effect.violates.map_or(Value::Empty, |_| answer(related.is_some())),
            Content::FailureClass => {
                effect.class.map_or(Value::Empty, |class| label(&format!("class-{}", <&str>::from(class))))
            }
            Content::SafeShare => share(&effect.safe_share),
            Content::Violates => related.map_or(Value::Empty, |violation| answer(violation.is_direct())),
            Content::SecondFault => {
                related.map_or(Value::Empty, |violation| answer(violation.takes_second_fault()))
            }
            Content::SafetyMechanism => effect.mechanism.clone().into(),
            Content::LatentMechanism => effect.latent_mechanism.clone().into(),
            Content::Coverage => coverage(
                &effect.coverage,
                effect.class == Some(FailureClass::Dangerous) || related.is_some_and(Violation::is_direct),
            ),
            Content::LatentCoverage => {
                coverage(&effect.latent_coverage, related.is_some_and(Violation::takes_second_fault))
            }
            _ => rate(amount(content, &Contribution { iec, iso, ..*part })),
        }
    }
}

/// A mode's rate in one class, per hour.
pub(super) fn amount(content: Content, part: &Contribution) -> Option<f64> {
    match content {
        Content::SafeRate => Some(part.iec?.safe),
        Content::DetectedRate => Some(part.iec?.detected),
        Content::UndetectedRate => Some(part.iec?.undetected),
        Content::NoEffectRate => Some(part.iec?.no_effect),
        Content::RelatedRate => Some(part.iso?.total),
        Content::ResidualRate => Some(part.iso?.residual),
        Content::LatentRate => Some(part.iso?.latent),
        Content::FoundRate => Some(part.iso?.detected),
        _ => None,
    }
}
