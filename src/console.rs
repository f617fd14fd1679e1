//! Results go to standard output, and everything else to standard error.

use std::io::{self, BufWriter, StdoutLock, Write};
use std::path::Path;
use std::time::Duration;

use fmea_locale::{Catalogue, Message};
use fmea_report::Report;
use fmea_report::terminal::{CAUTION, one_line, styled};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use crate::failure::{Failure, Outcome};

pub(crate) struct Console {
    pub(crate) words: &'static Catalogue,
    progress: ProgressBar,
}

impl Console {
    pub(crate) fn new(words: &'static Catalogue) -> Self {
        Self { words, progress: ProgressBar::hidden() }
    }

    pub(crate) fn width(&self) -> usize {
        const WITHOUT_TERMINAL: usize = 120;
        let stated = std::env::var("COLUMNS").ok().and_then(|columns| columns.parse().ok());
        let measured =
            || terminal_size::terminal_size_of(io::stdout()).map(|(width, _)| usize::from(width.0));
        stated.or_else(measured).unwrap_or(WITHOUT_TERMINAL).clamp(40, 400)
    }

    /// Shows the stages that follow, if standard error is a terminal.
    pub(crate) fn expect_long_work(&self) {
        self.progress.set_style(
            ProgressStyle::with_template("{spinner} {wide_msg} {elapsed}").expect("a valid template"),
        );
        self.progress.set_draw_target(ProgressDrawTarget::stderr());
        self.progress.enable_steady_tick(Duration::from_millis(100));
    }

    pub(crate) fn stage(&self, message: &Message) {
        self.progress.set_message(one_line(&self.words.text(message)));
    }

    /// Prints a result that may hold styles, which a pipe does not get.
    pub(crate) fn print(&self, text: &str) -> Outcome<()> {
        self.progress.finish_and_clear();
        printed(anstream::stdout().lock().write_all(text.replace('\u{a0}', " ").as_bytes()))
    }

    /// Prints a result for a program to read, exactly as it is written.
    pub(crate) fn print_data(
        &self,
        write: impl FnOnce(&mut BufWriter<StdoutLock<'static>>) -> io::Result<()>,
    ) -> Outcome<()> {
        self.progress.finish_and_clear();
        let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        printed(write(&mut out).and_then(|()| out.flush()))
    }

    pub(crate) fn tell(&self, text: &str) {
        self.progress.finish_and_clear();
        // There is nowhere left to report that standard error is closed.
        let _ = anstream::stderr().write_all(text.replace('\u{a0}', " ").as_bytes());
    }

    /// What was assumed about a worksheet, for a command whose result is something else.
    pub(crate) fn tell_reading(&self, report: &Report<'_>) {
        if report.reading.is_some() {
            self.tell(&(report.reading_screen(self.width()) + "\n"));
        }
    }

    pub(crate) fn wrote(&self, path: &Path) {
        self.note(&Message::new("wrote").with("file", path.display().to_string()));
    }

    pub(crate) fn warn(&self, message: Option<Message>) {
        if let Some(message) = message {
            let text =
                format!("{} {}", self.words.text(&message), self.words.hint(&message).unwrap_or_default());
            self.tell(&format!(
                "{}: {}\n",
                styled(CAUTION, &self.words.label("level-warning")),
                one_line(&text)
            ));
        }
    }

    pub(crate) fn note(&self, message: &Message) {
        self.tell(&(one_line(&self.words.text(message)) + "\n"));
    }
}

fn printed(result: io::Result<()>) -> Outcome<()> {
    match result {
        // `fmea check … | head` must still end with the check's own exit code.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::of_io(Path::new("stdout"), "error-write", &error))
        }
        _ => Ok(()),
    }
}
