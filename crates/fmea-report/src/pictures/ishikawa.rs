//! The causes of a mode as a fishbone: a bone for each work element or lower item.

use fmea_document::canvas::{Anchor, BODY, Canvas, NAVY, Paint, SMALL, WASH};
use fmea_document::label::{Card, Label};
use fmea_document::text::{ALARM, INK, QUIET};
use fmea_locale::{Argument, Message};
use fmea_model::{Cause, Gate, LinkId, ModeId, words};

use super::failures::{ALARM_BOX, Failures, PLAIN_BOX, full_name, verdict_name};
use super::footer::{Footer, Sign};
use super::{Drawing, Fit, WIDTH, runs};
use crate::Report;

const HEAD_WIDTH: f64 = 124.0;
const BONES_PER_SHEET: usize = 6;
const BONE_WIDTH: f64 = (WIDTH - HEAD_WIDTH - 14.0) / (BONES_PER_SHEET / 2) as f64;
/// How far a bone leans back from where it meets the spine.
const LEAN: f64 = 30.0;
const RIB_WIDTH: f64 = BONE_WIDTH - LEAN - 18.0;
const MOST_TWIGS: usize = 4;
const MOST_SHEETS: usize = 4;
/// Between the spine and the nearest rib.
const CLEARANCE: f64 = 8.0;

/// A cause above a line, and its own causes under it.
struct Rib {
    label: Label,
    twigs: Vec<Label>,
    needs_action: bool,
}

impl Rib {
    fn height(&self) -> f64 {
        self.label.height() + self.twigs.iter().map(|twig| twig.height() + 1.0).sum::<f64>() + 9.0
    }

    /// `bone` gives the place of the bone at a height.
    fn draw(&self, canvas: &mut Canvas, top: f64, bone: impl Fn(f64) -> f64) {
        let y = top + self.label.height() + 3.5;
        let widest =
            self.twigs.iter().map(|twig| twig.used_width() + 12.0).fold(self.label.used_width(), f64::max);
        let left = bone(top).min(bone(top + self.height())) - widest - 8.0;
        self.label.draw(canvas, (left, top + 2.0), Anchor::Start);
        canvas.line(
            &[(left, y), (bone(y), y)],
            if self.needs_action { ALARM_RIB } else { Paint::line(INK, 0.6) },
        );
        let mut top = y + 2.5;
        for twig in &self.twigs {
            let middle = top + SMALL.leading() / 2.0;
            canvas.line(
                &[(left + 4.0, y), (left + 4.0, middle), (left + 10.0, middle)],
                Paint::line(QUIET, 0.5),
            );
            twig.draw(canvas, (left + 12.0, top), Anchor::Start);
            top += twig.height() + 1.0;
        }
    }
}

const ALARM_RIB: Paint = Paint::line(ALARM, 2.0);

struct Bone {
    tip: Option<Card>,
    ribs: Vec<Rib>,
    /// How many of the mode's causes it shows.
    causes: usize,
}

impl Bone {
    fn height(&self) -> f64 {
        let ribs: f64 = self.ribs.iter().map(Rib::height).sum();
        self.tip.as_ref().map_or(0.0, Card::height) + ribs.max(30.0) + 4.0 + CLEARANCE
    }

    /// From `joint` on the spine, `reach` upward if that is negative.
    fn draw(&self, canvas: &mut Canvas, joint: (f64, f64), reach: f64) {
        let tip_height = self.tip.as_ref().map_or(0.0, Card::height);
        let (length, end) = (reach.abs() - tip_height, joint.1 + reach - tip_height.copysign(reach));
        canvas.line(&[joint, (joint.0 - LEAN, end)], Paint::line(NAVY, 1.3));
        if let Some(tip) = &self.tip {
            let left = (joint.0 - LEAN - tip.width() / 2.0).min(joint.0 - tip.width() - 2.0);
            tip.draw(canvas, (left, if reach < 0.0 { end - tip_height } else { end }));
        }
        let spare = (length - CLEARANCE - self.ribs.iter().map(Rib::height).sum::<f64>())
            / (self.ribs.len() + 1) as f64;
        let mut top = spare + if reach < 0.0 { end } else { joint.1 + CLEARANCE };
        for rib in &self.ribs {
            rib.draw(canvas, top, |y| joint.0 - LEAN * (y - joint.1).abs() / length);
            top += rib.height() + spare;
        }
    }
}

