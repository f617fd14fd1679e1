//! What fmea has to say, as data, and the catalogues that put it into words.
//!
//! Code builds a [`Message`]; only the edge that shows it knows the user's [`Language`].

mod catalogue;
mod characters;
mod message;
mod number;

pub use catalogue::{Catalogue, Language};
pub use characters::is_invisible;
pub use message::{Argument, Message};
pub use number::format_number;
