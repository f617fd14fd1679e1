//! What an analysis of human error records of a mode or a cause.

use crate::Text;
use crate::declare::{declare, field};

declare! {
    /// Who errs and why.
    #[derive(PartialEq)]
    pub struct HumanError {
        /// The people who may make the error.
        user_group: Text = field("user-group"),
        /// The phase of attention in which the error is made.
        phase: Text = field("phase").named("attention-phase"),
        /// Why a person makes it.
        psychological_cause: Text = field("psychological-cause"),
    }
}
