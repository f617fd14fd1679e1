//! The languages, and the Fluent catalogues that put a message into the words of one.

use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

use crate::number::format_rounded;
use crate::{Argument, Message, format_number};

/// `include_str!` takes only literals, so the list of a language's files has to be a macro.
/// `workbench.ftl` is not among them: it is built into the page, and no command has to parse it.
macro_rules! catalogue_source {
    ($code:literal) => {
        concat!(
            include_str!(concat!("../messages/", $code, "/terms.ftl")),
            include_str!(concat!("../messages/", $code, "/fields.ftl")),
            include_str!(concat!("../messages/", $code, "/study.ftl")),
            include_str!(concat!("../messages/", $code, "/rates.ftl")),
            include_str!(concat!("../messages/", $code, "/reading.ftl")),
            include_str!(concat!("../messages/", $code, "/checks.ftl")),
            include_str!(concat!("../messages/", $code, "/results.ftl")),
            include_str!(concat!("../messages/", $code, "/commands.ftl")),
            include_str!(concat!("../messages/", $code, "/start.ftl")),
            include_str!(concat!("../messages/", $code, "/forms.ftl")),
            include_str!(concat!("../messages/", $code, "/pictures.ftl")),
            include_str!(concat!("../messages/", $code, "/pdf.ftl")),
            include_str!(concat!("../messages/", $code, "/office.ftl")),
            include_str!(concat!("../messages/", $code, "/tree.ftl")),
            include_str!(concat!("../messages/", $code, "/server.ftl")),
        )
    };
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    English,
    Russian,
    Ukrainian,
}

impl Language {
    pub const ALL: [Self; 3] = [Self::English, Self::Russian, Self::Ukrainian];

    pub fn code(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Russian => "ru",
            Self::Ukrainian => "uk",
        }
    }

    /// Reads a code such as `ru`, `uk-UA` or `ru_RU.UTF-8`.
    pub fn from_code(code: &str) -> Option<Self> {
        let language = code.split(['-', '_', '.']).next()?;
        Self::ALL.into_iter().find(|known| known.code().eq_ignore_ascii_case(language))
    }

    fn source(self) -> &'static str {
        match self {
            Self::English => catalogue_source!("en"),
            Self::Russian => catalogue_source!("ru"),
            Self::Ukrainian => catalogue_source!("uk"),
        }
    }
}

/// The messages of one language.
pub struct Catalogue {
    language: Language,
    bundle: FluentBundle<FluentResource>,
}

