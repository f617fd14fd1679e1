//! What a check reports: the rule, its level, the place and the message.

use fmea_locale::Message;
use fmea_model::{Place, Subject};
use strum::IntoStaticStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Level {
    /// Certainly wrong.
    Error,
    /// Likely wrong, or against the method's advice.
    Warning,
}

impl Level {
    pub fn name(self) -> &'static str {
        self.into()
    }
}

#[derive(Clone, Debug)]
pub struct Finding {
    pub rule: &'static str,
    pub level: Level,
    pub place: Place,
    pub subject: Subject,
    /// Its hint says how to mend it.
    pub message: Message,
}
