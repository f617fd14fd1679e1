//! Every route, with every role and with none.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::harness::{Client, PASSWORD, Site, new_id, set};
use crate::{HOSE, each};

/// The least that a route needs, from the lowest up. `session` is a user who does not come with a token.
const LEVELS: [&str; 6] = ["anyone", "user", "viewer", "editor", "approver", "owner"];

const ROUTES: &str = "
    anyone   GET /api/health
    anyone   GET /api/openapi.json
    anyone   GET /api/session
    anyone   POST /api/session
    anyone   POST /api/links/inspect
    anyone   POST /api/links/accept
    session  DELETE /api/session
    session  PUT /api/account/password
    session  GET /api/tokens
    session  POST /api/tokens
    session  DELETE /api/tokens/{token}
    admin    PATCH /api/users/{user}
    admin    POST /api/users/{user}/reset
    admin    GET /api/invitations
    admin    POST /api/invitations
    admin    DELETE /api/invitations/{invitation}
    user     GET /api/reference
    user     GET /api/users
    user     GET /api/actions
    user     GET /api/search?q=leak
    user     POST /api/uploads?name=a.csv
    user     POST /api/uploads/{upload}/preview
    user     POST /api/uploads/{upload}/import
    user     GET /api/studies
    user     POST /api/studies
    viewer   GET /api/studies/{study}
    viewer   GET /api/studies/{study}/status
    viewer   POST /api/studies/{study}/copy
    viewer   GET /api/studies/{study}/events
    viewer   POST /api/studies/{study}/presence
    viewer   GET /api/studies/{study}/changes
    viewer   GET /api/studies/{study}/diff?from=1
    viewer   GET /api/studies/{study}/revisions
    viewer   GET /api/studies/{study}/comments
    viewer   POST /api/studies/{study}/comments
    viewer   GET /api/studies/{study}/members
    viewer   GET /api/studies/{study}/file
    viewer   GET /api/studies/{study}/report?format=md
    viewer   GET /api/studies/{study}/analysis
    viewer   GET /api/studies/{study}/tree
    viewer   GET /api/studies/{study}/cells?contents=rpn
    viewer   GET /api/studies/{study}/numbers
    viewer   GET /api/studies/{study}/risk
    viewer   GET /api/studies/{study}/occurrence?of=cpk&value=1
    editor   POST /api/studies/{study}/edits
    editor   POST /api/studies/{study}/undo
    editor   POST /api/studies/{study}/revisions
    editor   POST /api/studies/{study}/revisions/{number}/confirm
    editor   PATCH /api/studies/{study}/comments/{comment}
    approver POST /api/studies/{study}/revisions/{number}/approve
    owner    PUT /api/studies/{study}/members/{user}
    owner    DELETE /api/studies/{study}/members/{user}
    owner    POST /api/studies/{study}/archive
    owner    POST /api/studies/{study}/restore
";

fn routes() -> impl Iterator<Item = [&'static str; 3]> {
    ROUTES.trim().lines().map(|line| line.split_whitespace().collect::<Vec<_>>().try_into().unwrap())
}

/// One that the route takes, so that a refusal can only be about who sends it.
fn body(method: &str, path: &str) -> Value {
    match path.rsplit('/').next().unwrap() {
        _ if matches!(method, "GET" | "DELETE") => Value::Null,
        "session" => json!({ "login": "spare", "password": PASSWORD }),
        "inspect" => json!({ "secret": "none" }),
        "accept" => json!({ "secret": "none", "password": PASSWORD }),
        "password" => json!({ "old": PASSWORD, "new": "short" }),
        "tokens" | "invitations" => json!({ "name": "a" }),
        "presence" => json!({ "client": "a" }),
        "comments" => json!({ "node": "c1", "text": "Why?" }),
        "{comment}" => json!({ "is_resolved": true }),
        "edits" => json!({ "id": new_id(), "edits": [set("c1", "no-action", Value::Null, "Later")] }),
        "undo" => json!({ "id": new_id() }),
        "revisions" => json!({ "name": "A", "version": 0 }),
        "{user}" if method == "PUT" => json!({ "role": "viewer" }),
        _ => json!({}),
    }
}

#[test]
fn the_table_has_every_route() {
    let document = Site::with_flags(&[]).visitor().get("/api/openapi.json").ok();
    let paths = document["paths"].as_object().unwrap().iter();
    let served: BTreeSet<_> = paths
        .flat_map(|(path, methods)| {
            methods.as_object().unwrap().keys().map(move |method| (method.to_uppercase(), &**path))
        })
        .collect();
    assert_eq!(
        served,
        routes().map(|[_, method, path]| (method.to_owned(), path.split('?').next().unwrap())).collect()
    );
}

