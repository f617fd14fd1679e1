//! The criticality plot: each row by its consequence and likelihood, on the zones of the method.

mod plane;

use std::f64::consts::TAU;

use fmea_analysis::Row;
use fmea_document::canvas::{Anchor, Canvas, NOTE, Paint, Rect, SMALL, WHITE};
use fmea_document::label::Label;
use fmea_document::text::{INK, QUIET};
use fmea_locale::Message;
use fmea_model::Study;
use fmea_model::method::Plot;
use foldhash::HashMap;

use super::failures::{criteria, full_cause, full_name, verdict_name};
use super::footer::{Footer, LIMIT, Sign};
use super::{Drawing, Fit, WIDTH};
use crate::Report;
use plane::{MARGIN, Plane};

const KEY_WIDTH: f64 = 250.0;
const MOST_NUMBERED: usize = 40;
const MOST_TITLED: usize = 1000;
/// Rows that are closer than this share a mark, which bounds the size of the picture.
const GRAIN: f64 = 3.0;

/// The rows that share a mark, the worst first, by their indices among the points.
struct Spot {
    place: (f64, f64),
    rows: Vec<usize>,
}

pub(super) fn draw(report: &Report<'_>, fit: Fit) -> Result<Drawing, Message> {
    let (method, mut plane) = (&report.study.method, Plane::of(report));
    if plane.points.is_empty() {
        return Err(Message::new("chart-no-probabilities"));
    }
    let limit = method.limits.risk_above.filter(|_| method.plot.is_none());
    let mut footer = footer(report, &plane, limit);
    let height = fit.safe_room(&footer).min(460.0);
    let frame = Rect::new(MARGIN.0, 6.0, WIDTH - KEY_WIDTH - MARGIN.0 - 24.0, height - MARGIN.1 - 6.0);
    plane.fit(frame);
    let mut canvas = Canvas::new(WIDTH, height);
    if let Some(plot) = &method.plot {
        zones(report, &mut canvas, plot, &plane, frame);
    }
    plane.draw_axes(report, &mut canvas, frame);
    if let Some(limit) = limit {
        let curve = plane.curve([limit / plane.y.min, limit / plane.y.max].into_iter(), |consequence| {
            limit / consequence.max(0.0)
        });
        inside(&curve, frame).for_each(|part| canvas.line(part, LIMIT));
    }
    let numbered = key(report, &mut canvas, &plane);
    let spots = spots(&plane);
    for (index, spot) in spots.iter().enumerate().rev() {
        let row = plane.points[spot.rows[0]].0;
        let mark = |canvas: &mut Canvas| {
            let rows = spot.rows.iter().map(|index| plane.points[*index].0);
            of_rows(canvas, report.study, rows, |canvas| {
                Sign::Point(row.verdict.needs_action).draw(canvas, spot.place)
            });
        };
        if index < MOST_TITLED { canvas.titled(&report.name(row), mark) } else { mark(&mut canvas) }
    }
    let taken = numbers(&mut canvas, &spots, numbered, frame);
    if let Some(plot) = &method.plot {
        name_zones(report, &mut canvas, plot, &plane, frame, taken);
    }
    if numbered < plane.points.len() {
        footer.note(report.say(
            Message::new("chart-plot-numbered").with("shown", numbered).with("count", plane.points.len()),
        ));
    }
    Ok(Drawing { title: report.words.label("chart-plot"), blocks: vec![canvas], footer })
}

fn footer(report: &Report<'_>, plane: &Plane<'_>, limit: Option<f64>) -> Footer {
    let mut footer = Footer::default();
    for verdict in [Some(true), Some(false), None] {
        if plane.points.iter().any(|(row, ..)| row.verdict.needs_action == verdict) {
            footer.explain(Sign::Point(verdict), verdict_name(report, verdict));
        }
    }
    let zones = report.study.method.plot.as_ref().map_or(&[][..], |plot| &plot.zones);
    for (index, zone) in zones.iter().enumerate().rev() {
        let paint = Paint::class(index, zones.len()).edged(QUIET, 0.4);
        footer.explain(Sign::Area(paint), report.words.argument(&zone.class.title()));
    }
    if let Some(limit) = limit {
        footer.explain(Sign::Line(LIMIT), report.say(Message::new("chart-risk-limit").with("limit", limit)));
    }
    footer.note(criteria(report));
    let unplaced = report.analysis.rows.len() - plane.points.len();
    if unplaced > 0 {
        footer.note(report.say(Message::new("chart-plot-unplaced").with("count", unplaced)));
    }
    footer
}

