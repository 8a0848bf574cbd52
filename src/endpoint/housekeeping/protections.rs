//! Empties a container with version-level immutability, which cannot be deleted while it holds a blob.

use http::Method;

use crate::endpoint::Target;
use crate::endpoint::transport::outgoing::Outgoing;
use crate::endpoint::transport::response::Response;
use crate::protocol::encoding::{decode, encode_component};
use crate::protocol::version::ApiVersion;
use crate::protocol::xml::Element;

/// Has all that is needed here, whichever version the run is at.
const VERSION: ApiVersion = ApiVersion::new(2020, 10, 2);
const LISTING: &str = "restype=container&comp=list&maxresults=500\
    &include=snapshots,versions,immutabilitypolicy,legalhold";
const MAX_PAGES: usize = 1000;

/// Whether that is why Delete Container was refused.
pub fn has_immutable_storage(refusal: &Response) -> bool {
    refusal.error_code().as_deref() == Some("ContainerImmutableStorageWithVersioningEnabled")
}

impl Target {
    /// Lifts holds and unlocked policies, deletes every blob, and gives the answer to a new Delete Container.
    /// An item that resists does not keep the others from being freed.
    pub async fn remove_protected(&self, container: &str) -> Result<Response, String> {
        let items = self.list_items(container).await?;
        let items: Vec<_> = (items.iter())
            .filter_map(|item| Item::of(container, item))
            .collect();
        // A current version can be deleted by its id only once its blob has been deleted.
        let requests = (items.iter().flat_map(Item::releases))
            .chain(items.iter().flat_map(Item::deletion_of_blob))
            .chain(items.iter().filter_map(Item::deletion_of_version));
        let mut first_fault = None;
        for request in requests {
            let fault = match self.exchange(&request).await {
                Ok(response) if response.is_success() || response.status == 404 => continue,
                Ok(response) => self.printable(&response.answer()),
                Err(error) => error,
            };
            first_fault.get_or_insert(fault);
        }
        let path = format!("/{container}");
        let delete = Outgoing::new(Method::DELETE, &path, "restype=container", VERSION);
        let response = self.exchange(&delete).await?;
        match (has_immutable_storage(&response), first_fault) {
            (false, _) => Ok(response),
            (true, Some(fault)) => Err(format!(
                "it has version-level immutability, and a blob in it stays: {fault}"
            )),
            (true, None) => Err("it is empty, but has version-level immutability; \
                delete it with `az storage container-rm delete`"
                .into()),
        }
    }

    async fn list_items(&self, container: &str) -> Result<Vec<Element>, String> {
        let (path, mut items, mut marker) = (format!("/{container}"), Vec::new(), String::new());
        for _ in 0..MAX_PAGES {
            let mut request = Outgoing::new(Method::GET, &path, LISTING, VERSION).reading_body();
            if !marker.is_empty() {
                request = request.with_parameter("marker", &marker);
            }
            let response = self.exchange(&request).await?;
            let page = Element::parse(&response.body.start).ok();
            let page = page.filter(|_| response.is_success()).ok_or_else(|| {
                let answer = self.printable(&response.answer());
                format!(
                    "it has version-level immutability, and its blobs cannot be listed: {answer}"
                )
            })?;
            marker = page.child_text("NextMarker").unwrap_or_default().to_owned();
            let lists = page
                .children
                .into_iter()
                .filter(|list| list.name == "Blobs");
            items.extend(lists.flat_map(|list| list.children));
            if marker.is_empty() {
                break;
            }
        }
        Ok(items)
    }

    async fn exchange(&self, request: &Outgoing) -> Result<Response, String> {
        (self.send_patiently(request).await).map_err(|error| error.to_string())
    }
}

/// A listed blob, version or snapshot.
struct Item<'a> {
    path: String,
    listed: &'a Element,
}

impl<'a> Item<'a> {
    fn of(container: &str, listed: &'a Element) -> Option<Self> {
        let name = listed.child("Name")?;
        let is_encoded = name.attributes.contains(&("Encoded".into(), "true".into()));
        let name = match is_encoded {
            true => decode(&name.text),
            false => name.text.as_str().into(),
        };
        // The name is the endpoint's word, and must not lead out of the container.
        let is_inside = !name.is_empty()
            && !name
                .split(['/', '\\'])
                .any(|part| matches!(part, "." | ".."));
        let path = format!("/{container}/{}", encode_component(&name));
        is_inside.then_some(Self { path, listed })
    }

    fn property(&self, name: &str) -> Option<&str> {
        let value = self.listed.child("Properties")?.child_text(name);
        value.filter(|value| !value.is_empty())
    }

    /// The parameter that picks it, unless it is the blob itself.
    fn selector(&self) -> Option<(&str, &str)> {
        let id = |element| self.listed.child_text(element).filter(|id| !id.is_empty());
        match (id("Snapshot"), id("IsCurrentVersion")) {
            (Some(snapshot), _) => Some(("snapshot", snapshot)),
            (None, Some("true")) => None,
            (None, _) => Some(("versionid", id("VersionId")?)),
        }
    }

