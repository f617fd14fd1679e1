//! The failure net around a mode: its causes to the left, its effects to the right. It is unfolded into
//! two trees, so that no lines cross; a failure that several paths reach is drawn out once.

use fmea_document::canvas::{BODY, Canvas, NAVY, Paint, SMALL, WASH};
use fmea_document::label::{Card, Label};
use fmea_document::text::{INK, QUIET};
use fmea_locale::{Argument, Message};
use fmea_model::{Axis, Cause, EffectId, Gate, LinkId, ModeId};
use foldhash::HashSet;

use super::branches::{Branch, Growth, Node, unfold};
use super::failures::{ALARM_BOX, Failures, PLAIN_BOX, full_name, verdict_name};
use super::footer::{Footer, Sign};
use super::{Drawing, Fit, WIDTH};
use crate::Report;

const FOCUS_BOX: Paint = Paint::fill("#d5dded").edged(NAVY, 1.4);
const EFFECT_BOX: Paint = Paint::fill(WASH).edged(INK, 0.6);

#[derive(Clone, Copy)]
enum Part {
    Focus,
    Cause(LinkId),
    /// The mode that this link leads into.
    Higher(LinkId),
    /// One of the steps to an end effect.
    Effect(EffectId, usize),
}

struct Net<'a> {
    failures: Failures<'a>,
    focus: ModeId,
}

pub(super) fn draw(report: &Report<'_>, mode: Option<ModeId>, fit: Fit) -> Result<Drawing, Message> {
    let failures = Failures::of(report);
    let net = Net { focus: mode.map_or_else(|| failures.worst_mode(|_| true), Ok)?, failures };
    let (most_levels, most_nodes) = fit.choose((5, 41), (16, 301));
    let depth = |nodes: &[Node<Part>]| nodes.last().map_or(0, |deepest| deepest.level);
    let [left, right] =
        [true, false].map(|is_leftward| depth(&net.side(is_leftward, most_levels, most_nodes)));
    let left = left.min(most_levels - right.min(most_levels / 2));
    let right = right.min(most_levels - left);
    let sides = [net.side(true, left, most_nodes), net.side(false, right, most_nodes)];

    let has_gates = sides.iter().flatten().any(|node| net.gate(node.subject).is_some());
    let (gap, columns) = (if has_gates { 34.0 } else { 20.0 }, (left + right + 1) as f64);
    let width = ((WIDTH + gap) / columns - gap).clamp(fit.choose(0.0, 140.0), 230.0);
    let mut footer = Footer::default();
    let [causes, effects] = sides.each_ref().map(|nodes| net.branch(nodes, 0, width, &mut footer));
    let mut focus = causes.card.clone();
    for (nodes, id) in sides.iter().zip(["chart-more-causes", "chart-more-effects"]) {
        focus.label = net.left_out(focus.label, id, nodes[0].left_out);
    }
    let room = fit.safe_room(&footer);
    let [causes, effects] = [causes, effects].map(|side| Branch { card: focus.clone(), ..side }.split(room));
    let sheets = causes.len().max(effects.len());
    if sheets > 1 {
        footer.note(report.words.label("chart-spread"));
    }
    let sheet = |index: usize| {
        // A side that needs one sheet is on all of them.
        let parts = [&causes, &effects].map(|parts| parts.get(if parts.len() == 1 { 0 } else { index }));
        let height = parts.iter().flatten().map(|part| part.height()).fold(0.0, f64::max);
        let used = (width + gap) * columns - gap;
        let mut canvas = Canvas::new(used.max(WIDTH), height);
        let x = (canvas.width - used) / 2.0 + (width + gap) * left as f64;
        for (part, is_leftward) in parts.into_iter().zip([true, false]) {
            let growth = Growth { is_leftward, gap, has_arrows: true };
            part.inspect(|part| part.draw_children(&mut canvas, (x, height / 2.0), growth));
        }
        focus.draw(&mut canvas, (x, (height - focus.height()) / 2.0));
        canvas
    };
    let title =
        Message::new("chart-net").with("mode", Argument::excerpt(&full_name(report.study, net.focus)));
    Ok(Drawing { title: report.say(title), blocks: (0..sheets).map(sheet).collect(), footer })
}

