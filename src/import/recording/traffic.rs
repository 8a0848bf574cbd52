//! Collects the exchanges of a recording, while they could still fit in a case and in memory.

use super::batch;
use super::entry::{Entry, Message};
use super::exchange::Exchange;
use crate::import::reason::{LeftOut, Reason};
use crate::protocol::operation::Operation::{BlobBatch, GetBlob, PutBlockList};
use crate::protocol::xml::Element;

/// Several times what the largest case needs.
const MAX_WEIGHT: usize = 192 << 20;
/// What each of these is taken to need on its way into a case, beside its text.
const EXCHANGE: usize = 4 << 10;
const PART: usize = 160;
/// How often a text is copied on that way.
const COPIES: usize = 6;
/// In base64, this leaves a third of a case file for the steps.
const MAX_UPLOADED: usize = 1 << 20;
/// Of a recording that uploads more, only content of up to this length is kept.
const SHORT: usize = 1 << 10;

#[derive(Default)]
pub struct Traffic {
    exchanges: Vec<Exchange>,
    entries: usize,
    weight: usize,
    uploaded: usize,
    /// How many exchanges have given up their long content.
    lightened: usize,
    /// The request at which it became too much.
    too_much_at: Option<usize>,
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
        if exchange.is_upload() {
            self.uploaded += exchange.request.body.as_ref().map_or(0, Vec::len);
        }
        if self.uploaded > MAX_UPLOADED {
            self.exchanges[self.lightened..]
                .iter_mut()
                .for_each(lighten);
            self.lightened = self.exchanges.len();
            lighten(&mut exchange);
        }
        if self.spend(body_weight(&exchange)) {
            let document = exchange
                .response
                .body
                .as_deref()
                .filter(|_| !exchange.is(GetBlob));
            exchange.xml = document.and_then(|body| Element::parse(body).ok());
            let parts = exchange.is(BlobBatch).then(|| batch::entries(&exchange));
            for part in parts.flatten().unwrap_or_default() {
                if self.spend(head_weight(&part)) {
                    exchange.parts.extend(Exchange::of(self.entries, part));
                }
            }
            self.exchanges.push(exchange);
        }
    }

    pub fn finish(self) -> Result<Vec<Exchange>, LeftOut> {
        match self.too_much_at {
            Some(number) => Err(Reason::InvalidCase.because(format!(
                "by request {number}, too many requests, headers or XML elements"
            ))),
            None => Ok(self.exchanges),
        }
    }

    fn spend(&mut self, weight: usize) -> bool {
        self.weight = self.weight.saturating_add(weight);
        if self.weight > MAX_WEIGHT {
            self.too_much_at.get_or_insert(self.entries);
        }
        self.too_much_at.is_none()
    }
}

/// Leaves only the length of long content, for which the case will have filler.
fn lighten(exchange: &mut Exchange) {
    let message = match exchange.is_upload() {
        true if exchange.sent("x-ms-structured-body").is_none() => &mut exchange.request,
        false if exchange.is(GetBlob) && exchange.succeeded() => &mut exchange.response,
        _ => return,
    };
    if let Some(body) = message.body.take_if(|body| body.len() > SHORT) {
        message
            .headers
            .entry("content-length".into())
            .or_insert(body.len().to_string());
    }
}

fn body_weight(exchange: &Exchange) -> usize {
    let [sent, got] = [&exchange.request, &exchange.response]
        .map(|message| message.body.as_deref().unwrap_or_default());
    match exchange.operation {
        Some(BlobBatch) => weight(sent, b"\n") + weight(got, b"\n"),
        Some(PutBlockList) => xml_weight(sent) + xml_weight(got),
        Some(GetBlob) if exchange.succeeded() => sent.len() + got.len(),
        _ => sent.len() + xml_weight(got),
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
