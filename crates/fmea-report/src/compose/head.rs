//! What stands above and below the table of a form.

use fmea_document::{Block, Signature};
use fmea_locale::{Catalogue, Language, Message};
use fmea_model::declare::Record;
use fmea_model::method::{PLAIN, built_in};
use fmea_model::words::{self, capitalised};
use fmea_model::{Dates, Member, Plan, Study};

use super::Composer;
use crate::form::{Fact, HeadField, Signer};

fn joined<T: AsRef<str>>(texts: impl IntoIterator<Item = T>, between: &str) -> String {
    let texts: Vec<T> = texts.into_iter().filter(|text| !text.as_ref().is_empty()).collect();
    texts.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(between)
}

/// Whether a field of a worksheet is what an earlier form of ours said of its method, which may no longer hold.
fn is_ours(label: &str) -> bool {
    let ids = ["form-method", "form-scales-sheet"];
    // The note on what needs action has a colon too, after its first sentence.
    label.contains(". ") && label.split(' ').count() > 4
        || Language::ALL
            .into_iter()
            .any(|language| ids.iter().any(|id| Catalogue::of(language).label(id) == label))
}

fn member_name(member: &Member) -> &str {
    member.name.non_empty().unwrap_or(&member.role)
}

impl Composer<'_> {
    pub(super) fn fact(&self, fact: Fact) -> String {
        let (study, plan) = (self.report.study, &self.report.study.plan);
        let between = |dates: &Dates| {
            if dates.start.is_empty() && dates.end.is_empty() {
                String::new()
            } else {
                [&dates.start, &dates.end].map(|date| date.non_empty().unwrap_or("…")).join(" – ")
            }
        };
        let text = match fact {
            Fact::Title => &study.title,
            Fact::Object if plan.object.is_empty() => &study.title,
            Fact::Object => &plan.object,
            Fact::Item => match study.items[self.report.analysis.scope].children[..] {
                [only] if self.report.analysis.scope == Study::ROOT => &study.items[only].name,
                _ => &study.items[self.report.analysis.scope].name,
            },
            Fact::Team => return joined(plan.team.iter().map(member_name), ", "),
            Fact::Stored(key) => {
                let view = (plan as &dyn Record).get(key);
                let field = Plan::DECLARATION.field(key);
                return field.map(|field| self.report.in_words(field, &view).to_string()).unwrap_or_default();
            }
            Fact::Start if plan.actual.start.is_empty() => &plan.planned.start,
            Fact::Start => &plan.actual.start,
            Fact::Planned => return between(&plan.planned),
            Fact::Actual => return between(&plan.actual),
        };
        text.to_string()
    }

    pub(super) fn field(&self, fact: Fact) -> (String, String) {
        (capitalised(&self.report.say(fact.label())), self.fact(fact))
    }

    /// What every page says of the document.
    pub(super) fn running(&self) -> String {
        let labelled = |fact: Fact, id: &'static str| {
            Some(self.fact(fact))
                .filter(|value| !value.is_empty())
                .map(|value| self.report.say(Message::new(id).with("value", value)))
                .unwrap_or_default()
        };
        let object = Some(self.fact(Fact::Object))
            .filter(|object| !object.is_empty())
            .unwrap_or(self.report.file_name.to_owned());
        let object = crate::terminal::cut(&crate::terminal::one_line(&object), 110);
        joined(
            [
                object,
                labelled(Fact::Stored("number"), "running-number"),
                labelled(Fact::Stored("revision"), "running-revision"),
                self.stamp.unwrap_or_default().1.to_owned(),
            ],
            " · ",
        )
    }

    /// The item and the scenario that the document is limited to.
    pub(super) fn limits(&self) -> impl Iterator<Item = (String, String)> {
        let item = self.report.study.items[self.report.analysis.scope].name.non_empty();
        let limits = [("form-only-item", item), ("form-only-scenario", self.scenario)];
        limits.into_iter().filter_map(|(id, name)| Some((self.label(id), name?.to_owned())))
    }

    /// The form's fields, then the method and whatever the document is limited to.
    pub(super) fn head(&self, head: &[HeadField], is_rated: bool) -> Block {
        let (report, study) = (&self.report, self.report.study);
        let of_plan = |label: &str| {
            study
                .plan
                .fields
                .iter()
                .find(|(known, _)| words::fold(known) == words::fold(label))
                .map(|(_, value)| value.to_string())
        };
        let field = |field: &HeadField| {
            let label = match (field.label.is_empty(), field.facts.first()) {
                (false, _) => report.words.argument(&(&field.label).into()),
                (true, Some(fact)) => self.field(*fact).0,
                (true, None) => field.field.to_string(),
            };
            let facts = joined(field.facts.iter().map(|fact| self.fact(*fact)), ", ");
            let values = [
                Some(facts),
                of_plan(field.field.non_empty().unwrap_or(&label)),
                Some(report.words.argument(&(&field.text).into())),
            ];
            (label, values.into_iter().flatten().find(|value| !value.is_empty()).unwrap_or_default())
        };
        let mut fields: Vec<(String, String)> = head.iter().map(field).collect();
        let method = &study.method;
        if is_rated && &*method.name != PLAIN && !method.title.is_empty() {
            // The name lets the form be read back by the same scales.
            let is_built_in = built_in(&method.name).is_some_and(|known| known.scales == method.scales);
            let name = if is_built_in { format!("({})", method.name) } else { String::new() };
            fields.push((
                self.label("form-method"),
                joined([report.words.argument(&method.title()), name], " "),
            ));
        }
        fields.extend(self.limits());
        if self.is_editable {
            let is_shown = |label: &str| {
                fields.iter().any(|(known, _)| words::fold(known) == words::fold(label))
                    || head.iter().any(|field| *field.field == *label)
            };
            let others = study.plan.fields.iter().filter(|(label, _)| !is_shown(label) && !is_ours(label));
            fields
                .extend(others.map(|(label, value)| (label.clone(), value.to_string())).collect::<Vec<_>>());
        }
        Block::Fields(fields)
    }

    pub(super) fn signatures(&self, signers: &[Signer]) -> Option<Block> {
        /// Lines for a team that the plan does not name.
        const BLANK_MEMBERS: usize = 3;
        let plan = &self.report.study.plan;
        let mut lines = Vec::new();
        for signer in signers {
            let role = self.report.words.argument(&(&signer.role).into());
            let signs_apart = |name: &String| {
                signers
                    .iter()
                    .filter_map(|other| other.name)
                    .any(|fact| fact != Fact::Team && self.fact(fact) == *name)
            };
            let names: Vec<String> = match signer.name {
                Some(Fact::Team) if plan.team.is_empty() => vec![String::new(); BLANK_MEMBERS],
                Some(Fact::Team) => plan
                    .team
                    .iter()
                    .map(|member| member_name(member).to_owned())
                    .filter(|name| !signs_apart(name))
                    .collect(),
                name => vec![name.map(|fact| self.fact(fact)).unwrap_or_default()],
            };
            lines.extend(names.into_iter().map(|name| Signature { role: role.clone(), name }));
        }
        (!lines.is_empty()).then_some(Block::Signatures(lines))
    }
}