impl Catalogue {
    pub fn of(language: Language) -> &'static Self {
        static LOADED: [OnceLock<Catalogue>; Language::ALL.len()] =
            [const { OnceLock::new() }; Language::ALL.len()];
        LOADED[language as usize].get_or_init(|| Self::load(language))
    }

    fn load(language: Language) -> Self {
        let resource = FluentResource::try_new(language.source().to_owned())
            .unwrap_or_else(|(_, errors)| panic!("catalogue {}: {errors:?}", language.code()));
        let mut bundle = FluentBundle::new_concurrent(vec![language.code().parse().unwrap_or_default()]);
        // The isolation marks would end up in JSON and in spreadsheet cells.
        bundle.set_use_isolating(false);
        bundle.add_resource(resource).expect("message ids are unique");
        Self { language, bundle }
    }

    pub fn language(&self) -> Language {
        self.language
    }

    pub fn text(&self, message: &Message) -> String {
        self.format(message, None).unwrap_or_else(|| {
            debug_assert!(false, "no message `{}`", message.id);
            message.id.to_string()
        })
    }

    /// The text of a message that has no arguments.
    pub fn label(&self, id: &str) -> String {
        self.text(&Message::new(id.to_owned()))
    }

    pub fn hint(&self, message: &Message) -> Option<String> {
        self.attribute(message, "hint")
    }

    pub fn attribute(&self, message: &Message, name: &str) -> Option<String> {
        self.format(message, Some(name))
    }

    pub fn argument(&self, argument: &Argument) -> String {
        match argument {
            Argument::Text(text) => text.clone(),
            Argument::Number(number) => self.number(*number),
            Argument::Rounded(number) => self.rounded(*number),
            Argument::Count(count) => count.to_string(),
            Argument::Message(message) => self.text(message),
            Argument::List(entries) => {
                entries.iter().map(|entry| self.argument(entry)).collect::<Vec<_>>().join(", ")
            }
            Argument::Translations(texts) => {
                let in_language = |code: &str| texts.iter().find(|(language, _)| language == code);
                let chosen =
                    in_language(self.language.code()).or_else(|| in_language("en")).or(texts.first());
                chosen.map(|(_, text)| text.clone()).unwrap_or_default()
            }
        }
    }

    pub fn number(&self, number: f64) -> String {
        self.with_decimal_mark(format_number(number))
    }

    /// Three significant digits, with an exponent where the number is small.
    pub fn rounded(&self, number: f64) -> String {
        self.with_decimal_mark(format_rounded(number))
    }

    /// A share in per cent, to two decimals. It never rounds up to a whole number, which may be a target.
    pub fn percent(&self, share: f64) -> String {
        let hundredths = share * 1e4;
        let is_lifted = hundredths.round() % 100.0 == 0.0 && hundredths < hundredths.round() - 1e-8;
        self.exact_percent((hundredths.round() - f64::from(u8::from(is_lifted))) / 1e4)
    }

    /// A share that was given, not computed, with all of its digits.
    pub fn exact_percent(&self, share: f64) -> String {
        let number = self.number(share * 100.0);
        if self.language == Language::English { number + "%" } else { number + "\u{a0}%" }
    }

    fn with_decimal_mark(&self, text: String) -> String {
        if self.language == Language::English { text } else { text.replace('.', ",") }
    }

    fn format(&self, message: &Message, attribute: Option<&str>) -> Option<String> {
        let entry = self.bundle.get_message(&message.id)?;
        let pattern = match attribute {
            Some(name) => entry.get_attribute(name)?.value(),
            None => entry.value()?,
        };
        let mut arguments = FluentArgs::with_capacity(message.arguments.len());
        for (name, argument) in &message.arguments {
            let value = match argument {
                Argument::Count(count) => FluentValue::from(count),
                Argument::Text(text) => FluentValue::from(text.as_str()),
                other => FluentValue::from(self.argument(other)),
            };
            arguments.set(*name, value);
        }
        let mut errors = Vec::new();
        let text = self.bundle.format_pattern(pattern, Some(&arguments), &mut errors).into_owned();
        debug_assert!(errors.is_empty(), "message `{}`: {errors:?}", message.id);
        Some(text)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, BTreeSet};

    use super::{Catalogue, Language};

    /// The arguments of each message and attribute, by name.
    fn contents(language: Language) -> BTreeMap<String, BTreeSet<&'static str>> {
        let (mut contents, mut message, mut key) = (BTreeMap::<_, BTreeSet<_>>::new(), "", String::new());
        for line in language.source().lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
            let name = line.split_once(" =").map_or("", |(name, _)| name.trim());
            if line.starts_with(char::is_alphabetic) {
                (message, key) = (name, name.to_owned());
            } else if name.starts_with('.') {
                key = format!("{message}{name}");
            }
            let arguments = line.split('$').skip(1).filter_map(|rest| rest.split([' ', '}']).next());
            contents.entry(key.clone()).or_default().extend(arguments);
        }
        contents
    }

    #[test]
    fn every_catalogue_has_every_message_with_the_same_arguments() {
        let english = contents(Language::English);
        assert!(english.contains_key("finding-rpn-mismatch.hint"));
        for language in Language::ALL {
            assert_eq!(Catalogue::of(language).language(), language);
            let other = contents(language);
            let differing: BTreeSet<&String> = english
                .keys()
                .chain(other.keys())
                .filter(|key| english.get(*key) != other.get(*key))
                .collect();
            assert!(differing.is_empty(), "{}: {differing:?}", language.code());
        }
    }

    #[test]
    fn system_locales_are_understood() {
        assert_eq!(
            ["ru_RU.UTF-8", "uk-UA", "de-DE"].map(Language::from_code),
            [Some(Language::Russian), Some(Language::Ukrainian), None]
        );
    }
}
