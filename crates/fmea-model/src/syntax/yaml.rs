//! Parses YAML, and so JSON, within limits, and writes YAML.

use fmea_locale::Message;
use foldhash::{HashMap, HashSet};
use granit_parser::{Event, Parser, Span};
use serde::Serialize;

use super::{Content, Parsed, expected};
use crate::Problem;

/// Two levels per item, so the item tree can be about 45 deep.
const DEEPEST: usize = 100;
const MOST_VALUES: usize = 12_000_000;
const MOST_ALIASED_VALUES: usize = 200_000;
const MOST_TEXT_BYTES: usize = 256 << 20;

/// The key that takes in the pairs of other mappings.
const MERGE_KEY: &str = "<<";

pub(crate) fn parse(source: &str) -> Result<Parsed, Problem> {
    let mut builder = TreeBuilder::default();
    for event in Parser::new_from_str(source.trim_start_matches('\u{feff}')) {
        let (event, span) = event.map_err(|error| {
            let message = Message::new("yaml-syntax").with("detail", error.info());
            Problem::at(error.marker().line() as u32, error.marker().col() as u32 + 1, message)
        })?;
        builder.take(event, span)?;
    }
    Ok(builder.document.unwrap_or(Parsed { content: Content::Null, line: 1, column: 1 }))
}

pub(crate) fn write<T: Serialize>(value: &T) -> String {
    let options = serde_saphyr::ser_options! {
        compact_list_indent: false,
        // Folding would spread a change of one word over several lines of a diff.
        folded_wrap_chars: usize::MAX,
        min_fold_chars: usize::MAX,
    };
    serde_saphyr::to_string_with_options(value, options).expect("the file's types are plain data")
}

/// A list or a mapping whose end has not come yet.
struct Open {
    start: Parsed,
    anchor: usize,
    is_mapping: bool,
    /// In a mapping, keys and values in turn.
    values: Vec<Parsed>,
    /// The positions in `values` of the merge keys.
    merges: Vec<usize>,
}

#[derive(Default)]
struct TreeBuilder {
    open: Vec<Open>,
    anchors: HashMap<usize, Parsed>,
    document: Option<Parsed>,
    size: Size,
}

/// How much has been read, with all that aliases repeat.
#[derive(Default)]
struct Size {
    values: usize,
    aliased_values: usize,
    text_bytes: usize,
}

impl Size {
    fn count(&mut self, value: &Parsed, depth: usize) -> Result<(), Problem> {
        self.values += 1;
        self.text_bytes += value.as_scalar().map_or(0, |text| text.len());
        let is_within_limits = depth <= DEEPEST
            && self.values <= MOST_VALUES
            && self.aliased_values <= MOST_ALIASED_VALUES
            && self.text_bytes <= MOST_TEXT_BYTES;
        if is_within_limits {
            return Ok(());
        }
        let message = Message::new("yaml-too-large").with("depth", DEEPEST).with("nodes", MOST_VALUES);
        Err(value.problem(message.with("aliased", MOST_ALIASED_VALUES)))
    }

    /// A copy that stands, with all that it holds, where its alias does.
    fn repeat(&mut self, original: &Parsed, alias: &Parsed, depth: usize) -> Result<Parsed, Problem> {
        let mut inner = |value| self.repeat(value, alias, depth + 1);
        let content = match &original.content {
            Content::List(values) => Content::List(values.iter().map(inner).collect::<Result<_, _>>()?),
            Content::Mapping(pairs) => {
                let pairs = pairs.iter().map(|(key, value)| Ok((inner(key)?, inner(value)?)));
                Content::Mapping(pairs.collect::<Result<_, Problem>>()?)
            }
            other => other.clone(),
        };
        let copy = Parsed { content, ..*alias };
        self.aliased_values += 1;
        self.count(&copy, depth)?;
        Ok(copy)
    }
}

