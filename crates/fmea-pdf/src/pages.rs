//! Fills the type area of one page after another.

use fmea_document::Paper;

use crate::frame::Frame;
use crate::strips::{Strip, height};

const MM: f64 = 72.0 / 25.4;
pub(crate) const MARGIN: f64 = 10.0 * MM;
/// Sheets in landscape are punched along the top.
pub(crate) const TOP: f64 = 14.0 * MM;
pub(crate) const BOTTOM: f64 = 15.0 * MM;

/// The type area of the pages.
pub(crate) struct Pages {
    pub(crate) paper: Paper,
    pub(crate) width: f64,
    pub(crate) height: f64,
    /// How far the last page is filled.
    pub(crate) y: f64,
    frames: Vec<Frame>,
}

impl Pages {
    pub(crate) fn new(paper: Paper) -> Self {
        let (width, height) = paper.size();
        let (width, height) = (width * MM - 2.0 * MARGIN, height * MM - TOP - BOTTOM);
        Self { paper, width, height, y: 0.0, frames: Vec::new() }
    }

    /// The page that is being filled.
    pub(crate) fn frame(&mut self) -> &mut Frame {
        if self.frames.is_empty() {
            self.frames.push(Frame::new(self.width, self.height));
        }
        self.frames.last_mut().expect("a page")
    }

    pub(crate) fn turn(&mut self) {
        if self.y > 0.0 {
            self.frames.push(Frame::new(self.width, self.height));
            self.y = 0.0;
        }
    }

    pub(crate) fn make_room(&mut self, height: f64) {
        if self.y + height > self.height {
            self.turn();
        }
    }

    pub(crate) fn put(&mut self, strip: Strip) {
        let height = strip.frame.height;
        self.make_room(strip.gap + height);
        let top = if self.y > 0.0 { self.y + strip.gap } else { 0.0 };
        self.frame().push_frame((0.0, top), strip.frame);
        self.y = top + height;
    }

    /// Puts strips on one page, with room for `more` below them, if any page can hold that.
    pub(crate) fn put_together(&mut self, strips: Vec<Strip>, more: f64) {
        let needed = height(&strips) + more;
        if needed - strips.first().map_or(0.0, |strip| strip.gap) <= self.height {
            self.make_room(needed);
        }
        strips.into_iter().for_each(|strip| self.put(strip));
    }

    /// Puts all but the last of the runs of strips that belong together, and returns that one.
    pub(crate) fn put_most(&mut self, strips: Vec<Strip>) -> Vec<Strip> {
        let mut run: Vec<Strip> = Vec::new();
        for strip in strips {
            if run.last().is_some_and(|last| !last.leads && !strip.is_tied) {
                self.put_together(std::mem::take(&mut run), 0.0);
            }
            run.push(strip);
        }
        run
    }

    /// There is at least one page, and no empty one follows the last.
    pub(crate) fn into_frames(mut self) -> Vec<Frame> {
        if self.y == 0.0 {
            self.frames.pop();
        }
        self.frame();
        self.frames
    }
}
