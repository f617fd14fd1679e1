//! Ids, secrets, hashes and times, as they are stored.

use std::time::Duration;

use sha2::{Digest, Sha256};

pub(crate) const DAY: Duration = Duration::from_secs(24 * 3600);

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

fn random<const BYTES: usize>() -> String {
    let mut bytes = [0; BYTES];
    getrandom::fill(&mut bytes).expect("the system has a source of randomness");
    hex(&bytes)
}

pub(crate) fn new_id() -> String {
    random::<8>()
}

pub(crate) fn new_secret() -> String {
    random::<24>()
}

pub(crate) fn sha256(text: &str) -> String {
    hex(&Sha256::digest(text.as_bytes()))
}

/// Of one length, so that the order of the texts is that of the times.
fn written(time: std::time::SystemTime) -> String {
    format!("{:.3}", jiff::Timestamp::try_from(time).unwrap_or(jiff::Timestamp::MAX))
}

pub(crate) fn now() -> String {
    after(Duration::ZERO)
}

pub(crate) fn after(time: Duration) -> String {
    written(std::time::SystemTime::now() + time)
}

pub(crate) fn before(time: Duration) -> String {
    written(std::time::SystemTime::now() - time)
}

pub(crate) fn today() -> jiff::civil::Date {
    jiff::ZonedDateTime::now().date()
}