    fn request(&self, method: Method, query: &str) -> Outgoing {
        let request = Outgoing::new(method, &self.path, query, VERSION);
        match self.selector() {
            Some((name, id)) => request.with_parameter(name, id),
            None => request,
        }
    }

    fn releases(&self) -> impl Iterator<Item = Outgoing> {
        let hold = (self.property("LegalHold") == Some("true")).then(|| {
            self.request(Method::PUT, "comp=legalhold")
                .with("x-ms-legal-hold", false)
        });
        let policy = (self.property("ImmutabilityPolicyMode") == Some("unlocked"))
            .then(|| self.request(Method::DELETE, "comp=immutabilityPolicies"));
        let lease = (self.property("LeaseStatus") == Some("locked")).then(|| {
            self.request(Method::PUT, "comp=lease")
                .with("x-ms-lease-action", "break")
                .with("x-ms-lease-break-period", 0)
        });
        [hold, policy, lease].into_iter().flatten()
    }

    fn deletion_of_blob(&self) -> Option<Outgoing> {
        let request = self.request(Method::DELETE, "");
        (self.selector().is_none()).then(|| request.with("x-ms-delete-snapshots", "include"))
    }

    fn deletion_of_version(&self) -> Option<Outgoing> {
        let id = self
            .listed
            .child_text("VersionId")
            .filter(|id| !id.is_empty())?;
        let request = Outgoing::new(Method::DELETE, &self.path, "", VERSION);
        Some(request.with_parameter("versionid", id))
    }
}

#[cfg(all(test, feature = "builtin"))]
mod tests {
    use super::*;
    use crate::builtin::{Options, Server};
    use crate::loopback;

    const HOLD: (&str, &str) = ("x-ms-legal-hold", "true");
    const UNTIL: (&str, &str) = (
        "x-ms-immutability-policy-until-date",
        "Fri, 01 Jan 2100 00:00:00 GMT",
    );
    const TYPE: (&str, &str) = ("x-ms-blob-type", "BlockBlob");

    async fn with_container() -> (Server, Target) {
        let options = Options {
            versioning: true,
            immutable_storage: true,
            ..Options::default()
        };
        let server = loopback::start(&options).unwrap();
        let target = loopback::config(&server).build().unwrap();
        put(&target, "/box", "restype=container", &[]).await;
        (server, target)
    }

    async fn put(target: &Target, path: &str, query: &str, headers: &[(&'static str, &str)]) {
        let request = Outgoing::new(Method::PUT, path, query, VERSION);
        let request =
            (headers.iter()).fold(request, |request, (name, value)| request.with(name, value));
        assert!(target.exchange(&request).await.unwrap().is_success());
    }

    #[tokio::test]
    async fn removes_a_container_with_holds_policies_and_leases() {
        let (_server, target) = with_container().await;
        put(&target, "/box/a/b%25%3F", "", &[TYPE, HOLD]).await;
        put(&target, "/box/a/b%25%3F", "", &[TYPE, UNTIL, HOLD]).await;
        put(&target, "/box/a/b%25%3F", "comp=snapshot", &[]).await;
        let lease = [
            ("x-ms-lease-action", "acquire"),
            ("x-ms-lease-duration", "-1"),
        ];
        put(&target, "/box/a/b%25%3F", "comp=lease", &lease).await;

        assert_eq!(target.remove_container("box", VERSION).await, Ok(()));
        let gone = target.list_items("box").await.unwrap_err();
        assert!(gone.ends_with("404 ContainerNotFound"), "{gone}");
    }

    #[tokio::test]
    async fn a_locked_policy_is_reported_and_all_else_is_deleted() {
        let (_server, target) = with_container().await;
        let locked = ("x-ms-immutability-policy-mode", "Locked");
        put(&target, "/box/a", "", &[TYPE, UNTIL, locked]).await;
        put(&target, "/box/b", "", &[TYPE, HOLD]).await;

        let fault = target.remove_container("box", VERSION).await.unwrap_err();
        assert!(fault.contains("409 BlobImmutableDueToPolicy"), "{fault}");
        let left = target.list_items("box").await.unwrap();
        let names: Vec<_> = left.iter().map(|item| item.child_text("Name")).collect();
        assert_eq!(names, [Some("a")]);
    }

    #[test]
    fn a_listed_name_cannot_lead_out_of_the_container() {
        let path = |name: &str| {
            let listed = Element::parse(format!("<Blob>{name}</Blob>").as_bytes()).unwrap();
            Item::of("box", &listed).map(|item| item.path)
        };
        assert_eq!(path("<Name>a?b</Name>").as_deref(), Some("/box/a%3Fb"));
        assert_eq!(path("<Name>../other/a</Name>"), None);
        assert_eq!(path("<Name Encoded=\"true\">%2E%2E</Name>"), None);
        assert_eq!(path("<Name/>"), None);
    }
}
