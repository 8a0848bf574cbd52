//! What one attempt at a case sent and got, as the report keeps it.

use std::cell::RefCell;
use std::collections::BTreeSet;

use super::purpose::Purpose;
use super::record;
use crate::endpoint::auth::redact::Redactor;
use crate::endpoint::transport::outgoing::Outgoing;
use crate::endpoint::transport::response::Response;
use crate::report::model::Exchange;

const MAX_EXCHANGES: usize = 500;
const MAX_RETRY_NOTES: usize = 50;

pub struct Transcript<'a> {
    redactor: &'a Redactor,
    exchanges: RefCell<Vec<Exchange>>,
    retries: RefCell<Vec<String>>,
    unobserved: RefCell<BTreeSet<String>>,
}

impl<'a> Transcript<'a> {
    pub fn new(redactor: &'a Redactor) -> Self {
        Self {
            redactor,
            exchanges: RefCell::default(),
            retries: RefCell::default(),
            unobserved: RefCell::default(),
        }
    }

    /// Past the limit, only an exchange that differs is kept.
    pub fn record(
        &self,
        request: &Outgoing,
        response: Option<&Response>,
        purpose: Purpose,
        times: Option<u32>,
        differs: bool,
    ) -> Option<usize> {
        let (mut exchanges, redactor) = (self.exchanges.borrow_mut(), self.redactor);
        if exchanges.len() >= MAX_EXCHANGES && !differs {
            return None;
        }
        exchanges.push(Exchange {
            role: purpose.role,
            request: record::request(request, redactor),
            varies: purpose.varies.to_vec(),
            response: response.map(|response| record::response(response, redactor)),
            times: times.or(response.and_then(|response| response.pages)),
            concurrent: purpose.is_concurrent,
        });
        Some(exchanges.len() - 1)
    }

    /// The index of the latest exchange.
    pub fn latest(&self) -> Option<usize> {
        self.exchanges.borrow().len().checked_sub(1)
    }

    pub fn note_retry(&self, note: String) {
        let mut retries = self.retries.borrow_mut();
        if retries.len() < MAX_RETRY_NOTES {
            retries.push(note);
        }
    }

    pub fn note_unobserved(&self, note: String) {
        self.unobserved.borrow_mut().insert(note);
    }

    pub fn take_unobserved(&self) -> Vec<String> {
        self.unobserved.take().into_iter().collect()
    }

    pub fn take_exchanges(&self) -> Vec<Exchange> {
        self.exchanges.take()
    }

    pub fn take_retries(&self) -> Vec<String> {
        self.retries.take()
    }
}
