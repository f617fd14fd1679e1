//! Makes up the pages of a document from its strips and tables, and gives each its foot.

use fmea_document::{Align, Block, Document};
use fmea_locale::Message;

use crate::blocks::Blocks;
use crate::draw::{self, MUTED};
use crate::failure::Result;
use crate::frame::Frame;
use crate::pages::{BOTTOM, MARGIN, Pages, TOP};
use crate::strips::{Strip, height};
use crate::table;
use crate::text::{Setter, Style};

/// Returns the pages and the warnings.
pub(crate) fn make_up(
    document: &Document,
    setter: &Setter<'_>,
    progress: &dyn Fn(usize),
) -> Result<(Vec<Frame>, Vec<Message>)> {
    let mut pages = Pages::new(document.paper);
    let blocks = Blocks::new(document, setter, &pages);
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
    Ok((finish(pages, document, setter), table::warning(smallest).into_iter().collect()))
}

fn finish(pages: Pages, document: &Document, setter: &Setter<'_>) -> Vec<Frame> {
    const FOR_NUMBER: f64 = 110.0;
    let style = Style::plain(7.0).coloured(MUTED);
    let Pages { width, height, .. } = pages;
    let bodies = pages.into_frames();
    let count = bodies.len();
    let mut running = setter.wrap(&document.running.replace('\n', " "), style, width - FOR_NUMBER);
    if running.len() > 2 {
        // The head of the form has it in full.
        running.truncate(2);
        let end = (running[1].width, 0.0);
        running[1].push_frame(end, setter.line("…", style, FOR_NUMBER));
    }
    let foot = (MARGIN, TOP + height + 8.0);
    let page = |(body, number): (Frame, usize)| {
        let mut page = Frame::new(width + 2.0 * MARGIN, TOP + height + BOTTOM);
        page.push_frame((MARGIN, TOP), body);
        draw::lines(&mut page, running.clone(), foot, width, Align::Left);
        let label = setter.words.text(&Message::new("page-of").with("page", number).with("pages", count));
        let label = vec![setter.line(&label, style, FOR_NUMBER - 10.0)];
        draw::lines(&mut page, label, foot, width, Align::Right);
        page.items.shrink_to_fit();
        page
    };
    bodies.into_iter().zip(1..).map(page).collect()
}
