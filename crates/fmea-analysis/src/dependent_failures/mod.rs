//! Dependent failures: single points, hidden failures, common causes and ambiguity groups. An analysis
//! of one failure at a time does not show them.

mod ambiguity;
mod common_cause;
mod single_points;

pub use ambiguity::{AmbiguityGroup, ambiguity_groups};
pub use common_cause::{CommonCause, CommonCauseKind, common_causes};
pub use single_points::{HiddenFailure, SinglePoint};
pub(crate) use single_points::{SingleAndHidden, single_and_hidden};
