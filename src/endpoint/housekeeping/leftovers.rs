//! Finds the containers that runs have made.

use std::collections::BTreeMap;
use std::time::Duration;

use http::Method;

use super::Failure;
use super::names::{DIGITS, PREFIX};
use crate::endpoint::transport::outgoing::Outgoing;
use crate::endpoint::{MARKER, Target, TargetError};
use crate::protocol::time::Timestamp;
use crate::protocol::version::ApiVersion;
use crate::protocol::xml::Element;

/// Ends a listing whose markers go on for ever.
const MAX_PAGES: usize = 1000;

pub struct Leftover {
    pub name: String,
    pub age: Duration,
}

/// By name.
pub type Listing = BTreeMap<String, ListedContainer>;

pub struct ListedContainer(Element);

impl ListedContainer {
    pub fn metadata(&self, name: &str) -> Option<&str> {
        self.0.child("Metadata")?.child_text(name)
    }

    pub fn age_if_marked(&self, now: Timestamp) -> Option<Duration> {
        self.metadata(MARKER)?;
        let modified = self.0.child("Properties")?.child_text("Last-Modified")?;
        let seconds = now.unix_seconds() - Timestamp::parse_http(modified)?.unix_seconds();
        Some(Duration::from_secs(u64::try_from(seconds).unwrap_or(0)))
    }
}

fn listing(prefix: &str, version: ApiVersion) -> Outgoing {
    Outgoing::new(Method::GET, "/", "comp=list&include=metadata", version)
        .with_parameter("prefix", prefix)
        .reading_body()
}

impl Target {
    /// Sorted by name: each marked container, then those whose names start with its name.
    pub async fn find_leftovers(&self, version: ApiVersion) -> Result<Vec<Leftover>, Failure> {
        let containers = self.list_containers(PREFIX, version).await?;
        let leftover = |name: &String| {
            let marked = containers.get(name.get(..PREFIX.len() + DIGITS)?)?;
            Some(Leftover {
                age: marked.age_if_marked(self.now())?,
                name: name.clone(),
            })
        };
        Ok(containers.keys().filter_map(leftover).collect())
    }

    /// Learns the endpoint's clock, which ages are measured by, and the credential that it takes.
    pub async fn greet(&mut self, version: ApiVersion) -> Result<(), TargetError> {
        let response = self.send_first(&listing(PREFIX, version)).await?;
        match response.is_success() {
            true => Ok(()),
            false => Err(self.diagnose(&response, "list its containers", version)),
        }
    }

    pub async fn list_containers(
        &self,
        prefix: &str,
        version: ApiVersion,
    ) -> Result<Listing, Failure> {
        let (mut containers, mut marker) = (BTreeMap::new(), String::new());
        for _ in 0..MAX_PAGES {
            let page = self.list_page(prefix, &marker, version).await?;
            for container in page
                .children_named("Containers")
                .flat_map(|list| list.children_named("Container"))
            {
                let name = container.child_text("Name").unwrap_or_default();
                // The name goes into a URL and onto the terminal.
                if name.starts_with(prefix)
                    && name
                        .bytes()
                        .all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte))
                {
                    containers.insert(name.to_owned(), ListedContainer(container.clone()));
                }
            }
            marker = page.child_text("NextMarker").unwrap_or_default().to_owned();
            if marker.is_empty() {
                return Ok(containers);
            }
        }
        Err(Failure::unusable(format!(
            "the list of containers has more than {MAX_PAGES} pages"
        )))
    }

    async fn list_page(
        &self,
        prefix: &str,
        marker: &str,
        version: ApiVersion,
    ) -> Result<Element, Failure> {
        let mut request = listing(prefix, version);
        if !marker.is_empty() {
            request = request.with_parameter("marker", marker);
        }
        let body = self.require(&request).await.map_err(|failure| Failure {
            answer: format!("the containers could not be listed: {failure}"),
            ..failure
        })?;
        Element::parse(&body).map_err(|why| {
            Failure::unusable(format!(
                "the list of containers is not usable as XML: {}",
                self.printable(&why)
            ))
        })
    }
}