/// The parts of a curve that do not run along the upper or the lower edge.
fn inside(curve: &[(f64, f64)], frame: Rect) -> impl Iterator<Item = &[(f64, f64)]> {
    let on_edge = move |y: f64| y <= frame.y + 1e-6 || y >= frame.bottom() - 1e-6;
    curve.chunk_by(move |a, b| !(on_edge(a.1) && (a.1 - b.1).abs() < 1e-3)).filter(|part| part.len() > 1)
}

/// A worse zone covers the milder ones, as it does in the scoring.
fn zones(report: &Report<'_>, canvas: &mut Canvas, plot: &Plot, plane: &Plane<'_>, frame: Rect) {
    for (index, zone) in plot.zones.iter().enumerate() {
        let least = |consequence| if index == 0 { 0.0 } else { plot.boundary(index, consequence) };
        let curve = plane.curve(zone.corners(), least);
        let outline = [&curve[..], &[(frame.right(), frame.y), (frame.x, frame.y)]].concat();
        canvas.titled(&report.words.argument(&zone.class.title()), |canvas| {
            canvas.polygon(&outline, Paint::class(index, plot.zones.len()));
        });
        inside(&curve, frame).for_each(|part| canvas.line(part, Paint::line(QUIET, 0.7)));
    }
}

/// Writes each zone's name where it lies wholly in the zone and covers nothing, if there is such a place.
fn name_zones(
    report: &Report<'_>,
    canvas: &mut Canvas,
    plot: &Plot,
    plane: &Plane<'_>,
    frame: Rect,
    mut taken: Vec<Rect>,
) {
    let font = NOTE.coloured(INK);
    for (index, zone) in plot.zones.iter().enumerate() {
        let label = Label::new(90.0).with(&report.words.argument(&zone.class.title()), font, 2);
        let at = |step: u16| {
            let place = (
                frame.x + frame.width * f64::from(step % 60) / 60.0,
                frame.y + frame.height * f64::from(step / 60) / 60.0,
            );
            Rect::around(place, label.used_width() + 8.0, label.height() + 6.0)
        };
        let is_in_zone = |(x, y): (f64, f64)| {
            frame.holds((x, y)) && plot.zone(plane.x.value(x), plane.y.value(y)) == index
        };
        let mut places = (0..3600).map(at).filter(|rect| rect.corners().into_iter().all(is_in_zone));
        if let Some(rect) = places.find(|rect| !taken.iter().any(|other| other.meets(*rect))) {
            label.draw_lines(canvas, (rect.middle().0, rect.y + 3.0), Anchor::Middle);
            taken.push(rect);
        }
    }
}

/// Names the worst rows beside the plot, as many as fit. Gives their number.
fn key(report: &Report<'_>, canvas: &mut Canvas, plane: &Plane<'_>) -> usize {
    let (x, mut y, mut count) = (WIDTH - KEY_WIDTH + 10.0, 2.0, 0);
    for (row, ..) in plane.points.iter().take(MOST_NUMBERED) {
        let label = name(report, row);
        if y + label.height() > canvas.height {
            break;
        }
        count += 1;
        canvas.text((x, y + SMALL.leading() / 2.0), &count.to_string(), SMALL.bold(true), Anchor::End);
        of_rows(canvas, report.study, [*row].into_iter(), |canvas| {
            label.draw(canvas, (x + 4.0, y), Anchor::Start)
        });
        y += label.height() + 2.5;
    }
    count
}

fn name(report: &Report<'_>, row: &Row) -> Label {
    let (study, link) = (report.study, &report.study.links[row.link]);
    let label = Label::new(KEY_WIDTH - 14.0).with(&full_name(study, link.mode), SMALL, 3);
    label.with(&full_cause(study, link.cause), SMALL.coloured(QUIET), 2)
}