impl TreeBuilder {
    fn take(&mut self, event: Event<'_>, span: Span) -> Result<(), Problem> {
        let here = Parsed {
            content: Content::Null,
            line: span.start.line() as u32,
            column: span.start.col() as u32 + 1,
        };
        match event {
            Event::Scalar { value, style, anchor_id, tag, .. } => {
                let is_plain = style.is_plain() && tag.is_none_or(|tag| tag.core_suffix() != Some("str"));
                let scalar = Parsed { content: self.scalar(&value, is_plain), ..here };
                self.size.count(&scalar, self.open.len())?;
                self.add(scalar, anchor_id)
            }
            Event::Alias { anchor_id, .. } => {
                // Only an alias inside its own anchor finds none.
                let original = self.anchors.get(&anchor_id).ok_or_else(|| {
                    here.problem(Message::new("yaml-syntax").with("detail", "an alias refers to itself"))
                })?;
                let copy = self.size.repeat(original, &here, self.open.len())?;
                self.add(copy, 0)
            }
            Event::SequenceStart { anchor_id, .. } => self.start(here, anchor_id, false),
            Event::MappingStart { anchor_id, .. } => self.start(here, anchor_id, true),
            Event::SequenceEnd { .. } | Event::MappingEnd { .. } => self.end(),
            _ => Ok(()),
        }
    }

    fn scalar(&mut self, text: &str, is_plain: bool) -> Content {
        let awaits_key = |open: &&mut Open| open.is_mapping && open.values.len().is_multiple_of(2);
        match self.open.last_mut().filter(awaits_key) {
            Some(mapping) if is_plain && text == MERGE_KEY => mapping.merges.push(mapping.values.len()),
            None if is_plain && matches!(text, "" | "~" | "null" | "Null" | "NULL") => return Content::Null,
            _ => {}
        }
        Content::Scalar(text.into())
    }

    fn start(&mut self, start: Parsed, anchor: usize, is_mapping: bool) -> Result<(), Problem> {
        self.size.count(&start, self.open.len() + 1)?;
        self.open.push(Open { start, anchor, is_mapping, values: Vec::new(), merges: Vec::new() });
        Ok(())
    }

    fn end(&mut self) -> Result<(), Problem> {
        let Some(open) = self.open.pop() else { return Ok(()) };
        let content = if open.is_mapping {
            Content::Mapping(pair_up(open.values, &open.merges)?)
        } else {
            Content::List(open.values)
        };
        self.add(Parsed { content, ..open.start }, open.anchor)
    }

    /// `anchor` is 0 for a value that has none.
    fn add(&mut self, value: Parsed, anchor: usize) -> Result<(), Problem> {
        if anchor != 0 {
            // Anchors within anchors are each kept whole, so the copy counts.
            self.size.values += value.size();
            self.anchors.insert(anchor, value.clone());
        }
        match (self.open.last_mut(), &self.document) {
            (Some(open), _) => open.values.push(value),
            _ if value.is_null() => {}
            (None, None) => self.document = Some(value),
            (None, Some(_)) => return Err(value.problem(Message::new("yaml-several-documents"))),
        }
        Ok(())
    }
}

impl Parsed {
    fn size(&self) -> usize {
        1 + match &self.content {
            Content::List(values) => values.iter().map(Self::size).sum(),
            Content::Mapping(pairs) => pairs.iter().map(|(_, value)| 1 + value.size()).sum(),
            Content::Null | Content::Scalar(_) => 0,
        }
    }
}

/// A mapping's own keys win over those that it merges in, and an earlier merge over a later one.
fn pair_up(values: Vec<Parsed>, merges: &[usize]) -> Result<Vec<(Parsed, Parsed)>, Problem> {
    let mut pairs = Vec::with_capacity(values.len() / 2);
    let mut merged = Vec::new();
    let mut keys = HashSet::default();
    let mut values = values.into_iter().enumerate();
    while let Some(((position, key), (_, value))) = values.next().zip(values.next()) {
        let name = key.as_scalar().ok_or_else(|| key.problem(expected("text")))?;
        if merges.binary_search(&position).is_ok() {
            merged.push(value);
        } else if keys.insert(name.clone()) {
            pairs.push((key, value));
        } else {
            return Err(key.problem(Message::new("yaml-key-twice").with("key", name)));
        }
    }
    for value in &merged {
        for mapping in value.list().unwrap_or(std::slice::from_ref(value)) {
            let new_pairs = mapping.pairs()?.iter().filter(|(key, _)| keys.insert(key.key().into()));
            pairs.extend(new_pairs.cloned());
        }
    }
    Ok(pairs)
}
