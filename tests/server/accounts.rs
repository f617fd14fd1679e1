//! Accounts: the first administrator, invitations, passwords and sessions.

use serde_json::{Value, json};

use crate::harness::{Answer, PASSWORD, Site};
use crate::{HOSE, each};

fn try_password(site: &Site, login: &str, password: &str) -> Answer {
    site.visitor().post("/api/session", json!({ "login": login, "password": password }))
}

fn accept(site: &Site, link: &Value, login: &str, password: &str) -> Answer {
    let secret = link.as_str().unwrap().rsplit('/').next();
    site.visitor().post(
        "/api/links/accept",
        json!({ "secret": secret, "login": login, "name": "N", "password": password }),
    )
}

#[test]
fn the_first_link_makes_one_administrator() {
    let mut site = Site::with_flags(&[]);
    let link = |site: &Site| json!(site.instances[0].printed.lines().find(|line| line.contains("#/join/")));
    let first = link(&site);
    site.restart();
    let second = link(&site);
    assert_eq!(accept(&site, &second, "Анна", "short").refused(422, "invalid")["field"], "password");
    assert_eq!(accept(&site, &second, "Анна", PASSWORD).ok()["user"]["is_admin"], true);
    for spent in [first, second] {
        accept(&site, &spent, "other", PASSWORD).refused(410, "link-spent");
    }
    site.restart();
    assert_eq!(link(&site), Value::Null);
    assert_eq!(site.sign_in(" АННА ", PASSWORD).get("/api/session").ok()["user"]["login"], "анна");
}

#[test]
fn an_invitation_works_once_unless_it_is_withdrawn() {
    let (site, admin) = Site::new();
    let [kept, withdrawn] =
        ["Kept", "Withdrawn"].map(|name| admin.post("/api/invitations", json!({ "name": name })).ok());
    admin
        .send("DELETE", &format!("/api/invitations/{}", withdrawn["id"].as_str().unwrap()), Value::Null)
        .ok();
    assert_eq!(each(&admin.get("/api/invitations").ok(), "name"), json!(["Kept"]));
    accept(&site, &withdrawn["link"], "new", PASSWORD).refused(410, "link-spent");
    accept(&site, &kept["link"], "ADMIN", PASSWORD).refused(409, "login-taken");
    assert_eq!(accept(&site, &kept["link"], "new", PASSWORD).ok()["user"]["is_admin"], false);
    accept(&site, &kept["link"], "newer", PASSWORD).refused(410, "link-spent");
}

#[test]
fn a_new_password_ends_the_other_sessions() {
    let (site, here) = Site::new();
    let there = site.sign_in("admin", PASSWORD);
    let change =
        |old| here.send("PUT", "/api/account/password", json!({ "old": old, "new": "battery staple" }));
    assert_eq!(change("not the password").refused(422, "invalid")["field"], "old");
    change(PASSWORD).ok();
    assert_eq!([&here, &there].map(|client| client.get("/api/studies").status), [200, 401]);
    try_password(&site, "admin", PASSWORD).refused(401, "wrong-password");
    try_password(&site, "admin", "battery staple").ok();
    here.send("DELETE", "/api/session", Value::Null).ok();
    assert_eq!(here.get("/api/session").ok(), json!({ "user": null }));
}

#[test]
fn guessing_is_throttled_and_a_reset_lets_the_user_back_in() {
    let (site, admin) = Site::new();
    let user = site.invite(&admin, "user");
    let token = user.by_token();
    for login in ["user", "nobody"] {
        let statuses = std::thread::scope(|scope| {
            [(); 8]
                .map(|()| scope.spawn(|| try_password(&site, login, "guess").status))
                .map(|guess| guess.join().unwrap())
        });
        assert_eq!([401, 429].map(|status| statuses.iter().filter(|it| **it == status).count()), [5, 3]);
    }
    try_password(&site, "user", PASSWORD).refused(429, "throttled");
    try_password(&site, "admin", PASSWORD).ok();
    let reset = admin.post(&format!("/api/users/{}/reset", user.id), Value::Null).ok();
    accept(&site, &reset["link"], "", "battery staple").ok();
    try_password(&site, "user", "battery staple").ok();
    assert_eq!([user, token].map(|client| client.get("/api/studies").status), [401, 401]);
}

#[test]
fn revoking_a_token_or_an_account_ends_its_streams() {
    let (site, admin) = Site::new();
    let user = site.invite(&admin, "user");
    let (events, token) = (format!("{}/events", user.import(HOSE)), user.by_token());
    let [of_token, of_session] = [&token, &user].map(|client| client.at(&site, 0).listen(&events));
    _ = (of_token.until("ready"), of_session.until("ready"));
    let id = &user.get("/api/tokens").ok()[0]["id"];
    admin
        .send("DELETE", &format!("/api/tokens/{}", id.as_str().unwrap()), Value::Null)
        .refused(404, "not-found");
    user.at(&site, 1).send("DELETE", &format!("/api/tokens/{}", id.as_str().unwrap()), Value::Null).ok();
    assert_eq!((of_token.next(), token.get("/api/studies").status), (None, 401));
    of_session.until("refresh");
    admin.at(&site, 1).send("PATCH", &format!("/api/users/{}", user.id), json!({ "is_disabled": true })).ok();
    assert_eq!(of_session.next(), None);
    try_password(&site, "user", PASSWORD).refused(401, "wrong-password");
    admin
        .send("PATCH", &format!("/api/users/{}", admin.id), json!({ "is_admin": false }))
        .refused(409, "last-admin");
}

#[test]
fn the_operator_can_recover_an_account() {
    let (mut site, _) = Site::new();
    site.flags = vec!["--recover=Admin".to_owned()];
    site.restart();
    let link = json!(site.instances[0].printed.lines().find(|line| line.contains("#/join/")));
    assert_eq!(accept(&site, &link, "", "battery staple").ok()["user"]["login"], "admin");
}
