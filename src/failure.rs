//! How a command fails, and what the user is then told.

use std::io;
use std::path::Path;
use std::process::ExitCode;

use fmea_locale::Message;
use fmea_model::Problem;
use fmea_report::terminal::{ALARM, STRONG, one_line, styled};

use crate::console::Console;

/// Why a command stops before its end.
pub(crate) enum Failure {
    Error {
        file: Option<String>,
        problem: Problem,
    },
    /// Help or the version was asked for, and shown.
    Finished,
}

pub(crate) type Outcome<T = ExitCode> = Result<T, Failure>;

impl From<Message> for Failure {
    fn from(message: Message) -> Self {
        Self::Error { file: None, problem: message.into() }
    }
}

impl Failure {
    pub(crate) fn in_file(path: &Path, problem: impl Into<Problem>) -> Self {
        Self::Error { file: Some(path.display().to_string()), problem: problem.into() }
    }

    /// `id` names the message, which chooses its words by the kind of the error.
    pub(crate) fn of_io(path: &Path, id: &'static str, error: &io::Error) -> Self {
        let kind = match error.kind() {
            _ if path.is_dir() => "folder",
            io::ErrorKind::NotFound => "missing",
            io::ErrorKind::PermissionDenied | io::ErrorKind::ReadOnlyFilesystem => "denied",
            io::ErrorKind::StorageFull => "full",
            _ => "other",
        };
        Self::in_file(path, Message::new(id).with("kind", kind).with("detail", error.to_string()))
    }

    pub(crate) fn report(self, console: &Console) -> ExitCode {
        let Self::Error { file, problem } = self else { return ExitCode::SUCCESS };
        let position = problem.position.map_or(String::new(), |(line, column)| format!(":{line}:{column}"));
        let place =
            file.map_or(String::new(), |file| styled(STRONG, &one_line(&format!("{file}{position}:"))) + " ");
        let words = console.words;
        let mut text = format!(
            "{}: {place}{}\n",
            styled(ALARM, &words.label("level-error")),
            one_line(&words.text(&problem.message))
        );
        text.extend(words.hint(&problem.message).map(|hint| format!("  {}\n", one_line(&hint))));
        console.tell(&text);
        ExitCode::from(2)
    }
}