pub(super) fn draw(report: &Report<'_>, mode: Option<ModeId>, fit: Fit) -> Result<Drawing, Message> {
    let (study, failures) = (report.study, Failures::of(report));
    let id = mode.map_or_else(|| failures.worst_mode(|cause| cause != Cause::Unnamed), Ok)?;
    let (mode, name) = (&study.modes[id], Argument::excerpt(&full_name(study, id)));
    let mut causes = failures.causes(id);
    if causes.is_empty() {
        return Err(Message::new("chart-no-causes").with("mode", name));
    }
    let mut footer = Footer::default();
    if causes.iter().any(|link| failures.needs_action(*link)) {
        footer.explain(Sign::Line(ALARM_RIB), verdict_name(report, Some(true)));
    }
    let lower = |link: &LinkId| {
        if let Cause::Mode(lower) = study.links[*link].cause { failures.causes(lower) } else { Vec::new() }
    };
    causes.truncate(fit.choose(100, 200));
    if causes.iter().flat_map(lower).any(|twig| !lower(&twig).is_empty()) {
        footer.note(report.words.label("chart-ishikawa-deeper"));
    }
    // The worst causes of every bone stay, not all causes of the first bones.
    let room = fit.safe_room(&footer).min(760.0) / 2.0;
    let mut bones = bones(&failures, &causes, room);
    while fit == Fit::Pages && bones.len() > MOST_SHEETS * BONES_PER_SHEET {
        causes.pop();
        bones = self::bones(&failures, &causes, room);
    }
    let shown: usize = bones.iter().map(|bone| bone.causes).sum();
    if shown < mode.links.len() {
        footer.note(
            report.say(
                Message::new("chart-ishikawa-part").with("shown", shown).with("count", mode.links.len()),
            ),
        );
    }
    let label = Card::label(HEAD_WIDTH).with(study.item_name(id), SMALL.coloured(QUIET), 4);
    let label = label.with(&mode.name, BODY.bold(true), 12).with(
        &failures.worst_severity(&mode.links),
        SMALL.bold(true),
        2,
    );
    let head = Card {
        label: label.with(&gate(report, id), SMALL.coloured(QUIET), 3),
        paint: Paint::fill("#d5dded").edged(NAVY, 1.4),
    };
    let blocks =
        bones.chunks(fit.choose(BONES_PER_SHEET, usize::MAX)).map(|bones| fish(&head, bones)).collect();
    Ok(Drawing { title: report.say(Message::new("chart-ishikawa").with("mode", name)), blocks, footer })
}

/// Empty for a mode that any one cause brings about.
fn gate(report: &Report<'_>, mode: ModeId) -> String {
    let (gate, count) = (report.study.modes[mode].gate, report.study.modes[mode].links.len());
    let message = Message::new("chart-gate").with("least", gate.threshold(count)).with("count", count);
    if gate == Gate::Or { String::new() } else { report.say(message) }
}

fn bones(failures: &Failures<'_>, causes: &[LinkId], room: f64) -> Vec<Bone> {
    let mut groups: Vec<(&str, Vec<LinkId>)> = Vec::new();
    for link in causes {
        let source = failures.source(*link);
        match groups.iter_mut().find(|(known, _)| words::identity(known) == words::identity(source)) {
            Some((_, links)) => links.push(*link),
            None => groups.push((source, vec![*link])),
        }
    }
    let is_ungrouped = matches!(groups[..], [("", _)]);
    if is_ungrouped && causes.len() <= BONES_PER_SHEET {
        return causes.iter().map(|link| lone_bone(failures, *link)).collect();
    }
    let mut bones = Vec::new();
    for (source, links) in groups {
        let name = if source.is_empty() {
            failures.report.words.label("chart-other-causes")
        } else {
            source.to_owned()
        };
        let mut label = Card::label(RIB_WIDTH).with(&name, BODY.bold(true), 3);
        label.width = label.used_width().max(50.0);
        let tip = (!is_ungrouped).then_some(Card { label, paint: Paint::fill(WASH).edged(INK, 0.6) });
        let room = room - tip.as_ref().map_or(0.0, Card::height) - CLEARANCE - 4.0;
        let ribs: Vec<Rib> = links.iter().map(|link| rib(failures, *link, room)).collect();
        let even = ribs.iter().map(Rib::height).sum::<f64>() / BONES_PER_SHEET as f64 + ribs[0].height();
        let parts = runs(ribs, if is_ungrouped { room.min(even) } else { room }, Rib::height);
        bones.extend(
            parts.into_iter().map(|ribs| Bone { tip: tip.clone(), causes: ribs.len(), ribs }).enumerate(),
        );
    }
    // Every group is on the first sheet, before any goes on.
    if bones.len() > BONES_PER_SHEET {
        bones.sort_by_key(|(part, _)| *part);
    }
    bones.into_iter().map(|(_, bone)| bone).collect()
}

