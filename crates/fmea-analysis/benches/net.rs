//! Times the analysis and the comparison of a net eight levels deep, at two sizes ten times apart.

use std::hint::black_box;
use std::time::Instant;

use fmea_analysis::Analysis;
use fmea_analysis::diff::{Diff, Side};
use fmea_model::method::built_in;
use fmea_model::{Action, Cause, Effect, ModeId, Origin, Rating, RootCause, Study, Text};

const LEVELS: usize = 8;
const CAUSES: usize = 4;

/// `typos` is the share of the modes, and of the causes, whose text has a slip.
fn net(rows: usize, typos: f64) -> Study {
    let words: Vec<&str> = "seal shaft bolt cable worn loose bent hot dry late valve gauge torque weld seat"
        .split(' ')
        .collect();
    let (mut rng, mut slips) = (fastrand::Rng::with_seed(1), fastrand::Rng::with_seed(2));
    let mut phrase = |rng: &mut fastrand::Rng| -> Text {
        let text =
            format!("{} {}", [(); 4].map(|()| words[rng.usize(..words.len())]).join(" "), rng.u32(..100_000));
        if slips.f64() < typos { text.replacen(' ', "x ", 1) } else { text }.into()
    };
    let rating = |rng: &mut fastrand::Rng| Some(Rating::Number(rng.u8(1..=10).into()));
    let mut study = Study::new(built_in("gost-51814").unwrap());
    let (mut parents, mut levels) = (vec![Study::ROOT], Vec::<Vec<ModeId>>::new());
    for level in 0..LEVELS {
        let name = |number: usize| format!("Part {level}.{number}").into();
        parents = (0..rows / LEVELS / CAUSES / 5)
            .map(|number| study.add_item(parents[number % parents.len()], name(number), Origin::default()))
            .collect();
        levels.push(
            (0..rows / LEVELS / CAUSES)
                .map(|number| {
                    study.add_mode(parents[number % parents.len()], None, phrase(&mut rng), Origin::default())
                })
                .collect(),
        );
    }
    for mode in &levels[0] {
        study.add_effect(
            *mode,
            Effect {
                name: format!("Effect {}", rng.u32(..100_000)).into(),
                severity: rating(&mut rng),
                ..Effect::default()
            },
        );
    }
    for (level, modes) in levels.iter().enumerate() {
        for (number, mode) in (0..CAUSES).flat_map(|_| modes.iter().enumerate()) {
            let cause = match levels.get(level + 1) {
                Some(lower) if study.modes[*mode].links.is_empty() => Cause::Mode(lower[number]),
                Some(lower) => Cause::Mode(lower[rng.usize(..lower.len())]),
                None => Cause::Root(
                    study.causes.add(RootCause { name: phrase(&mut rng), ..RootCause::default() }),
                ),
            };
            let id = study.add_link(*mode, cause, Origin::default());
            let link = &mut study.links[id];
            (link.occurrence, link.detection, link.detection_control) =
                (rating(&mut rng), rating(&mut rng), "Test".into());
            link.actions.extend(rng.bool().then(|| Action { text: "Redesign".into(), ..Action::default() }));
        }
    }
    study
}

fn median_seconds<T>(work: impl Fn() -> T) -> f64 {
    let mut times = [(); 5].map(|()| {
        let start = Instant::now();
        let result = black_box(work());
        (start.elapsed().as_secs_f64(), result).0
    });
    times.sort_by(f64::total_cmp);
    times[2]
}

fn main() {
    let today = jiff::civil::date(2027, 1, 1);
    for rows in [10_000, 100_000] {
        let old = net(rows, 0.0);
        let before = Analysis::of(&old, today);
        println!(
            "{:7} rows  score and check    {:.3} s",
            before.rows.len(),
            median_seconds(|| Analysis::of(&old, today))
        );
        for typos in [0.05, 1.0] {
            let new = net(rows, typos);
            let after = Analysis::of(&new, today);
            let diff =
                || Diff::of(Side { study: &old, analysis: &before }, Side { study: &new, analysis: &after });
            println!(
                "{:7} rows  diff, {:3} % typos  {:.3} s  ({} unmatched)",
                after.rows.len(),
                typos * 100.0,
                median_seconds(diff),
                diff().added.len()
            );
        }
    }
}
