//! The XML parts of a zipped document, streamed within the limits.

use std::borrow::Cow;
use std::io::{BufRead, BufReader, Cursor, Read};

use fmea_model::Problem;
use quick_xml::escape::{resolve_predefined_entity, unescape};
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;
use zip::result::ZipError;

use super::{damaged, protected};
use crate::limits;

pub(super) struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    unpacked: u64,
}

/// A step through an XML part. Names come without their prefix.
pub(super) enum Node<'a> {
    Open(&'a str, Tag<'a>),
    Close(&'a str),
    Text(&'a str),
}

#[derive(Clone, Copy)]
pub(super) struct Tag<'a>(&'a BytesStart<'a>);

impl<'a> Tag<'a> {
    /// Names without their prefix, and values still escaped.
    pub(super) fn attributes(self) -> impl Iterator<Item = (&'a str, Cow<'a, str>)> {
        let mut attributes = self.0.attributes();
        attributes.with_checks(false);
        attributes
            .map_while(Result::ok)
            .map(|attribute| (attribute.key.local_name().into_inner(), attribute.value))
    }

    pub(super) fn get(self, name: &str) -> Option<String> {
        let (_, value) = self.attributes().find(|(key, _)| *key == name)?;
        Some(unescape(&value).map_or_else(|_| value.to_string(), Cow::into_owned))
    }

    pub(super) fn count(self, name: &str) -> Option<usize> {
        self.get(name)?.trim().parse().ok()
    }

    /// Whether an Office switch such as `<strike/>` is on.
    pub(super) fn is_on(self) -> bool {
        !matches!(self.get("val").as_deref(), Some("0" | "false" | "off"))
    }
}

impl<'a> Archive<'a> {
    pub(super) fn open(bytes: &'a [u8]) -> Result<Self, Problem> {
        Ok(Self { zip: ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?, unpacked: 0 })
    }

    /// Some programs write other capitals or backslashes than they refer to.
    fn index(&self, name: &str) -> Option<usize> {
        self.zip.index_for_name(name).or_else(|| {
            let is_same =
                |other: &str| other.replace('\\', "/").trim_start_matches('/').eq_ignore_ascii_case(name);
            self.zip.file_names().position(|other| other.is_ok_and(|other| is_same(&other)))
        })
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.index(name).is_some()
    }

    pub(super) fn walk(
        &mut self,
        name: &str,
        visit: impl FnMut(Node<'_>) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        let index = self.index(name).ok_or_else(|| damaged(name))?;
        let part = self.zip.by_index(index).map_err(|error| match error {
            ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => protected(),
            other => damaged(other),
        })?;
        let size = part.size();
        self.unpacked = self.unpacked.saturating_add(size);
        limits::check_megabytes(self.unpacked, limits::MOST_UNPACKED_BYTES, "limit-unpacked")?;
        // One byte more lets the checksum be tested, and no lie about the size gets further.
        walk(BufReader::with_capacity(1 << 16, part.take(size + 1)), visit)
    }

    pub(super) fn walk_if_present(
        &mut self,
        name: &str,
        visit: impl FnMut(Node<'_>) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        if self.has(name) { self.walk(name, visit) } else { Ok(()) }
    }
}

fn walk(source: impl BufRead, mut visit: impl FnMut(Node<'_>) -> Result<(), Problem>) -> Result<(), Problem> {
    const LONGEST_EVENT: u64 = 32 << 20;
    let mut reader = quick_xml::Reader::from_reader(source.take(0));
    let (mut buffer, mut depth) = (Vec::new(), 0);
    loop {
        buffer.clear();
        reader.get_mut().set_limit(LONGEST_EVENT);
        let event = reader.read_event_into(&mut buffer);
        if reader.get_ref().limit() == 0 {
            return Err(limits::exceeded("limit-cell", limits::MOST_CELL_BYTES >> 20));
        }
        match event.map_err(damaged)? {
            Event::Start(tag) => {
                depth += 1;
                limits::check(depth, limits::DEEPEST_XML, "limit-nesting")?;
                visit(Node::Open(tag.local_name().into_inner(), Tag(&tag)))?;
            }
            Event::Empty(tag) => {
                let name = tag.local_name().into_inner();
                visit(Node::Open(name, Tag(&tag)))?;
                visit(Node::Close(name))?;
            }
            Event::End(tag) => {
                depth = depth.saturating_sub(1);
                visit(Node::Close(tag.local_name().into_inner()))?;
            }
            Event::Text(text) => visit(Node::Text(&text))?,
            Event::CData(text) => visit(Node::Text(&text))?,
            // Entities that a file defines for itself are never expanded.
            Event::GeneralRef(name) => match name.resolve_char_ref().ok().flatten() {
                Some(c) => visit(Node::Text(c.encode_utf8(&mut [0; 4])))?,
                None => visit(Node::Text(resolve_predefined_entity(&name).ok_or_else(|| damaged(&*name))?))?,
            },
            Event::Eof if depth > 0 => return Err(damaged("XML")),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}
