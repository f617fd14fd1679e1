//! The routes. Programs rely on them: fields and routes are added, never changed.

mod accounts;
mod comments;
mod documents;
mod edits;
mod events;
mod history;
mod links;
mod members;
mod reference;
mod revisions;
mod search;
mod studies;
mod uploads;
mod users;
mod views;

use crate::http::Api;

#[rustfmt::skip]
pub(crate) fn add_routes(api: &mut Api) {
    api.add("GET /api/health", "Whether the server can reach its database", reference::health);
    api.add("GET /api/openapi.json", "This document", reference::openapi);
    api.add("GET /api/reference", "The methods, kinds of study, examples and documents", reference::reference);

    api.add("GET /api/session", "Who is signed in, if anyone", accounts::session);
    api.add("POST /api/session", "Sign in", accounts::sign_in);
    api.add("DELETE /api/session", "Sign out", accounts::sign_out);
    api.add("PUT /api/account/password", "Change one's password, and end one's other sessions", accounts::change_password);
    api.add("GET /api/tokens", "One's API tokens", accounts::tokens);
    api.add("POST /api/tokens", "Make an API token", accounts::create_token);
    api.add("DELETE /api/tokens/{token}", "Revoke an API token", accounts::revoke_token);
    api.add("POST /api/links/inspect", "What a one-time link is for", links::inspect);
    api.add("POST /api/links/accept", "Use a one-time link, and sign in", links::accept);

    api.add("GET /api/users", "The accounts", users::list);
    api.add("PATCH /api/users/{user}", "Rename, disable or promote an account", users::change);
    api.add("POST /api/users/{user}/reset", "Make a link that sets a new password", users::reset);
    api.add("GET /api/invitations", "The open invitations", users::invitations);
    api.add("POST /api/invitations", "Make a link that creates an account", users::invite);
    api.add("DELETE /api/invitations/{invitation}", "Withdraw an invitation", users::withdraw);

    api.add("GET /api/actions", "The open actions of all studies that one may see", search::actions);
    api.add("GET /api/search", "Search the failures and controls of all studies that one may see", search::search);

    api.add("POST /api/uploads", "Upload a worksheet or a study file", uploads::upload);
    api.add("POST /api/uploads/{upload}/preview", "How an upload is read", uploads::preview);
    api.add("POST /api/uploads/{upload}/import", "Make a study of an upload", uploads::import);

    api.add("GET /api/studies", "The studies that one may see", studies::list);
    api.add("POST /api/studies", "Start a study", studies::create);
    api.add("GET /api/studies/{study}", "A study with its content and its results", studies::open);
    api.add("GET /api/studies/{study}/status", "A study without its content", studies::status);
    api.add("POST /api/studies/{study}/copy", "Copy a study, or start a new one from it", studies::copy);
    api.add("POST /api/studies/{study}/archive", "Put a study away; it can still be read", studies::archive);
    api.add("POST /api/studies/{study}/restore", "Take a study out of the archive", studies::restore);

    api.add("POST /api/studies/{study}/edits", "Apply a batch of edits", edits::apply);
    api.add("POST /api/studies/{study}/undo", "Take back a change of one's own", edits::undo);
    api.add("GET /api/studies/{study}/events", "Changes, results and cursors as they happen", events::stream);
    api.add("POST /api/studies/{study}/presence", "Show the others where one is", events::presence);
    api.add("GET /api/studies/{study}/changes", "The history of a study or of a row", history::changes);
    api.add("GET /api/studies/{study}/diff", "What differs between two revisions", history::diff);

    api.add("GET /api/studies/{study}/revisions", "The revisions", revisions::list);
    api.add("POST /api/studies/{study}/revisions", "Freeze the study as a named revision", revisions::create);
    api.add("POST /api/studies/{study}/revisions/{number}/confirm", "Confirm a revision as the responsible engineer", revisions::confirm);
    api.add("POST /api/studies/{study}/revisions/{number}/approve", "Approve a confirmed revision", revisions::approve);

    api.add("GET /api/studies/{study}/comments", "The comments", comments::list);
    api.add("POST /api/studies/{study}/comments", "Comment on a row", comments::add);
    api.add("PATCH /api/studies/{study}/comments/{comment}", "Resolve a comment, or open it again", comments::resolve);

    api.add("GET /api/studies/{study}/members", "The members", members::list);
    api.add("PUT /api/studies/{study}/members/{user}", "Give a user a role", members::set);
    api.add("DELETE /api/studies/{study}/members/{user}", "Take a user off the study", members::remove);

    api.add("GET /api/studies/{study}/file", "The study file", documents::file);
    api.add("GET /api/studies/{study}/report", "A form, a report or a picture", documents::report);
    api.add("GET /api/studies/{study}/analysis", "What `fmea analyze --json` gives for the study file", documents::analysis);
    api.add("GET /api/studies/{study}/tree", "What `fmea tree` gives for an effect or a mode", documents::tree);

    api.add("GET /api/studies/{study}/cells", "The computed cells of a form's columns", views::cells);
    api.add("GET /api/studies/{study}/numbers", "The tables of rates, budgets and FMEDA", views::numbers);
    api.add("GET /api/studies/{study}/risk", "The plot and the drill-down", views::risk);
    api.add("GET /api/studies/{study}/occurrence", "The rating for a frequency, a probability or a Cpk", views::occurrence);
}
