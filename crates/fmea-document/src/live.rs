//! What lets a column of a workbook follow the reader's edits: formulas, colours, and checks of entries.

use std::sync::Arc;

use crate::Tone;

/// What may be entered in a column.
#[derive(Clone)]
pub enum Steps {
    Range { min: f64, max: f64, is_whole: bool },
    Words(Vec<String>),
}

/// The operands are indices of columns. The result is empty unless each has a number.
#[derive(Clone)]
pub enum Formula {
    Product(Vec<usize>),
    Sum(Vec<usize>),
    Lookup([usize; 3], Arc<Lookup>),
}

/// A table that gives a word for three whole numbers. In a workbook it gets a sheet of its own.
pub struct Lookup {
    /// What formulas call it by, in Latin letters. Tables of the same name are taken to be the same.
    pub name: &'static str,
    pub title: String,
    pub note: String,
    /// Of the three operands.
    pub titles: [&'static str; 3],
    /// Each operand goes from 1 to this.
    pub steps: u16,
    pub word: fn([f64; 3]) -> Option<&'static str>,
    /// What gives the words their tone.
    pub alarm: Option<Alarm>,
}

/// What gives the cells of a column their tone.
#[derive(Clone, Copy)]
pub enum Alarm {
    Above(f64),
    AtLeast(f64),
    AtMost(f64),
    Words(&'static [(&'static str, Tone)]),
}
