//! The same results for programs. Rates are per hour, and shares are fractions.

use fmea_analysis::fmeda::{ASIL_TARGETS, Contribution, Fmeda};
use fmea_analysis::{Estimate, Failure, ambiguity_groups, common_causes, item_criticalities};
use fmea_model::{ElementType, ItemId, ModeId};
use serde::Serialize;
use serde_json::{Value, json};

use crate::Report;
use crate::json::{Number, Stream, text};

fn merged(mut object: Value, more: Value) -> Value {
    if let (Value::Object(object), Value::Object(more)) = (&mut object, more) {
        object.extend(more);
    }
    object
}

/// The figure under `key` only where it is whole, so that a program cannot take a part for it.
fn with_estimate(object: Value, key: &str, estimate: Option<Estimate>) -> Value {
    merged(
        object,
        json!({ key: estimate.and_then(Estimate::exact), "at_least": estimate.map(|estimate| estimate.at_least) }),
    )
}

#[derive(Serialize)]
struct Numbers<A, B, C, D, E, F, G, H> {
    items: A,
    effects: B,
    budgets: C,
    safety: D,
    single_points: E,
    hidden_failures: F,
    common_causes: G,
    ambiguity_groups: H,
}

impl Report<'_> {
    fn json_item(&self, item: ItemId) -> Option<&str> {
        text(&self.study.items[item].name)
    }

    fn json_mode(&self, id: ModeId) -> Value {
        let mode = &self.study.modes[id];
        json!({ "item": self.json_item(mode.item), "mode": text(&mode.name), "source": self.json_source(mode.origin.place()) })
    }

    fn json_failure(&self, failure: Failure) -> Value {
        let study = self.study;
        let cause =
            if let Failure::Cause(link) = failure { study.cause_name(study.links[link].cause) } else { "" };
        let more = json!({ "cause": text(cause), "source": self.json_source(failure.place(study)) });
        merged(self.json_mode(failure.mode(study)), more)
    }

    fn json_modes(&self, modes: &[ModeId]) -> Value {
        modes.iter().map(|mode| self.json_mode(*mode)).collect()
    }

    pub(crate) fn json_numbers(&self) -> impl Serialize {
        let (study, analysis) = (self.study, self.analysis);
        let items = Stream(move || {
            item_criticalities(study, analysis).into_iter().map(move |item| {
                let sum = |object, at_least| {
                    with_estimate(
                        object,
                        "criticality",
                        Some(Estimate { at_least, is_complete: item.is_complete }),
                    )
                };
                let classes = item
                    .by_severity
                    .iter()
                    .map(|(severity, part)| sum(json!({ "severity": severity.map(Number) }), *part));
                merged(
                    sum(json!({ "item": self.json_item(item.item) }), item.total),
                    json!({ "by_severity": classes.collect::<Value>() }),
                )
            })
        });
        let effects = Stream(move || {
            analysis.effects(self.study).iter().map(move |summary| {
                let effect = &study.effects[summary.effect];
                let named = json!({ "effect": effect.shown_name(), "scenario": text(&effect.scenario), "severity": summary.severity.map(Number) });
                let modes = summary.ways.iter().map(|way| with_estimate(self.json_mode(way.mode), "probability", way.probability));
                merged(with_estimate(named, "probability", summary.probability), json!({ "modes": modes.collect::<Value>() }))
            })
        });
        let budgets = Stream(move || {
            analysis.budgets.iter().map(move |allocation| {
                let named = json!({
                    "item": self.json_item(allocation.item),
                    "severity": allocation.severity.map(Number),
                    "metric": <&str>::from(allocation.budget.metric),
                    "budget": allocation.budget.limit,
                });
                let behind = allocation.contributors.iter().map(|(item, share)| json!({ "item": self.json_item(*item), "share": share }));
                let verdict = json!({ "exceeded": allocation.is_exceeded(), "contributors": behind.collect::<Value>() });
                merged(with_estimate(named, "estimate", allocation.estimate), verdict)
            })
        });
        let single_points = Stream(move || {
            analysis.single_points(self.study).iter().map(move |point| {
                let more = json!({
                    "effect": text(study.effects[point.effect].shown_name()),
                    "severity": point.severity.map(Number),
                    "defeats": point.defeats.map(|mode| self.json_mode(mode)),
                });
                merged(self.json_failure(point.failure), more)
            })
        });
        let hidden_failures = Stream(move || {
            analysis.hidden_failures(self.study).iter().map(move |hidden| {
                merged(self.json_failure(hidden.failure), json!({ "needs_second": hidden.needs_second, "revealed_by": self.revealed_by(hidden.failure) }))
            })
        });
        let common_causes = Stream(move || {
            common_causes(study).into_iter().map(move |candidate| {
                json!({
                    "kind": <&str>::from(candidate.kind),
                    "shared": candidate.shared,
                    "modes": self.json_modes(&candidate.modes),
                    "undermines": candidate.undermines.map(|mode| self.json_mode(mode)),
                })
            })
        });
        let ambiguity_groups = Stream(move || {
            ambiguity_groups(study, analysis).into_iter().map(move |group| {
                json!({ "detection": group.detection, "symptom": group.symptom, "modes": self.json_modes(&group.modes) })
            })
        });
        let safety = Stream(move || analysis.safety.iter().map(move |fmeda| self.json_fmeda(fmeda)));
        Numbers {
            items,
            effects,
            budgets,
            safety,
            single_points,
            hidden_failures,
            common_causes,
            ambiguity_groups,
        }
    }

    fn json_fmeda(&self, fmeda: &Fmeda) -> Value {
        let (function, iec, iso) = (&self.study.safety_functions[fmeda.function], fmeda.iec, fmeda.iso);
        let largest = |rate: fn(&Contribution) -> Option<f64>| -> Value {
            let entry =
                |(mode, rate, share)| merged(self.json_mode(mode), json!({ "rate": rate, "share": share }));
            fmeda.largest(rate).into_iter().map(entry).collect()
        };
        let sils = |element| [0, 1, 2].map(|tolerance| iec.and_then(|rates| rates.sil(element, tolerance)));
        let targets = ASIL_TARGETS.map(|target| {
            let [spfm, lfm, pmhf] = fmeda.meets(target);
            json!({ "asil": target.asil, "spfm": spfm, "lfm": lfm, "pmhf": pmhf, "met": fmeda.meets_all(target) })
        });
        json!({
            "function": text(&function.function),
            "sff": iec.and_then(|rates| rates.sff()),
            "dc": iec.and_then(|rates| rates.dc()),
            "spfm": iso.and_then(|rates| rates.spfm()),
            "lfm": iso.and_then(|rates| rates.lfm()),
            "pmhf": fmeda.pmhf(),
            "rates": {
                "safe": iec.map(|rates| rates.safe),
                "dangerous_detected": iec.map(|rates| rates.detected),
                "dangerous_undetected": iec.map(|rates| rates.undetected),
                "no_effect": iec.map(|rates| rates.no_effect),
                "safety_related": iso.map(|rates| rates.total),
                "residual": iso.map(|rates| rates.residual),
                "latent": iso.map(|rates| rates.latent),
                "multiple_point_detected": iso.map(|rates| rates.detected),
            },
            "sil": fmeda.sil(self.study),
            "sil_by_architecture": iec.map(|_| json!({ "A": sils(ElementType::A), "B": sils(ElementType::B) })),
            "asil_targets": iso.map(|_| targets),
            "lifetime": fmeda.lifetime.map(Number),
            "contributors": {
                "dangerous_undetected": largest(|part| Some(part.iec?.undetected)),
                "residual": largest(|part| Some(part.iso?.residual)),
                "latent": largest(|part| Some(part.iso?.latent)),
            },
            "open": self.json_modes(&fmeda.open),
            "left_out": fmeda.left_out.iter().map(|item| self.json_item(*item)).collect::<Vec<_>>(),
        })
    }
}
