//! Keeps other sites from using the server through a user's browser.

use std::net::IpAddr;

use axum::http::request::Parts;
use axum::http::{HeaderMap, HeaderValue, StatusCode, header};
use url::{Host, Url};

use crate::error::{Error, Result};

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; \
    connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

/// Where users find the server.
pub(crate) struct Site {
    pub(crate) url: Url,
    /// The URL is a proxy's, which tells the address of each client.
    pub(crate) is_proxied: bool,
}

pub(super) fn text(request: &Parts, name: impl header::AsHeaderName) -> Option<&str> {
    request.headers.get(name).map(|value| value.to_str().unwrap_or_default())
}

impl Site {
    fn is_secure(&self) -> bool {
        self.url.scheme() == "https"
    }

    pub(crate) fn link(&self, secret: &str) -> String {
        // A browser sends no fragment, so the secret stays out of every log.
        format!("{}#/join/{secret}", self.url)
    }

    pub(super) fn check(&self, request: &Parts) -> Result {
        let host = text(request, header::HOST).unwrap_or_default();
        let named = Url::parse(&format!("http://{host}")).ok();
        // Only a name can be pointed at this server by someone else.
        let is_ours = match named.as_ref().and_then(Url::host) {
            Some(Host::Domain(name)) => name == "localhost" || Some(name) == self.url.host_str(),
            address => address.is_some(),
        };
        if !is_ours && request.uri.path() != "/api/health" {
            return Err(Error::new(StatusCode::MISDIRECTED_REQUEST, "host").with("host", host).on("Host"));
        }
        let is_own = |origin: &str| {
            origin == self.url.origin().ascii_serialization() || origin.strip_prefix("http://") == Some(host)
        };
        if !request.method.is_safe() && !text(request, header::ORIGIN).is_none_or(is_own) {
            return Err(Error::forbidden("csrf").on("Origin"));
        }
        Ok(())
    }

    /// A page of another site can neither set a header of its own nor be allowed to: there is no CORS.
    pub(super) fn check_cookie_use(request: &Parts) -> Result {
        if request.method.is_safe() || request.headers.contains_key("x-fmea") {
            return Ok(());
        }
        Err(Error::forbidden("csrf").on("X-Fmea"))
    }

    pub(super) fn protect(&self, headers: &mut HeaderMap) {
        let fixed = [
            (header::CONTENT_SECURITY_POLICY, POLICY),
            (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
            (header::REFERRER_POLICY, "same-origin"),
            (header::CACHE_CONTROL, "no-store"),
        ];
        let secure = self.is_secure().then_some((header::STRICT_TRANSPORT_SECURITY, "max-age=31536000"));
        for (name, value) in fixed.into_iter().chain(secure) {
            headers.entry(name).or_insert(HeaderValue::from_static(value));
        }
    }

    fn cookie_name(&self) -> &'static str {
        if self.is_secure() { "__Host-fmea" } else { "fmea" }
    }

    /// With no seconds, it ends the session.
    pub(crate) fn cookie(&self, secret: &str, seconds: u64) -> String {
        let secure = if self.is_secure() { "; Secure" } else { "" };
        format!(
            "{}={secret}; Path=/; Max-Age={seconds}; HttpOnly; SameSite=Strict{secure}",
            self.cookie_name()
        )
    }

    pub(super) fn session<'a>(&self, request: &'a Parts) -> Option<&'a str> {
        let headers = request.headers.get_all(header::COOKIE).into_iter();
        let cookies = headers.flat_map(|header| header.as_bytes().split(|byte| *byte == b';'));
        cookies
            .filter_map(|cookie| str::from_utf8(cookie).ok())
            .find_map(|cookie| cookie.trim().strip_prefix(self.cookie_name())?.strip_prefix('='))
    }

    /// Of the addresses in the header, only the last is the proxy's own word.
    pub(super) fn client(&self, request: &Parts, peer: Option<IpAddr>) -> Option<IpAddr> {
        let forwarded =
            request.headers.get_all("x-forwarded-for").into_iter().next_back().filter(|_| self.is_proxied);
        forwarded.and_then(|list| list.to_str().ok()?.rsplit(',').next()?.trim().parse().ok()).or(peer)
    }
}
