//! Collects the exchanges of a recording, while they could still fit in a case and in memory.

use super::entry::{Entry, Message};
use super::exchange::Exchange;
use crate::import::reason::{LeftOut, Reason};
use crate::protocol::operation::Operation::{GetBlob, PutBlockList};
use crate::protocol::xml::Element;

/// Several times what the largest case needs.
const MAX_WEIGHT: usize = 192 << 20;
/// What each of these is taken to need on its way into a case, beside its text.
const EXCHANGE: usize = 4 << 10;
const PART: usize = 160;
/// How often a text is copied on that way.
const COPIES: usize = 6;

#[derive(Default)]
pub struct Traffic {
    exchanges: Vec<Exchange>,
    entries: usize,
    weight: usize,
}

impl Traffic {
    pub fn add(&mut self, entry: Entry) {
        self.entries += 1;
        if !Exchange::is_with_storage(&entry) || !self.spend(head_weight(&entry)) {
            return;
        }
        let Some(mut exchange) = Exchange::of(self.entries, entry) else {
            return;
        };
        let sent = exchange.request.body.as_deref();
        let sent = sent.filter(|_| exchange.is(PutBlockList));
        let got = exchange.response.body.as_deref();
        let got = got.filter(|_| !(exchange.is(GetBlob) && exchange.succeeded()));
        if self.spend(sent.into_iter().chain(got).map(xml_weight).sum()) {
            let document = got.filter(|_| !exchange.is(GetBlob));
            exchange.xml = document.and_then(|body| Element::parse(body).ok());
            self.exchanges.push(exchange);
        }
    }

    pub fn finish(self) -> Result<Vec<Exchange>, LeftOut> {
        match self.weight > MAX_WEIGHT {
            true => Err(Reason::InvalidCase.because("too many requests, headers or XML elements")),
            false => Ok(self.exchanges),
        }
    }

    fn spend(&mut self, weight: usize) -> bool {
        self.weight = self.weight.saturating_add(weight);
        self.weight <= MAX_WEIGHT
    }
}

fn weight(text: &[u8], starts_part: &[u8]) -> usize {
    let parts = text.iter().filter(|byte| starts_part.contains(byte));
    COPIES * text.len() + PART * parts.count()
}

fn xml_weight(body: &[u8]) -> usize {
    weight(body, b"<=")
}

fn head_weight(entry: &Entry) -> usize {
    let of_headers = |message: &Message| -> usize {
        let headers = message.headers.iter();
        headers
            .map(|(name, value)| PART + COPIES * name.len() + weight(value.as_bytes(), b"&$"))
            .sum()
    };
    EXCHANGE
        + weight(entry.url.as_bytes(), b"&$")
        + of_headers(&entry.request)
        + of_headers(&entry.response)
}
