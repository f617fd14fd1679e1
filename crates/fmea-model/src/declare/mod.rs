//! How a record and its fields are declared, once, and what follows from a declaration.
//!
//! [`declare!`] makes a plain struct, which the analysis uses like any other, and a [`Declaration`] of it.
//! Reading, writing, checking, comparing, the schema and the columns of the reports all go by the
//! declaration, so none of them has a list of fields that could lack one.

mod describe;
mod field;
mod record;
mod schema;
mod types;
mod view;

pub(crate) use field::field;
pub use field::{DeclaredField, Layout, OnDelete, Reference, Scope};
pub use record::{Declaration, Record};
pub(crate) use schema::SchemaWriter;
pub use types::{Choices, Shape};
pub(crate) use types::{FieldType, choice};
pub use view::View;
pub(crate) use view::write_field;

/// Declares a struct whose members are stored. Each member is followed by its [`field`].
///
/// - `unstored` holds the members that no file has, such as the links of the net.
/// - `labels` is the start of the ids of the fields' labels in the catalogues, if that is not `field`.
/// - `check` is a function for the rules that concern several fields.
/// - `place` is a member that is told where the record was read.
macro_rules! declare {
    (
        $(#[doc = $doc:literal])*
        $(#[derive($($derive:ident),*)])?
        $visibility:vis struct $name:ident {
            $($(#[doc = $member_doc:literal])* $member:ident: $type:ty = $field:expr,)*
        }
        $(unstored {
            $($(#[$attribute:meta])* $unstored_visibility:vis $unstored:ident: $unstored_type:ty,)*
        })?
        $(labels = $labels:literal;)?
        $(check = $check:path;)?
        $(place = $place:ident;)?
    ) => {
        $(#[doc = $doc])*
        #[derive(Clone, Debug, Default $($(, $derive)*)?)]
        $visibility struct $name {
            $($(#[doc = $member_doc])* $visibility $member: $type,)*
            $($($(#[$attribute])* $unstored_visibility $unstored: $unstored_type,)*)?
        }

        const _: () = {
            use $crate::declare::{Declaration, FieldType, Record, Shape, View};
            use $crate::syntax::Parsed;
            use $crate::Problem;

            const LABELS: &[&str] = &[$($labels,)? "field"];

            impl $name {
                $visibility const DECLARATION: &'static Declaration = &Declaration {
                    name: stringify!($name),
                    doc: concat!($($doc),*),
                    fields: &[$(
                        $field.declared(concat!($($member_doc),*), <$type as FieldType>::SHAPE, LABELS[0]),
                    )*],
                };

                /// A copy of what is stored, and of nothing else.
                #[allow(dead_code, clippy::clone_on_copy, clippy::needless_update)]
                pub(crate) fn stored(&self) -> Self {
                    Self { $($member: self.$member.clone(),)* ..Self::default() }
                }
            }

            impl Record for $name {
                fn declaration(&self) -> &'static Declaration {
                    Self::DECLARATION
                }

                fn view_at(&self, index: usize) -> View<'_> {
                    const VIEWS: &[fn(&$name) -> View<'_>] = &[$(|record| record.$member.view_if_set(),)*];
                    VIEWS[index](self)
                }

                fn read_at(&mut self, index: usize, parsed: &Parsed) -> Result<(), Problem> {
                    type Reader = fn(&mut $name, &Parsed) -> Result<(), Problem>;
                    const READERS: &[Reader] = &[$(|record, parsed| record.$member.read_into(parsed),)*];
                    READERS[index](self, parsed)
                }

                fn group_at(&mut self, index: usize) -> Option<&mut dyn Record> {
                    const GROUPS: &[fn(&mut $name) -> Option<&mut dyn Record>] =
                        &[$(|record| record.$member.as_group(),)*];
                    GROUPS[index](self)
                }

                fn boxed(&self) -> Box<dyn Record> {
                    Box::new(self.clone())
                }

                $(fn check_rules(&self) -> Result<(), $crate::syntax::Fault> {
                    $check(self)
                })?
            }

            impl FieldType for $name {
                const SHAPE: Shape = Shape::Group(Self::DECLARATION);

                fn read(parsed: &Parsed) -> Result<Self, Problem> {
                    let mut record = Self::default();
                    (&mut record as &mut dyn Record).read(parsed, &[], &mut Vec::new())?;
                    $(record.$place = parsed.place();)?
                    Ok(record)
                }

                fn view(&self) -> View<'_> {
                    View::Group(self)
                }

                fn is_set(&self) -> bool {
                    !(self as &dyn Record).is_blank()
                }

                fn as_group(&mut self) -> Option<&mut dyn Record> {
                    Some(self)
                }
            }
        };
    };
}

pub(crate) use declare;
