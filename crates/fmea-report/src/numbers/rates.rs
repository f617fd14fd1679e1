//! Item criticality, the effect summary and the budgets.

use fmea_analysis::{Allocation, EffectSummary, Estimate, ItemCriticality, Way, item_criticalities};
use fmea_document::{Tone, Value};
use fmea_locale::{Argument, Message};
use fmea_model::Axis;

use super::{Section, plain};
use crate::Report;
use crate::terminal::{Column, Fit};

impl Report<'_> {
    pub(super) fn criticality_section(&self) -> Section {
        /// A continuous scale would give a column to each mode.
        const MOST_CLASSES: usize = 10;
        let mut items = item_criticalities(self.study, self.analysis);
        items.sort_by(|a, b| b.total.total_cmp(&a.total));
        let weight = |class: &f64| {
            self.study.method.scale(Axis::Severity).map_or(*class, |scale| scale.weight(*class))
        };
        let mut classes: Vec<f64> =
            items.iter().flat_map(|item| &item.by_severity).filter_map(|(class, _)| *class).collect();
        classes.sort_by(|a, b| weight(b).total_cmp(&weight(a)));
        classes.dedup();
        classes.truncate(MOST_CLASSES);
        let mut columns = self.columns([("field-item", Fit::Text), ("column-in-all", Fit::Number)]);
        columns.extend(
            classes.iter().map(|class| Column {
                title: format!("S {}", self.severity(Some(*class))),
                fit: Fit::Number,
            }),
        );
        let row = |item: &ItemCriticality| {
            let sum =
                |at_least| plain(self.estimate(Some(Estimate { at_least, is_complete: item.is_complete })));
            let of_class = |class: &f64| item.by_severity.iter().find(|(known, _)| *known == Some(*class));
            let by_class = classes
                .iter()
                .map(|class| of_class(class).map_or(plain(Value::Empty), |(_, part)| sum(*part)));
            [plain(self.item_name(item.item)), sum(item.total)].into_iter().chain(by_class).collect()
        };
        Section::new(self.words.label("heading-criticality"), columns, items.iter().map(row).collect()).noted(
            self.time_note().filter(|_| !items.is_empty() && self.analysis.effects(self.study).is_empty()),
        )
    }

    pub(super) fn effects_section(&self) -> Section {
        let effects = self.analysis.effects(self.study);
        let columns = self.columns([
            ("field-effect", Fit::Text),
            ("column-scenario", Fit::Optional),
            ("column-severity", Fit::Number),
            ("column-probability", Fit::Number),
            ("column-led-to-by", Fit::Text),
        ]);
        let row = |summary: &EffectSummary| {
            let effect = &self.study.effects[summary.effect];
            let way = |way: &Way| match way.probability.filter(|_| summary.ways.len() > 1) {
                Some(estimate) => {
                    format!("{} ({})", self.mode_name(way.mode), self.words.argument(&estimate.into()))
                }
                None => self.mode_name(way.mode),
            };
            vec![
                plain(effect.shown_name().to_owned()),
                plain(effect.scenario.to_string()),
                plain(self.severity(summary.severity)),
                plain(self.estimate(summary.probability)),
                plain(self.some_of(summary.ways.iter().map(way))),
            ]
        };
        let is_partial =
            effects.iter().filter_map(|summary| summary.probability).any(|estimate| !estimate.is_complete);
        Section::new(self.words.label("heading-effects"), columns, effects.iter().map(row).collect())
            .noted(self.time_note().filter(|_| !effects.is_empty()))
            .noted(is_partial.then(|| self.words.label("note-at-least")))
    }

    /// Says which time counts where the rows do not.
    pub(crate) fn time_note(&self) -> Option<String> {
        let (plan, default) = (&self.study.plan, fmea_analysis::default_time(self.study)?);
        let rated =
            || self.analysis.rows.iter().filter_map(|row| self.analysis.rates.of_row(self.study, row.link));
        let written =
            plan.period.non_empty().or(plan.lifetime.as_ref().map(|lifetime| &*lifetime.written))?;
        let others = rated().filter(|data| data.time != Some(default)).count();
        let message = Message::new("note-time").with("time", written).with("others", others);
        (others < rated().count()).then(|| self.say(message))
    }

    pub(super) fn budgets_section(&self) -> Section {
        let columns = self.columns([
            ("field-item", Fit::Text),
            ("column-severity", Fit::Number),
            ("column-metric", Fit::Word),
            ("column-budget", Fit::Number),
            ("column-estimate", Fit::Number),
            ("column-verdict", Fit::Word),
            ("column-behind", Fit::Optional),
        ]);
        let row = |allocation: &Allocation| {
            let (verdict, tone) = match allocation.is_exceeded() {
                Some(true) => ("verdict-exceeded", Tone::Alarm),
                Some(false) => ("verdict-within", Tone::Calm),
                None => ("verdict-open", Tone::Caution),
            };
            let behind = allocation.contributors.iter().map(|(item, share)| {
                self.say(
                    Message::new("with-share")
                        .with("name", self.item_name(*item))
                        .with("share", Argument::Rounded(share * 100.0)),
                )
            });
            vec![
                plain(self.item_name(allocation.item)),
                plain(
                    allocation
                        .severity
                        .map_or(allocation.budget.severity.to_string(), |class| self.severity(Some(class))),
                ),
                plain(self.words.label(&format!("metric-{}", <&str>::from(allocation.budget.metric)))),
                plain(Value::Rounded(allocation.budget.limit)),
                plain(self.estimate(allocation.estimate)),
                (self.words.label(verdict).into(), tone),
                plain(self.some_of(behind)),
            ]
        };
        let mut budgets: Vec<&Allocation> = self.analysis.budgets.iter().collect();
        budgets.sort_by_key(|allocation| {
            [Some(true), None, Some(false)].iter().position(|verdict| *verdict == allocation.is_exceeded())
        });
        Section::new(self.words.label("heading-budgets"), columns, budgets.into_iter().map(row).collect())
    }
}
