//! The words of one row of a form: its failure, its controls and its actions.

use fmea_analysis::{Chain, Row, kind_of};
use fmea_locale::Message;
use fmea_model::column::RowPart;
use fmea_model::declare::Record;
use fmea_model::{
    Action, ActionKind, Axis, Cause, ItemId, ItemKind, Outcome, RootCause, Status, Study, Text, words,
};

use super::worksheet::Filler;
use crate::form::{Content, Rows};

/// Several texts, a line each, and each once.
pub(super) fn lines<T: AsRef<str>>(texts: impl IntoIterator<Item = T>) -> Text {
    let mut kept: Vec<T> = Vec::new();
    for text in texts {
        if !text.as_ref().is_empty() && kept.iter().all(|known| known.as_ref() != text.as_ref()) {
            kept.push(text);
        }
    }
    kept.iter().map(AsRef::as_ref).collect::<Vec<_>>().join("\n").into()
}

/// In a narrow column, the lines of several entries would run together.
fn bulleted<T: AsRef<str>>(texts: impl IntoIterator<Item = T>) -> Text {
    let texts: Vec<T> = texts.into_iter().filter(|text| !text.as_ref().is_empty()).collect();
    if texts.iter().all(|text| text.as_ref() == texts[0].as_ref()) {
        return lines(texts);
    }
    let is_marked = |text: &str| words::unnumbered(text).len() < text.len();
    lines(
        texts
            .iter()
            .map(AsRef::as_ref)
            .map(|text| if is_marked(text) { text.to_owned() } else { format!("• {text}") }),
    )
}

