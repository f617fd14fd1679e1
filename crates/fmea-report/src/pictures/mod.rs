//! The pictures of a study, as SVG in plain elements and attributes that any converter can set.

mod bars;
mod before_after;
mod branches;
mod failures;
mod footer;
mod ishikawa;
mod matrix;
mod net;
mod pareto;
mod plot;
mod ruler;
mod structure;

use fmea_document::Picture;
use fmea_document::canvas::{self, Anchor, Canvas, NAVY};
use fmea_document::label::Label;
use fmea_document::text::Font;
use fmea_locale::Message;
use fmea_model::ModeId;

use crate::Report;
pub use failures::mode_named;
use footer::Footer;

/// What a page of A4 leaves for a picture, in points.
pub(crate) const PAGE: (f64, f64) = (760.0, 440.0);
/// Keeps outlines off the edge.
const BORDER: f64 = 2.0;
const WIDTH: f64 = PAGE.0 - 2.0 * BORDER;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
pub enum Chart {
    Pareto,
    Matrix,
    Plot,
    BeforeAfter,
    Structure,
    Net,
    Ishikawa,
}

impl Chart {
    pub fn is_of_one_mode(self) -> bool {
        matches!(self, Self::Net | Self::Ishikawa)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Fit {
    /// As many sheets as it takes, each of which fits a page.
    Pages,
    /// One picture of the size that it needs, with its title in it.
    Whole,
}

impl Fit {
    fn choose<T>(self, for_pages: T, for_whole: T) -> T {
        if self == Self::Pages { for_pages } else { for_whole }
    }

    /// The height that a sheet has above its footer.
    fn room(self, footer: &Footer) -> f64 {
        self.choose(PAGE.1 - 2.0 * BORDER - footer.canvas(WIDTH).height, f64::INFINITY)
    }

    /// The same, while a line of notes may still be added.
    fn safe_room(self, footer: &Footer) -> f64 {
        self.room(footer) - canvas::NOTE.leading()
    }
}

struct Drawing {
    title: String,
    /// They go one under another, and a sheet may end between any two.
    blocks: Vec<Canvas>,
    footer: Footer,
}

impl Drawing {
    /// `mode` is for the charts of one mode, which otherwise take the worst.
    fn of(report: &Report<'_>, chart: Chart, mode: Option<ModeId>, fit: Fit) -> Result<Self, Message> {
        match chart {
            Chart::Pareto => pareto::draw(report, fit),
            Chart::Matrix => matrix::draw(report, fit),
            Chart::Plot => plot::draw(report, fit),
            Chart::BeforeAfter => before_after::draw(report, fit),
            Chart::Structure => structure::draw(report, fit),
            Chart::Net => net::draw(report, mode, fit),
            Chart::Ishikawa => ishikawa::draw(report, mode, fit),
        }
    }
}

/// At least one picture, each of which fits a page; or else the reason why the study has none.
pub(crate) fn sheets(
    report: &Report<'_>,
    chart: Chart,
    mode: Option<ModeId>,
) -> Result<Vec<Picture>, Message> {
    let Drawing { title, blocks, footer } = Drawing::of(report, chart, mode, Fit::Pages)?;
    let sheets = runs(blocks, Fit::Pages.room(&footer), |block| block.height);
    let picture = |(index, blocks): (usize, &Vec<Canvas>)| {
        let numbered = Message::new("chart-sheet").with("title", title.as_str());
        let numbered = numbered.with("sheet", index + 1).with("sheets", sheets.len());
        let title = if sheets.len() > 1 { report.say(numbered) } else { title.clone() };
        framed(blocks, &footer, title, Fit::Pages)
    };
    Ok(sheets.iter().enumerate().map(picture).collect())
}

/// One picture, which holds its title and under that `caption`.
pub(crate) fn whole(
    report: &Report<'_>,
    chart: Chart,
    mode: Option<ModeId>,
    caption: &str,
) -> Result<Picture, Message> {
    let Drawing { title, mut blocks, footer } = Drawing::of(report, chart, mode, Fit::Whole)?;
    blocks.insert(0, heading(&title, caption));
    Ok(framed(&blocks, &footer, title, Fit::Whole))
}

fn heading(title: &str, caption: &str) -> Canvas {
    let label = Label::new(WIDTH).with(title, Font::of(12.0).bold(true).coloured(NAVY), 3).with(
        caption,
        canvas::NOTE,
        2,
    );
    let mut canvas = Canvas::new(WIDTH, label.height() + 10.0);
    label.draw(&mut canvas, (0.0, 0.0), Anchor::Start);
    canvas
}

fn framed(blocks: &[Canvas], footer: &Footer, title: String, fit: Fit) -> Picture {
    let mut sheet = Canvas::new(WIDTH, 0.0);
    blocks.iter().for_each(|block| sheet.append(block));
    sheet.append(&footer.canvas(sheet.width));
    let border = fit.choose(BORDER, 14.0);
    let mut canvas = Canvas::new(sheet.width + 2.0 * border, sheet.height + 2.0 * border);
    canvas.put((border, border), &sheet);
    // Only a method with scores of classes has a key that leaves too little of the page.
    let scale = fit.choose((PAGE.1 / canvas.height).min(1.0), 1.0);
    canvas.picture(title, scale)
}

/// Keeps the order, and starts a new run where the sizes would add up to more than `room`.
pub(crate) fn runs<T>(all: impl IntoIterator<Item = T>, room: f64, size: impl Fn(&T) -> f64) -> Vec<Vec<T>> {
    let (mut runs, mut used) = (Vec::<Vec<T>>::new(), 0.0);
    for one in all {
        used += size(&one);
        match runs.last_mut().filter(|_| used <= room + 1e-6) {
            Some(run) => run.push(one),
            None => {
                used = size(&one);
                runs.push(vec![one]);
            }
        }
    }
    runs
}
