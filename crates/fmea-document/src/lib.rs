//! Documents, pictures, and a writer for each format. The crate knows nothing of what a document is about.
//!
//! A [`Document`] is a list of [`Block`]s, already in the reader's language and with no layout. Each of
//! [`xlsx`], [`docx`], [`html`], [`markdown`] and [`csv`] has one function, `write`, which lays it out in
//! that format. PDF is written by `fmea-pdf`.
//!
//! A [`Picture`] is drawn on a [`canvas`], with its texts measured and wrapped by [`text`] and [`label`].

pub mod canvas;
mod clean;
pub mod csv;
mod document;
pub mod docx;
pub mod html;
pub mod label;
mod live;
pub mod markdown;
mod office;
mod rows;
mod table;
pub mod text;
pub mod xlsx;

pub use clean::one_line;
pub use document::{Block, Document, Logo, Paper, Picture, Signature};
pub use live::{Alarm, Formula, Lookup, Steps};
pub use rows::Rows;
pub use table::{Align, Cell, Column, Table, Tone, Value, plain_number};
