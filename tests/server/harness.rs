//! Real servers and their clients. With FMEA_TEST_POSTGRES there are two instances, and a client goes
//! to each in turn, as through a load balancer.

use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Command, Output, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, RwLock, mpsc};
use std::time::Duration;

use serde_json::{Value, json};

pub(crate) const PROGRAM: &str = env!("CARGO_BIN_EXE_fmea");
pub(crate) const PASSWORD: &str = "correct horse";

pub(crate) fn postgres() -> Option<String> {
    std::env::var("FMEA_TEST_POSTGRES").ok()
}

pub(crate) fn new_id() -> String {
    format!("x{:x}", fastrand::u64(..))
}

#[track_caller]
pub(crate) fn succeeds(command: &mut Command) -> Output {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    output
}

pub(crate) struct Instance {
    pub(crate) process: Child,
    pub(crate) printed: String,
    pub(crate) address: String,
}

pub(crate) struct Site {
    pub(crate) folder: tempfile::TempDir,
    pub(crate) database: String,
    pub(crate) flags: Vec<String>,
    pub(crate) instances: Vec<Instance>,
    addresses: Arc<RwLock<Vec<String>>>,
}

impl Site {
    /// With an empty database, and nothing running.
    pub(crate) fn prepare(postgres: Option<String>) -> Self {
        let (folder, name) = (tempfile::tempdir().unwrap(), new_id());
        let database =
            postgres.map_or(folder.path().join("дані 100%?.sqlite").display().to_string(), |server| {
                succeeds(Command::new("psql").args([
                    &format!("{server}/postgres"),
                    "-c",
                    &format!("CREATE DATABASE {name}"),
                ]));
                format!("{server}/{name}")
            });
        Self { folder, database, flags: Vec::new(), instances: Vec::new(), addresses: Arc::default() }
    }

    pub(crate) fn with_flags(flags: &[&str]) -> Self {
        let mut site = Self::prepare(postgres());
        site.flags = flags.iter().map(|flag| (*flag).to_owned()).collect();
        site.start();
        site
    }

    /// With its administrator.
    pub(crate) fn new() -> (Self, Client) {
        let site = Self::with_flags(&[]);
        let admin = site.set_up();
        (site, admin)
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub(crate) fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(PROGRAM);
        command
            .current_dir(self.folder.path())
            .env("FMEA_DATABASE", &self.database)
            .args(arguments)
            .args(["--lang", "en"]);
        command
    }

