//! The plan of a study: its object, its team, its scope and its dates.

use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantNames};

use crate::declare::{choice, declare, field};
use crate::quantity::Quantity;
use crate::{Text, Uid};

declare! {
    /// What the team settles before it lists failures, and what heads the printed forms.
    #[derive(PartialEq)]
    pub struct Plan {
        /// What is studied.
        kind: Option<StudyKind> = field("kind"),
        /// The product or process under study.
        object: Text = field("object"),
        /// The number of the protocol.
        number: Text = field("number"),
        /// The revision of the protocol.
        revision: Text = field("revision"),
        /// The date of the protocol.
        date: Text = field("date"),
        /// The type and year of the final product.
        product: Text = field("product"),
        /// The maker of the final product.
        maker: Text = field("maker"),
        /// The department that makes the study.
        department: Text = field("department"),
        /// Who has written it.
        author: Text = field("author"),
        /// The designer or process engineer to whom the team answers.
        responsible: Text = field("responsible"),
        /// The leader of the team.
        leader: Text = field("leader"),
        /// Who approves the result.
        approver: Text = field("approver"),
        /// The members of the team.
        team: Vec<Member> = field("team"),
        /// Why the study is made.
        purpose: Text = field("purpose"),
        /// What it covers.
        scope: Text = field("scope"),
        /// Where the object ends.
        boundaries: Text = field("boundaries"),
        /// What is left out on purpose.
        exclusions: Text = field("exclusions"),
        /// The time, or the number of uses, that likelihoods refer to.
        period: Text = field("period"),
        /// The operating life of the product, with its unit, for the PMHF.
        lifetime: Option<Quantity> = field("lifetime"),
        /// The conditions that effects may be limited to.
        scenarios: Vec<Scenario> = field("scenarios").concerns_others(),
        /// What is taken for granted.
        assumptions: Vec<Text> = field("assumptions"),
        /// The documents that the study rests on.
        sources: Vec<Source> = field("sources"),
        /// What the analysis cannot tell.
        limitations: Text = field("limitations"),
        /// When the work is to be done.
        planned: Dates = field("planned").qualified("planned"),
        /// When it was done.
        actual: Dates = field("actual").qualified("actual"),
        /// The currency of costs and losses.
        currency: Text = field("currency"),
        /// Further fields of the title block, by their labels.
        fields: IndexMap<String, Text> = field("fields"),
        /// Anything else that a reader should know.
        notes: Vec<Text> = field("notes"),
    }
    labels = "plan";
}

declare! {
    /// A member of the team.
    #[derive(PartialEq)]
    pub struct Member {
        /// The person's name.
        name: Text = field("name").named("member-name"),
        /// The person's post, or role in the team.
        role: Text = field("role"),
        /// The person's fields of experience.
        skills: Vec<Skill> = field("skills"),
        /// The lasting id.
        uid: Uid = field(Uid::KEY),
    }
}

declare! {
    /// Conditions under which a mode has other effects, such as storage or the night shift.
    #[derive(PartialEq)]
    pub struct Scenario {
        /// The name by which effects refer to it.
        name: Text = field("name"),
        /// What the conditions are.
        description: Text = field("description"),
        /// The lasting id.
        uid: Uid = field(Uid::KEY),
    }
}

declare! {
    /// A document that the study rests on.
    #[derive(PartialEq)]
    pub struct Source {
        /// Its name or number.
        name: Text = field("name"),
        /// The revision that was used.
        revision: Text = field("revision"),
        /// The lasting id.
        uid: Uid = field(Uid::KEY),
    }
}

declare! {
    /// A span of time.
    #[derive(PartialEq)]
    pub struct Dates {
        /// The first day.
        start: Text = field("start"),
        /// The last day.
        end: Text = field("end"),
    }
}

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    JsonSchema,
    EnumString,
    IntoStaticStr,
    VariantNames,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum StudyKind {
    Design,
    Process,
    DesignAndProcess,
    System,
    Software,
    Maintenance,
    NonconformingBatch,
}

/// The fields of experience that GOST R 51814.2 wants in a team.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, IntoStaticStr, VariantNames,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Skill {
    Design,
    Manufacture,
    Inspection,
    Service,
    Testing,
    FieldBehaviour,
    ProcessAnalysis,
    DefectAnalysis,
}

choice!(StudyKind, labels = Some("study-kind"), default = None);
choice!(Skill, labels = Some("skill"), default = None);

impl Skill {
    pub fn name(self) -> &'static str {
        self.into()
    }
}

impl StudyKind {
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The fields of experience that GOST R 51814.2 wants in the team.
    pub fn skills(self) -> &'static [Skill] {
        use Skill::*;
        match self {
            Self::Design | Self::System | Self::Software => {
                &[Design, Manufacture, Inspection, Service, Testing, FieldBehaviour]
            }
            Self::Process | Self::Maintenance | Self::NonconformingBatch => {
                &[Design, Manufacture, Inspection, ProcessAnalysis, DefectAnalysis]
            }
            Self::DesignAndProcess => &[
                Design,
                Manufacture,
                Inspection,
                Service,
                Testing,
                FieldBehaviour,
                ProcessAnalysis,
                DefectAnalysis,
            ],
        }
    }

    /// The built-in method that a new study of this kind gets unless another is named.
    pub fn usual_method(self) -> &'static str {
        match self {
            Self::Design => "gost-51814",
            Self::Process | Self::DesignAndProcess | Self::NonconformingBatch => "gost-51814-process",
            Self::System | Self::Software => "iec-60812",
            Self::Maintenance => "maintenance",
        }
    }
}
