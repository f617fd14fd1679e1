//! What all routes share. The signature of a handler says who may call it, what it takes and what it
//! gives, and both the router and the OpenAPI document are made from that.

mod callers;
mod guard;
mod input;
mod openapi;
mod output;

use std::net::SocketAddr;
use std::sync::Arc;

use axum::Router;
use axum::extract::{ConnectInfo, FromRequestParts, RawPathParams, Request};
use axum::http::{Method, StatusCode};
use axum::response::Response;
use axum::routing::{MethodFilter, on};
use futures_util::FutureExt;
use futures_util::future::BoxFuture;

use crate::App;
use crate::error::{Error, Result};
pub(crate) use callers::{
    Admin, Approver, Call, Caller, Editor, InBrowser, Owner, StudyMember, User, Viewer,
};
pub(crate) use guard::Site;
pub(crate) use input::{Bytes, Input, Json, LargeJson, Query, checked};
pub(crate) use openapi::Operation;
pub(crate) use output::{Created, Download, Events, Output, WithCookie, Written, event};

type Handler = Arc<dyn Fn(Call, axum::body::Body) -> BoxFuture<'static, Result<Response>> + Send + Sync>;

pub(crate) struct Api {
    routes: Vec<(Method, &'static str, Handler)>,
    document: openapi::Document,
}

impl Api {
    pub(crate) fn new() -> Self {
        Self { routes: Vec::new(), document: openapi::Document::new() }
    }

    /// `route` is such as `GET /api/studies`. The body is read only once the caller is admitted.
    pub(crate) fn add<C, I, O, F>(
        &mut self,
        route: &'static str,
        summary: &'static str,
        handler: fn(C, I) -> F,
    ) where
        C: Caller + 'static,
        I: Input + 'static,
        O: Output + 'static,
        F: Future<Output = Result<O>> + Send + 'static,
    {
        let (method, path) = route.split_once(' ').expect("a method and a path");
        self.document.add(method, path, summary, C::access(), |operation| {
            I::describe(operation);
            O::describe(operation);
        });
        let handler = move |call: Call, body| {
            async move {
                let request = call.request.clone();
                let caller = C::admit(call).await?;
                handler(caller, I::read(&request, body).await?).await?.respond()
            }
            .boxed()
        };
        self.routes.push((method.parse().expect("a method"), path, Arc::new(handler)));
    }

    pub(crate) fn document(&mut self) -> String {
        self.document.finish().to_string()
    }

    pub(crate) fn router(self, app: Arc<App>, page: fn(&Call) -> Option<Response>) -> Router {
        let serve = |handler: Handler| {
            let app = app.clone();
            move |request: Request| answer(app.clone(), handler.clone(), request)
        };
        let mut router = Router::new();
        for (method, path, handler) in self.routes {
            router = router
                .route(path, on(MethodFilter::try_from(method).expect("a usual method"), serve(handler)));
        }
        let elsewhere: Handler = Arc::new(move |call, _| {
            std::future::ready(page(&call).ok_or_else(|| Error::not_found("path"))).boxed()
        });
        let wrong_method: Handler = Arc::new(|_, _| {
            std::future::ready(Err(Error::new(StatusCode::METHOD_NOT_ALLOWED, "method"))).boxed()
        });
        router.method_not_allowed_fallback(serve(wrong_method)).fallback(serve(elsewhere))
    }
}

async fn answer(app: Arc<App>, handler: Handler, request: Request) -> Response {
    let (started, (mut parts, body)) = (std::time::Instant::now(), request.into_parts());
    let in_path = RawPathParams::from_request_parts(&mut parts, &()).await;
    let in_path = in_path.iter().flatten().map(|(name, value)| (name.to_owned(), value.to_owned())).collect();
    let peer = parts.extensions.get::<ConnectInfo<SocketAddr>>().map(|peer| peer.0.ip());
    let call = Call::new(app.clone(), parts, in_path, peer);
    let (request, words, user) = (call.request.clone(), call.words, call.known_as.clone());
    // A task of its own is not cut off in mid-transaction when the client goes, and keeps a panic to itself.
    let outcome = match app.site.check(&request) {
        Ok(()) => tokio::spawn(handler(call, body)).await.unwrap_or_else(|panic| Err(panic.into())),
        Err(refusal) => Err(refusal),
    };
    let mut response = outcome.unwrap_or_else(|error| output::refusal(error, words));
    app.site.protect(response.headers_mut());
    let (status, ms) = (response.status().as_u16(), started.elapsed().as_millis() as u64);
    // The query may hold what was searched for.
    tracing::info!(method = %request.method, path = request.uri.path(), status, ms, user = user.get(), "request");
    response
}
