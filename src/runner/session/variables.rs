//! The variables of one attempt, which its concurrent steps share.

use std::cell::{Ref, RefCell};

use super::scope::{CaseScope, Place};
use crate::endpoint::Target;
use crate::endpoint::auth::credentials::DelegationKey;
use crate::endpoint::transport::response::Response;
use crate::protocol::version::ApiVersion;
use crate::suite::case::Case;
use crate::suite::template::payload::Payload;

pub struct Variables<'a> {
    case: &'a Case,
    endpoint: &'a str,
    scope: RefCell<CaseScope<'a>>,
}

impl<'a> Variables<'a> {
    pub fn new(target: &'a Target, case: &'a Case, version: ApiVersion, container: &str) -> Self {
        Self {
            case,
            endpoint: &target.endpoint.url,
            scope: RefCell::new(CaseScope::new(target, version, container)),
        }
    }

    pub fn scope(&self) -> Ref<'_, CaseScope<'a>> {
        self.scope.borrow()
    }

    /// Each concurrent step sets its own index whenever it looks.
    pub fn scope_at(&self, index: Option<u32>) -> Ref<'_, CaseScope<'a>> {
        if let Some(index) = index {
            self.set("index", index.to_string());
        }
        self.scope()
    }

    pub fn set(&self, name: impl Into<String>, value: impl Into<String>) {
        self.scope.borrow_mut().set(name, value);
    }

    pub fn unset(&self, name: &str) {
        self.scope.borrow_mut().unset(name);
    }

    pub fn note_server_date(&self, response: &Response) {
        if let Some(date) = response.header("date") {
            self.scope.borrow_mut().server_date = Some(date.into_owned());
        }
    }

    pub fn note_delegation_key(&self, response: &Response) {
        self.scope.borrow_mut().delegation_key = DelegationKey::parse(&response.body.start);
    }

    pub fn wants(&self, fixture: &str, attribute: &str) -> bool {
        self.case
            .variables
            .contains(&format!("{fixture}.{attribute}"))
    }

    pub fn define(&self, fixture: &str, attribute: &str, value: impl Into<String>) {
        self.set(format!("{fixture}.{attribute}"), value);
    }

    pub fn define_content(&self, fixture: &str, content: Payload) {
        self.define(fixture, "size", content.len().to_string());
        self.scope
            .borrow_mut()
            .contents
            .insert(fixture.to_owned(), content);
    }

    pub fn define_place(&self, fixture: &str, place: &Place) {
        self.define(
            fixture,
            "name",
            place.blob.as_ref().unwrap_or(&place.container),
        );
        self.define(fixture, "path", place.path());
        self.define(fixture, "url", format!("{}{}", self.endpoint, place.path()));
        self.define(fixture, "lease_id", uuid::Uuid::new_v4().to_string());
        self.scope
            .borrow_mut()
            .places
            .insert(fixture.to_owned(), place.clone());
    }
}
