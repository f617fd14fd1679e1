//! The method in enough detail to be checked: its criteria, its scales and its matrix.

use fmea_document::{Align, Block, Cell, Tone, Value};
use fmea_locale::Message;
use fmea_model::method::{Evidence, Scale};
use fmea_model::words::capitalised;
use fmea_model::{Axis, PerAxis};

use super::scores::has_words;
use super::{Composer, plain, table_of};

impl Composer<'_> {
    /// "Scales: S 1–10; O 1–2: rare = 1, often = 2." A form is read back by this sentence.
    pub(super) fn ranges(&self) -> String {
        let report = &self.report;
        let range = |(axis, scale): (Axis, &Scale)| {
            let range = report.say(Scale { steps: Vec::new(), ..*scale }.describe());
            let range = if scale.continuous { range.replacen('–', "…", 1) } else { range };
            let step = |value: f64| {
                format!("{} = {}", report.words.argument(&scale.show(value)), report.words.number(value))
            };
            let steps = if has_words(scale) {
                format!(": {}", scale.values().map(step).collect::<Vec<_>>().join(", "))
            } else {
                String::new()
            };
            format!("{} {range}{steps}", axis.letter())
        };
        let ranges: Vec<String> = report.study.method.axes().map(range).collect();
        report.say(Message::new("form-scales").with("scales", ranges.join("; ")))
    }

    pub(super) fn method_blocks(&self) -> Vec<Block> {
        let (report, method) = (&self.report, &self.report.study.method);
        let rule = self.label(&format!("method-severity-{}", <&str>::from(method.severity_rule)));
        let mut blocks =
            vec![Block::Paragraph(report.criteria()), Block::Paragraph(format!("{} {rule}", self.ranges()))];
        let zones = method.zones.iter().map(|zone| {
            report
                .say(Message::new("method-zone").with("name", &zone.name).with("band", zone.score.describe()))
        });
        blocks.extend((!method.zones.is_empty()).then(|| Block::List(zones.collect())));
        for (axis, scale) in method.axes().filter(|(_, scale)| !scale.steps.is_empty()) {
            blocks.push(Block::Heading(
                2,
                format!("{} ({})", capitalised(&report.words.argument(&axis.into())), axis.letter()),
            ));
            blocks.push(self.scale_table(scale));
        }
        blocks.extend(self.matrix_blocks());
        blocks
    }

    fn scale_table(&self, scale: &Scale) -> Block {
        let words = self.report.words;
        let mut steps: Vec<_> = scale.steps.iter().collect();
        steps.sort_by(|a, b| scale.weight(b.value).total_cmp(&scale.weight(a.value)));
        let rows = steps.into_iter().map(|step| {
            let key = step.words.first().map_or(Value::Number(step.value), |word| word.clone().into());
            let texts = [&step.name, &step.criterion].map(|text| plain(words.argument(&text.into())));
            let bands = Evidence::ALL.map(|evidence| {
                plain(step.band(evidence).map(|band| words.argument(&band.describe())).unwrap_or_default())
            });
            [plain(key)].into_iter().chain(texts).chain(bands).collect()
        });
        let columns = [
            ("scale-rating", 8.0, Align::Centre),
            ("scale-name", 20.0, Align::Left),
            ("scale-criterion", 70.0, Align::Left),
        ];
        let of_bands =
            ["evidence-frequency", "evidence-probability", "evidence-cpk"].map(|id| (id, 38.0, Align::Left));
        table_of(
            columns.into_iter().chain(of_bands).map(|(id, width, align)| (self.label(id), width, align)),
            rows,
        )
    }

    fn matrix_blocks(&self) -> Vec<Block> {
        let (words, method) = (self.report.words, &self.report.study.method);
        let (Some(matrix), Some(severity), Some(occurrence)) =
            (&method.matrix, method.scale(Axis::Severity), method.scale(Axis::Occurrence))
        else {
            return Vec::new();
        };
        let shown = |scale: &Scale, value: f64| words.argument(&scale.show(value));
        let detection = method.scale(Axis::Detection).filter(|_| matrix.has_detection());
        let layers = detection.map_or(vec![None], |scale| {
            scale.values().map(|value| Some((value, shown(scale, value)))).collect()
        });
        let layer = |layer: Option<(f64, String)>| {
            let cell = |s: f64, o: f64| {
                let class = matrix
                    .class(&method.scales, PerAxis([Some(s), Some(o), layer.as_ref().map(|(d, _)| *d)]));
                class.map(|class| &matrix.classes[class]).map_or(Cell::default(), |class| Cell {
                    tone: if class.needs_action { Tone::Alarm } else { Tone::Plain },
                    ..plain(words.argument(&class.title()))
                })
            };
            let mut rows: Vec<Vec<Cell>> = occurrence
                .values()
                .map(|o| {
                    [plain(shown(occurrence, o))]
                        .into_iter()
                        .chain(severity.values().map(|s| cell(s, o)))
                        .collect()
                })
                .collect();
            rows.reverse();
            let titles = ["O \\ S".to_owned()]
                .into_iter()
                .chain(severity.values().map(|value| shown(severity, value)));
            let title = self.label("method-matrix")
                + &layer.as_ref().map_or(String::new(), |(_, name)| format!(", D {name}"));
            [Block::Heading(2, title), table_of(titles.map(|title| (title, 16.0, Align::Centre)), rows)]
        };
        layers.into_iter().flat_map(layer).collect()
    }
}
