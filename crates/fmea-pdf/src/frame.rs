//! What a page, or a piece of one, shows. Lengths are in points, from the upper left corner.

use std::ops::Range;
use std::rc::Rc;

use krilla::geom::Transform;
use krilla::image::Image;
use resvg::usvg;

#[derive(Clone)]
pub(crate) struct Frame {
    pub(crate) width: f64,
    pub(crate) height: f64,
    /// In the order of painting, which is also that of reading.
    pub(crate) items: Vec<Placed>,
}

#[derive(Clone)]
pub(crate) struct Placed {
    pub(crate) x: f64,
    pub(crate) y: f64,
    pub(crate) item: Item,
}

#[derive(Clone)]
pub(crate) enum Item {
    /// Its place is the left end of its baseline.
    Text {
        run: Rc<Run>,
        size: f64,
        colour: u32,
    },
    Rule {
        right: f64,
        down: f64,
        pen: Pen,
    },
    Fill {
        width: f64,
        height: f64,
        colour: u32,
    },
    /// Turned about its upper left corner, so that it reads upward.
    Upright(Rc<Frame>),
    Picture {
        tree: Rc<usvg::Tree>,
        width: f64,
        height: f64,
    },
    /// The transform takes the image from a square of one point to its size and its right way up.
    Image(Rc<(Image, Transform)>),
    Bookmark {
        level: u8,
        title: Rc<str>,
    },
}

#[derive(Clone, Copy)]
pub(crate) struct Pen {
    pub(crate) thickness: f64,
    pub(crate) colour: u32,
}

/// A text in one font and one direction.
pub(crate) struct Run {
    /// An index into the document's fonts.
    pub(crate) font: usize,
    pub(crate) is_right_to_left: bool,
    /// In the order of reading.
    pub(crate) text: String,
    /// From left to right.
    pub(crate) glyphs: Vec<Glyph>,
    /// In em.
    pub(crate) width: f64,
}

/// Its lengths are in em.
#[derive(Clone)]
pub(crate) struct Glyph {
    pub(crate) id: u16,
    /// The bytes of the run's text that it shows.
    pub(crate) text: Range<u32>,
    pub(crate) advance: f32,
    pub(crate) right: f32,
    pub(crate) up: f32,
}

impl Frame {
    pub(crate) fn new(width: f64, height: f64) -> Self {
        Self { width, height, items: Vec::new() }
    }

    pub(crate) fn push(&mut self, (x, y): (f64, f64), item: Item) {
        self.items.push(Placed { x, y, item });
    }

    pub(crate) fn push_frame(&mut self, at: (f64, f64), mut frame: Self) {
        frame.translate(at);
        self.items.append(&mut frame.items);
    }

    pub(crate) fn translate(&mut self, (right, down): (f64, f64)) {
        for placed in &mut self.items {
            placed.x += right;
            placed.y += down;
        }
    }
}
