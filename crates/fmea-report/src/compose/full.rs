//! The full report of IEC 60812:2018, 5.2.5.2.

use fmea_analysis::{ActionPlan, PlannedAction};
use fmea_document::Align::{Centre, Left};
use fmea_document::{Block, Cell, Tone};
use fmea_locale::{Argument, Message};
use fmea_model::{Axis, Member, Status, Text};

use super::{Composer, plain};
use crate::form::{Fact, Form};
use crate::pictures::Chart;
use crate::{ActionsReport, TreeReport};

/// The annex has them all.
const WORST_ROWS: usize = 10;
const MOST_TREES: usize = 20;

impl Composer<'_> {
    pub(super) fn full(&self, annex: &Form) -> Result<Vec<Block>, Message> {
        let (report, study) = (&self.report, self.report.study);
        let plan = ActionPlan::of(study, report.analysis, self.today);
        let actions = ActionsReport { report: *report, plan: &plan };
        let facts = [
            Fact::Object,
            Fact::Stored("number"),
            Fact::Stored("revision"),
            Fact::Stored("kind"),
            Fact::Stored("product"),
            Fact::Stored("maker"),
            Fact::Stored("department"),
            Fact::Stored("date"),
            Fact::Planned,
            Fact::Actual,
        ];
        let fields = facts.into_iter().map(|fact| self.field(fact)).filter(|(_, value)| !value.is_empty());
        let mut blocks = vec![Block::Fields(fields.chain(self.limits()).collect())];
        let chapters = [
            ("full-summary", self.summary(&actions)),
            ("full-object", self.object()),
            ("full-assumptions", self.assumptions()),
            ("full-method", self.method_blocks()),
            ("full-people", self.people()),
            ("full-sources", self.sources()),
            ("full-results", self.results(annex)),
            ("full-actions", self.changes(&actions)),
            ("full-limits", self.limitations()),
        ];
        for (number, (id, chapter)) in (1..).zip(chapters) {
            blocks.push(Block::Heading(1, format!("{number}. {}", self.label(id))));
            blocks.extend(if chapter.is_empty() {
                vec![Block::Paragraph(fmea_model::words::capitalised(&self.label("full-not-stated")))]
            } else {
                chapter
            });
        }
        blocks.extend(self.signatures(&annex.signatures));
        let has_criticality = report.analysis.rows.iter().any(|row| row.score.criticality.is_some())
            && study.safety_functions.is_empty();
        let further = [("criticality", has_criticality), ("fmeda", !study.safety_functions.is_empty())];
        let further =
            further.into_iter().filter(|(_, applies)| *applies).filter_map(|(name, _)| Form::built_in(name));
        let forms: Vec<Form> = further.filter(|form| form.rows != annex.rows).collect();
        for (number, form) in (1u32..).zip([annex].into_iter().chain(&forms)) {
            let name = report.say(Message::new("full-annex").with("number", number));
            blocks.extend([
                Block::Part(name.clone()),
                Block::Heading(1, format!("{name}. {}", self.title_of(form))),
            ]);
            blocks.extend(self.worksheets(form, false)?);
        }
        Ok(blocks)
    }

    fn labelled(&self, id: &str, text: &Text) -> Block {
        let text = text.non_empty().map_or_else(|| self.label("full-not-stated"), str::to_owned);
        Block::Paragraph(format!("{}: {text}", fmea_model::words::capitalised(&self.label(id))))
    }

    fn summary(&self, actions: &ActionsReport<'_>) -> Vec<Block> {
        let (report, analysis) = (&self.report, self.report.analysis);
        let modes = analysis
            .rows
            .chunk_by(|a, b| report.study.links[a.link].mode == report.study.links[b.link].mode)
            .count();
        let size =
            report.say(Message::new("full-size").with("modes", modes).with("rows", analysis.rows.len()));
        let is_ranked = report.unranked() < analysis.rows.len();
        let verdicts = Message::new("summary-verdicts")
            .with("count", report.needing_action())
            .with("unranked", report.unranked());
        let verdicts =
            if is_ranked { report.say(verdicts.with("rows", analysis.rows.len())) } else { String::new() };
        let mut blocks = [size, verdicts]
            .into_iter()
            .filter(|text| !text.is_empty())
            .map(Block::Paragraph)
            .collect::<Vec<_>>();
        if is_ranked {
            let method = &report.study.method;
            let rows = analysis.ranked().filter(|row| row.rank.is_some()).take(WORST_ROWS).map(|row| {
                let needs_action = row.verdict.needs_action == Some(true);
                let score = Cell {
                    tone: if needs_action { Tone::Alarm } else { Tone::Plain },
                    ..plain(report.measure(&row.score, method.rank_by))
                };
                let names = [
                    row.rank.unwrap_or_default().to_string(),
                    report.name(row),
                    report.effects(row).join("\n"),
                ];
                let texts = names.into_iter().chain(Axis::ALL.map(|axis| report.rating(&row.score, axis)));
                texts
                    .map(plain)
                    .chain([score, plain(if needs_action { report.why(row) } else { String::new() })])
                    .collect()
            });
            let titles = [
                self.label("column-rank"),
                self.label("column-risk"),
                self.label("field-effect"),
                "S".into(),
                "O".into(),
                "D".into(),
            ];
            let titles = titles
                .into_iter()
                .chain([report.say(method.rank_by.label()), self.label("column-needs-action")]);
            let columns = titles
                .zip([6.0, 52.0, 34.0, 4.0, 4.0, 4.0, 10.0, 24.0])
                .map(|(title, width)| (title, width, if width > 10.0 { Left } else { Centre }));
            blocks.extend([Block::Heading(2, self.label("full-worst")), super::table_of(columns, rows)]);
        }
        let pending: Vec<&PlannedAction<'_>> =
            actions.plan.actions.iter().filter(|planned| planned.action.status.is_pending()).collect();
        let weighty =
            ["single-point-of-failure", "budget-exceeded", "safety-target-missed", "common-cause-ignored"];
        let findings =
            analysis.findings.iter().filter(|finding| weighty.contains(&finding.rule)).take(WORST_ROWS);
        let mut advice: Vec<String> = findings.map(|finding| report.words.text(&finding.message)).collect();
        advice.extend(
            (report.unanswered() > 0).then(|| {
                report.say(Message::new("full-advice-unanswered").with("count", report.unanswered()))
            }),
        );
        advice.extend(pending.iter().take(WORST_ROWS).map(|planned| {
            let details = [&planned.action.owner, &planned.action.due]
                .map(Text::non_empty)
                .into_iter()
                .flatten()
                .collect::<Vec<_>>()
                .join(", ");
            if details.is_empty() {
                planned.action.name().to_owned()
            } else {
                format!("{} ({details})", planned.action.name())
            }
        }));
        advice.extend(
            (pending.len() > WORST_ROWS).then(|| {
                report.say(Message::new("full-advice-more").with("count", pending.len() - WORST_ROWS))
            }),
        );
        blocks.push(Block::Heading(2, self.label("full-advice")));
        blocks.push(if advice.is_empty() {
            Block::Paragraph(self.label("full-no-advice"))
        } else {
            Block::List(advice)
        });
        blocks
    }

    fn object(&self) -> Vec<Block> {
        let plan = &self.report.study.plan;
        let texts = [
            ("plan-purpose", &plan.purpose),
            ("plan-scope", &plan.scope),
            ("plan-boundaries", &plan.boundaries),
            ("plan-exclusions", &plan.exclusions),
        ];
        let mut blocks = vec![self.labelled("plan-object", &self.fact(Fact::Object).into())];
        blocks.extend(texts.map(|(id, text)| self.labelled(id, text)));
        blocks.extend(self.charts([Chart::Structure]));
        blocks
    }

    fn assumptions(&self) -> Vec<Block> {
        let plan = &self.report.study.plan;
        let mut blocks = vec![self.labelled("plan-period", &plan.period)];
        blocks.push(match &plan.assumptions[..] {
            [] => self.labelled("plan-assumptions", &Text::default()),
            assumptions => Block::List(assumptions.iter().map(Text::to_string).collect()),
        });
        let scenarios = plan
            .scenarios
            .iter()
            .map(|scenario| vec![plain(scenario.name.clone()), plain(scenario.description.clone())]);
        blocks.extend((!plan.scenarios.is_empty()).then(|| {
            self.list([("column-scenario", 25.0, Left), ("field-description", 80.0, Left)], scenarios)
        }));
        blocks
    }

    fn people(&self) -> Vec<Block> {
        let (words, team) = (self.report.words, &self.report.study.plan.team);
        let named = [
            Fact::Stored("responsible"),
            Fact::Stored("leader"),
            Fact::Stored("author"),
            Fact::Stored("approver"),
        ]
        .map(|fact| self.field(fact));
        let named = named
            .into_iter()
            .filter(|(_, name)| !name.is_empty())
            .map(|(role, name)| Block::Paragraph(format!("{role}: {name}")));
        let row = |member: &Member| {
            let skills = Argument::list(
                member.skills.iter().map(|skill| Message::new(format!("skill-{}", skill.name()))),
            );
            vec![plain(member.name.clone()), plain(member.role.clone()), plain(words.argument(&skills))]
        };
        let columns =
            [("column-name", 30.0, Left), ("column-post", 35.0, Left), ("column-skills", 50.0, Left)];
        named.chain((!team.is_empty()).then(|| self.list(columns, team.iter().map(row)))).collect()
    }

    fn sources(&self) -> Vec<Block> {
        let study = self.report.study;
        let mut rows: Vec<Vec<Cell>> = study
            .plan
            .sources
            .iter()
            .map(|source| vec![plain(source.name.clone()), plain(source.revision.clone())])
            .collect();
        let mut seen: foldhash::HashSet<&Text> =
            study.plan.sources.iter().map(|source| &source.name).collect();
        let of_rates = study
            .reliabilities()
            .map(|(_, reliability)| &reliability.source)
            .filter(|source| !source.is_empty() && seen.insert(*source));
        rows.extend(of_rates.map(|source| vec![plain(source.clone()), Cell::default()]));
        (!rows.is_empty())
            .then(|| self.list([("column-source", 80.0, Left), ("plan-revision", 18.0, Left)], rows))
            .into_iter()
            .collect()
    }

    fn results(&self, annex: &Form) -> Vec<Block> {
        let mut blocks = vec![Block::Paragraph(self.label("full-results-intro"))];
        blocks.extend(
            self.report
                .drill_down_lines()
                .into_iter()
                .take(1)
                .map(|(_, conclusion)| Block::Paragraph(conclusion)),
        );
        let method = &self.report.study.method;
        // Equal parts of a plot's scales would say less than the plot.
        let matrix = (method.plot.is_none() || method.matrix.is_some()).then_some(Chart::Matrix);
        blocks.extend(self.charts([Chart::Pareto].into_iter().chain(matrix).chain([Chart::Plot])));
        blocks.extend(self.report.all_sections().into_iter().flat_map(super::section_blocks));
        blocks.extend(self.fault_trees());
        blocks.extend(self.details_beside(annex));
        blocks
    }

    fn changes(&self, actions: &ActionsReport<'_>) -> Vec<Block> {
        let with = |test: fn(Status) -> bool| {
            let planned = || actions.plan.actions.iter().filter(move |planned| test(planned.action.status));
            planned().next().map(|_| self.actions_table(actions, planned()))
        };
        let parts = [
            ("full-done", with(|status| status == Status::Done)),
            ("full-pending", with(Status::is_pending)),
            ("full-unanswered", self.unanswered()),
            ("actions-decided", self.decisions()),
            ("full-dropped", with(|status| status == Status::Dropped)),
        ];
        let parts =
            parts.into_iter().filter_map(|(id, table)| Some([Block::Heading(2, self.label(id)), table?]));
        let mut blocks: Vec<Block> = parts.flatten().collect();
        blocks.extend(blocks.is_empty().then(|| Block::Paragraph(self.label("full-no-actions"))));
        blocks.extend(self.charts([Chart::BeforeAfter]));
        blocks
    }

    fn limitations(&self) -> Vec<Block> {
        let (report, study) = (&self.report, self.report.study);
        let mut blocks: Vec<Block> = study
            .plan
            .limitations
            .non_empty()
            .map(|text| Block::Paragraph(text.to_owned()))
            .into_iter()
            .collect();
        blocks.extend([self.label("full-caveats"), report.findings_summary()].map(Block::Paragraph));
        blocks.extend(self.findings());
        let off = study.rules_off.iter().map(|(rule, reason)| (rule.as_str(), reason));
        let off = off.chain(study.waivers().map(|waiver| (waiver.rule, waiver.reason)));
        let rows: Vec<Vec<Cell>> = off
            .map(|(rule, reason)| {
                let rule = fmea_analysis::checks::Rule::named(rule)
                    .map_or(rule.to_owned(), |rule| report.say(rule.description()));
                vec![plain(rule), plain(reason.clone())]
            })
            .collect();
        if !rows.is_empty() {
            blocks.extend([
                Block::Heading(2, self.label("full-waived")),
                self.list([("column-rule", 50.0, Left), ("column-why", 70.0, Left)], rows),
            ]);
        }
        blocks
    }

    fn fault_trees(&self) -> Vec<Block> {
        let (study, words) = (self.report.study, self.report.words);
        let mut blocks = Vec::new();
        for (tree, top) in fmea_analysis::gated_trees(study, self.report.analysis, MOST_TREES, words) {
            match fmea_tree::solve(&tree, top, Some(WORST_ROWS), &Default::default()) {
                Ok(solution) => {
                    let mission_time = fmea_analysis::mission_time(study, &tree);
                    blocks.extend(
                        TreeReport {
                            tree: &tree,
                            top,
                            solution: &solution,
                            mission_time,
                            file_name: "",
                            words,
                        }
                        .blocks(),
                    );
                }
                Err(message) => blocks.push(Block::Note(format!("{}: {}", tree.name, words.text(&message)))),
            }
        }
        blocks
    }
}
