//! The drill-down of a maintenance study, for each output.

use fmea_analysis::{Critical, drill_down};
use fmea_locale::Message;
use serde_json::{Value, json};

use crate::Report;

impl Report<'_> {
    /// The conclusion, then each subprocess and operation with its worst violation, by depth.
    pub(crate) fn drill_down_lines(&self) -> Vec<(usize, String)> {
        let subprocesses = drill_down(self.study, self.analysis);
        let Some(critical) = subprocesses.first() else { return Vec::new() };
        let operation = std::iter::successors(Some(critical), |outer| {
            outer.parts.first().filter(|part| part.row.rank == critical.row.rank)
        });
        let path: Vec<&str> = operation.map(|level| self.study.items[level.item].name.as_str()).collect();
        let violation = &self.study.modes[self.study.links[critical.row.link].mode].name;
        let conclusion =
            Message::new("drill-critical").with("levels", path.len()).with("subprocess", path[0]);
        let mut lines = vec![(
            0,
            self.say(
                conclusion.with("operation", path[1..].join(" › ")).with("violation", violation.as_str()),
            ),
        )];
        self.add_levels(&mut lines, &subprocesses, 1);
        lines
    }

    fn add_levels(&self, lines: &mut Vec<(usize, String)>, levels: &[Critical<'_>], depth: usize) {
        let measure = self.study.method.rank_by;
        for level in levels {
            let mode = &self.study.modes[self.study.links[level.row.link].mode];
            let score = format!(
                "{}: {} {}",
                self.study.items[level.item].name,
                self.say(measure.label()),
                self.measure(&level.row.score, measure)
            );
            lines.push((
                depth,
                if mode.item == level.item { format!("{score}, {}", mode.name) } else { score },
            ));
            self.add_levels(lines, &level.parts, depth + 1);
        }
    }

    pub(crate) fn json_drill_down(&self) -> Value {
        self.json_levels(&drill_down(self.study, self.analysis))
    }

    fn json_levels(&self, levels: &[Critical<'_>]) -> Value {
        let level = |level: &Critical<'_>| json!({ "item": self.study.items[level.item].name, "critical": self.json_brief(level.row), "parts": self.json_levels(&level.parts) });
        levels.iter().map(level).collect()
    }
}
