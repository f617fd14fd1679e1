//! How the pictures find, name and score the modes and their causes.

use fmea_analysis::Row;
use fmea_document::canvas::{Paint, WHITE};
use fmea_document::text::{ALARM, INK, unbroken};
use fmea_locale::{Argument, Message};
use fmea_model::{Axis, Cause, LinkId, ModeId, Study, words};
use foldhash::HashMap;

use crate::Report;

pub(super) const PLAIN_BOX: Paint = Paint::fill(WHITE).edged(INK, 0.6);
pub(super) const ALARM_BOX: Paint = Paint::fill(WHITE).edged(ALARM, 2.0);

/// "Pump: Seal leaks".
pub(super) fn full_name(study: &Study, mode: ModeId) -> String {
    match study.item_name(mode) {
        "" => study.modes[mode].name.to_string(),
        item => format!("{item}: {}", study.modes[mode].name),
    }
}

/// With its item, where it is a lower mode.
pub(super) fn full_cause(study: &Study, cause: Cause) -> String {
    if let Cause::Mode(lower) = cause { full_name(study, lower) } else { study.cause_name(cause).to_owned() }
}

/// Why a row needs action, which its place in a picture may not show. Empty if the method has no rule.
pub(super) fn criteria(report: &Report<'_>) -> String {
    match report.study.method.criteria() {
        rules if rules.is_empty() => String::new(),
        rules => report.say(Message::new("chart-criteria").with("rules", Argument::list(rules))),
    }
}

/// The one mode with this id, or the id of one of its rows, or this text, or else this part of a text.
pub fn mode_named(report: &Report<'_>, name: &str) -> Result<ModeId, Message> {
    let (study, wanted) = (report.study, words::identity(name));
    let modes: Vec<ModeId> =
        study.subtree(report.analysis.scope).into_iter().flat_map(|item| study.modes_of(item)).collect();
    let is = |text: &str| words::identity(text) == wanted;
    let tests: [&dyn Fn(ModeId) -> bool; 5] = [
        &|mode| is(&study.modes[mode].key),
        &|mode| study.modes[mode].links.iter().any(|link| is(&study.links[*link].key)),
        &|mode| is(&study.modes[mode].name),
        &|mode| is(&full_name(study, mode)),
        &|mode| words::identity(&full_name(study, mode)).contains(&wanted),
    ];
    let matching =
        |test: &&dyn Fn(ModeId) -> bool| modes.iter().copied().filter(|mode| test(*mode)).collect();
    let found: Option<Vec<ModeId>> =
        tests.iter().map(matching).find(|found: &Vec<_>| !found.is_empty() && !wanted.is_empty());
    let refusal = |id: &'static str, known: &[ModeId]| {
        const MOST_LISTED: usize = 8;
        let quoted = |mode: &ModeId| {
            Message::new("chart-quoted").with("text", Argument::excerpt(&full_name(study, *mode))).into()
        };
        let listed = known.iter().take(MOST_LISTED).map(quoted);
        let listed = Argument::List(listed.chain((known.len() > MOST_LISTED).then(|| "…".into())).collect());
        Err(Message::new(id).with("name", Argument::excerpt(name)).with("known", listed))
    };
    match found.as_deref() {
        Some([only]) => Ok(*only),
        Some(several) => refusal("chart-several-modes", several),
        None if modes.is_empty() => Err(Message::new("chart-no-modes")),
        None => refusal("chart-unknown-mode", &modes),
    }
}

pub(super) fn verdict_name(report: &Report<'_>, needs_action: Option<bool>) -> String {
    report.words.label(match needs_action {
        Some(true) => "column-needs-action",
        Some(false) => "chart-acceptable",
        None => "chart-undecided",
    })
}

/// The rows of an analysis by their links.
pub(super) struct Failures<'a> {
    pub(super) report: &'a Report<'a>,
    /// Each with its place in the ranking.
    rows: HashMap<LinkId, (usize, &'a Row)>,
}

impl<'a> Failures<'a> {
    pub(super) fn of(report: &'a Report<'a>) -> Self {
        let rows = report.analysis.ranked().enumerate().map(|(place, row)| (row.link, (place, row)));
        Self { report, rows: rows.collect() }
    }

    /// The mode of the worst row that `counts`.
    pub(super) fn worst_mode(&self, counts: impl Fn(Cause) -> bool) -> Result<ModeId, Message> {
        let Report { study, analysis, .. } = self.report;
        let links = || analysis.ranked().map(|row| &study.links[row.link]);
        let worst = links().find(|link| counts(link.cause)).or(links().next()).map(|link| link.mode);
        let any = || study.subtree(analysis.scope).into_iter().find_map(|item| study.modes_of(item).next());
        worst.or_else(any).ok_or(Message::new("chart-no-modes"))
    }

    /// None for a link outside the item that the report is limited to.
    pub(super) fn row(&self, link: LinkId) -> Option<&'a Row> {
        self.rows.get(&link).map(|(_, row)| *row)
    }

    pub(super) fn worst_first(&self, links: &[LinkId]) -> Vec<LinkId> {
        let mut links = links.to_vec();
        links.sort_by_key(|link| self.rows.get(link).map_or(usize::MAX, |(place, _)| *place));
        links
    }

    /// The links into a mode, the worst first; none if its only cause has no name.
    pub(super) fn causes(&self, mode: ModeId) -> Vec<LinkId> {
        let study = self.report.study;
        match study.modes[mode].links[..] {
            [only] if study.links[only].cause == Cause::Unnamed => Vec::new(),
            ref links => self.worst_first(links),
        }
    }

    pub(super) fn cause_name(&self, link: LinkId) -> String {
        match self.report.study.cause_name(self.report.study.links[link].cause) {
            "" => self.report.words.label("chart-unnamed-cause"),
            name => name.to_owned(),
        }
    }

    /// The work element or the item in which a cause arises.
    pub(super) fn source(&self, link: LinkId) -> &'a str {
        let study = self.report.study;
        match study.links[link].cause {
            Cause::Unnamed => "",
            Cause::Root(cause) => &study.causes[cause].element,
            Cause::Mode(lower) => study.item_name(lower),
        }
    }

    pub(super) fn needs_action(&self, link: LinkId) -> bool {
        self.row(link).is_some_and(|row| row.verdict.needs_action == Some(true))
    }

    /// "S 8, O 4, D 7, RPN 224", which may break only at its commas.
    pub(super) fn scores(&self, link: LinkId) -> String {
        let scores = self.row(link).map(|row| self.report.scores(row)).unwrap_or_default();
        let part = |part: &str| match part.rsplit_once(' ') {
            Some((name, value)) => format!("{name}{}{value}", unbroken(" ")),
            None => part.to_owned(),
        };
        scores.split(", ").map(part).collect::<Vec<_>>().join(", ")
    }

    /// "S 8": the worst among these links.
    pub(super) fn worst_severity(&self, links: &[LinkId]) -> String {
        let method = &self.report.study.method;
        let scores = links.iter().filter_map(|link| Some(&self.row(*link)?.score));
        let rated = scores.filter_map(|score| Some((score.weight(method, Axis::Severity)?, score)));
        let worst = rated.max_by(|a, b| a.0.total_cmp(&b.0));
        worst.map(|(_, score)| format!("S {}", self.report.rating(score, Axis::Severity))).unwrap_or_default()
    }
}