fn named(failures: &Failures<'_>, link: LinkId, label: Label) -> Label {
    label.with(&failures.cause_name(link), BODY, 5).with(&failures.scores(link), SMALL.bold(true), 2)
}

fn mechanism<'a>(failures: &Failures<'a>, link: LinkId) -> &'a str {
    let study = failures.report.study;
    if let Cause::Root(cause) = study.links[link].cause { &study.causes[cause].mechanism } else { "" }
}

/// Where nothing groups the few causes, each is a bone.
fn lone_bone(failures: &Failures<'_>, link: LinkId) -> Bone {
    let paint = if failures.needs_action(link) { ALARM_BOX } else { PLAIN_BOX };
    let label = Label::new(RIB_WIDTH).with(mechanism(failures, link), BODY, 5);
    let rib = (label.height() > 0.0).then_some(Rib { label, twigs: Vec::new(), needs_action: false });
    let tip = Card { label: named(failures, link, Card::label(BONE_WIDTH - 20.0)), paint };
    Bone { tip: Some(tip), ribs: rib.into_iter().collect(), causes: 1 }
}

fn rib(failures: &Failures<'_>, link: LinkId, room: f64) -> Rib {
    let (report, twig) = (failures.report, || Label::new(RIB_WIDTH - 12.0));
    let mut rib = Rib {
        label: named(failures, link, Label::new(RIB_WIDTH)),
        twigs: Vec::new(),
        needs_action: failures.needs_action(link),
    };
    let Cause::Mode(lower) = report.study.links[link].cause else {
        rib.twigs.extend(
            Some(twig().with(mechanism(failures, link), SMALL, 4)).filter(|twig| twig.height() > 0.0),
        );
        return rib;
    };
    rib.label = rib.label.with(&gate(report, lower), SMALL.coloured(QUIET), 1);
    let causes = failures.causes(lower);
    for link in causes.iter().take(MOST_TWIGS) {
        let name = match mechanism(failures, *link) {
            "" => failures.cause_name(*link),
            mechanism => format!("{} ({mechanism})", failures.cause_name(*link)),
        };
        let twig = twig().with(&name, SMALL, 4).with(&failures.scores(*link), SMALL.coloured(QUIET), 2);
        if rib.height() + twig.height() + SMALL.leading() + 2.0 > room {
            break;
        }
        rib.twigs.push(twig);
    }
    if rib.twigs.len() < causes.len() {
        let more =
            report.say(Message::new("chart-more-causes").with("count", causes.len() - rib.twigs.len()));
        rib.twigs.push(twig().with(&more, SMALL.bold(true).coloured(NAVY), 1));
    }
    rib
}

/// The worst bones are nearest to the head.
fn fish(head: &Card, bones: &[Bone]) -> Canvas {
    let reach = |side: usize| bones.iter().skip(side).step_by(2).map(Bone::height).fold(0.0, f64::max);
    let [above, below] = [0, 1].map(|side| reach(side).max(head.height() / 2.0 + 1.0));
    let length = bones.len().div_ceil(2) as f64 * BONE_WIDTH + 14.0;
    let mut canvas = Canvas::new(WIDTH.max(length + HEAD_WIDTH), above + below);
    let neck = (canvas.width - HEAD_WIDTH + length) / 2.0;
    canvas.line(&[(neck - length, above), (neck - 8.0, above)], Paint::line(NAVY, 2.2));
    canvas.arrow((neck - 0.5, above), 10.0, NAVY);
    for (index, bone) in bones.iter().enumerate() {
        let joint = (neck - 16.0 - (index / 2) as f64 * BONE_WIDTH, above);
        bone.draw(&mut canvas, joint, if index % 2 == 0 { -reach(0) } else { reach(1) });
    }
    head.draw(&mut canvas, (neck, above - head.height() / 2.0));
    canvas
}
