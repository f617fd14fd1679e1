//! SVG in points. Nothing has an id, so any number of pictures can share a page.

use maud::html;

use crate::Picture;
use crate::text::{FAMILY, Font, INK, QUIET, clean};

pub const NAVY: &str = "#23395b";
pub const RULE: &str = "#c5cad4";
pub const WASH: &str = "#eef1f6";
pub const WHITE: &str = "#fff";

pub const BODY: Font = Font::of(8.0);
pub const SMALL: Font = Font::of(7.0);
pub const NOTE: Font = Font::of(7.5).coloured(QUIET);

#[derive(Clone, Copy)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Rect {
    pub fn new(x: f64, y: f64, width: f64, height: f64) -> Self {
        Self { x, y, width, height }
    }

    pub fn around((x, y): (f64, f64), width: f64, height: f64) -> Self {
        Self::new(x - width / 2.0, y - height / 2.0, width, height)
    }

    pub fn right(self) -> f64 {
        self.x + self.width
    }

    pub fn bottom(self) -> f64 {
        self.y + self.height
    }

    pub fn middle(self) -> (f64, f64) {
        (self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    pub fn corners(self) -> [(f64, f64); 4] {
        [(self.x, self.y), (self.right(), self.y), (self.right(), self.bottom()), (self.x, self.bottom())]
    }

    pub fn holds(self, (x, y): (f64, f64)) -> bool {
        (self.x..=self.right()).contains(&x) && (self.y..=self.bottom()).contains(&y)
    }

    pub fn meets(self, other: Self) -> bool {
        self.x < other.right() && other.x < self.right() && self.y < other.bottom() && other.y < self.bottom()
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Paint {
    fill: &'static str,
    /// A fill that was mixed, in place of the named one.
    mixed: Option<[u8; 3]>,
    stroke: &'static str,
    thickness: f64,
    is_dashed: bool,
}

impl Paint {
    pub const fn fill(fill: &'static str) -> Self {
        Self { fill, mixed: None, stroke: "none", thickness: 0.0, is_dashed: false }
    }

    pub const fn line(stroke: &'static str, thickness: f64) -> Self {
        Self::fill("none").edged(stroke, thickness)
    }

    pub const fn edged(self, stroke: &'static str, thickness: f64) -> Self {
        Self { stroke, thickness, ..self }
    }

    pub const fn dashed(self) -> Self {
        Self { is_dashed: true, ..self }
    }

    /// The ground of one of `count` classes. The worse is the darker, so the order survives in grey.
    pub fn class(index: usize, count: usize) -> Self {
        const STOPS: [[f64; 3]; 4] =
            [[250.0, 253.0, 250.0], [250.0, 235.0, 188.0], [245.0, 196.0, 150.0], [229.0, 145.0, 136.0]];
        let along = 3.0 * index as f64 / (count.max(2) - 1) as f64;
        let stop = (along as usize).min(2);
        let mix =
            |at: usize| STOPS[stop][at] + (STOPS[stop + 1][at] - STOPS[stop][at]) * (along - stop as f64);
        Self { mixed: Some([0, 1, 2].map(|at| mix(at) as u8)), ..Self::fill("none") }
    }

    fn attributes(self) -> String {
        let fill = self.mixed.map_or(self.fill.to_owned(), |[r, g, b]| format!("#{r:02x}{g:02x}{b:02x}"));
        if self.thickness == 0.0 {
            return format!(r#"fill="{fill}""#);
        }
        let dashes = if self.is_dashed { r#" stroke-dasharray="3 2""# } else { "" };
        format!(r#"fill="{fill}" stroke="{}" stroke-width="{}"{dashes}"#, self.stroke, self.thickness)
    }
}

#[derive(Clone, Copy, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Default)]
pub struct Canvas {
    pub width: f64,
    pub height: f64,
    elements: String,
}

fn short(length: f64) -> f64 {
    (length * 100.0).round() / 100.0
}

fn escaped(text: &str) -> String {
    html! { (clean(text)) }.into_string()
}

impl Canvas {
    /// What `draw` adds carries the attribute `data-NAME`, for the scripts of a page that shows it.
    pub fn tagged(&mut self, name: &'static str, value: &str, draw: impl FnOnce(&mut Self)) {
        self.elements += &format!(r#"<g data-{name}="{}">"#, escaped(value));
        draw(self);
        self.elements += "</g>";
    }

    pub fn new(width: f64, height: f64) -> Self {
        Self { width, height, elements: String::new() }
    }

    pub fn rect(&mut self, rect: Rect, paint: Paint) {
        let [x, y, width, height] = [rect.x, rect.y, rect.width, rect.height].map(short);
        let paint = paint.attributes();
        self.elements += &format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" {paint}/>"#);
    }

    pub fn circle(&mut self, (x, y): (f64, f64), radius: f64, paint: Paint) {
        let (x, y, paint) = (short(x), short(y), paint.attributes());
        self.elements += &format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" {paint}/>"#);
    }

    pub fn line(&mut self, points: &[(f64, f64)], paint: Paint) {
        self.through("polyline", points, paint);
    }

    pub fn polygon(&mut self, points: &[(f64, f64)], paint: Paint) {
        self.through("polygon", points, paint);
    }

    fn through(&mut self, element: &str, points: &[(f64, f64)], paint: Paint) {
        let points: Vec<String> =
            points.iter().map(|(x, y)| format!("{},{}", short(*x), short(*y))).collect();
        self.elements += &format!(r#"<{element} points="{}" {}/>"#, points.join(" "), paint.attributes());
    }

    /// A path whose origin is put at (x, y).
    pub fn shape(&mut self, (x, y): (f64, f64), path: &str, paint: Paint) {
        let (x, y, paint) = (short(x), short(y), paint.attributes());
        self.elements += &format!(r#"<path transform="translate({x} {y})" d="{path}" {paint}/>"#);
    }

    /// The head of an arrow to the right.
    pub fn arrow(&mut self, (x, y): (f64, f64), length: f64, colour: &'static str) {
        self.polygon(
            &[(x, y), (x - length, y - length * 0.45), (x - length, y + length * 0.45)],
            Paint::fill(colour),
        );
    }

    /// One line, with `y` at the middle of its letters.
    pub fn text(&mut self, (x, y): (f64, f64), text: &str, font: Font, anchor: Anchor) {
        self.letters(&format!(r#"x="{}" y="{}""#, short(x), short(y + font.size * 0.35)), text, font, anchor);
    }

    /// A line that reads upward, around its middle.
    pub fn upright_text(&mut self, (x, y): (f64, f64), text: &str, font: Font) {
        let place =
            format!(r#"transform="translate({} {}) rotate(-90)""#, short(x + font.size * 0.35), short(y));
        self.letters(&place, text, font, Anchor::Middle);
    }

    fn letters(&mut self, place: &str, text: &str, font: Font, anchor: Anchor) {
        let weight = if font.is_bold { r#" font-weight="bold""# } else { "" };
        let (Font { size, colour, .. }, anchor, text) = (font, <&str>::from(anchor), escaped(text));
        self.elements += &format!(
            r#"<text {place} font-size="{size}"{weight} fill="{colour}" text-anchor="{anchor}">{text}</text>"#
        );
    }

    /// What `draw` adds shows `title` under the pointer.
    pub fn titled(&mut self, title: &str, draw: impl FnOnce(&mut Self)) {
        self.elements += &format!("\n<g><title>{}</title>", escaped(title));
        draw(self);
        self.elements += "</g>";
    }

    /// Grows to hold `other`.
    pub fn put(&mut self, (x, y): (f64, f64), other: &Self) {
        self.elements +=
            &format!("\n<g transform=\"translate({} {})\">{}</g>", short(x), short(y), other.elements);
        self.width = self.width.max(x + other.width);
        self.height = self.height.max(y + other.height);
    }

    pub fn append(&mut self, other: &Self) {
        self.put((0.0, self.height), other);
    }

    /// At `scale` times the size that it was drawn in.
    pub fn picture(&self, title: String, scale: f64) -> Picture {
        let svg = self.svg(&title, scale);
        Picture { title, svg, width: self.width * scale, height: self.height * scale, png: None }
    }

    fn svg(&self, title: &str, scale: f64) -> String {
        let [width, height] = [self.width, self.height].map(short);
        let [shown_width, shown_height] = [self.width, self.height].map(|length| short(length * scale));
        let title = escaped(title);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{shown_width}pt\" height=\"{shown_height}pt\" \
             viewBox=\"0 0 {width} {height}\" role=\"img\" aria-label=\"{title}\" font-family=\"{FAMILY}\" \
             fill=\"{INK}\"><rect width=\"{width}\" height=\"{height}\" fill=\"{WHITE}\"/>{}\n</svg>",
            self.elements
        )
    }
}
