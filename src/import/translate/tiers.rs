//! The tiers that a recording chose. Any other is its account's default, even where no answer says so.

use std::collections::BTreeSet;

use crate::import::recording::exchange::{Exchange, Place};

#[derive(Default)]
pub struct Tiers(BTreeSet<(Place, String)>);

impl Tiers {
    pub fn learn(&mut self, exchange: &Exchange) {
        let tier = exchange.sent("x-ms-access-tier");
        let tier = tier.filter(|_| exchange.succeeded());
        self.0
            .extend(tier.map(|tier| (exchange.url.place(), tier.to_ascii_lowercase())));
    }

    pub fn was_chosen(&self, place: Place, tier: &str) -> bool {
        self.0.contains(&(place, tier.to_ascii_lowercase()))
    }

    pub fn were_all_chosen(&self, listing: &Exchange) -> bool {
        listing.listed_blobs().all(|blob| {
            let place = (listing.url.container.clone(), Exchange::name_of(blob));
            let properties = blob.child("Properties");
            let tier = properties.and_then(|all| all.child_text("AccessTier"));
            tier.is_none_or(|tier| self.was_chosen(place, tier))
        })
    }
}
