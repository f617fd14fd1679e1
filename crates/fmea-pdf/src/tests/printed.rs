//! Reads back what the pages show, and where.

use fmea_document::Document;

use crate::frame::{Frame, Glyph, Item, Placed};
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
    let pages = crate::lay_out(document, &|_, _| ()).unwrap().pages;
    let overlap =
        |a: &Bounds, b: &Bounds| a[0] < b[2] - 0.01 && b[0] < a[2] - 0.01 && a[1] < b[3] && b[1] < a[3];
    let check = |page: &Frame| {
        let mut printed = Printed::default();
        printed.add(page, &|x, y| (x, y));
        let (right, bottom) = (page.width - MARGIN, page.height - BOTTOM);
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
    pages.iter().map(check).collect()
}

impl Printed {
    pub(super) fn lines(&self) -> impl Iterator<Item = &str> {
        self.texts.iter().map(|(text, _)| text.trim_end())
    }

    pub(super) fn has(&self, word: &str) -> bool {
        self.lines().any(|line| line.contains(word))
    }

    /// `place` takes a point of the frame to the page.
    fn add(&mut self, frame: &Frame, place: &dyn Fn(f64, f64) -> (f64, f64)) {
        for Placed { x, y, item } in &frame.items {
            let bounds = |left: f64, top: f64, right: f64, bottom: f64| {
                let (a, b) = (place(x + left, y + top), place(x + right, y + bottom));
                [a.0.min(b.0), a.1.min(b.1), a.0.max(b.0), a.1.max(b.1)]
            };
            match item {
                Item::Upright(turned) => self.add(turned, &|along, across| place(x + across, y - along)),
                Item::Text { run, size, .. } => {
                    let shown = |glyph: &Glyph| &run.text[glyph.text.start as usize..glyph.text.end as usize];
                    let text = run.glyphs.iter().map(shown).collect();
                    self.texts.push((text, bounds(0.0, -0.76 * size, run.width * size, 0.21 * size)));
                }
                Item::Rule { right, down, .. } => self.rules.push(bounds(0.0, 0.0, *right, *down)),
                _ => {}
            }
        }
    }
}
