//! Writes a file whole or not at all, and never over an input.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use fmea_locale::Message;

use crate::console::Console;
use crate::failure::{Failure, Outcome};

/// Opening a pipe would wait for ever, and a rename would put a file in the place of /dev/null.
fn refuse_device(path: &Path) -> Outcome<()> {
    if fs::metadata(path).is_ok_and(|found| !found.is_file() && !found.is_dir()) {
        return Err(Failure::in_file(path, Message::new("error-output-is-device")));
    }
    Ok(())
}

pub(crate) fn refuse_input(path: &Path, input: &Path) -> Outcome<()> {
    refuse_device(path)?;
    if same_file::is_same_file(path, input).unwrap_or(false) {
        return Err(Failure::in_file(path, Message::new("error-output-is-input")));
    }
    Ok(())
}

pub(crate) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub(crate) fn write(path: &Path, fill: impl FnOnce(&mut BufWriter<&File>) -> io::Result<()>) -> Outcome<()> {
    refuse_device(path)?;
    let attempt = || {
        // Through a link, the file that it points to is the one to replace.
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let existing = fs::metadata(&target).ok().map(|metadata| metadata.permissions());
        if existing.as_ref().is_some_and(fs::Permissions::readonly) {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        let folder =
            target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        // `File::create_new` gives the usual permissions; a temporary file's own are private.
        let draft =
            tempfile::Builder::new().prefix(".fmea-").make_in(folder, |path| File::create_new(path))?;
        let mut out = BufWriter::with_capacity(1 << 16, draft.as_file());
        fill(&mut out)?;
        out.flush()?;
        drop(out);
        existing.map_or(Ok(()), |permissions| draft.as_file().set_permissions(permissions))?;
        draft.as_file().sync_all()?;
        draft.persist(&target).map(drop).map_err(|failure| failure.error)
    };
    attempt().map_err(|error: io::Error| Failure::of_io(path, "error-write", &error))
}

/// Writes a file that people go on to edit, so one that exists is replaced only when they say so.
pub(crate) fn write_yaml(console: &Console, path: Option<&Path>, force: bool, text: &str) -> Outcome<()> {
    let Some(path) = path else { return console.print_data(|out| out.write_all(text.as_bytes())) };
    if !matches!(&*extension(path), "yaml" | "yml") {
        return Err(Failure::in_file(path, Message::new("error-not-yaml")));
    }
    if !force && fs::read(path).is_ok_and(|old| !old.is_empty() && old != text.as_bytes()) {
        return Err(Failure::in_file(path, Message::new("error-exists")));
    }
    write(path, |out| out.write_all(text.as_bytes()))?;
    console.wrote(path);
    Ok(())
}
