//! Reads the state of fixtures, to show that a step did not change them.
//!
//! Properties, bytes and a container's blobs must be readable. Tags, blocks and snapshots are
//! features that an endpoint may lack, so they are left out where it does.

mod state;
mod summary;

use http::Method;

use self::state::{Facts, State, header_facts};
use self::summary::Summary;
use crate::check::{Difference, Subject};
use crate::endpoint::transport::outgoing::Outgoing;
use crate::endpoint::transport::response::Response;
use crate::protocol::operation::operation_name;
use crate::protocol::profile::Profile;
use crate::report::model::Role;
use crate::runner::halt::Halt;
use crate::runner::session::Session;
use crate::runner::session::purpose::Purpose;
use crate::runner::session::scope::Place;
use crate::suite::case::fixture::Kind;
use crate::suite::case::step::Call;
use crate::suite::expect::{Expect, Status};
use crate::support::location::Location;

const MAX_COMPARED: u64 = 16 << 20;
/// Where a container's listing could not include snapshots.
const BASE_BLOBS: &str = "base blobs";

/// `before` is the state before the step, once that is known.
pub async fn observe(
    session: &Session<'_, '_>,
    call: &Call,
    before: Option<&State>,
) -> Result<State, Halt> {
    let mut state = State::default();
    for name in &call.unchanged {
        let place = session.variables.scope().place(name)?.clone();
        let observer = Observer {
            session,
            place: &place,
            location: &call.location,
            must_exist: before.is_none() && is_stored(session, name),
            before: before.and_then(|state| state.0.get(name)),
        };
        let facts = match &place.blob {
            Some(blob) => Box::pin(observer.blob(blob)).await?,
            None => Box::pin(observer.container()).await?,
        };
        state.0.insert(name.clone(), facts);
    }
    Ok(state)
}

fn is_stored(session: &Session<'_, '_>, name: &str) -> bool {
    let fixture = session.case.fixtures.iter().find(|own| own.name == name);
    let was_stored = match fixture.map(|fixture| &fixture.kind) {
        Some(Kind::Blob(blob)) => blob.blob_type.is_some(),
        Some(Kind::Container(container)) => container.exists,
        Some(Kind::Bytes(_)) => false,
        // The case's own container.
        None => true,
    };
    was_stored && !session.sender.has_deleted()
}

fn success_or(refusals: &[u16]) -> Expect {
    let refusals = refusals.iter().map(|status| Status::Exactly(*status));
    Expect {
        status: [Status::SUCCESS].into_iter().chain(refusals).collect(),
        ..Expect::default()
    }
}

struct Observer<'o, 'a, 's> {
    session: &'o Session<'a, 's>,
    place: &'o Place,
    location: &'o Location,
    /// What cannot be seen at all would seem unchanged by anything.
    must_exist: bool,
    before: Option<&'o Facts>,
}

