//! Finds the pauses of a recording that mattered: those in which a lease ran out or an access policy took effect.

use std::collections::BTreeMap;

use crate::import::recording::exchange::{Exchange, Place};
use crate::protocol::operation::Operation::*;

/// Azure needs at least 30 s to free the name of a deleted container.
const NAME_SECONDS: i64 = 35;
/// A shorter pause after a new policy was only the client's own slowness.
const SETTLING_SECONDS: std::ops::RangeInclusive<i64> = 5..=60;

#[derive(Default)]
pub struct Pauses {
    /// Each finite or breaking lease: when it began, in the recording, and for how long.
    leases: BTreeMap<Place, (i64, i64)>,
    /// The duration that a renewal starts again.
    durations: BTreeMap<Place, i64>,
    deleted_containers: Vec<String>,
    policy_changed: Option<i64>,
}

impl Pauses {
    /// How many seconds the case must wait before this request.
    pub fn before(&mut self, exchange: &Exchange) -> Option<i64> {
        let now = exchange.time()?.unix_seconds();
        let container = &exchange.url.container;
        let (place, source) = (
            exchange.url.place(),
            exchange.source().map(|source| source.place()),
        );
        let is_concerned = |own: &Place| {
            *own == place
                || source.as_ref() == Some(own)
                || (exchange.is(ListBlobs) && own.0 == *container)
        };
        let is_over = |own: &Place, (start, length): &mut (i64, i64)| {
            now + 1 >= *start + *length && is_concerned(own) && !shows_lease(exchange)
        };
        let over = self
            .leases
            .extract_if(.., is_over)
            .map(|(_, (_, length))| length + 1)
            .max();
        let is_made_again = exchange.is(CreateContainer)
            && exchange.succeeded()
            && self.deleted_containers.contains(container);
        let settling = self
            .policy_changed
            .take()
            .map(|then| now - then)
            .filter(|pause| pause >= SETTLING_SECONDS.start());
        let settling = settling.map(|pause| pause.min(*SETTLING_SECONDS.end()));
        self.learn(exchange, now);
        over.max(is_made_again.then_some(NAME_SECONDS))
            .max(settling)
    }

    fn learn(&mut self, exchange: &Exchange, now: i64) {
        let place = exchange.url.place();
        match exchange.operation.filter(|_| exchange.succeeded()) {
            Some(SetContainerAcl) => self.policy_changed = Some(now),
            Some(DeleteBlob) => _ = self.leases.remove(&place),
            Some(DeleteContainer) => self.deleted_containers.push(place.0),
            Some(LeaseBlob | LeaseContainer) => {
                let seconds = |text: Option<&str>| {
                    text?
                        .parse()
                        .ok()
                        .filter(|seconds| (1..=60).contains(seconds))
                };
                let length = match exchange.sent("x-ms-lease-action") {
                    Some("change") => return,
                    Some("acquire") => {
                        let duration = seconds(exchange.sent("x-ms-lease-duration"));
                        self.durations.insert(place.clone(), duration.unwrap_or(0));
                        duration
                    }
                    Some("renew") => self
                        .durations
                        .get(&place)
                        .copied()
                        .filter(|seconds| *seconds > 0),
                    // What was left of the lease may be longer in a case that runs faster.
                    Some("break") => seconds(exchange.got("x-ms-lease-time")).map(|left| {
                        seconds(exchange.sent("x-ms-lease-break-period"))
                            .or(self.durations.get(&place).copied())
                            .unwrap_or(left)
                    }),
                    _ => None,
                };
                self.leases.remove(&place);
                self.leases
                    .extend(length.map(|length| (place, (now, length))));
            }
            _ => {}
        }
    }
}

/// Dates have whole seconds, so only the answer tells whether a lease had run out in its last one.
fn shows_lease(exchange: &Exchange) -> bool {
    let codes = [
        "LeaseAlreadyPresent",
        "LeaseIdMissing",
        "LeaseIsBreakingAndCannotBeAcquired",
    ];
    let used_it = exchange.succeeded()
        && exchange.sent("x-ms-lease-id").is_some()
        && exchange.sent("x-ms-lease-action").is_none();
    used_it || exchange.has_code(&codes) || exchange.got("x-ms-lease-status") == Some("locked")
}
