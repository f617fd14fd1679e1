//! Finds the encoding of an Open-PSA file, and decodes it.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use fmea_locale::Message;

use super::{Error, Fault};

pub(super) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(bytes), 0));
    let (text, is_damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if is_damaged {
        let place = text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0);
        return Err(
            Fault(place, Message::new("mef-encoding").with("encoding", encoding.name())).in_text(&text)
        );
    }
    Ok(text)
}

fn unmarked(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=127, 0, ..] => UTF_16LE,
        [0, 1..=127, ..] => UTF_16BE,
        // An editor that saves a file as UTF-8 leaves its declaration as it was, and text in a code page is
        // next to never valid UTF-8.
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => declared(bytes).map_or(UTF_8, Encoding::output_encoding),
    }
}

fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.trim_ascii_start().strip_prefix(b"<?xml")?.split(|byte| *byte == b'>').next()?;
    let (_, value) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    Encoding::for_label(value.split(['"', '\'']).nth(1)?.as_bytes())
}
