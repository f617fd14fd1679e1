//! Scores each link of the net, before and after its actions.

use fmea_model::method::{Evidence, Method, Scale, SeverityRule};
use fmea_model::{Action, Axis, EffectId, Link, LinkId, Net, Outcome, Rating, Stage, Status, Study};
use foldhash::HashMap;

use crate::severity::Severity;
use crate::{Score, Verdict};

#[derive(Clone, Debug)]
pub struct Row {
    pub link: LinkId,
    /// The ratings before any action.
    pub first: Score,
    /// The ratings that are ranked: the current ones, or the first where the study says so.
    pub score: Score,
    /// One per action that gives new ratings: those done, then those still to come.
    pub cycles: Vec<Cycle>,
    pub verdict: Verdict,
    /// From 1; `None` where the measure cannot be computed.
    pub rank: Option<u32>,
    /// The end effect that gives the row its first severity.
    pub decisive_effect: Option<EffectId>,
    /// The worst first severity among all that the mode brings about.
    pub(crate) worst: Severity,
    pub(crate) severity: Severity,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cycle {
    /// An index into the link's actions.
    pub action: usize,
    pub after: Score,
    /// The action is done, so `after` is no longer a forecast.
    pub is_achieved: bool,
}

impl Row {
    pub fn has_the_scores_of(&self, other: &Self) -> bool {
        (&self.first, &self.score, &self.cycles) == (&other.first, &other.score, &other.cycles)
    }

    /// The ratings after the last action, unless they are the ones that are ranked.
    pub fn revised(&self, stage: Stage) -> Option<&Cycle> {
        self.cycles.last().filter(|cycle| stage == Stage::First || !cycle.is_achieved)
    }

    /// The cycle that one of the link's actions ends, with the ratings that it started from.
    pub fn step_of(&self, action: usize) -> Option<(&Score, &Cycle)> {
        self.steps().find(|(_, cycle)| cycle.action == action)
    }

