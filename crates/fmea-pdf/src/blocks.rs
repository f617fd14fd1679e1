//! Everything but tables, as strips.

use fmea_document::{Block, Document, Logo, Picture};

use crate::draw::{self, MUTED, NAVY};
use crate::failure::Result;
use crate::frame::{Frame, Item};
use crate::pages::Pages;
use crate::strips::{Strip, leading, paragraph};
use crate::text::{Setter, Style};
use crate::{forms, logo, picture};

const PROSE: Style = Style { leading: 1.35, ..Style::plain(9.0) };
const NOTE: Style = Style { leading: 1.3, ..Style::plain(7.5).coloured(MUTED) };
/// A line across a page in landscape would be too long to read.
const MEASURE: f64 = 560.0;

pub(crate) struct Blocks<'a> {
    setter: &'a Setter<'a>,
    logo: Option<&'a Logo>,
    width: f64,
    height: f64,
}

impl<'a> Blocks<'a> {
    pub(crate) fn new(document: &'a Document, setter: &'a Setter<'a>, pages: &Pages) -> Self {
        Self { setter, logo: document.logo.as_ref(), width: pages.width, height: pages.height }
    }

    pub(crate) fn strips(&self, block: &Block) -> Result<Vec<Strip>> {
        Ok(match block {
            Block::Title(text) => self.title(text)?,
            Block::Heading(level, text) => {
                let (size, gap) = if *level <= 1 { (12.0, 16.0) } else { (10.0, 11.0) };
                let lines = self.setter.wrap(text, Style::plain(size).bold().coloured(NAVY), self.width);
                bookmarked(leading(paragraph(lines, gap)), *level, text)
            }
            Block::Paragraph(text) => {
                let mut strips = paragraph(self.setter.wrap(text, PROSE, MEASURE), 5.0);
                if let Some(last) = strips.last_mut() {
                    last.leads = text.trim_end().ends_with(':');
                }
                strips
            }
            Block::Note(text) => {
                let mut strips = paragraph(self.setter.wrap(text, NOTE, self.width), 4.0);
                strips.iter_mut().take(1).for_each(|first| first.is_tied = true);
                strips
            }
            Block::List(entries) => self.list(entries),
            Block::Fields(fields) => forms::fields(fields, self.setter, self.width),
            Block::Signatures(signatures) => forms::signatures(signatures, self.setter, self.width),
            Block::Picture(picture) => self.picture(picture)?,
            Block::Table(_) | Block::Part(_) => Vec::new(),
        })
    }

    fn title(&self, text: &str) -> Result<Vec<Strip>> {
        let logo = self.logo.map(|logo| logo::frame(logo, 150.0, 34.0)).transpose()?;
        let beside = logo.as_ref().map_or(0.0, |logo| logo.width + 16.0);
        let lines = self.setter.wrap(text, Style::plain(15.0).bold().coloured(NAVY), self.width - beside);
        let spare = logo.as_ref().map_or(0.0, |logo| logo.height - draw::height(&lines)).max(0.0);
        let mut strips = paragraph(lines, 18.0);
        if let Some(logo) = logo {
            // The first strip takes the space above the title and the logo, and a last one that below it.
            let mut above = Frame::new(self.width, spare / 2.0 + 0.01);
            above.push_frame((self.width - logo.width, 0.0), logo);
            strips.iter_mut().for_each(|strip| strip.gap = 0.0);
            strips.insert(0, Strip::new(above, 18.0));
            strips.push(Strip::new(Frame::new(self.width, spare / 2.0), 0.0));
        }
        Ok(bookmarked(leading(strips), 1, text))
    }

    fn list(&self, entries: &[String]) -> Vec<Strip> {
        const INDENT: f64 = 12.0;
        let mut strips = Vec::new();
        for entry in entries {
            let mut lines = self.setter.wrap(entry, PROSE, MEASURE - INDENT);
            lines.iter_mut().for_each(|line| line.translate((INDENT, 0.0)));
            if let Some(first) = lines.first_mut() {
                let mut bullet = self.setter.line("•", PROSE.coloured(NAVY), INDENT);
                bullet.translate((2.0, 0.0));
                first.items.splice(..0, bullet.items);
            }
            strips.extend(paragraph(lines, if strips.is_empty() { 5.0 } else { 2.0 }));
        }
        strips
    }

    fn picture(&self, picture: &Picture) -> Result<Vec<Strip>> {
        /// For its title, a heading above and a note below.
        const AROUND: f64 = 76.0;
        let title = self.setter.wrap(&picture.title, Style::plain(9.0).bold(), self.width);
        let mut strips = leading(paragraph(title, 10.0));
        strips.push(Strip::new(
            picture::frame(picture, self.setter.fonts, self.width, self.height - AROUND)?,
            4.0,
        ));
        Ok(strips)
    }
}

fn bookmarked(mut strips: Vec<Strip>, level: u8, text: &str) -> Vec<Strip> {
    if let Some(first) = strips.first_mut() {
        first.frame.push((0.0, 0.0), Item::Bookmark { level, title: text.into() });
    }
    strips
}
