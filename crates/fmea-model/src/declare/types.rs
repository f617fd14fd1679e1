//! The types that a field can have.

use fmea_locale::Message;
use indexmap::IndexMap;

use super::{Declaration, Record, View};
use crate::method::{Definition, Method, Priority, SeverityRule};
use crate::quantity::Quantity;
use crate::syntax::shapes::OneOrMore;
use crate::syntax::{Parsed, expected};
use crate::{NodeId, Problem, Rating, Text, Uid, WrittenNumber};

#[derive(Clone, Copy)]
pub enum Shape {
    Text,
    /// It may be written as a fraction or a percentage.
    Number,
    WholeNumber,
    /// A number, or a word of the scale.
    Rating,
    /// A number with its unit.
    Quantity,
    Flag,
    Choice(&'static Choices),
    /// The lasting id of a list's element, or of the study.
    Uid,
    Group(&'static Declaration),
    List(&'static Shape),
    /// One name of an entry, or a list of them.
    Names,
    /// Texts under keys that the user chooses.
    Pairs,
    Method,
}

pub struct Choices {
    /// The name of the enum.
    pub name: &'static str,
    pub words: &'static [&'static str],
    /// What an empty field stands for.
    pub default: Option<&'static str>,
    /// The start of the ids of their labels in the catalogues. Letters and the like have none.
    pub(crate) labels: Option<&'static str>,
    pub(crate) schema: fn(&mut schemars::SchemaGenerator) -> schemars::Schema,
}

impl Choices {
    pub fn label(&self, word: &str) -> Option<Message> {
        self.labels.map(|start| Message::new(format!("{start}-{word}")))
    }
}

pub(crate) trait FieldType: Sized {
    const SHAPE: Shape;

    fn read(parsed: &Parsed) -> Result<Self, Problem>;

    fn view(&self) -> View<'_>;

    /// False for the value that a file leaves out.
    fn is_set(&self) -> bool {
        true
    }

    fn as_group(&mut self) -> Option<&mut dyn Record> {
        None
    }

    fn view_if_set(&self) -> View<'_> {
        if self.is_set() { self.view() } else { View::Empty }
    }

    fn read_into(&mut self, parsed: &Parsed) -> Result<(), Problem> {
        Self::read(parsed).map(|value| *self = value)
    }
}

/// Makes an enum the type of a field. It has to derive serde's, schemars' and strum's names.
macro_rules! choice {
    ($name:ident, labels = $labels:expr, default = $default:expr) => {
        impl $crate::declare::FieldType for $name {
            const SHAPE: $crate::declare::Shape = $crate::declare::Shape::Choice(&$crate::declare::Choices {
                name: stringify!($name),
                words: <$name as strum::VariantNames>::VARIANTS,
                default: $default,
                labels: $labels,
                schema: schemars::SchemaGenerator::subschema_for::<$name>,
            });

            fn read(parsed: &$crate::syntax::Parsed) -> Result<Self, $crate::Problem> {
                parsed.read()
            }

            fn view(&self) -> $crate::declare::View<'_> {
                $crate::declare::View::Word(self.into())
            }

            fn is_set(&self) -> bool {
                Some(<&str>::from(self)) != $default
            }
        }
    };
}

pub(crate) use choice;

choice!(Priority, labels = None, default = None);
choice!(SeverityRule, labels = Some("severity-rule"), default = None);

fn number<'a>(value: f64) -> View<'a> {
    View::Number { value, written: "" }
}

impl FieldType for Text {
    const SHAPE: Shape = Shape::Text;

    fn read(parsed: &Parsed) -> Result<Self, Problem> {
        match parsed.as_scalar() {
            Some(text) if text.trim().len() == text.len() => Ok(text.clone()),
            Some(text) => Ok(text.trim().into()),
            None if parsed.is_null() => Ok(Self::default()),
            None => Err(parsed.problem(expected("text"))),
        }
    }

    fn view(&self) -> View<'_> {
        View::Text(self)
    }

    fn is_set(&self) -> bool {
        !self.is_empty()
    }
}

impl FieldType for f64 {
    const SHAPE: Shape = Shape::Number;

    fn read(parsed: &Parsed) -> Result<Self, Problem> {
        WrittenNumber::read(parsed).map(|number| number.value)
    }

    fn view(&self) -> View<'_> {
        number(*self)
    }
}

impl FieldType for WrittenNumber {
    const SHAPE: Shape = Shape::Number;

    fn read(parsed: &Parsed) -> Result<Self, Problem> {
        parsed.read()
    }

