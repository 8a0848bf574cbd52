//! Gives each recorded container a fixture, so that it is the case's own.

use serde_json::{Value, json};

use super::text::{literal, numbered, variable};
use crate::import::recording::exchange::{Exchange, Url};
use crate::protocol::operation::Level;
use crate::protocol::operation::Operation::{CreateContainer, DeleteContainer, SetContainerAcl};

struct Container {
    recorded_name: String,
    /// Before the recording began. None until an answer shows it.
    existed: Option<bool>,
    is_public: bool,
    is_deleted: bool,
}

#[derive(Default)]
pub struct Containers(Vec<Container>);

impl Containers {
    fn index(&mut self, name: &str) -> usize {
        let known = self
            .0
            .iter()
            .position(|container| container.recorded_name == name);
        known.unwrap_or_else(|| {
            self.0.push(Container {
                recorded_name: name.to_owned(),
                existed: None,
                is_public: false,
                is_deleted: false,
            });
            self.0.len() - 1
        })
    }

    pub fn fixture(&mut self, url: &Url) -> String {
        numbered("box", self.index(&url.container))
    }

    /// `attribute` is `path` or `url`.
    pub fn address(&mut self, url: &Url, attribute: &str) -> String {
        if url.level() == Level::Account {
            return "/".into();
        }
        let container = variable(&format!("{}.{attribute}", self.fixture(url)));
        match url.level() {
            Level::Blob => format!("{container}/{}", literal(&url.raw_blob.replace(' ', "%20"))),
            _ => container,
        }
    }

    pub fn is_public(&self, url: &Url) -> bool {
        self.0
            .iter()
            .any(|container| container.recorded_name == url.container && container.is_public)
    }

    pub fn is_deleted(&self, url: &Url) -> bool {
        self.0
            .iter()
            .any(|container| container.recorded_name == url.container && container.is_deleted)
    }

    pub fn learn(&mut self, exchange: &Exchange) {
        if exchange.url.level() == Level::Account {
            return;
        }
        let index = self.index(&exchange.url.container);
        let container = &mut self.0[index];
        let existed = match exchange.status {
            _ if exchange.has_code(&["ContainerNotFound"]) => Some(false),
            400..=403 => None,
            status if exchange.is(CreateContainer) => Some(status == 409),
            404 if !exchange.has_code(&["BlobNotFound"]) => None,
            _ => Some(true),
        };
        container.existed = container.existed.or(existed);
        if exchange.succeeded() && (exchange.is(CreateContainer) || exchange.is(DeleteContainer)) {
            container.is_deleted = exchange.is(DeleteContainer);
        }
        if exchange.succeeded() && (exchange.is(CreateContainer) || exchange.is(SetContainerAcl)) {
            container.is_public = exchange.sent("x-ms-blob-public-access").is_some();
        }
    }

    pub fn fixtures(&self) -> impl Iterator<Item = (String, Value)> {
        self.0.iter().enumerate().map(|(index, container)| {
            let fixture = json!({"container": {"exists": container.existed == Some(true)}});
            (numbered("box", index), fixture)
        })
    }
}
