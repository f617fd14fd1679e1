use fmea_document::Document;
use typst::layout::{Abs, Frame, FrameItem, Point, Transform};
use typst::visualize::Geometry;

use crate::pages::{BOTTOM, MARGIN};

/// Left, top, right and bottom.
type Bounds = [f64; 4];

/// What a page shows, and where.
#[derive(Default)]
pub(super) struct Printed {
    texts: Vec<(String, Bounds)>,
    rules: Vec<Bounds>,
}

/// Lays a document out, and checks that no text leaves the type area or touches another text or a rule.
pub(super) fn print(document: &Document) -> Vec<Printed> {
    let (pages, _) = crate::lay_out(document, &|_, _| ()).unwrap();
    let overlap =
        |a: &Bounds, b: &Bounds| a[0] < b[2] - 0.01 && b[0] < a[2] - 0.01 && a[1] < b[3] && b[1] < a[3];
    let check = |page: &typst_layout::Page| {
        let mut printed = Printed::default();
        printed.add(&page.frame, Transform::identity());
        let (right, bottom) = (page.frame.width().to_pt() - MARGIN, page.frame.height().to_pt() - BOTTOM);
        for (index, (text, at)) in printed.texts.iter().enumerate() {
            // The running text and the page's number come last.
            let is_foot = index + 2 >= printed.texts.len();
            assert!(at[0] > MARGIN - 0.1 && at[2] < right + 0.1 && at[1] > MARGIN, "{text} sticks out");
            assert!(is_foot || at[3] < bottom, "{text} is too low");
            assert!(!printed.rules.iter().any(|rule| overlap(at, rule)), "a rule crosses {text}");
            assert!(!printed.texts[..index].iter().any(|other| overlap(at, &other.1)), "{text} overlaps");
        }
        printed
    };
    pages.pages().iter().map(check).collect()
}

impl Printed {
    pub(super) fn lines(&self) -> impl Iterator<Item = &str> {
        self.texts.iter().map(|(text, _)| text.trim_end())
    }

    pub(super) fn has(&self, word: &str) -> bool {
        self.lines().any(|line| line.contains(word))
    }

    fn add(&mut self, frame: &Frame, outer: Transform) {
        for (at, item) in frame.items() {
            let here = outer.pre_concat(Transform::translate(at.x, at.y));
            let bounds = |from: Point, to: Point| {
                let (a, b) = (from.transform(here), to.transform(here));
                [a.x.min(b.x), a.y.min(b.y), a.x.max(b.x), a.y.max(b.y)].map(Abs::to_pt)
            };
            match item {
                FrameItem::Group(group) => self.add(&group.frame, here.pre_concat(group.transform)),
                FrameItem::Text(run) => {
                    let text = run.glyphs.iter().map(|glyph| &run.text[glyph.range()]).collect();
                    let (above, below) =
                        (Point::with_y(-0.76 * run.size), Point::new(run.width(), 0.21 * run.size));
                    self.texts.push((text, bounds(above, below)));
                }
                FrameItem::Shape(shape, _) => {
                    if let Geometry::Line(to) = shape.geometry {
                        self.rules.push(bounds(Point::zero(), to));
                    }
                }
                _ => {}
            }
        }
    }
}
