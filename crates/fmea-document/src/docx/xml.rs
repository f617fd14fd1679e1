//! The pieces that all parts of the file are made of.

use std::fmt::{self, Display, Formatter, Write};

pub(super) const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
pub(super) const WORD: &str = r#"xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main""#;
pub(super) const RELATIONSHIPS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// Word measures in twentieths of a point.
pub(super) fn twips(points: f64) -> u32 {
    (points * 20.0).round() as u32
}

/// A text as the content of an element or of an attribute.
pub(super) struct Escaped<'a>(pub(super) &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let is_special = |c: char| c < ' ' || matches!(c, '&' | '<' | '>' | '"' | '\u{fffe}' | '\u{ffff}');
        let mut start = 0;
        for (at, special) in self.0.match_indices(is_special) {
            f.write_str(&self.0[start..at])?;
            match special {
                "&" => f.write_str("&amp;"),
                "<" => f.write_str("&lt;"),
                ">" => f.write_str("&gt;"),
                "\"" => f.write_str("&quot;"),
                // XML has no way to write most of the others.
                _ => f.write_char(' '),
            }?;
            start = at + special.len();
        }
        f.write_str(&self.0[start..])
    }
}

/// A text with its line breaks, after the content of its `rPr`.
pub(super) struct Run<'a>(pub(super) &'a str, pub(super) &'a str);

impl Display for Run<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(look, text) = *self;
        if text.is_empty() {
            return Ok(());
        }
        f.write_str("<w:r>")?;
        if !look.is_empty() {
            write!(f, "<w:rPr>{look}</w:rPr>")?;
        }
        for (index, line) in text.lines().enumerate() {
            let gap = if index == 0 { "" } else { "<w:br/>" };
            write!(f, r#"{gap}<w:t xml:space="preserve">{}</w:t>"#, Escaped(line))?;
        }
        f.write_str("</w:r>")
    }
}

/// `layout` is what follows the style in the `pPr`.
pub(super) fn paragraph(style: &str, layout: &str, content: impl Display) -> impl Display {
    fmt::from_fn(move |f| {
        write!(f, r#"<w:p><w:pPr><w:pStyle w:val="{style}"/>{layout}</w:pPr>{content}</w:p>"#)
    })
}

pub(super) fn fill(colour: u32) -> String {
    format!(r#"<w:shd w:val="clear" w:color="auto" w:fill="{colour:06X}"/>"#)
}

pub(super) fn ink(colour: u32) -> String {
    format!(r#"<w:color w:val="{colour:06X}"/>"#)
}

pub(super) fn rule(side: &str, colour: u32) -> String {
    format!(r#"<w:{side} w:val="single" w:sz="4" w:space="0" w:color="{colour:06X}"/>"#)
}

pub(super) const KEEP_NEXT: &str = "<w:keepNext/>";
pub(super) const CENTRED: &str = r#"<w:jc w:val="center"/>"#;