    /// Each cycle with the ratings that it started from.
    pub fn steps(&self) -> impl Iterator<Item = (&Score, &Cycle)> {
        std::iter::once(&self.first).chain(self.cycles.iter().map(|cycle| &cycle.after)).zip(&self.cycles)
    }
}

/// What a link passes down to its cause: its severity and loss, at first and as ranked.
#[derive(Clone, Copy, Default)]
struct Flow {
    first: Severity,
    ranked: Severity,
    loss: Option<f64>,
}

impl Flow {
    fn worst(scale: &Scale, flows: impl Iterator<Item = Self>) -> Self {
        flows.fold(Self::default(), |worst, next| Self {
            first: Severity::worst(scale, [worst.first, next.first].into_iter()),
            ranked: Severity::worst(scale, [worst.ranked, next.ranked].into_iter()),
            loss: worst.loss.into_iter().chain(next.loss).reduce(f64::max),
        })
    }
}

/// `computed` gives the rate, the criticality and the probability that follow from a row's figures.
pub(crate) fn score_all(study: &Study, net: &Net, computed: impl Fn(LinkId) -> Score) -> Vec<Row> {
    let usual = Scale::new(1.0, 10.0);
    let scale = study.method.scale(Axis::Severity).unwrap_or(&usual);
    let mut flows = vec![Flow::default(); study.links.len()];
    let mut rows: Vec<Option<Row>> = vec![None; study.links.len()];
    for id in net.top_down(study) {
        let mode = &study.modes[id];
        let of_effect = |effect: EffectId| {
            let severity = Severity::of_effect(study, scale, effect);
            Flow { first: severity, ranked: severity, loss: study.effects[effect].loss }
        };
        let mut of_higher = HashMap::<_, Flow>::default();
        for link in net.links_from(id) {
            let flow = of_higher.entry(study.links[*link].mode).or_default();
            *flow = Flow::worst(scale, [*flow, flows[link.index()]].into_iter());
        }
        let from_above = net.links_from(id).iter().map(|link| flows[link.index()]);
        let worst =
            Flow::worst(scale, mode.effects.iter().map(|effect| of_effect(*effect)).chain(from_above));
        for link_id in &mode.links {
            let link = &study.links[*link_id];
            let tied = link.tied.iter().map(|outcome| match outcome {
                Outcome::Effect(effect) => of_effect(*effect),
                Outcome::Mode(higher) => of_higher.get(higher).copied().unwrap_or_default(),
            });
            let own = (link.severity_rule.unwrap_or(study.method.severity_rule) == SeverityRule::Row)
                .then(|| Flow::worst(scale, tied));
            let flow =
                own.filter(|own| own.first != Severity::Unrated || own.loss.is_some()).unwrap_or(worst);
            let row = score_link(study, *link_id, flow, worst.first, computed(*link_id));
            let severity = row.score.ratings[Axis::Severity];
            let rerated =
                severity.map_or(Severity::Unreadable, |value| Severity::Rated(value, flow.ranked.effect()));
            flows[link_id.index()] =
                Flow { ranked: if severity == flow.ranked.value() { flow.ranked } else { rerated }, ..flow };
            rows[link_id.index()] = Some(row);
        }
    }
    study
        .outline()
        .flat_map(|mode| &study.modes[mode].links)
        .filter_map(|link| rows[link.index()].take())
        .collect()
}

fn value(method: &Method, axis: Axis, rating: &Rating) -> Option<f64> {
    method.scale(axis)?.value(rating)
}

pub(crate) fn occurrence_from(method: &Method, probability: f64) -> Option<f64> {
    Some(method.scale(Axis::Occurrence)?.step_for(Evidence::Probability, probability)?.value)
}

fn first_score(method: &Method, link: &Link, flow: Flow, computed: Score) -> Score {
    let mut score = Score {
        probability: link.probability().or(computed.probability),
        undetected: link.undetected(),
        loss: flow.loss,
        ..computed
    };
    score.ratings[Axis::Severity] = flow.first.value();
    score.ratings[Axis::Occurrence] = match &link.occurrence {
        Some(rating) => value(method, Axis::Occurrence, rating),
        None => score.probability.and_then(|probability| occurrence_from(method, probability)),
    };
    score.ratings[Axis::Detection] =
        link.detection.as_ref().and_then(|rating| value(method, Axis::Detection, rating));
    score
}

fn after(method: &Method, mut score: Score, action: &Action) -> Score {
    if let Some(probability) = action.probability() {
        score.probability = Some(probability);
        // The old rate no longer holds, and the new probability gives the criticality by P = 1 − exp(−C).
        score.failure_rate = None;
        score.criticality =
            score.criticality.and(Some(-(-probability).ln_1p())).filter(|value| value.is_finite());
        score.ratings[Axis::Occurrence] =
            occurrence_from(method, probability).or(score.ratings[Axis::Occurrence]);
    }
    score.undetected = action.undetected().or(score.undetected);
    for axis in Axis::ALL {
        if let Some(rating) = action.rating(axis) {
            score.ratings[axis] = value(method, axis, rating);
        }
    }
    score
}

fn score_link(study: &Study, id: LinkId, flow: Flow, worst: Severity, computed: Score) -> Row {
    let (method, link) = (&study.method, &study.links[id]);
    let first = first_score(method, link, flow, computed);
    let mut score = first;
    score.ratings[Axis::Severity] = flow.ranked.value();
    let rating = || link.actions.iter().enumerate().filter(|(_, action)| action.has_ratings());
    let done = rating().filter(|(_, action)| action.status == Status::Done);
    let (mut cycles, mut latest) = (Vec::with_capacity(rating().count()), score);
    for (index, action) in done.chain(rating().filter(|(_, action)| action.status.is_pending())) {
        latest = after(method, latest, action);
        let is_achieved = action.status == Status::Done;
        cycles.push(Cycle { action: index, after: latest, is_achieved });
        if is_achieved && study.stage == Stage::Current {
            score = latest;
        }
    }
    let verdict = Verdict::of(method, &score);
    Row {
        link: id,
        first,
        score,
        cycles,
        verdict,
        rank: None,
        decisive_effect: flow.first.effect(),
        worst,
        severity: flow.first,
    }
}
