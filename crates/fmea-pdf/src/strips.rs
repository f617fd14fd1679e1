//! Strips: the pieces that fill a page, and what keeps them together.

use crate::frame::Frame;

/// Something that no page break divides.
pub(crate) struct Strip {
    pub(crate) frame: Frame,
    /// The space above it, which the top of a page swallows.
    pub(crate) gap: f64,
    /// No page ends above it.
    pub(crate) is_tied: bool,
    /// No page ends below it.
    pub(crate) leads: bool,
}

impl Strip {
    pub(crate) fn new(frame: Frame, gap: f64) -> Self {
        Self { frame, gap, is_tied: false, leads: false }
    }
}

pub(crate) fn height(strips: &[Strip]) -> f64 {
    strips.iter().map(|strip| strip.gap + strip.frame.height).sum()
}

/// Neither its first nor its last line is left alone on a page.
pub(crate) fn paragraph(lines: Vec<Frame>, gap: f64) -> Vec<Strip> {
    let count = lines.len();
    let strip = |(index, line)| Strip {
        is_tied: index == 1 || (index > 0 && index + 1 == count),
        ..Strip::new(line, if index == 0 { gap } else { 0.0 })
    };
    lines.into_iter().enumerate().map(strip).collect()
}

pub(crate) fn leading(mut strips: Vec<Strip>) -> Vec<Strip> {
    strips.iter_mut().for_each(|strip| strip.leads = true);
    strips
}
