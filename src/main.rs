//! The `fmea` command.

mod arguments;
mod commands;
mod console;
mod failure;
mod input;
mod output;
mod pdf;
mod target;

use std::process::ExitCode;

use fmea_locale::{Catalogue, Message};

use console::Console;
use failure::Failure;

// Reading a worksheet is mostly small allocations, which this allocator makes much cheaper.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().collect();
    let console = Console::new(Catalogue::of(arguments::language(&arguments)));
    // A panic inside a library that reads damaged files is caught there and becomes a plain error.
    static LAST_PANIC: std::sync::Mutex<String> = std::sync::Mutex::new(String::new());
    std::panic::set_hook(Box::new(|panic| {
        LAST_PANIC.lock().into_iter().for_each(|mut last| *last = panic.to_string())
    }));
    let run = std::panic::AssertUnwindSafe(|| {
        arguments::parse(&arguments, &console).and_then(|command| command.run(&console))
    });
    let outcome = std::panic::catch_unwind(run).unwrap_or_else(|_| {
        let detail = LAST_PANIC.lock().map(|last| last.clone()).unwrap_or_default();
        Err(Message::new("error-internal").with("detail", detail).into())
    });
    outcome.unwrap_or_else(|failure: Failure| failure.report(&console))
}