fn spots(plane: &Plane<'_>) -> Vec<Spot> {
    let (mut spots, mut known) = (Vec::<Spot>::new(), HashMap::default());
    for (index, (row, consequence, likelihood)) in plane.points.iter().enumerate() {
        let place = (plane.x.place(*consequence), plane.y.place(*likelihood));
        let grain = ((place.0 / GRAIN) as i32, (place.1 / GRAIN) as i32, row.verdict.needs_action);
        let spot = *known.entry(grain).or_insert_with(|| {
            spots.push(Spot { place, rows: Vec::new() });
            spots.len() - 1
        });
        spots[spot].rows.push(index);
    }
    spots
}

/// Puts the numbers of each mark in the nearest free place. Gives all that marks and numbers cover.
fn numbers(canvas: &mut Canvas, spots: &[Spot], numbered: usize, frame: Rect) -> Vec<Rect> {
    let named = spots.iter().take_while(|spot| spot.rows[0] < numbered).count();
    let marks: Vec<Rect> = spots.iter().map(|spot| Rect::around(spot.place, 8.0, 8.0)).collect();
    let mut labels: Vec<(Rect, Label)> = Vec::new();
    for spot in &spots[..named] {
        let listed = spot.rows.iter().take_while(|index| **index < numbered);
        let listed: Vec<String> = listed.map(|index| (index + 1).to_string()).collect();
        let rest =
            Some(spot.rows.len() - listed.len()).filter(|rest| *rest > 0).map(|rest| format!(" +{rest}"));
        let label =
            Label::new(70.0).with(&(listed.join(", ") + &rest.unwrap_or_default()), SMALL.bold(true), 12);
        let (width, height) = (label.used_width() + 2.0, label.height());
        let around = |rings: u16| {
            (0..rings * 12).map(move |step| {
                let (distance, (sin, cos)) =
                    (6.0 + 5.0 * f64::from(step / 12), (TAU * f64::from(step % 12) / 12.0).sin_cos());
                let middle = (
                    spot.place.0 + cos * (distance + width / 2.0),
                    spot.place.1 - sin * (distance + height / 2.0),
                );
                Rect::around(middle, width, height)
            })
        };
        let is_free = |rect: &Rect, marks: &[Rect]| {
            rect.corners().into_iter().all(|corner| frame.holds(corner))
                && !labels
                    .iter()
                    .any(|(other, _)| other.meets(Rect::around(rect.middle(), width + 4.0, height + 1.0)))
                && !marks.iter().any(|mark| mark.meets(*rect))
        };
        // In a crowd, a number may cover marks that have none.
        let free = around(6).find(|rect| is_free(rect, &marks));
        let Some(rect) = free.or_else(|| around(80).find(|rect| is_free(rect, &marks[..named]))) else {
            continue;
        };
        let nearest = (spot.place.0.clamp(rect.x, rect.right()), spot.place.1.clamp(rect.y, rect.bottom()));
        let length = (nearest.0 - spot.place.0).hypot(nearest.1 - spot.place.1);
        let along = |from: f64, to: f64| from + (to - from) * 3.0 / length;
        canvas.line(
            &[(along(spot.place.0, nearest.0), along(spot.place.1, nearest.1)), nearest],
            Paint::line(INK, 0.4),
        );
        labels.push((rect, label));
    }
    for (rect, label) in &labels {
        canvas.rect(*rect, Paint::fill(WHITE));
        label.draw_lines(canvas, (rect.middle().0, rect.y), Anchor::Middle);
    }
    marks.into_iter().chain(labels.into_iter().map(|(rect, _)| rect)).collect()
}

/// Tells the page which rows a click on what `draw` adds stands for.
fn of_rows<'a>(
    canvas: &mut Canvas,
    study: &Study,
    rows: impl Iterator<Item = &'a Row>,
    draw: impl FnOnce(&mut Canvas),
) {
    if study.place_names.is_empty() {
        return draw(canvas);
    }
    let lines: Vec<String> = rows.map(|row| study.links[row.link].origin.row.to_string()).collect();
    canvas.tagged("lines", &lines.join(" "), draw);
}
