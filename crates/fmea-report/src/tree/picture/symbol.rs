//! The symbols of a fault tree. Each differs from the others in shape or shade, never in hue alone.

use fmea_document::canvas::{Anchor, Canvas, Paint};
use fmea_document::text::{ALARM, Font, INK};

use super::write;

/// Each hangs from the point (0, 0) and is this high.
pub(super) const HEIGHT: f64 = 36.0;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Symbol {
    And,
    Or,
    AtLeast,
    Not,
    Xor,
    Event,
    Repeated,
    Member,
    SinglePoint,
    House,
    Transfer,
    Undrawn,
}

impl Symbol {
    pub(super) fn meaning(self) -> &'static str {
        match self {
            Self::And => "picture-and",
            Self::Or => "picture-or",
            Self::AtLeast => "picture-at-least",
            Self::Not => "picture-not",
            Self::Xor => "picture-xor",
            Self::Event => "picture-event",
            Self::Repeated => "picture-repeated",
            Self::Member => "picture-member",
            Self::SinglePoint => "picture-single-point",
            Self::House => "picture-house",
            Self::Transfer => "picture-transfer",
            Self::Undrawn => "picture-undrawn",
        }
    }

    /// `mark` replaces the usual sign inside the symbol.
    pub(super) fn draw(self, canvas: &mut Canvas, (x, y): (f64, f64), mark: Option<&str>) {
        const OR: &str = "M0 0C12 5 19 17 19 36Q0 24-19 36C-19 17-12 5 0 0Z";
        const CIRCLE: &str = "M0 0a14 14 0 0 0 0 28a14 14 0 0 0 0-28Z";
        let (outline, fill, sign, baseline) = match self {
            Self::And => ("M-18 36V18a18 18 0 0 1 36 0V36Z", "#fff", "&", 25),
            Self::Or => (OR, "#fff", "≥1", 23),
            Self::AtLeast => ("M0 0C16 4 24 17 24 36Q0 24-24 36C-24 17-16 4 0 0Z", "#fff", "k/n", 23),
            Self::Not => ("M0 0a4 4 0 0 0 0 8a4 4 0 0 0 0-8ZM0 8L17 36H-17Z", "#fff", "¬", 30),
            Self::Xor => (
                "M0 0C12 4 19 14 19 31Q0 20-19 31C-19 14-12 4 0 0ZM-19 36Q0 25 19 36Q0 25-19 36",
                "#fff",
                "=1",
                20,
            ),
            Self::Event => (CIRCLE, "#fff", "", 0),
            Self::Repeated => (CIRCLE, "#b9c0cc", "", 18),
            Self::Member => (CIRCLE, "#fff", "β", 18),
            Self::SinglePoint => (CIRCLE, ALARM, "!", 18),
            Self::House => ("M0 0L15 11V30H-15V11Z", "#fff", "", 24),
            Self::Transfer => ("M0 0L20 32H-20Z", "#fff", "", 28),
            Self::Undrawn => ("M0 0L20 14 0 28-20 14Z", "#fff", "…", 16),
        };
        canvas.shape((x, y), outline, Paint::fill(fill).edged(INK, 1.3));
        let sign = mark.unwrap_or(sign);
        if !sign.is_empty() {
            let size = if sign.chars().count() > 4 { 8.0 } else { 12.0 };
            let colour = if self == Self::SinglePoint { "#fff" } else { INK };
            let font = Font::of(size).bold(true).coloured(colour);
            write(canvas, (x, y + f64::from(baseline)), sign, font, Anchor::Middle);
        }
    }
}