impl<'a> Filler<'a> {
    /// The items around one, from the outside in. An imported sheet is no level of the product.
    fn path(&self, item: ItemId) -> Vec<&'a str> {
        let study = self.report.study;
        let is_level =
            |around: &ItemId| *around == item || study.items[*around].kind != Some(ItemKind::Worksheet);
        let mut path: Vec<&str> =
            study.ancestry(item).filter(is_level).map(|item| &*study.items[item].name).collect();
        path.reverse();
        path
    }

    /// What a row brings about, each with its severity where those differ.
    fn effects(&self, row: &Row, chain: &Chain<'a>) -> Text {
        let (report, study) = (&self.report, self.report.study);
        let outcomes = self.outcomes(row);
        let rating = |outcome: &Outcome| {
            if let Outcome::Effect(id) = outcome { study.effects[*id].rating() } else { None }
        };
        let differ =
            outcomes.iter().filter_map(rating).any(|other| Some(other) != outcomes.iter().find_map(rating));
        let named = outcomes.iter().map(|outcome| {
            let scenario = if let Outcome::Effect(id) = outcome {
                study.effects[*id].scenario.non_empty()
            } else {
                None
            };
            let severity = rating(outcome)
                .filter(|_| differ)
                .map(|rating| format!("S\u{a0}{}", report.words.argument(&(&rating).into())));
            let details: Vec<&str> = scenario.into_iter().chain(severity.as_deref()).collect();
            match study.outcome_name(*outcome) {
                name if name.is_empty() || details.is_empty() => name.to_owned(),
                name => format!("{name} ({})", details.join(", ")),
            }
        });
        let named = bulleted(named);
        // The severity is that of the end effects, so a row lower in the net names them too.
        let is_further = |end: &&&str| outcomes.iter().all(|outcome| study.outcome_name(*outcome) != **end);
        lines(
            [named.to_string()]
                .into_iter()
                .chain(chain.end.iter().filter(is_further).take(3).map(|end| format!("→\u{a0}{end}"))),
        )
    }

    /// One line for each of a row's actions. Where there are several they are numbered, so that an
    /// owner or a date can be matched with its action.
    fn of_actions(&self, row: &Row, text: impl Fn(usize, &Action) -> Text) -> Text {
        let actions = &self.report.study.links[row.link].actions;
        let texts: Vec<Text> =
            actions.iter().enumerate().map(|(index, action)| text(index, action)).collect();
        if texts.iter().all(|text| *text == texts[0]) {
            return texts.into_iter().next().unwrap_or_default();
        }
        lines(
            (1..)
                .zip(&texts)
                .filter(|(_, text)| !text.is_empty())
                .map(|(number, text)| format!("{number}) {text}")),
        )
    }

    fn proposals(&self, row: &Row, is_detection: Option<bool>) -> Text {
        let (report, link) = (&self.report, &self.report.study.links[row.link]);
        let proposed = self.of_actions(row, |index, action| {
            let detects = || kind_of(report.study, row, index) == Some(ActionKind::Detect);
            match action.status {
                _ if is_detection.is_some_and(|wanted| wanted != detects()) => Text::default(),
                Status::Dropped if !action.text.is_empty() => {
                    format!("{} ({})", action.text, report.say(Status::Dropped.label())).into()
                }
                _ => action.text.clone(),
            }
        });
        let reason = link.no_action.non_empty().filter(|_| is_detection != Some(true));
        let reason = reason.map(|reason| report.say(Message::new("form-no-action").with("reason", reason)));
        reason.map_or(proposed.clone(), |reason| lines([&*proposed, &reason]))
    }

    pub(super) fn text(&self, content: Content, row: &Row, chain: &Chain<'a>) -> Text {
        let (report, study) = (&self.report, self.report.study);
        let link = &study.links[row.link];
        let mode = &study.modes[link.mode];
        let item = &study.items[mode.item];
        let of_cause = |text: fn(&RootCause) -> &Text, of_lower: fn(&Study, fmea_model::ModeId) -> &str| {
            match link.cause {
                Cause::Root(cause) => text(&study.causes[cause]).clone(),
                Cause::Mode(lower) => of_lower(study, lower).into(),
                Cause::Unnamed => Text::default(),
            }
        };
        match content {
            Content::Stored(column) if column.part == RowPart::Action => {
                self.of_actions(row, |_, action| report.in_words(column.field, &column.view(action)))
            }
            Content::Stored(column) if column.part == RowPart::Effect => {
                let effects = self.outcomes(row).into_iter().filter_map(|outcome| match outcome {
                    Outcome::Effect(effect) => Some(&study.effects[effect] as &dyn Record),
                    Outcome::Mode(_) => None,
                });
                report.attributed(column, &effects.collect::<Vec<_>>())
            }
            Content::Stored(column) => {
                report.attributed(column, &report.analysis.records(study, row, column.part))
            }
            Content::HigherItem => match self.path(mode.item)[..] {
                [.., parent, _] => parent.into(),
                [_] => study.plan.object.clone(),
                [] => Text::default(),
            },
            Content::ItemPath => self.path(mode.item).join(" / ").into(),
            Content::Item if self.namesakes.contains(&mode.item) => {
                let mut path: Vec<&str> =
                    study.ancestry(mode.item).take(2).map(|item| &*study.items[item].name).collect();
                path.reverse();
                path.join(" › ").into()
            }
            Content::Item => item.name.clone(),
            Content::HigherFunction => {
                lines(report.analysis.outcomes(study, row).into_iter().map(|outcome| match outcome {
                    Outcome::Effect(effect) => study.effects[effect].function.as_str(),
                    Outcome::Mode(higher) => study.function_name(higher),
                }))
            }
            Content::Mode
                if self.form.rows != Rows::Causes
                    && link.own_reliability().is_some()
                    && link.cause != Cause::Unnamed
                    && !self.form.shows(Content::Cause) =>
            {
                lines([
                    mode.name.to_string(),
                    report.say(Message::new("form-cause").with("cause", study.cause_name(link.cause))),
                ])
            }
            Content::Mode => mode.name.clone(),
            Content::Phase => {
                lines(report.analysis.outcomes(study, row).into_iter().filter_map(|outcome| match outcome {
                    Outcome::Effect(effect) => Some(study.effects[effect].scenario.as_str()),
                    Outcome::Mode(_) => None,
                }))
            }
            Content::Effect => match self.effects(row, chain) {
                // To the left of the modes, a blank would be read as "the effect above".
                none if none.is_empty()
                    && self.form.position(Content::Effect) < self.form.position(Content::Mode) =>
                {
                    "–".into()
                }
                effects => effects,
            },
            Content::LocalEffect => bulleted(&chain.local),
            Content::NextEffect => bulleted(&chain.next),
            Content::EndEffect => bulleted(&chain.end),
            // Without a column for the lower item, "No output" would not say whose.
            Content::Cause => match link.cause {
                Cause::Mode(lower)
                    if !self.form.shows(Content::Element) && study.modes[lower].item != mode.item =>
                {
                    report.mode_name(lower).into()
                }
                _ => of_cause(|cause| &cause.name, |study, lower| &study.modes[lower].name),
            },
            Content::Element => of_cause(|cause| &cause.element, Study::item_name),
            Content::ElementFunction => of_cause(|cause| &cause.element_function, Study::function_name),
            Content::Why if row.verdict.needs_action == Some(true) => report.why(row).into(),
            Content::Action => self.proposals(row, None),
            Content::PreventionAction => self.proposals(row, Some(false)),
            Content::DetectionAction => self.proposals(row, Some(true)),
            Content::Cost => self.of_actions(row, |_, action| {
                action.cost.map(|cost| report.money(cost)).unwrap_or_default().into()
            }),
            Content::Status => self.of_actions(row, |_, action| {
                if action.is_real() { self.statuses[action.status as usize].clone() } else { Text::default() }
            }),
            // A form without a status shows by this column alone that an action is done.
            Content::Taken => self.of_actions(row, |_, action| {
                let is_as_proposed = action.status == Status::Done
                    && action.taken.is_empty()
                    && !words::says_nothing(&action.text);
                if is_as_proposed { action.text.clone() } else { action.taken.clone() }
            }),
            Content::Source => {
                let around = study.ancestry(mode.item).map(|item| &study.items[item].reliability);
                let levels = [&link.reliability, &mode.reliability].into_iter().chain(around).flatten();
                levels
                    .map(|figures| figures.source.clone())
                    .find(|source| !source.is_empty())
                    .unwrap_or_default()
            }
            _ => Text::default(),
        }
    }

    /// A rating that has no value is shown as it was written, so that it is not lost.
    pub(super) fn written(&self, row: &Row, axis: Axis) -> Option<Text> {
        let (study, link) = (self.report.study, &self.report.study.links[row.link]);
        let rating = match axis {
            Axis::Severity => {
                self.report.analysis.outcomes(study, row).into_iter().find_map(|outcome| match outcome {
                    Outcome::Effect(effect) => study.effects[effect]
                        .rating()
                        .filter(|rating| matches!(rating, fmea_model::Rating::Word(_))),
                    Outcome::Mode(_) => None,
                })
            }
            Axis::Occurrence => link.occurrence.clone(),
            Axis::Detection => link.detection.clone(),
        };
        rating.map(|rating| rating.to_string().into())
    }
}
