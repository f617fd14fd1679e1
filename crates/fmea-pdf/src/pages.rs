//! Fills pages with strips and tables, and gives each its foot.

use fmea_document::{Align, Block, Document, Paper};
use fmea_locale::Message;
use typst::foundations::{Content, Smart};
use typst::layout::{Frame, Sides};
use typst_layout::Page;

use crate::blocks::Blocks;
use crate::draw::{self, MUTED};
use crate::text::{Setter, Style};
use crate::{Result, table};

const MM: f64 = 72.0 / 25.4;
pub(crate) const MARGIN: f64 = 10.0 * MM;
/// Sheets in landscape are punched along the top.
const TOP: f64 = 14.0 * MM;
pub(crate) const BOTTOM: f64 = 15.0 * MM;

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
    strips.iter().map(|strip| strip.gap + strip.frame.height().to_pt()).sum()
}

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
    fn new(paper: Paper) -> Self {
        let (width, height) = paper.size();
        let (width, height) = (width * MM - 2.0 * MARGIN, height * MM - TOP - BOTTOM);
        Self { paper, width, height, y: 0.0, frames: Vec::new() }
    }

    /// The page that is being filled.
    pub(crate) fn frame(&mut self) -> &mut Frame {
        if self.frames.is_empty() {
            self.frames.push(draw::frame(self.width, self.height));
        }
        self.frames.last_mut().expect("a page")
    }

    pub(crate) fn turn(&mut self) {
        if self.y > 0.0 {
            self.frames.push(draw::frame(self.width, self.height));
            self.y = 0.0;
        }
    }

    pub(crate) fn make_room(&mut self, height: f64) {
        if self.y + height > self.height {
            self.turn();
        }
    }

    pub(crate) fn put(&mut self, strip: Strip) {
        let height = strip.frame.height().to_pt();
        self.make_room(strip.gap + height);
        let top = if self.y > 0.0 { self.y + strip.gap } else { 0.0 };
        self.frame().push_frame(draw::point(0.0, top), strip.frame);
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
    fn put_most(&mut self, strips: Vec<Strip>) -> Vec<Strip> {
        let mut run: Vec<Strip> = Vec::new();
        for strip in strips {
            if run.last().is_some_and(|last| !last.leads && !strip.is_tied) {
                self.put_together(std::mem::take(&mut run), 0.0);
            }
            run.push(strip);
        }
        run
    }
}

pub(crate) fn make_up(
    document: &Document,
    setter: &Setter<'_>,
    progress: &dyn Fn(usize),
) -> Result<(Vec<Page>, Vec<Message>)> {
    let mut pages = Pages::new(document.paper);
    let mut blocks = Blocks::new(document, setter, &pages);
    // Each table and each part, with the strips that follow it.
    let mut sections = vec![(None, Vec::new())];
    for block in &document.blocks {
        match block {
            Block::Table(_) | Block::Part(_) => sections.push((Some(block), Vec::new())),
            _ => sections.last_mut().expect("a section").1.extend(blocks.strips(block)?),
        }
    }

    let (mut waiting, mut done, mut smallest) = (Vec::<Strip>::new(), 0, f64::INFINITY);
    for (opening, strips) in sections {
        if let Some(Block::Table(table)) = opening {
            if waiting.last().is_some_and(|strip| !strip.leads) {
                pages.put_together(std::mem::take(&mut waiting), 0.0);
            }
            let held = |at: &usize| strips[*at].is_tied || (*at > 0 && strips[at - 1].leads);
            let tail = height(&strips[..(0..strips.len()).take_while(held).count()]);
            let size = table::set(table, setter, &mut pages, waiting, tail, &|row| progress(done + row))?;
            smallest = smallest.min(size);
            done += table.rows.len();
        } else {
            pages.put_together(waiting, 0.0);
            pages.turn();
        }
        waiting = pages.put_most(strips);
    }
    pages.put_together(waiting, 0.0);
    Ok((finish(pages, document, setter)?, table::warning(smallest).into_iter().collect()))
}

fn finish(mut pages: Pages, document: &Document, setter: &Setter<'_>) -> Result<Vec<Page>> {
    const FOR_NUMBER: f64 = 110.0;
    if pages.y == 0.0 {
        pages.frames.pop();
    }
    pages.frame();
    let style = Style::plain(7.0).coloured(MUTED);
    let (width, count) = (pages.width, pages.frames.len());
    let mut running = setter.wrap(&document.running.replace('\n', " "), style, width - FOR_NUMBER)?;
    if running.len() > 2 {
        // The head of the form has it in full.
        running.truncate(2);
        let end = draw::point(running[1].width().to_pt(), 0.0);
        running[1].push_frame(end, setter.line("…", style, FOR_NUMBER)?);
    }
    let foot = (MARGIN, TOP + pages.height + 8.0);
    let page = |(body, number): (Frame, usize)| {
        let mut frame = Frame::hard(draw::size(width + 2.0 * MARGIN, TOP + pages.height + BOTTOM));
        frame.push_frame(draw::point(MARGIN, TOP), body);

        draw::lines(&mut frame, running.clone(), foot, width, Align::Left);
        let label = setter.words.text(&Message::new("page-of").with("page", number).with("pages", count));
        let label = vec![setter.line(&label, style, FOR_NUMBER - 10.0)?];
        draw::lines(&mut frame, label, foot, width, Align::Right);
        Ok(Page {
            frame,
            bleed: Sides::default(),
            fill: Smart::Auto,
            numbering: None,
            supplement: Content::empty(),
            number: number as u64,
        })
    };
    pages.frames.into_iter().zip(1..).map(page).collect()
}
