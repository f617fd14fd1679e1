//! Bytes to text.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, Encoding, GB18030, IBM866, KOI8_U, MACINTOSH, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250,
    WINDOWS_1251, WINDOWS_1252,
};
use fmea_locale::Message;
use fmea_model::Problem;

use crate::vocabulary;

/// Returns the text and the name of its encoding.
pub fn decode<'a>(bytes: &'a [u8], named: Option<&str>) -> Result<(Cow<'a, str>, &'static str), Problem> {
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err(super::unsupported("UTF-32"));
    }
    let (encoding, bytes) = match (Encoding::for_bom(bytes), named) {
        (Some((marked, mark)), _) => (marked, &bytes[mark..]),
        (None, Some(name)) => (by_name(name)?, bytes),
        (None, None) => (guess(bytes), bytes),
    };
    let (mut text, has_errors) = encoding.decode_without_bom_handling(bytes);
    let is_binary = |c: char| c.is_control() && !c.is_whitespace() && c != '\u{1a}';
    if text.chars().take(4096).filter(|c| is_binary(*c)).count() * 50 > text.len().min(4096) {
        return Err(Message::new("read-binary").into());
    }
    if has_errors {
        let line = text.split('\u{fffd}').next().unwrap_or_default().matches('\n').count() as u32 + 1;
        return Err(Problem::at(
            line,
            1,
            Message::new("read-bad-encoding").with("encoding", encoding.name()),
        ));
    }
    // A mark written twice, and the end-of-file mark of DOS.
    if text.starts_with('\u{feff}') || text.ends_with('\u{1a}') {
        text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}').to_owned().into();
    }
    Ok((text, encoding.name()))
}

fn by_name(name: &str) -> Result<&'static Encoding, Problem> {
    let names = [name.to_owned(), format!("cp{name}"), name.replace(['-', '_'], "")];
    let found = names.iter().find_map(|name| Encoding::for_label_no_replacement(name.as_bytes()));
    found.ok_or_else(|| Message::new("read-unknown-encoding").with("name", name).into())
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    const SAMPLE: usize = 1 << 20;
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    // Delimiters and digits give UTF-16 a zero in every other place.
    let zeros = |parity: usize| sample.iter().skip(parity).step_by(2).filter(|byte| **byte == 0).count();
    if zeros(0).max(zeros(1)) * 40 > sample.len() {
        return if zeros(1) >= zeros(0) { UTF_16LE } else { UTF_16BE };
    }
    // UTF-8 with a few bad bytes is damaged UTF-8, not a code page.
    let (good, bad) = bytes.utf8_chunks().fold((0, 0), |(good, bad), chunk| {
        (good + chunk.valid().bytes().filter(|byte| *byte >= 0xC0).count(), bad + chunk.invalid().len())
    });
    if bad == 0 || good > 4 * bad {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let first_foreign = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(100);
    detector.feed(
        &bytes[first_foreign..bytes.len().min(first_foreign + SAMPLE)],
        bytes.len() <= first_foreign + SAMPLE,
    );
    // The detector errs on short texts. Titles in plain Latin letters give it a country as a hint.
    let start = &bytes[..bytes.len().min(4096)];
    let language =
        vocabulary::language_of(&String::from_utf8_lossy(start)).filter(|language| *language != "en");
    let detected = detector.guess(language.map(str::as_bytes), Utf8Detection::Deny);
    // Titles that make sense in one encoding alone settle it.
    let known_words = |encoding: &'static Encoding| {
        vocabulary::count_foreign_words(&encoding.decode_without_bom_handling(start).0)
    };
    let others = [MACINTOSH, BIG5, GB18030, IBM866, KOI8_U, WINDOWS_1250, WINDOWS_1252, WINDOWS_1251];
    let best = others.into_iter().max_by_key(|encoding| known_words(encoding)).unwrap_or(detected);
    if known_words(best) > known_words(detected) { best } else { detected }
}
