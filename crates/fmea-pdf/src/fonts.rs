//! Which of a document's fonts shows a sign, and what stands for a sign that none can show.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::ops::Range;

use fmea_locale::Message;
use rustybuzz::{Face, Variation};
use ttf_parser::Tag;

use crate::font_files::{self, EMBEDDED, FontFile, REGULAR};
use crate::signs;

/// The default of a variable font may be its thinnest weight.
pub(crate) const WEIGHT_AXIS: &[u8; 4] = b"wght";
pub(crate) const REGULAR_WEIGHT: f32 = 400.0;

pub(crate) struct Fonts<'a> {
    pub(crate) files: &'a [FontFile],
    /// One for each file.
    pub(crate) faces: Vec<Face<'a>>,
    not_shown: RefCell<BTreeSet<char>>,
}

impl<'a> Fonts<'a> {
    pub(crate) fn new(files: &'a [FontFile]) -> Self {
        let parse = |file: &'a FontFile| {
            let mut face = Face::from_slice(file.bytes(), file.index).expect("a font that was parsed before");
            face.set_variations(&[Variation { tag: Tag::from_bytes(WEIGHT_AXIS), value: REGULAR_WEIGHT }]);
            face
        };
        Self { files, faces: files.iter().map(parse).collect(), not_shown: RefCell::default() }
    }

    /// One line of text with "�" for each sign that cannot be shown. PDF/A forbids a font's own box.
    pub(crate) fn showable<'t>(&self, text: &'t str, wanted: usize) -> Cow<'t, str> {
        if text.chars().all(signs::is_usual) {
            return text.into();
        }
        let shown = |sign: char| match sign {
            '\t'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => ' ',
            _ if signs::is_usual(sign) || signs::is_invisible(sign) => sign,
            _ if !signs::has_no_agreed_shape(sign) && self.with_sign(sign, wanted).is_some() => sign,
            _ if sign.is_whitespace() => ' ',
            _ => {
                self.not_shown.borrow_mut().insert(sign);
                char::REPLACEMENT_CHARACTER
            }
        };
        text.chars().map(shown).collect()
    }

    /// Divides a showable text among the fonts. `wanted` is an embedded face.
    pub(crate) fn divide(&self, text: &str, wanted: usize) -> Vec<(Range<usize>, usize)> {
        let mut parts: Vec<(Range<usize>, usize)> = Vec::new();
        for (at, sign) in text.char_indices() {
            let font = match parts.last() {
                _ if signs::is_usual(sign) => wanted,
                Some((_, before)) if self.clings(sign, *before) => *before,
                _ => self.with_sign(sign, wanted).unwrap_or(wanted),
            };
            let end = at + sign.len_utf8();
            match parts.last_mut() {
                Some((range, before)) if *before == font => range.end = end,
                _ => parts.push((at..end, font)),
            }
        }
        parts
    }

    /// Whether a sign is to be shaped together with the one before it, which is in `font`.
    fn clings(&self, sign: char, font: usize) -> bool {
        signs::is_invisible(sign) || (signs::is_mark(sign) && font_files::has(&self.faces[font], sign))
    }

    fn with_sign(&self, sign: char, wanted: usize) -> Option<usize> {
        let mut fonts = [wanted, REGULAR].into_iter().chain(EMBEDDED..self.faces.len());
        fonts.find(|font| font_files::has(&self.faces[*font], sign))
    }

    pub(crate) fn warning(&self) -> Option<Message> {
        const NAMED: usize = 12;
        let name = |sign: &char| {
            let code = format!("U+{:04X}", u32::from(*sign));
            // A terminal would obey a control character.
            if sign.is_control() { code } else { format!("{sign} ({code})") }
        };
        let signs = self.not_shown.borrow();
        let mut named: Vec<String> = signs.iter().take(NAMED).map(name).collect();
        if signs.len() > NAMED {
            named.push("…".into());
        }
        (!signs.is_empty()).then(|| {
            Message::new("pdf-missing-signs").with("count", signs.len()).with("signs", named.join(", "))
        })
    }
}