    pub(crate) fn launch(&self, mut command: Command) -> Instance {
        let log = std::fs::OpenOptions::new().create(true).append(true).open(self.path("log")).unwrap();
        let mut process = command.stdout(Stdio::piped()).stderr(log).spawn().unwrap();
        let mut printed = String::new();
        for line in BufReader::new(process.stdout.take().unwrap()).lines().map(Result::unwrap) {
            printed += &format!("{line}\n");
            if line.starts_with("Serving") {
                break;
            }
        }
        assert!(printed.contains("Serving"), "{}", self.log());
        let started = self.log().lines().rfind(|line| line.contains(r#""started""#)).unwrap().to_owned();
        let address =
            serde_json::from_str::<Value>(&started).unwrap()["address"].as_str().unwrap().to_owned();
        Instance { process, printed, address }
    }

    pub(crate) fn log(&self) -> String {
        std::fs::read_to_string(self.path("log")).unwrap()
    }

    /// Starts as many instances as are missing.
    pub(crate) fn start(&mut self) {
        while self.instances.len() < 1 + usize::from(self.database.starts_with("postgres")) {
            let mut command = self.command(&["serve", "--listen", "127.0.0.1:0"]);
            command.args(&self.flags);
            self.instances.push(self.launch(command));
        }
        *self.addresses.write().unwrap() = self.instances.iter().map(|it| it.address.clone()).collect();
    }

    /// SIGKILL.
    pub(crate) fn kill(&mut self, index: usize) {
        let mut instance = self.instances.remove(index);
        instance.process.kill().unwrap();
        instance.process.wait().unwrap();
    }

    pub(crate) fn restart(&mut self) {
        (0..self.instances.len()).for_each(|_| self.kill(0));
        self.start();
    }

    pub(crate) fn visitor(&self) -> Client {
        let config = ureq::Agent::config_builder()
            .proxy(None)
            .http_status_as_error(false)
            .allow_non_standard_methods(true);
        let agent = config.timeout_recv_response(Some(Duration::from_secs(120))).build().into();
        Client {
            agent,
            addresses: self.addresses.clone(),
            turn: Arc::default(),
            headers: Vec::new(),
            id: String::new(),
        }
    }

    pub(crate) fn set_up(&self) -> Client {
        let link = self.instances[0].printed.lines().find(|line| line.contains("#/join/")).unwrap();
        self.visitor().join(link, "admin")
    }

    pub(crate) fn sign_in(&self, login: &str, password: &str) -> Client {
        self.visitor()
            .entered(self.visitor().post("/api/session", json!({ "login": login, "password": password })))
    }

    pub(crate) fn invite(&self, admin: &Client, login: &str) -> Client {
        let invitation = admin.post("/api/invitations", json!({ "name": login })).ok();
        self.visitor().join(invitation["link"].as_str().unwrap(), login)
    }
}

impl Drop for Site {
    fn drop(&mut self) {
        (0..self.instances.len()).for_each(|_| self.kill(0));
    }
}

pub(crate) struct Answer {
    pub(crate) status: u16,
    pub(crate) headers: ureq::http::HeaderMap,
    pub(crate) bytes: Vec<u8>,
}

impl Answer {
    pub(crate) fn text(&self) -> String {
        String::from_utf8_lossy(&self.bytes).into_owned()
    }

    pub(crate) fn json(&self) -> Value {
        serde_json::from_slice(&self.bytes).unwrap_or_default()
    }

    pub(crate) fn header(&self, name: &str) -> &str {
        self.headers.get(name).map_or("", |value| value.to_str().unwrap())
    }

    #[track_caller]
    pub(crate) fn ok(&self) -> Value {
        assert!(self.status < 300, "{}: {}", self.status, self.text());
        self.json()
    }

    #[track_caller]
    pub(crate) fn refused(&self, status: u16, code: &str) -> Value {
        assert_eq!((self.status, self.json()["code"].as_str()), (status, Some(code)), "{}", self.text());
        self.json()
    }
}

#[derive(Clone)]
pub(crate) struct Client {
    agent: ureq::Agent,
    addresses: Arc<RwLock<Vec<String>>>,
    turn: Arc<AtomicUsize>,
    pub(crate) headers: Vec<(&'static str, String)>,
    pub(crate) id: String,
}

impl Client {
    pub(crate) fn with(&self, name: &'static str, value: &str) -> Self {
        let mut client = self.clone();
        client.headers.retain(|(known, _)| *known != name);
        client.headers.extend((!value.is_empty()).then(|| (name, value.to_owned())));
        client
    }

    #[track_caller]
    fn entered(&self, answer: Answer) -> Self {
        let id = answer.ok()["user"]["id"].as_str().unwrap().to_owned();
        Self {
            id,
            ..self.with("cookie", answer.header("set-cookie").split(';').next().unwrap()).with("x-fmea", "1")
        }
    }

    #[track_caller]
    pub(crate) fn join(&self, link: &str, login: &str) -> Self {
        let (secret, name) = (link.rsplit('/').next(), format!("The {login}"));
        self.entered(self.post(
            "/api/links/accept",
            json!({ "secret": secret, "login": login, "name": name, "password": PASSWORD }),
        ))
    }

    pub(crate) fn by_token(&self) -> Self {
        let token = self.post("/api/tokens", json!({ "name": "script" })).ok();
        self.with("cookie", "")
            .with("x-fmea", "")
            .with("authorization", &format!("Bearer {}", token["secret"].as_str().unwrap()))
    }

    /// Only the given instance from now on, over connections of its own.
    pub(crate) fn at(&self, site: &Site, instance: usize) -> Self {
        let address = site.instances[instance % site.instances.len()].address.clone();
        Self { addresses: Arc::new(RwLock::new(vec![address])), agent: site.visitor().agent, ..self.clone() }
    }

    fn begin(
        &self,
        method: &str,
        path: &str,
        body: &[u8],
    ) -> Result<ureq::http::Response<ureq::Body>, ureq::Error> {
        let addresses = self.addresses.read().unwrap().clone();
        let address = &addresses[self.turn.fetch_add(1, Ordering::Relaxed) % addresses.len()];
        let mut request =
            ureq::http::Request::builder().method(method).uri(format!("http://{address}{path}"));
        for (name, value) in &self.headers {
            request = request.header(*name, value);
        }
        if body.is_empty() && method != "POST" {
            return self.agent.run(request.body(())?);
        }
        request.headers_mut().unwrap().entry("content-type").or_insert("application/json".parse().unwrap());
        self.agent.run(request.body(body)?)
    }

    /// An answer that never ends comes without its body.
    pub(crate) fn attempt(&self, method: &str, path: &str, body: &[u8]) -> Result<Answer, ureq::Error> {
        let (parts, mut body) = self.begin(method, path, body)?.into_parts();
        let is_stream = body.mime_type() == Some("text/event-stream");
        let bytes = if is_stream { Vec::new() } else { body.with_config().limit(1 << 30).read_to_vec()? };
        Ok(Answer { status: parts.status.as_u16(), headers: parts.headers, bytes })
    }

    pub(crate) fn send(&self, method: &str, path: &str, body: Value) -> Answer {
        self.attempt(method, path, if body.is_null() { String::new() } else { body.to_string() }.as_bytes())
            .unwrap()
    }

    pub(crate) fn get(&self, path: &str) -> Answer {
        self.send("GET", path, Value::Null)
    }

    pub(crate) fn post(&self, path: &str, body: Value) -> Answer {
        self.send("POST", path, body)
    }

    /// Returns the path of the upload.
    pub(crate) fn upload(&self, name: &str, content: impl AsRef<[u8]>) -> String {
        let upload =
            self.attempt("POST", &format!("/api/uploads?name={name}"), content.as_ref()).unwrap().ok();
        format!("/api/uploads/{}", upload["id"].as_str().unwrap())
    }

    /// Returns the path of the study.
    #[track_caller]
    pub(crate) fn import(&self, content: impl AsRef<[u8]>) -> String {
        path_of(&self.post(&format!("{}/import", self.upload("sheet.csv", content)), json!({})).ok())
    }

    pub(crate) fn edit(&self, study: &str, edits: Value) -> Answer {
        self.post(&format!("{study}/edits"), json!({ "id": new_id(), "edits": edits }))
    }

    pub(crate) fn give(&self, study: &str, member: &Self, role: &str) {
        self.send("PUT", &format!("{study}/members/{}", member.id), json!({ "role": role })).ok();
    }

    /// Calls `hear` with the name and the data of each event, on a thread of its own, until it returns false.
    pub(crate) fn follow(&self, path: &str, mut hear: impl FnMut(&str, &str) -> bool + Send + 'static) {
        let response = self.begin("GET", path, &[]).unwrap();
        assert_eq!(response.status(), 200);
        std::thread::spawn(move || {
            let mut lines = BufReader::new(response.into_body().into_reader()).lines().map_while(Result::ok);
            while let (Some(name), Some(data), _) = (lines.next(), lines.next(), lines.next())
                && hear(&name["event: ".len()..], &data["data: ".len()..])
            {}
        });
    }

    pub(crate) fn listen(&self, path: &str) -> Stream {
        let (sender, events) = mpsc::channel();
        self.follow(path, move |name, data| {
            sender.send((name.to_owned(), serde_json::from_str(data).unwrap())).is_ok()
        });
        Stream(events)
    }
}

pub(crate) struct Stream(mpsc::Receiver<(String, Value)>);

impl Stream {
    /// `None` once the server has ended it.
    #[track_caller]
    pub(crate) fn next(&self) -> Option<(String, Value)> {
        match self.0.recv_timeout(Duration::from_secs(60)) {
            Err(mpsc::RecvTimeoutError::Timeout) => panic!("the stream is silent"),
            event => event.ok(),
        }
    }

    /// Passes over the events of other names.
    #[track_caller]
    pub(crate) fn until(&self, wanted: &str) -> Value {
        let mut events = std::iter::from_fn(|| self.next()).take(2000);
        let mut heartbeats = 0;
        let found = events.find(|(name, _)| {
            heartbeats += usize::from(name == "heartbeat");
            name == wanted || heartbeats > 3
        });
        found.filter(|(name, _)| name == wanted).unwrap_or_else(|| panic!("no event {wanted}")).1
    }
}

pub(crate) fn path_of(study: &Value) -> String {
    format!("/api/studies/{}", study["id"].as_str().unwrap())
}

pub(crate) fn set(node: &str, field: &str, old: impl Into<Value>, value: impl Into<Value>) -> Value {
    json!({ "op": "set", "node": node, "field": field, "old": old.into(), "value": value.into() })
}

/// A node of a tree, by its id.
pub(crate) fn node<'a>(tree: &'a Value, id: &str) -> Option<&'a Value> {
    if tree["id"] == id {
        Some(tree)
    } else {
        tree["children"].as_array()?.iter().find_map(|child| node(child, id))
    }
}
