//! The head of a form and its signatures.

use fmea_document::{Align, Signature};

use crate::draw::{self, FIRM, MUTED, THIN};
use crate::frame::Frame;
use crate::strips::{Strip, leading, paragraph};
use crate::text::{Setter, Style};

const LABEL: Style = Style::plain(6.5).coloured(MUTED);
const VALUE: Style = Style::plain(8.5);
const PAD: f64 = 4.0;
/// A box or a signature with more lines than this could outgrow a page, and is set as running text.
const MOST_LINES: usize = 12;

/// Boxes, four to a row, of which a long value takes several.
pub(crate) fn fields(fields: &[(String, String)], setter: &Setter<'_>, width: f64) -> Vec<Strip> {
    const SLOTS: usize = 4;
    let slot = width / SLOTS as f64;
    let set = |(label, value): &(String, String), slots: usize| {
        let room = slot * slots as f64 - 2.0 * PAD;
        let mut lines = setter.wrap(label, LABEL, room);
        let value = setter.wrap(value, VALUE, room);
        lines.extend(if value.is_empty() { vec![Frame::new(0.0, VALUE.pitch())] } else { value });
        lines
    };
    let mut rows: Vec<Vec<(&(String, String), usize)>> = Vec::new();
    for field in fields {
        let mut slots = 1;
        while slots < SLOTS && set(field, slots).len() > 3 {
            slots *= 2;
        }
        match rows.last_mut() {
            Some(row) if row.iter().map(|(_, taken)| taken).sum::<usize>() + slots <= SLOTS => {
                row.push((field, slots));
            }
            _ => rows.push(vec![(field, slots)]),
        }
    }

    let (mut strips, mut gap) = (Vec::new(), 7.0);
    for mut row in rows {
        let free = SLOTS - row.iter().map(|(_, slots)| slots).sum::<usize>();
        row.last_mut().expect("a field").1 += free;
        let mut boxes = row.iter().map(|(field, slots)| set(field, *slots)).collect::<Vec<_>>();
        if boxes[0].len() > MOST_LINES {
            boxes[0].iter_mut().for_each(|line| line.translate((PAD, 0.0)));
            strips.extend(paragraph(boxes.remove(0), PAD));
            gap = PAD;
            continue;
        }
        let height = boxes.iter().map(|lines| draw::height(lines)).fold(0.0, f64::max) + 5.0;
        let (mut frame, mut x) = (Frame::new(width, height), 0.0);
        for (lines, (_, slots)) in boxes.into_iter().zip(row) {
            draw::rule(&mut frame, (x, 0.0), (x, height), THIN);
            draw::lines(&mut frame, lines, (x + PAD, 2.5), 0.0, Align::Left);
            x += slot * slots as f64;
        }
        draw::rule(&mut frame, (width, 0.0), (width, height), THIN);
        draw::rule(&mut frame, (0.0, 0.0), (width, 0.0), THIN);
        draw::rule(&mut frame, (0.0, height), (width, height), THIN);
        strips.push(Strip::new(frame, std::mem::take(&mut gap)));
    }
    strips
}

/// Two to a row, all on one page, and with the end of what they sign.
pub(crate) fn signatures(signatures: &[Signature], setter: &Setter<'_>, width: f64) -> Vec<Strip> {
    const BETWEEN: f64 = 30.0;
    const SPACE: f64 = 8.0;
    let half = ((width - BETWEEN) / 2.0).min(420.0);
    let [role, sign, name, date] = [0.3, 0.24, 0.3, 0.16].map(|share| share * (half - 3.0 * SPACE));
    let mut strips = Vec::new();
    for pair in signatures.chunks(2) {
        let mut texts = Vec::new();
        for signature in pair {
            let mut both =
                [setter.wrap(&signature.role, VALUE, role), setter.wrap(&signature.name, VALUE, name)];
            for (lines, text) in both.iter_mut().zip([&signature.role, &signature.name]) {
                if lines.len() > MOST_LINES {
                    strips.extend(leading(paragraph(setter.wrap(text, VALUE, width), SPACE)));
                    lines.clear();
                }
            }
            texts.push(both);
        }
        let line = texts.iter().flatten().map(|lines| draw::height(lines) + 1.0).fold(16.0, f64::max);
        let mut frame = Frame::new(width, line + 1.0 + LABEL.pitch());
        for ([role_lines, name_lines], left) in texts.into_iter().zip([0.0, (width + BETWEEN) / 2.0]) {
            let at_sign = left + role + SPACE;
            let at_name = at_sign + sign + SPACE;
            let at_date = at_name + name + SPACE;
            for (lines, x, room, align) in
                [(role_lines, left, role, Align::Left), (name_lines, at_name, name, Align::Centre)]
            {
                let top = line - 1.0 - draw::height(&lines);
                draw::lines(&mut frame, lines, (x, top), room, align);
            }
            for (id, x, room) in [
                ("sign-signature", at_sign, sign),
                ("sign-name", at_name, name),
                ("sign-date", at_date, date),
            ] {
                draw::rule(&mut frame, (x, line), (x + room, line), FIRM);
                let caption = setter.line(&setter.words.label(id), LABEL, room);
                draw::lines(&mut frame, vec![caption], (x, line + 1.0), room, Align::Centre);
            }
        }
        strips.push(Strip::new(frame, if strips.is_empty() { 14.0 } else { 4.0 }));
    }
    strips.iter_mut().for_each(|strip| strip.is_tied = true);
    strips
}