impl Net<'_> {
    fn mode(&self, part: Part) -> Option<ModeId> {
        let links = &self.failures.report.study.links;
        match part {
            Part::Focus => Some(self.focus),
            Part::Cause(link) => {
                if let Cause::Mode(lower) = links[link].cause {
                    Some(lower)
                } else {
                    None
                }
            }
            Part::Higher(link) => Some(links[link].mode),
            Part::Effect(..) => None,
        }
    }

    /// The local, the next and the end effect, as far as they are given.
    fn steps(&self, effect: EffectId) -> Vec<&str> {
        let effect = &self.failures.report.study.effects[effect];
        let mut steps: Vec<&str> = [&effect.local, &effect.next, &effect.name]
            .into_iter()
            .filter_map(|text| text.non_empty())
            .collect();
        steps.dedup();
        steps
    }

    fn side(&self, is_leftward: bool, most_levels: usize, most_nodes: usize) -> Vec<Node<Part>> {
        let mut opened = HashSet::default();
        unfold(Part::Focus, most_levels, most_nodes, |part| match (part, self.mode(part)) {
            (Part::Effect(effect, step), _) if step + 1 < self.steps(effect).len() => {
                vec![Part::Effect(effect, step + 1)]
            }
            (_, Some(mode)) if opened.insert(mode) => {
                if is_leftward {
                    self.failures.causes(mode).into_iter().map(Part::Cause).collect()
                } else {
                    self.effects(mode)
                }
            }
            _ => Vec::new(),
        })
    }

    fn severity(&self, effect: EffectId) -> Option<f64> {
        let study = self.failures.report.study;
        study.method.scale(Axis::Severity)?.value(&study.effects[effect].rating()?)
    }

    /// The modes that it causes, then its end effects; of each the worst first.
    fn effects(&self, mode: ModeId) -> Vec<Part> {
        let Report { study, analysis, .. } = self.failures.report;
        let (mut higher, mut seen) =
            (self.failures.worst_first(analysis.net.links_from(mode)), HashSet::default());
        higher.retain(|link| seen.insert(study.links[*link].mode));
        let weight = |effect: &EffectId| {
            self.severity(*effect)
                .zip(study.method.scale(Axis::Severity))
                .map_or(-1.0, |(value, scale)| scale.weight(value))
        };
        let mut effects = study.modes[mode].effects.clone();
        effects.sort_by(|a, b| weight(b).total_cmp(&weight(a)));
        higher
            .into_iter()
            .map(Part::Higher)
            .chain(effects.into_iter().map(|effect| Part::Effect(effect, 0)))
            .collect()
    }

    /// The sign of a mode that takes more than one cause, and what it means in words.
    fn gate(&self, part: Part) -> Option<(Sign, String)> {
        let report = self.failures.report;
        let mode = &report.study.modes[self.mode(part)?];
        let (count, least) = (mode.links.len(), mode.gate.threshold(mode.links.len()));
        let sign = match mode.gate {
            Gate::Or => return None,
            Gate::And => Sign::And,
            Gate::AtLeast(_) => {
                Sign::AtLeast(if count < 10 { format!("{least}/{count}") } else { "k/n".into() })
            }
        };
        Some((sign, report.say(Message::new("chart-gate").with("least", least).with("count", count))))
    }

    fn left_out(&self, label: Label, id: &'static str, count: usize) -> Label {
        if count == 0 {
            return label;
        }
        label.with(
            &self.failures.report.say(Message::new(id).with("count", count)),
            SMALL.bold(true).coloured(NAVY),
            3,
        )
    }

    fn branch(&self, nodes: &[Node<Part>], index: usize, width: f64, footer: &mut Footer) -> Branch {
        let (report, node) = (self.failures.report, &nodes[index]);
        let mut card = self.card(node.subject, width, footer);
        let (gate, meaning) = self.gate(node.subject).unzip();
        card.label = card.label.with(&meaning.unwrap_or_default(), SMALL.coloured(QUIET), 3);
        match &gate {
            Some(Sign::And) => footer.explain(Sign::And, report.words.label("chart-and")),
            Some(_) => footer.explain(Sign::AtLeast("k/n".into()), report.words.label("chart-at-least")),
            None => {}
        }
        let mode = self.mode(node.subject);
        if mode.is_some() && nodes[..index].iter().any(|earlier| self.mode(earlier.subject) == mode) {
            card.label =
                card.label.with(&report.words.label("chart-repeated"), SMALL.bold(true).coloured(NAVY), 3);
        }
        card.label = match node.subject {
            Part::Focus => card.label,
            Part::Cause(_) => self.left_out(card.label, "chart-more-causes", node.left_out),
            Part::Higher(_) | Part::Effect(..) => {
                self.left_out(card.label, "chart-more-effects", node.left_out)
            }
        };
        Branch {
            card,
            gate,
            children: node.children.iter().map(|child| self.branch(nodes, *child, width, footer)).collect(),
        }
    }

    fn card(&self, part: Part, width: f64, footer: &mut Footer) -> Card {
        let (failures, report, study) = (&self.failures, self.failures.report, self.failures.report.study);
        let mut card = |above: &str, name: &str, scores: &str, paint: Paint, meaning: Option<String>| {
            meaning.into_iter().for_each(|meaning| footer.explain(Sign::Area(paint), meaning));
            let label = Card::label(width).with(above, SMALL.coloured(QUIET), 3);
            Card {
                label: label.with(name, BODY.bold(paint == FOCUS_BOX), 9).with(scores, SMALL.bold(true), 4),
                paint,
            }
        };
        match part {
            Part::Focus => {
                let mode = &study.modes[self.focus];
                let scores = match mode.links[..] {
                    [only] if failures.causes(self.focus).is_empty() => failures.scores(only),
                    _ => failures.worst_severity(&mode.links),
                };
                card(study.item_name(self.focus), &mode.name, &scores, FOCUS_BOX, None)
            }
            Part::Cause(link) => {
                let alarm = failures.needs_action(link).then(|| verdict_name(report, Some(true)));
                let paint = if alarm.is_some() { ALARM_BOX } else { PLAIN_BOX };
                card(failures.source(link), &failures.cause_name(link), &failures.scores(link), paint, alarm)
            }
            Part::Higher(link) => {
                let mode = study.links[link].mode;
                card(
                    study.item_name(mode),
                    &study.modes[mode].name,
                    &failures.worst_severity(&[link]),
                    PLAIN_BOX,
                    None,
                )
            }
            Part::Effect(effect, step) => {
                let steps = self.steps(effect);
                if step + 1 < steps.len() {
                    return card("", steps[step], "", PLAIN_BOX, None);
                }
                let shown = self
                    .severity(effect)
                    .zip(study.method.scale(Axis::Severity))
                    .map(|(value, scale)| scale.show(value));
                let severity =
                    shown.map(|shown| format!("S {}", report.words.argument(&shown))).unwrap_or_default();
                let name = steps
                    .last()
                    .map_or_else(|| report.words.label("chart-unnamed-effect"), ToString::to_string);
                card(
                    &study.effects[effect].scenario,
                    &name,
                    &severity,
                    EFFECT_BOX,
                    Some(report.words.label("chart-end-effect")),
                )
            }
        }
    }
}
