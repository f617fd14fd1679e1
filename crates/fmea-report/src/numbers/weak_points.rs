//! The weak points of a design: single points, hidden failures, common-cause candidates and ambiguity groups.

use fmea_analysis::{
    AmbiguityGroup, CommonCause, Failure, HiddenFailure, SinglePoint, ambiguity_groups, common_causes,
};
use fmea_document::Tone;
use fmea_locale::Message;
use fmea_model::{ModeId, Study, words};

use super::{Section, plain};
use crate::Report;
use crate::terminal::Fit;

impl<'a> Report<'a> {
    pub(super) fn weak_point_sections(&self) -> [Section; 4] {
        [
            self.single_points_section(),
            self.hidden_section(),
            self.common_cause_section(),
            self.ambiguity_section(),
        ]
    }

    fn single_points_section(&self) -> Section {
        let columns = self.columns([
            ("column-failure", Fit::Text),
            ("field-effect", Fit::Text),
            ("column-severity", Fit::Number),
            ("column-defeats", Fit::Text),
        ]);
        let row = |point: &SinglePoint| {
            vec![
                (
                    self.failure_name(point.failure).into(),
                    if point.defeats.is_some() { Tone::Alarm } else { Tone::Plain },
                ),
                plain(self.study.effects[point.effect].shown_name().to_owned()),
                plain(self.severity(point.severity)),
                plain(point.defeats.map(|mode| self.mode_name(mode)).unwrap_or_default()),
            ]
        };
        Section::new(
            self.words.label("heading-single-points"),
            columns,
            self.analysis.single_points(self.study).iter().map(row).collect(),
        )
    }

    /// The controls, the mechanisms and the task that would show a hidden failure.
    pub(super) fn revealed_by(&self, failure: Failure) -> Vec<&'a str> {
        let (study, mode) = (self.study, &self.study.modes[failure.mode(self.study)]);
        let rows = if let Failure::Cause(link) = &failure { std::slice::from_ref(link) } else { &mode.links };
        let controls = rows.iter().map(|link| &study.links[*link].detection_control);
        let mechanisms = mode.safety.iter().map(|effect| &effect.latent_mechanism);
        let mut texts: Vec<&str> = Vec::new();
        for text in controls
            .chain(mechanisms)
            .chain(mode.maintenance.iter().map(|maintenance| &maintenance.task))
            .take(100)
        {
            if !words::says_nothing(text) && !texts.contains(&text.as_str()) {
                texts.push(text);
            }
        }
        texts
    }

    fn hidden_section(&self) -> Section {
        let columns = self.columns([
            ("column-failure", Fit::Text),
            ("column-why", Fit::Optional),
            ("column-revealed-by", Fit::Text),
        ]);
        let row = |hidden: &HiddenFailure| {
            let revealed_by = self.revealed_by(hidden.failure);
            vec![
                plain(self.failure_name(hidden.failure)),
                plain(self.words.label(if hidden.needs_second {
                    "hidden-needs-second"
                } else {
                    "hidden-marked"
                })),
                if revealed_by.is_empty() {
                    (self.words.label("hidden-unrevealed").into(), Tone::Caution)
                } else {
                    plain(revealed_by.join(";\n"))
                },
            ]
        };
        Section::new(
            self.words.label("heading-hidden"),
            columns,
            self.analysis.hidden_failures(self.study).iter().map(row).collect(),
        )
    }

    pub(crate) fn common_cause_section(&self) -> Section {
        let columns = self.columns([
            ("column-in-common", Fit::Text),
            ("column-modes", Fit::Text),
            ("column-undermines", Fit::Optional),
        ]);
        let scope = self.analysis.scope;
        let is_inside =
            |mode: &ModeId| self.study.ancestry(self.study.modes[*mode].item).any(|item| item == scope);
        let is_in_scope =
            |candidate: &CommonCause<'_>| scope == Study::ROOT || candidate.modes.iter().any(is_inside);
        let row = |candidate: CommonCause<'_>| {
            let shared = Message::new(format!("common-{}", <&str>::from(candidate.kind)))
                .with("shared", candidate.shared);
            vec![
                plain(self.say(shared)),
                plain(self.some_of(candidate.modes.iter().map(|mode| self.mode_name(*mode)))),
                candidate.undermines.map_or(plain(""), |mode| (self.mode_name(mode).into(), Tone::Caution)),
            ]
        };
        Section::new(
            self.words.label("heading-common-causes"),
            columns,
            common_causes(self.study).into_iter().filter(is_in_scope).map(row).collect(),
        )
    }

    fn ambiguity_section(&self) -> Section {
        let columns = self.columns([
            ("field-detection-control", Fit::Text),
            ("column-symptom", Fit::Text),
            ("column-modes", Fit::Text),
        ]);
        let row = |group: AmbiguityGroup<'_>| {
            let modes = self.some_of(group.modes.iter().map(|mode| self.mode_name(*mode)));
            vec![plain(group.detection.to_owned()), plain(group.symptom.to_owned()), plain(modes)]
        };
        Section::new(
            self.words.label("heading-ambiguity"),
            columns,
            ambiguity_groups(self.study, self.analysis).into_iter().map(row).collect(),
        )
    }
}
