//! One job of a server, in a process of its own. `fmea_server::worker` has the other end.

use std::ffi::OsString;
use std::path::Path;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use fmea_locale::Message;
use fmea_model::draft::Tree;
use fmea_report::Preview;
use fmea_server::worker::{
    COMPLAINT, Complaint, Limits, OUT_OF_MEMORY, OUT_OF_TIME, PREVIEW, TASK, TREE, Task,
};

use super::Command;
use super::import::Import;
use crate::console::Console;
use crate::failure::{Failure, Outcome};
use crate::{arguments, input, output};

pub(super) fn run(console: &Console) -> Outcome {
    let task = serde_json::from_slice::<Task>(&input::read_bytes(Path::new(TASK))?);
    let task = task.map_err(|error| Message::new("error-internal").with("detail", error.to_string()))?;
    check(task.limits, Duration::ZERO);
    std::thread::spawn(move || watch(task.limits));
    let arguments: Vec<OsString> =
        ["fmea".to_owned()].into_iter().chain(task.arguments).map(Into::into).collect();
    let outcome = arguments::parse(&arguments, console).and_then(|command| match command {
        Command::Import(import) => read(&import, console),
        Command::Report(mut report) => {
            report.stamp = task.stamp;
            report.run(console)
        }
        other => other.run(console),
    });
    if let Err(Failure::Error { problem, .. }) = outcome {
        let place = problem.position.map(|(line, column)| format!("{line}:{column}: ")).unwrap_or_default();
        let words = console.words;
        save(
            COMPLAINT,
            &Complaint { message: place + &words.text(&problem.message), hint: words.hint(&problem.message) },
        )?;
    }
    Ok(ExitCode::SUCCESS)
}

/// A look at its own use works on every system, and goes on if the server is killed.
fn watch(limits: Limits) {
    let started = Instant::now();
    loop {
        std::thread::sleep(Duration::from_millis(10));
        check(limits, started.elapsed());
    }
}

fn check(limits: Limits, elapsed: Duration) {
    if elapsed.as_secs() >= limits.seconds.into() {
        std::process::exit(OUT_OF_TIME.into());
    } else if memory_stats::memory_stats()
        .is_some_and(|used| used.physical_mem >> 20 > limits.megabytes as usize)
    {
        std::process::exit(OUT_OF_MEMORY.into());
    }
}

fn save(name: &str, value: &impl serde::Serialize) -> Outcome<()> {
    output::write(Path::new(name), |out| Ok(serde_json::to_writer(out, value)?))
}

/// The sheets are shown even where no study can be made of them, so that the user can say how.
fn read(Import { file, input, .. }: &Import, console: &Console) -> Outcome {
    let options = input.options().unwrap_or_default();
    let sheets = fmea_import::samples(&input::read_bytes(file)?, &options).unwrap_or_default();
    let report = input.report(file, console);
    let mut preview = report.as_ref().map(Preview::of).unwrap_or_default();
    preview.sheets = sheets;
    save(PREVIEW, &preview)?;
    save(TREE, &Tree::of(report?.study))?;
    Ok(ExitCode::SUCCESS)
}
