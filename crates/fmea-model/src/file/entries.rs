//! The shape of the study file: the net written as an outline. The comments become the JSON Schema.

use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::shapes::{At, OneOrMore, WordOr, or_default, write_flow};
use crate::method::{Definition, Figure, Priority, SeverityRule};
use crate::quantity::Quantity;
use crate::{
    ActionKind, Harm, HumanError, ItemKind, Plan, Rating, Reliability, SafetyEffect, SafetyFunction,
    Software, Stage, Status, Text, Upkeep, is_default,
};

/// Reasons by the name of a check.
pub(crate) type Reasons = IndexMap<String, Text>;

/// A failure mode and effects analysis.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
#[schemars(rename = "FMEA study")]
pub(crate) struct StudyFile {
    /// The version of the file format.
    #[schemars(extend("enum" = [1]))]
    pub(crate) fmea: Figure,
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "or_default")]
    pub(crate) title: Text,
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "or_default")]
    pub(crate) plan: Plan,
    /// Which of each row's sets of ratings is scored.
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "or_default")]
    pub(crate) ratings: Stage,
    /// The titles of the study's own columns, in their order.
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "or_default")]
    pub(crate) columns: Vec<Text>,
    /// Checks that are switched off, each with the reason.
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "or_default")]
    pub(crate) rules_off: Reasons,
    /// The functions or goals that an FMEDA is made for.
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "or_default")]
    pub(crate) safety_functions: Vec<At<SafetyFunction>>,
    /// The budgets of the whole.
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "or_default")]
    pub(crate) budgets: Vec<At<BudgetEntry>>,
    /// Failure modes that belong to no item.
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "or_default")]
    pub(crate) modes: Vec<At<ModeEntry>>,
    /// Functions that belong to no item.
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "or_default")]
    pub(crate) functions: Vec<At<FunctionEntry>>,
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "or_default")]
    pub(crate) items: Vec<At<ItemEntry>>,
    /// The name of a built-in method, or the study's own copy of one.
    pub(crate) method: WordOr<Definition>,
}

/// A part of the product or a step of the process.
#[serde_with::apply(_ => #[serde(skip_serializing_if = "is_default", deserialize_with = "or_default")])]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
#[schemars(rename = "Item")]
pub(crate) struct ItemEntry {
    pub(crate) item: Text,
    pub(crate) id: Text,
    pub(crate) kind: Option<ItemKind>,
    pub(crate) description: Text,
    /// The make or the part number. Items of one type may fail from one cause.
    pub(crate) part_type: Text,
    pub(crate) reliability: Option<Box<Reliability>>,
    pub(crate) budgets: Vec<At<BudgetEntry>>,
    /// Findings that may stand, by check, each with the reason.
    pub(crate) waive: Reasons,
    /// Failure modes that belong to none of the functions.
    pub(crate) modes: Vec<At<ModeEntry>>,
    pub(crate) functions: Vec<At<FunctionEntry>>,
    /// The item's parts.
    pub(crate) items: Vec<At<ItemEntry>>,
}

/// The most that the failures of one severity may come to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Budget")]
pub(crate) struct BudgetEntry {
    pub(crate) severity: Rating,
    /// Of failure within the operating time.
    #[serde(default, skip_serializing_if = "is_default")]
    pub(crate) probability: Option<At<Figure>>,
    /// The share of the time for which a repairable item is down.
    #[serde(default, skip_serializing_if = "is_default")]
    pub(crate) unavailability: Option<At<Figure>>,
}

#[serde_with::apply(_ => #[serde(skip_serializing_if = "is_default", deserialize_with = "or_default")])]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
#[schemars(rename = "Function")]
pub(crate) struct FunctionEntry {
    pub(crate) function: Text,
    /// What can be measured to tell that the function is met.
    pub(crate) requirement: Text,
    /// Findings that may stand, by check, each with the reason.
    pub(crate) waive: Reasons,
    pub(crate) modes: Vec<At<ModeEntry>>,
}

/// One way to miss a requirement.
#[serde_with::apply(_ => #[serde(skip_serializing_if = "is_default", deserialize_with = "or_default")])]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
#[schemars(rename = "Mode")]
pub(crate) struct ModeEntry {
    pub(crate) mode: Text,
    /// A name for `ref` to point at.
    pub(crate) id: Text,
    /// Provisions that limit the effects, such as redundancy.
    pub(crate) compensation: Text,
    /// What the failure shows to whoever looks for it.
    pub(crate) symptom: Text,
    pub(crate) reliability: Option<Box<Reliability>>,
    /// What the mode does to each safety function.
    pub(crate) safety: Vec<At<SafetyEffect>>,
    /// How many of the causes must occur: `or` (any one, if left out), `and`, or such as `2 of 3`.
    pub(crate) gate: Option<At<Text>>,
    /// The β-factor of a gate: the share of the causes' failures that strike all of them at once.
    pub(crate) common_cause: Option<At<Figure>>,
    pub(crate) maintenance: Option<Box<Upkeep>>,
    pub(crate) software: Option<Box<Software>>,
    pub(crate) human_error: Option<Box<HumanError>>,
    /// Findings that may stand, by check, each with the reason.
    pub(crate) waive: Reasons,
    pub(crate) effects: Vec<At<EffectEntry>>,
    pub(crate) causes: Vec<At<CauseEntry>>,
}