#[test]
fn every_route_admits_its_roles_and_no_others() {
    let (site, admin) = Site::new();
    let [spare, members @ ..] =
        ["spare", "user", "viewer", "editor", "approver", "owner"].map(|login| site.invite(&admin, login));
    let study = members[4].import(HOSE);
    (1..4).for_each(|index| members[4].give(&study, &members[index], LEVELS[index + 1]));
    members[4].post(&format!("{study}/revisions"), json!({ "name": "A", "version": 0 })).ok();
    let strangers =
        [site.visitor(), site.visitor().with("authorization", "Bearer 0"), admin.with("cookie", "fmea=0")];
    let mut callers: Vec<(&str, Client, bool)> =
        strangers.into_iter().map(|client| ("anyone", client, false)).collect();
    for (level, client) in LEVELS[1..].iter().copied().zip(&members).chain([("admin", &admin)]) {
        callers.extend([(level, client.by_token(), true), (level, client.clone(), false)]);
    }
    let rank = |level: &str| LEVELS.iter().position(|known| *known == level).unwrap_or(LEVELS.len());
    for (level, client, has_token) in &callers {
        // Signing out comes last, since it ends the session.
        let mut routes: Vec<_> = routes().collect();
        routes.sort_by_key(|route| route[1..] == ["DELETE", "/api/session"]);
        for [needed, method, path] in routes {
            let expected = match needed {
                "anyone" => None,
                _ if *level == "anyone" => Some((401, "signed-out")),
                "admin" if *level != "admin" => Some((403, "not-admin")),
                "admin" | "session" => has_token.then_some((403, "needs-session")),
                _ if rank(level) >= rank(needed) => None,
                _ if *level == "user" => Some((404, "not-found")),
                _ => Some((403, "role")),
            };
            let filled = path
                .replace("/api/studies/{study}", &study)
                .replace("{user}", &spare.id)
                .replace("{number}", "1");
            let answer = client.send(method, &filled.replace(['{', '}'], ""), body(method, path));
            let (error, is_hidden) =
                (answer.json(), answer.status == 404 && answer.json()["field"] == "study");
            let denial = (matches!(answer.status, 401 | 403) || is_hidden)
                .then(|| (answer.status, error["code"].as_str().unwrap()));
            assert_eq!(denial, expected, "{level} (token: {has_token}) {method} {path}: {}", answer.text());
            assert!(!matches!(answer.status, 400 | 405 | 500..), "{method} {path}: {}", answer.text());
        }
    }
}

#[test]
fn lists_searches_and_streams_show_only_what_one_may_see() {
    let (site, admin) = Site::new();
    let [owner, other] = ["owner", "other"].map(|login| site.invite(&admin, login));
    let study = owner.import(HOSE);
    let action = json!({ "id": "a", "kind": "action", "fields": { "action": "Redesign" } });
    owner.edit(&study, json!([{ "op": "insert", "to": { "parent": "c1" }, "node": action }])).ok();
    let counts = |client: &Client| {
        ["/api/studies", "/api/search?q=leak", "/api/actions"]
            .map(|path| client.get(path).ok().as_array().unwrap().len())
    };
    assert_eq!([&owner, &admin, &other].map(counts), [[1; 3], [1; 3], [0; 3]]);
    for role in &LEVELS[2..] {
        owner.give(&study, &other, role);
        assert_eq!((counts(&other), each(&other.get("/api/studies").ok(), "role")), ([1; 3], json!([role])));
    }
    let stream = other.at(&site, 0).listen(&format!("{study}/events"));
    stream.until("ready");
    owner.at(&site, 1).send("DELETE", &format!("{study}/members/{}", other.id), Value::Null).ok();
    assert_eq!((stream.next(), counts(&other)), (None, [0; 3]));
    other.post(&format!("{}/preview", owner.upload("a.csv", HOSE)), json!({})).refused(404, "not-found");
    owner.send("DELETE", &format!("{study}/members/{}", owner.id), Value::Null).refused(409, "last-owner");
}

#[test]
fn other_sites_cannot_use_a_session() {
    let (_site, admin) = Site::new();
    admin.with("x-fmea", "").post("/api/studies", json!({})).refused(403, "csrf");
    for origin in ["https://elsewhere.example", "null"] {
        admin.with("origin", origin).post("/api/studies", json!({})).refused(403, "csrf");
        admin
            .with("origin", origin)
            .post("/api/session", json!({ "login": "admin", "password": PASSWORD }))
            .refused(403, "csrf");
    }
    admin.with("host", "elsewhere.example").get("/api/studies").refused(421, "host");
    admin.with("host", "elsewhere.example").get("/api/health").ok();
    let answer = admin
        .with("host", "localhost:1")
        .with("origin", "http://localhost:1")
        .post("/api/studies", json!({}));
    answer.ok();
    crate::assert_has(
        answer.header("content-security-policy"),
        &["default-src 'none'", "frame-ancestors 'none'"],
    );
    assert_eq!(answer.header("access-control-allow-origin"), "");
}

#[test]
fn behind_a_proxy_cookies_are_secure_and_clients_are_told_apart() {
    let site = Site::with_flags(&["--public-url", "https://fmea.example"]);
    assert!(site.instances[0].printed.contains("https://fmea.example/#/join/"));
    site.set_up()
        .with("host", "fmea.example")
        .with("origin", "https://fmea.example")
        .post("/api/studies", json!({}))
        .ok();
    let from = |address: &str, password: &str| {
        site.visitor()
            .with("x-forwarded-for", address)
            .post("/api/session", json!({ "login": "admin", "password": password }))
    };
    (0..5).for_each(|forged| {
        _ = from(&format!("192.0.2.{forged}, 198.51.100.1"), "wrong").refused(401, "wrong-password")
    });
    from("198.51.100.1", PASSWORD).refused(429, "throttled");
    crate::assert_has(
        from("198.51.100.2", PASSWORD).header("set-cookie"),
        &["__Host-fmea=", "; Secure", "HttpOnly", "SameSite=Strict"],
    );
}
