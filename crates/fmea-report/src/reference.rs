//! What can be looked up without a study: methods, rules and the library.

use anstyle::Style;
use fmea_analysis::checks::{Example, RULES, Rule};
use fmea_locale::{Argument, Catalogue, Message};
use fmea_model::method::{Evidence, Method, Scale, Step, built_in, built_in_names};
use fmea_model::words::capitalised;
use fmea_model::{Axis, ItemId, PerAxis, Study};

use crate::Form;
use crate::terminal::{ALARM, CALM, Column, Fit, QUIET, STRONG, Screen, one_line, styled};

pub fn methods(words: &Catalogue, width: usize) -> String {
    let mut screen = Screen::new(width);
    for method in built_in_names().filter_map(built_in) {
        screen.heading(&method.name);
        screen.plain(2, &crate::criteria(&method, words));
    }
    screen.finish()
}

/// The forms, and then the other documents that `--form` can name.
/// The names and titles of the forms, of the other documents, and of the pictures.
pub fn reports(words: &Catalogue) -> [Vec<(&'static str, String)>; 3] {
    let of_form = |name| Some((name, words.argument(&(&Form::built_in(name)?.title).into())));
    let labelled = |names: &[&'static str]| {
        names.iter().map(|name| (*name, words.label(&format!("document-{name}")))).collect()
    };
    [
        Form::names().filter_map(of_form).collect(),
        labelled(&crate::DOCUMENTS),
        labelled(<crate::pictures::Chart as strum::VariantNames>::VARIANTS),
    ]
}

pub fn forms(words: &Catalogue, width: usize) -> String {
    let (mut screen, all) = (Screen::new(width), reports(words).into_iter().flatten());
    let rows: Vec<_> =
        all.map(|(name, title)| vec![(name.to_owned(), STRONG), (title, Style::new())]).collect();
    screen.table(
        &[Column { title: "--form".into(), fit: Fit::Word }, Column { title: String::new(), fit: Fit::Text }],
        &rows,
    );
    screen.finish()
}

pub fn method(method: &Method, words: &Catalogue, width: usize) -> String {
    let mut screen = Screen::new(width);
    screen.plain(0, &crate::criteria(method, words));
    screen.plain(0, &words.label(&format!("method-severity-{}", <&str>::from(method.severity_rule))));
    for zone in &method.zones {
        screen.plain(
            2,
            &words.text(
                &Message::new("method-zone").with("name", &zone.name).with("band", zone.score.describe()),
            ),
        );
    }
    for (axis, scale) in method.axes() {
        screen.blank();
        screen.heading(&format!(
            "{}, {}",
            capitalised(&words.argument(&axis.into())),
            words.text(&scale.describe())
        ));
        let mut steps: Vec<&Step> = scale.steps.iter().collect();
        steps.sort_by(|a, b| scale.weight(b.value).total_cmp(&scale.weight(a.value)));
        steps.into_iter().for_each(|step| screen.paragraph(2, &step_line(step, words)));
    }
    show_matrix(&mut screen, method, words);
    screen.finish()
}

pub fn step_line(step: &Step, words: &Catalogue) -> String {
    let texts = [&step.name, &step.criterion]
        .into_iter()
        .filter(|text| !text.is_empty())
        .map(|text| one_line(&words.argument(&text.into())));
    let band = |evidence: Evidence| {
        Some(format!(
            "{}: {}",
            words.text(&evidence.label()),
            words.argument(&step.band(evidence)?.describe())
        ))
    };
    let bands: Vec<String> = Evidence::ALL.into_iter().filter_map(band).collect();
    let bands = if bands.is_empty() {
        String::new()
    } else {
        styled(QUIET, &format!(" ({})", one_line(&bands.join("; "))))
    };
    let value = styled(
        STRONG,
        &format!(
            "{:>2}",
            one_line(&words.argument(&step.words.first().map_or(step.value.into(), Argument::from)))
        ),
    );
    format!("{value}  {}{bands}", texts.collect::<Vec<_>>().join(": "))
}

/// One table, or one per step of detection.
fn show_matrix(screen: &mut Screen, method: &Method, words: &Catalogue) {
    let (Some(matrix), Some(severity), Some(occurrence)) =
        (&method.matrix, method.scale(Axis::Severity), method.scale(Axis::Occurrence))
    else {
        return;
    };
    let shown = |scale: &Scale, value: f64| words.argument(&scale.show(value));
    let detection = method.scale(Axis::Detection).filter(|_| matrix.has_detection());
    for layer in
        detection.map_or(vec![None], |scale| scale.values().map(|value| Some((scale, value))).collect())
    {
        screen.blank();
        screen.heading(
            &(words.label("method-matrix")
                + &layer.map_or(String::new(), |(scale, value)| format!(", D {}", shown(scale, value)))),
        );
        let titles =
            ["O \\ S".to_owned()].into_iter().chain(severity.values().map(|value| shown(severity, value)));
        let line = |o: f64| {
            let class =
                |s: f64| matrix.class(&method.scales, PerAxis([Some(s), Some(o), layer.map(|(_, d)| d)]));
            let cells = severity
                .values()
                .map(|s| class(s).map_or(String::new(), |class| matrix.classes[class].id.to_string()));
            [shown(occurrence, o)].into_iter().chain(cells).map(|text| (text, Style::new())).collect()
        };
        let mut lines: Vec<Vec<_>> = occurrence.values().map(line).collect();
        lines.reverse();
        screen.table(&titles.map(|title| Column { title, fit: Fit::Word }).collect::<Vec<_>>(), &lines);
    }
    let key = matrix
        .classes
        .iter()
        .map(|class| Message::new("scale-word").with("word", &class.id).with("value", class.title()));
    screen.plain(0, &words.argument(&Argument::list(key)));
}

fn explanation(rule: &Rule, words: &Catalogue) -> [String; 4] {
    let description = rule.description();
    let part = |name: &str| words.attribute(&description, name).unwrap_or_default();
    let clause = words.text(&Message::new("explain-clause").with("clause", part("clause")));
    [words.label(&format!("level-{}", rule.level.name())), words.text(&description), part("reason"), clause]
}

pub fn rule(rule: &Rule, words: &Catalogue, width: usize) -> String {
    let ([level, summary, reason, clause], mut screen) = (explanation(rule, words), Screen::new(width));
    screen.heading(&format!("{} ({level}): {summary}", rule.name));
    screen.blank();
    screen.plain(0, &reason);
    if let Some(example) = rule.example {
        show_example(&mut screen, example, words);
    }
    for paragraph in [clause, words.text(&Message::new("explain-waive").with("rule", rule.name))] {
        screen.blank();
        screen.plain(0, &paragraph);
    }
    screen.finish()
}

fn show_example(screen: &mut Screen, example: Example, words: &Catalogue) {
    let kind = if example.is_study_file() { "study" } else { "worksheet" };
    screen.blank();
    screen.plain(0, &words.text(&Message::new("explain-example").with("kind", kind)));
    screen.blank();
    for line in example.diff().lines() {
        let style = match line.chars().next() {
            Some('-') => ALARM,
            Some('+') => CALM,
            _ => Style::new(),
        };
        screen.verbatim(2, &styled(style, line));
    }
}

/// All rules in Markdown: the source of `docs/checks.md`.
pub fn rules(words: &Catalogue) -> String {
    let mut page = format!("# {}\n\n{}\n", words.label("rules-title"), words.label("rules-intro"));
    for rule in RULES {
        let [level, summary, reason, clause] = explanation(rule, words);
        page += &format!("\n## {}\n\n**{}.** {summary}. {reason}\n\n", rule.name, capitalised(&level));
        if let Some(example) = rule.example {
            page += &format!("```diff\n{}```\n\n", example.diff());
        }
        page += &format!("{clause}\n");
    }
    page
}

/// The families with their items, or the modes and causes of the items below `top`.
pub fn library(library: &Study, top: Option<ItemId>, width: usize) -> String {
    let mut screen = Screen::new(width);
    let name = |item: ItemId| {
        format!("{} {}", library.items[item].name, styled(QUIET, &format!("[{}]", library.items[item].key)))
    };
    let Some(top) = top else {
        for family in &library.items[Study::ROOT].children {
            screen.paragraph(0, &styled(STRONG, &name(*family)));
            screen.paragraph(
                2,
                &library.items[*family]
                    .children
                    .iter()
                    .map(|item| name(*item))
                    .collect::<Vec<_>>()
                    .join(", "),
            );
        }
        return screen.finish();
    };
    for item in library.subtree(top).into_iter().filter(|item| library.items[*item].children.is_empty()) {
        screen.paragraph(0, &styled(STRONG, &name(item)));
        for mode in library.modes_of(item).map(|mode| &library.modes[mode]) {
            let causes: Vec<&str> =
                mode.links.iter().map(|link| library.cause_name(library.links[*link].cause)).collect();
            screen.paragraph(
                2,
                &format!("{} {}", mode.name, styled(QUIET, &format!("← {}", causes.join("; ")))),
            );
        }
    }
    screen.finish()
}