/// An end effect, or a reference to one.
#[serde_with::apply(_ => #[serde(skip_serializing_if = "is_default", deserialize_with = "or_default")])]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
#[schemars(rename = "Effect")]
pub(crate) struct EffectEntry {
    pub(crate) effect: Text,
    /// The id or the text of an effect written elsewhere, or of a higher mode that this one causes.
    #[serde(rename = "ref")]
    pub(crate) reference: Option<At<Text>>,
    /// A name for `ref` to point at.
    pub(crate) id: Text,
    /// The effect on the item itself.
    pub(crate) local: Text,
    /// The effect one level up.
    pub(crate) next: Text,
    /// The function of the higher level that is impaired.
    pub(crate) function: Text,
    /// The scenario of the plan in which the effect arises.
    pub(crate) scenario: Option<At<Text>>,
    pub(crate) severity: Option<At<Rating>>,
    /// In place of `severity`: two ratings whose sum is the severity.
    #[serde(serialize_with = "write_flow")]
    pub(crate) harm: Option<Harm>,
    /// What the effect costs, in the plan's currency.
    pub(crate) loss: Option<At<Figure>>,
    /// The severity comes from another study and has not been confirmed.
    pub(crate) review: bool,
    /// Findings that may stand, by check, each with the reason.
    pub(crate) waive: Reasons,
}

/// A cause of the mode with its ratings, controls and actions: one row of the worksheet.
#[serde_with::apply(_ => #[serde(skip_serializing_if = "is_default", deserialize_with = "or_default")])]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
#[schemars(rename = "Cause")]
pub(crate) struct CauseEntry {
    pub(crate) cause: Text,
    /// In place of `cause`: the id or the text of a lower mode, or the id of a row whose cause this shares.
    #[serde(rename = "ref")]
    pub(crate) reference: Option<At<Text>>,
    /// The number of the row.
    pub(crate) id: Option<At<Text>>,
    pub(crate) mechanism: Text,
    /// The work element or lower-level part in which the cause arises.
    pub(crate) element: Text,
    pub(crate) element_function: Text,
    pub(crate) human_error: Option<Box<HumanError>>,
    /// The effects of the mode, by id or text, that this cause is tied to. All of them if left out.
    pub(crate) leads_to: Option<At<OneOrMore<Text>>>,
    /// Overrides the method's rule for this row.
    pub(crate) severity_rule: Option<SeverityRule>,
    /// The control that hinders the cause.
    pub(crate) prevented_by: Text,
    pub(crate) occurrence: Option<At<Rating>>,
    /// The probability of the cause in the plan's period. It gives the occurrence where that is left out.
    pub(crate) probability: Option<At<Figure>>,
    pub(crate) reliability: Option<Box<Reliability>>,
    /// The control that finds the cause or the mode.
    pub(crate) detected_by: Option<At<Text>>,
    pub(crate) detection: Option<At<Rating>>,
    /// The probability that the controls miss it.
    pub(crate) undetected: Option<At<Figure>>,
    /// The RPN in the imported worksheet. It is checked, never used.
    pub(crate) stated_rpn: Option<At<Figure>>,
    pub(crate) stated_priority: Option<At<Priority>>,
    pub(crate) stated_criticality: Option<Box<Quantity>>,
    /// The ratings come from another study and have not been confirmed.
    pub(crate) review: bool,
    /// Values of the study's own columns, by title.
    pub(crate) own: IndexMap<String, Text>,
    /// The reason why nothing, or nothing more, is done about this row.
    pub(crate) no_action: Text,
    /// Findings that may stand, by check, each with the reason.
    pub(crate) waive: Reasons,
    /// In the order in which they are taken.
    pub(crate) actions: Vec<At<ActionEntry>>,
}

/// A measure against the risk. Its ratings are a forecast until it is done.
#[serde_with::apply(_ => #[serde(skip_serializing_if = "is_default", deserialize_with = "or_default")])]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
#[schemars(rename = "Action")]
pub(crate) struct ActionEntry {
    pub(crate) action: Text,
    pub(crate) kind: Option<ActionKind>,
    pub(crate) owner: Text,
    /// A date such as 2027-03-15.
    pub(crate) due: Option<At<Text>>,
    pub(crate) cost: Option<At<Figure>>,
    pub(crate) status: Status,
    /// What was really done, where that differs from the action.
    pub(crate) taken: Text,
    /// The date on which it was done.
    pub(crate) completed: Text,
    /// The report or record that shows the result.
    pub(crate) evidence: Text,
    pub(crate) severity: Option<At<Rating>>,
    pub(crate) occurrence: Option<At<Rating>>,
    pub(crate) detection: Option<At<Rating>>,
    pub(crate) probability: Option<At<Figure>>,
    pub(crate) undetected: Option<At<Figure>>,
    pub(crate) stated_rpn: Option<At<Figure>>,
    pub(crate) stated_priority: Option<At<Priority>>,
}
