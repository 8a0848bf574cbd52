//! Follows what a recording writes, to notice where it leans on something that was there before.

use std::collections::BTreeSet;

use crate::import::reason::{LeftOut, Reason};
use crate::import::recording::blobs::filler_length;
use crate::import::recording::exchange::{Exchange, Place};
use crate::protocol::operation::Level;
use crate::protocol::operation::Operation::*;
use crate::protocol::xml::Element;

/// What the recording itself has put into the account so far.
#[derive(Default)]
pub struct Written {
    /// The first that is written to.
    account: Option<String>,
    blobs: BTreeSet<Place>,
    blocks: BTreeSet<String>,
    containers: BTreeSet<String>,
    pub has_settings: bool,
    pub has_filler: bool,
}

impl Written {
    pub fn new(exchanges: &[Exchange]) -> Self {
        let first = exchanges
            .iter()
            .find(|exchange| exchange.changed_something());
        Self {
            account: first.map(|exchange| exchange.url.account.clone()),
            ..Self::default()
        }
    }

    pub fn is_elsewhere(&self, exchange: &Exchange) -> bool {
        self.account
            .as_ref()
            .is_some_and(|own| *own != exchange.url.account)
    }

    pub fn follow(&mut self, exchange: &Exchange) -> Result<(), LeftOut> {
        let (url, place) = (&exchange.url, exchange.url.place());
        if self.is_elsewhere(exchange) {
            return Err(exchange.blame(Reason::SeveralAccounts, ""));
        }
        self.has_settings |= exchange.is(SetBlobServiceProperties) && exchange.succeeded();
        self.has_filler |= filler_length(exchange).is_some();
        if exchange.sent("x-ms-copy-source").is_some() {
            // A source in a container of the recording's may be missing on purpose.
            let is_own = exchange.source().is_some_and(|source| {
                let is_in_account = source.service() == Some("blob") || source.host == url.host;
                is_in_account && (self.blobs.contains(&source.place()) || exchange.status == 404)
            });
            if !is_own {
                return Err(exchange.blame(Reason::OutsideSource, ""));
            }
        }
        self.follow_blocks(exchange)?;
        if exchange.succeeded() && (exchange.is(CreateContainer) || exchange.is(DeleteContainer)) {
            self.containers.insert(url.container.clone());
        }
        let list = exchange
            .xml
            .as_ref()
            .and_then(|root| root.child("Blobs"))
            .into_iter();
        let mut prefixes = list
            .flat_map(|list| list.children_named("BlobPrefix"))
            .map(Exchange::name_of);
        if prefixes.any(|prefix| !self.has_below(&url.container, &prefix)) {
            return Err(exchange.blame(
                Reason::EarlierBlob,
                "no request wrote below a prefix that it lists",
            ));
        }
        let mut listed = exchange.listed_names();
        if listed.any(|name| !self.has(&url.container, &name)) {
            return Err(
                exchange.blame(Reason::EarlierBlob, "no request wrote a blob that it lists")
            );
        }
        if url.level() != Level::Blob || self.has(&place.0, &place.1) {
            return Ok(());
        }
        let creates = matches!(
            exchange.operation,
            Some(
                PutBlob
                    | PutBlobFromUrl
                    | CopyBlob
                    | CopyBlobFromUrl
                    | IncrementalCopyBlob
                    | PutBlock
                    | PutBlockFromUrl
                    | PutBlockList
            )
        );
        let names_state = ["if-match", "x-ms-lease-id"]
            .iter()
            .any(|name| exchange.sent(name).is_some());
        let shows_blob = match exchange.status {
            _ if exchange.is(GetAccountInformation) || exchange.is(PreflightBlobRequest) => false,
            200..300 => !creates || names_state,
            _ if creates => {
                exchange.has_code(&["BlobAlreadyExists", "LeaseIdMissing", "InvalidBlobType"])
            }
            status => {
                matches!(status, 304 | 409 | 412 | 416)
                    && !exchange.has_code(&["PublicAccessNotPermitted"])
            }
        };
        if shows_blob {
            return Err(exchange.blame(Reason::EarlierBlob, "no request wrote its blob"));
        }
        self.blobs
            .extend(exchange.changed_something().then_some(place));
        Ok(())
    }

    /// A recorder may miss requests that a client sends from several threads.
    fn follow_blocks(&mut self, exchange: &Exchange) -> Result<(), LeftOut> {
        self.blocks
            .extend(exchange.url.query.get("blockid").map(str::to_owned));
        let list = exchange
            .request
            .body
            .as_ref()
            .filter(|_| exchange.is(PutBlockList) && exchange.succeeded());
        let items = list
            .and_then(|list| Element::parse(list).ok())
            .unwrap_or_default()
            .children;
        match items.iter().all(|item| self.blocks.contains(&item.text)) {
            true => Ok(()),
            false => {
                Err(exchange.blame(Reason::Incomplete, "the Put Block of a block that it names"))
            }
        }
    }

    /// Whether a request that changed nothing was about the state of a container that the recording found there.
    pub fn shows_earlier_container(&self, exchange: &Exchange) -> bool {
        let describes = matches!(
            exchange.operation,
            Some(GetContainerProperties | GetContainerMetadata | GetContainerAcl)
        );
        let met_state =
            matches!(exchange.status, 409 | 412) && !exchange.has_code(&["ContainerAlreadyExists"]);
        exchange.url.level() == Level::Container
            && !self.containers.contains(&exchange.url.container)
            && (met_state || (describes && exchange.succeeded()))
    }

    /// In a hierarchical namespace, writing a blob also makes the directories above it.
    fn has(&self, container: &str, name: &str) -> bool {
        self.blobs
            .contains(&(container.to_owned(), name.to_owned()))
            || self.has_below(container, &format!("{name}/"))
    }

    fn has_below(&self, container: &str, prefix: &str) -> bool {
        let next = self
            .blobs
            .range((container.to_owned(), prefix.to_owned())..)
            .next();
        next.is_some_and(|(own, blob)| own == container && blob.starts_with(prefix))
    }
}
