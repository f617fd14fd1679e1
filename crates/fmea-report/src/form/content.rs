//! What a column of a form can show.

use std::str::FromStr;

use fmea_locale::Message;
use fmea_model::Field;
use fmea_model::column::{Column, RowPart};
use strum::{EnumIter, IntoEnumIterator, IntoStaticStr};

/// Of a column of text on a page, in characters.
const TEXT_WIDTH: f64 = 20.0;

/// What has to be worked out, or gathered from the net, has a variant. Any stored field can be shown as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, EnumIter)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Content {
    #[strum(disabled)]
    Stored(&'static Column),
    Code,
    Rank,
    HigherItem,
    ItemPath,
    Item,
    HigherFunction,
    Mode,
    Phase,
    Effect,
    LocalEffect,
    NextEffect,
    EndEffect,
    Severity,
    Cause,
    Element,
    ElementFunction,
    Occurrence,
    Likelihood,
    Detection,
    Rpn,
    Priority,
    Score,
    Why,
    SpecialCharacteristic,
    Action,
    PreventionAction,
    DetectionAction,
    Cost,
    Status,
    Taken,
    NewSeverity,
    NewOccurrence,
    NewDetection,
    NewRpn,
    NewPriority,
    NewScore,
    Remarks,
    Source,
    RatePerMillion,
    RateInFit,
    Quantity,
    Share,
    EffectProbability,
    Time,
    Criticality,
    ItemCriticality,
    Probability,
    SafetyRelated,
    FailureClass,
    SafeShare,
    Violates,
    SafetyMechanism,
    Coverage,
    SecondFault,
    LatentMechanism,
    LatentCoverage,
    SafeRate,
    DetectedRate,
    UndetectedRate,
    NoEffectRate,
    RelatedRate,
    ResidualRate,
    LatentRate,
    FoundRate,
}

/// What a text belongs to, and so which rows its cell spans. The widest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Span {
    Parent,
    Item,
    Function,
    Mode,
    /// The rows of a mode that have the same effects and severity.
    Effects,
    Row,
}

impl Content {
    pub(crate) fn name(self) -> &'static str {
        if let Self::Stored(column) = self { &column.name } else { self.into() }
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        let is_stored = |column: &&Column| Self::iter().all(|content| content.name() != column.name);
        Self::iter().chain(Column::all().iter().filter(is_stored).map(Self::Stored))
    }

    pub(crate) fn names() -> impl Iterator<Item = &'static str> {
        Self::all().map(Self::name)
    }

    pub(crate) fn label(self) -> Message {
        match (Column::named(self.name()), Field::from_str(self.name())) {
            (Some(column), _) => column.label(),
            (None, Ok(role)) => role.label(),
            (None, Err(_)) => Message::new(format!("content-{}", self.name())),
        }
    }

    pub(crate) fn span(self) -> Span {
        use Content::*;
        match self {
            Stored(column) => match column.part {
                RowPart::Item => Span::Item,
                RowPart::Function => Span::Function,
                RowPart::Mode => Span::Mode,
                RowPart::Effect => Span::Effects,
                RowPart::RootCause | RowPart::Link | RowPart::Action => Span::Row,
            },
            HigherItem => Span::Parent,
            ItemPath | Item | ItemCriticality => Span::Item,
            Source | RatePerMillion | RateInFit | Quantity | Time | SafetyRelated => Span::Item,
            Mode | Share | EffectProbability | Criticality => Span::Mode,
            HigherFunction | Effect | LocalEffect | NextEffect | EndEffect | Severity => Span::Effects,
            _ => Span::Row,
        }
    }

    /// Whether it is a rate by class, which may be added up. Ratings and scores are ranks, and may not.
    pub(crate) fn is_amount(self) -> bool {
        use Content::*;
        matches!(self, SafeRate | DetectedRate | UndetectedRate | NoEffectRate)
            || matches!(self, RelatedRate | ResidualRate | LatentRate | FoundRate)
    }

    /// Whether it comes from the reliability arithmetic or from an FMEDA.
    pub(crate) fn is_of_reliability(self) -> bool {
        use Content::*;
        matches!(self, RatePerMillion | RateInFit | Quantity | Share | EffectProbability | Time)
            || matches!(self, Criticality | ItemCriticality | Probability)
            || matches!(self, SafetyRelated | FailureClass | SafeShare | Violates | SecondFault)
            || matches!(self, SafetyMechanism | Coverage | LatentMechanism | LatentCoverage)
            || self.is_amount()
    }

    pub(crate) fn is_forecast(self) -> bool {
        use Content::*;
        matches!(self, NewSeverity | NewOccurrence | NewDetection | NewRpn | NewPriority | NewScore)
    }

    /// In characters. Whatever is narrower than a text is centred.
    pub(crate) fn usual_width(self) -> f64 {
        use Content::*;
        match self {
            Stored(column) => f64::from(column.field.width).min(TEXT_WIDTH),
            Severity | Occurrence | Detection | NewSeverity | NewOccurrence | NewDetection => 4.0,
            Code | Rank | Rpn | Priority | NewRpn | NewPriority | SpecialCharacteristic => 6.0,
            Score | NewScore | Likelihood | Cost | Status => 10.0,
            SafetyMechanism | LatentMechanism => TEXT_WIDTH,
            _ if self.is_amount() => 8.0,
            _ if self.is_of_reliability() => 10.0,
            Item | Why | Phase | Source => 14.0,
            _ => TEXT_WIDTH,
        }
    }

    /// The titles under which a worksheet keeps what the study has no field for.
    pub(crate) fn own_titles(self) -> &'static [&'static str] {
        match self {
            Self::Remarks => &[
                "remark",
                "comment",
                "note",
                "примечани",
                "замечани",
                "комментари",
                "примітк",
                "зауваженн",
                "bemerkung",
            ],
            Self::Phase => {
                &["phase", "mission phase", "operational mode", "фаза", "этап работы", "етап роботи", "режим"]
            }
            Self::SpecialCharacteristic => {
                &["class", "special char", "класс", "клас", "специальные харак", "спеціальні харак"]
            }
            _ => &[],
        }
    }
}

impl FromStr for Content {
    type Err = ();

    fn from_str(name: &str) -> Result<Self, ()> {
        Self::all().find(|content| content.name() == name).ok_or(())
    }
}
