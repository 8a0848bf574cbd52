//! What stands between a client and the model.

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

use super::message::{Request, Response};
use crate::builtin::{Model, Options, Reply, Server};

pub type Layer = Arc<dyn Fn(&Behind, Request) -> Response + Send + Sync>;

/// A status that makes the layer close the connection in place of an answer.
pub const DISCONNECT: u16 = 0;

/// What a layer remembers for as long as its endpoint lives.
#[derive(Default)]
pub struct Memory {
    has_fired: AtomicBool,
    notes: Mutex<HashMap<String, String>>,
}

impl Memory {
    pub fn has_fired(&self) -> bool {
        self.has_fired.load(Ordering::Relaxed)
    }
}

/// The model, as a layer sees it.
pub struct Behind {
    model: Arc<Model>,
    memory: Arc<Memory>,
    /// Those that stand between it and the model, the nearest first.
    layers: Vec<Layer>,
}

impl Behind {
    pub fn send(&self, request: Request) -> Response {
        match self.layers.split_first() {
            Some((next, rest)) => next(&self.through(rest), request),
            None => Response::from_wire(self.model.handle(request.into_wire())),
        }
    }

    fn through(&self, layers: &[Layer]) -> Self {
        Self {
            model: self.model.clone(),
            memory: self.memory.clone(),
            layers: layers.to_vec(),
        }
    }

    /// What the model would answer. Nothing changes.
    pub fn rehearse(&self, request: Request) -> Response {
        Response::from_wire(self.model.fork().handle(request.into_wire()))
    }

    /// Notes that the fault has made a difference. A fault that never does is no test of the suite.
    pub fn fire(&self) {
        self.memory.has_fired.store(true, Ordering::Relaxed);
    }

    /// The first value that was ever given for `key`.
    pub fn first(&self, key: &str, value: &str) -> String {
        self.memory
            .notes
            .lock()
            .unwrap()
            .entry(key.to_owned())
            .or_insert_with(|| value.to_owned())
            .clone()
    }

    pub fn note(&self, key: &str, value: &str) {
        self.memory
            .notes
            .lock()
            .unwrap()
            .insert(key.to_owned(), value.to_owned());
    }

    pub fn recall(&self, key: &str) -> Option<String> {
        self.memory.notes.lock().unwrap().get(key).cloned()
    }
}

pub fn layer(answer: impl Fn(&Behind, Request) -> Response + Send + Sync + 'static) -> Layer {
    Arc::new(answer)
}

/// Several faults at once.
pub fn stacked(layers: Vec<Layer>) -> Layer {
    layer(move |behind, request| behind.through(&layers).send(request))
}

/// A response with no Content-Length goes out in chunks.
pub fn serve(options: &Options, layer: Layer) -> (Server, Arc<Memory>) {
    let memory = Arc::new(Memory::default());
    let shared = memory.clone();
    let server = Server::start_with(options, move |model, request| {
        let response = layer(
            &Behind {
                model,
                memory: shared.clone(),
                layers: Vec::new(),
            },
            Request::from_wire(request),
        );
        std::future::ready(match response.status {
            DISCONNECT => Reply::Disconnect,
            _ if response.body.is_empty() || response.headers.contains_key("content-length") => {
                Reply::Whole(response.into_wire())
            }
            _ => Reply::Chunked(response.into_wire()),
        })
    });
    (server.unwrap(), memory)
}