impl Observer<'_, '_, '_> {
    fn request(&self, method: Method, query: &str) -> Outgoing {
        Outgoing::new(method, &self.place.path(), query, self.session.version)
    }

    fn listing(&self) -> Outgoing {
        let path = format!("/{}", self.place.container);
        Outgoing::new(
            Method::GET,
            &path,
            "restype=container&comp=list",
            self.session.version,
        )
    }

    fn listing_with_snapshots(&self) -> Outgoing {
        match self.session.target.capabilities.profile.is_hierarchical() {
            true => self.listing(),
            false => self.listing().with_parameter("include", "snapshots"),
        }
    }

    fn purpose<'p>(&'p self, expect: &'p Expect) -> Purpose<'p> {
        Purpose::unjudged(Role::Observation, self.location, expect)
    }

    /// Blocks the case, at the latest request.
    fn unreadable(&self, difference: Difference) -> Halt {
        let latest = self.session.transcript.latest();
        self.session
            .judge()
            .halt(vec![difference], self.purpose(&Expect::default()), latest)
    }

    /// Any other refusal would hide a change, so it blocks the case.
    async fn read(&self, request: Outgoing, refusals: &[u16]) -> Result<Response, Halt> {
        self.session
            .ask(&request, self.purpose(&success_or(refusals)))
            .await
    }

    async fn required(&self, summary: Summary<'_>, request: Outgoing) -> Result<String, Halt> {
        let response = self
            .read(request.reading_body(), summary.refusals())
            .await?;
        summary
            .of(&response)
            .map_err(|difference| self.unreadable(*difference))
    }

    /// None where it cannot be read. What could be read before the step is required after it.
    async fn optional(
        &self,
        summary: Summary<'_>,
        request: Outgoing,
    ) -> Result<Option<String>, Halt> {
        match self.before.and_then(|facts| facts.get(summary.name())) {
            Some(Some(_)) => return self.required(summary, request).await.map(Some),
            Some(None) => return Ok(None),
            None => {}
        }
        let (session, request, expect) = (
            self.session,
            request.reading_body(),
            success_or(summary.refusals()),
        );
        let purpose = self.purpose(&expect);
        let mut response = session.send(&request, purpose).await?;
        // Azure gives a 500 now and then, and hardly ever twice running.
        if response.status == 500 && !response.says_not_implemented() {
            response = session.send(&request, purpose).await?;
        }
        session
            .transcript
            .record(&request, Some(&response), purpose, None, false);
        let answer = match session.compare(&expect, &response, purpose)?.is_empty() {
            true => match summary.of(&response) {
                Ok(text) => return Ok(Some(text)),
                Err(_) => "something that is not XML".to_owned(),
            },
            false => session.target.printable(&response.answer()),
        };
        let (fact, asked) = match summary {
            Summary::Snapshots(_) | Summary::Blobs => ("snapshots", " with include=snapshots"),
            _ => (summary.name(), ""),
        };
        let operation = request
            .operation()
            .map(|operation| operation_name(operation.id()))
            .unwrap_or_default();
        session
            .transcript
            .note_unobserved(format!("{fact}: {operation}{asked} answers {answer}"));
        Ok(None)
    }

    async fn add(
        &self,
        facts: &mut Facts,
        summary: Summary<'_>,
        request: Outgoing,
    ) -> Result<(), Halt> {
        facts.insert(
            summary.name().into(),
            self.optional(summary, request).await?,
        );
        Ok(())
    }

    async fn container(&self) -> Result<Facts, Halt> {
        let refusals: &[u16] = if self.must_exist { &[] } else { &[404] };
        let properties = self
            .read(self.request(Method::HEAD, "restype=container"), refusals)
            .await?;
        let mut facts = header_facts(&properties);
        if properties.is_success() {
            self.add(&mut facts, Summary::Blobs, self.listing_with_snapshots())
                .await?;
        }
        if facts.get(Summary::Blobs.name()) == Some(&None) {
            facts.insert(
                BASE_BLOBS.into(),
                Some(self.required(Summary::Blobs, self.listing()).await?),
            );
        }
        Ok(facts)
    }

    async fn blob(&self, name: &str) -> Result<Facts, Halt> {
        // 409 is for a blob that a step has given a customer key.
        let refusals: &[u16] = if self.must_exist { &[409] } else { &[404, 409] };
        let request = self
            .request(Method::HEAD, "")
            .with_headers(&self.place.key_headers);
        let properties = self.read(request, refusals).await?;
        let at_properties = self.session.transcript.latest();
        let mut facts = header_facts(&properties);
        let header = |name| properties.header(name).filter(|_| properties.is_success());
        let length = header("content-length").and_then(|length| length.parse().ok());
        if let Some(length @ 1..) = length {
            facts.insert("bytes".into(), Some(self.bytes(length).await?));
        }
        if header("x-ms-tag-count").is_some_and(|count| count != "0") {
            self.add(
                &mut facts,
                Summary::Tags,
                self.request(Method::GET, "comp=tags"),
            )
            .await?;
        }
        let may_have_blocks =
            header("x-ms-blob-type").is_none_or(|blob_type| blob_type == "BlockBlob");
        if may_have_blocks && self.session.target.capabilities.profile != Profile::Premium {
            let request = self.request(Method::GET, "comp=blocklist&blocklisttype=all");
            self.add(&mut facts, Summary::Blocks, request).await?;
        }
        // That a blob does not exist is all there is to know, and it has no snapshots.
        if properties.status == 404 {
            return Ok(facts);
        }
        let request = self.listing_with_snapshots().with_parameter("prefix", name);
        self.add(&mut facts, Summary::Snapshots(name), request)
            .await?;
        if self.before.is_none() && facts.values().flatten().count() < 2 {
            let nothing = vec![Difference::missing(Subject::Header("etag".into()))];
            return Err(self.session.judge().halt(
                nothing,
                self.purpose(&Expect::default()),
                at_properties,
            ));
        }
        Ok(facts)
    }

    async fn bytes(&self, length: u64) -> Result<String, Halt> {
        let mut request = self
            .request(Method::GET, "")
            .with_headers(&self.place.key_headers);
        if length > MAX_COMPARED {
            request = request.with("x-ms-range", format!("bytes=0-{}", MAX_COMPARED - 1));
        }
        // Archived blobs and incremental copies cannot be read.
        let content = self.read(request, &[409]).await?;
        Ok(match content.is_success() {
            true => format!("CRC64 {}", content.body.crc64),
            false => content.status.to_string(),
        })
    }
}