    fn view(&self) -> View<'_> {
        View::Number { value: self.value, written: &self.written }
    }
}

impl FieldType for u8 {
    const SHAPE: Shape = Shape::WholeNumber;

    fn read(parsed: &Parsed) -> Result<Self, Problem> {
        parsed.read()
    }

    fn view(&self) -> View<'_> {
        number((*self).into())
    }
}

impl FieldType for bool {
    const SHAPE: Shape = Shape::Flag;

    fn read(parsed: &Parsed) -> Result<Self, Problem> {
        parsed.read()
    }

    fn view(&self) -> View<'_> {
        View::True
    }

    fn is_set(&self) -> bool {
        *self
    }
}

impl FieldType for Rating {
    const SHAPE: Shape = Shape::Rating;

    fn read(parsed: &Parsed) -> Result<Self, Problem> {
        parsed.read()
    }

    fn view(&self) -> View<'_> {
        match self {
            Self::Number(value) => number(*value),
            Self::Word(word) => View::Text(word),
        }
    }
}

impl FieldType for Quantity {
    const SHAPE: Shape = Shape::Quantity;

    fn read(parsed: &Parsed) -> Result<Self, Problem> {
        Ok(Self { written: Text::read(parsed)?, place: parsed.place() })
    }

    fn view(&self) -> View<'_> {
        // A plain number needs no quotes, if it comes back letter for letter.
        let is_plain = |value: &f64| (1e-4..1e9).contains(value) && value.to_string() == *self.written;
        self.written.parse().ok().filter(is_plain).map_or(View::Text(&self.written), number)
    }
}

impl FieldType for Uid {
    const SHAPE: Shape = Shape::Uid;

    fn read(parsed: &Parsed) -> Result<Self, Problem> {
        let text = Text::read(parsed)?;
        Self::of(&text).ok_or_else(|| parsed.problem(Message::new("study-uid").with("uid", &text)))
    }

    fn view(&self) -> View<'_> {
        View::Word(self.id().map_or("", NodeId::as_str))
    }

    fn is_set(&self) -> bool {
        !self.is_none()
    }
}

impl FieldType for IndexMap<String, Text> {
    const SHAPE: Shape = Shape::Pairs;

    fn read(parsed: &Parsed) -> Result<Self, Problem> {
        parsed.pairs()?.iter().map(|(key, value)| Ok((key.key().to_owned(), Text::read(value)?))).collect()
    }

    fn view(&self) -> View<'_> {
        View::Pairs(self)
    }

    fn is_set(&self) -> bool {
        !self.is_empty()
    }
}

impl FieldType for OneOrMore<Text> {
    const SHAPE: Shape = Shape::Names;

    fn read(parsed: &Parsed) -> Result<Self, Problem> {
        parsed.read()
    }

    fn view(&self) -> View<'_> {
        if let [only] = &self.0[..] { only.view() } else { self.0.view() }
    }

    fn is_set(&self) -> bool {
        !self.0.is_empty()
    }
}

impl FieldType for Method {
    const SHAPE: Shape = Shape::Method;

    fn read(parsed: &Parsed) -> Result<Self, Problem> {
        Definition::of(parsed.read()?).map_err(|fault| parsed.locate(fault))
    }

    fn view(&self) -> View<'_> {
        View::Method(self)
    }
}

impl<T: FieldType> FieldType for Option<T> {
    const SHAPE: Shape = T::SHAPE;

    fn read(parsed: &Parsed) -> Result<Self, Problem> {
        T::read(parsed).map(Some)
    }

    fn view(&self) -> View<'_> {
        self.as_ref().map_or(View::Empty, T::view)
    }
}

impl<T: FieldType> FieldType for Box<T> {
    const SHAPE: Shape = T::SHAPE;

    fn read(parsed: &Parsed) -> Result<Self, Problem> {
        T::read(parsed).map(Self::new)
    }

    fn view(&self) -> View<'_> {
        T::view(self)
    }

    fn is_set(&self) -> bool {
        T::is_set(self)
    }
}

impl<T: FieldType> FieldType for Vec<T> {
    const SHAPE: Shape = Shape::List(&T::SHAPE);

    fn read(parsed: &Parsed) -> Result<Self, Problem> {
        parsed.list()?.iter().map(T::read).collect()
    }

    fn view(&self) -> View<'_> {
        View::List(self.iter().map(T::view).collect())
    }

    fn is_set(&self) -> bool {
        !self.is_empty()
    }
}
