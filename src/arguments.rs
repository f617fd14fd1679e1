//! The command line. Its help and its errors come from the catalogues, like all other words.

use std::ffi::OsString;
use std::str::FromStr;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, CommandFactory, FromArgMatches, Parser};
use fmea_locale::{Argument, Catalogue, Language, Message};
use strum::VariantNames;

use crate::commands::Command;
use crate::console::Console;
use crate::failure::{Failure, Outcome};

#[derive(Parser)]
#[command(name = "fmea", bin_name = "fmea", version, disable_help_flag = true, disable_version_flag = true)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[arg(long, global = true, value_name = "LANGUAGE", value_parser = Language::ALL.map(Language::code))]
    lang: Option<String>,
}

pub(crate) fn one_of<T>() -> impl TypedValueParser<Value = T>
where
    T: VariantNames + FromStr<Err = strum::ParseError> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(T::VARIANTS).try_map(|name| name.parse::<T>())
}

/// Needed before the arguments can be parsed, since parsing may already have something to say.
pub(crate) fn language(arguments: &[OsString]) -> Language {
    let mut texts = arguments
        .iter()
        .filter_map(|argument| argument.to_str())
        .skip_while(|text| *text != "--lang" && !text.starts_with("--lang="));
    let flag = texts.next().and_then(|flag| flag.strip_prefix("--lang=").or_else(|| texts.next()));
    let code = flag.map(str::to_owned).or_else(sys_locale::get_locale);
    code.as_deref().and_then(Language::from_code).unwrap_or_default()
}

pub(crate) fn command(words: &Catalogue) -> clap::Command {
    let help = Arg::new("help").short('h').long("help").action(ArgAction::Help).global(true);
    let version = Arg::new("version").short('V').long("version").action(ArgAction::Version);
    let mut command = worded(Arguments::command().args([help, version]).arg_required_else_help(true), words);
    // Building adds clap's own `help` command.
    command.build();
    command.mut_subcommand("help", |help| help.about(words.label("flag-help")))
}

fn worded(command: clap::Command, words: &Catalogue) -> clap::Command {
    let about = Message::new(format!("command-{}", command.get_name()));
    let template =
        format!("{{about}}\n\n{}: {{usage}}\n\n{{all-args}}{{after-help}}", words.label("help-usage"));
    let worded_argument = |argument: Arg| {
        let name = argument.get_id().as_str().replace('_', "-");
        let mut help = words.attribute(&about, &name).unwrap_or_else(|| words.label(&format!("flag-{name}")));
        let values: Vec<String> =
            argument.get_possible_values().iter().map(|value| value.get_name().to_owned()).collect();
        if argument.get_action().takes_values() && !values.is_empty() {
            help = format!("{help} [{}]", values.join(", "));
        }
        let group = argument.get_help_heading().unwrap_or(if argument.is_positional() {
            "arguments"
        } else {
            "options"
        });
        let heading = words.label(&format!("help-{group}"));
        let takes_values = argument.get_action().takes_values();
        argument
            .help(help)
            .help_heading(heading)
            .hide_possible_values(takes_values)
            .hide_default_value(takes_values)
    };
    command
        .about(words.text(&about))
        .after_help(words.attribute(&about, "examples").unwrap_or_default())
        .help_template(template)
        .subcommand_help_heading(words.label("help-commands"))
        .mut_args(worded_argument)
        .mut_subcommands(|subcommand| worded(subcommand, words))
}

pub(crate) fn parse(arguments: &[OsString], console: &Console) -> Outcome<Command> {
    let command = command(console.words);
    let parsed =
        command.try_get_matches_from(arguments).and_then(|matches| Arguments::from_arg_matches(&matches));
    let error = match parsed {
        Ok(arguments) => return Ok(arguments.command),
        Err(error) => error,
    };
    let context = |kinds: &[ContextKind]| {
        kinds.iter().find_map(|kind| error.get(*kind)).map(ToString::to_string).unwrap_or_default()
    };
    let id = match error.kind() {
        ErrorKind::DisplayHelp | ErrorKind::DisplayVersion => {
            console.print(&error.render().ansi().to_string())?;
            return Err(Failure::Finished);
        }
        ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand | ErrorKind::MissingSubcommand => {
            console.tell(&format!("{}\n", self::command(console.words).render_help().ansi()));
            "usage-no-command"
        }
        ErrorKind::UnknownArgument | ErrorKind::InvalidSubcommand => "usage-unknown",
        ErrorKind::MissingRequiredArgument => "usage-missing",
        ErrorKind::ArgumentConflict => "usage-conflict",
        _ => "usage-value",
    };
    let or_none = |text: String| Argument::from(if text.is_empty() { "none".to_owned() } else { text });
    let message = Message::new(id)
        .with("argument", context(&[ContextKind::InvalidArg, ContextKind::InvalidSubcommand]))
        .with("other", context(&[ContextKind::PriorArg]))
        .with("value", context(&[ContextKind::InvalidValue]))
        .with("known", or_none(context(&[ContextKind::ValidValue])))
        .with("near", or_none(context(&[ContextKind::SuggestedArg, ContextKind::SuggestedSubcommand])));
    Err(message.into())
}
