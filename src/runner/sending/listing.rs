//! Joins the pages of a listing, or of a search by tags.
//!
//! Azure may end a page early, or send an empty one, with a marker. So a case gets the page that
//! it would have got from a server that never does: as full as it asked for, and with a marker
//! only where more follows.

use std::collections::HashSet;
use std::ops::Range;

use crate::endpoint::transport::outgoing::Outgoing;
use crate::endpoint::transport::response::Response;
use crate::protocol::encoding::Query;
use crate::protocol::operation::Operation;
use crate::protocol::xml::Element;
use crate::runner::halt::Halt;

/// The most items that a page holds, whatever is asked.
const FULL_PAGE: usize = 5000;
/// These end a listing whose markers go on for ever.
const MAX_PAGES: usize = 2 * FULL_PAGE;
const MAX_EMPTY_PAGES: usize = 100;
const MAX_BYTES: usize = 16 << 20;

struct Page {
    xml: String,
    /// `Blobs` or `Containers`
    list: &'static str,
    count: usize,
    marker: String,
}

impl Page {
    fn read(request: &Outgoing, response: &Response) -> Option<Self> {
        let list = match request.operation()? {
            Operation::ListBlobs
            | Operation::FindBlobsByTags
            | Operation::FindBlobsByTagsInContainer => "Blobs",
            Operation::ListContainers => "Containers",
            _ => return None,
        };
        let xml = std::str::from_utf8(&response.body.start)
            .ok()
            .filter(|_| response.is_success())?;
        let root = Element::parse(xml.as_bytes()).ok()?;
        let (count, marker) = (
            root.child(list)?.children.len(),
            root.child_text("NextMarker"),
        );
        Some(Self {
            xml: xml.to_owned(),
            list,
            count,
            marker: marker.unwrap_or_default().to_owned(),
        })
    }

    /// Where the element is, and what it holds. A `<` in text is escaped, so none is mistaken for it.
    fn element(&self, name: &str) -> Option<(Range<usize>, &str)> {
        let (open, close) = (format!("<{name}>"), format!("</{name}>"));
        if let (Some(start), Some(end)) = (self.xml.find(&open), self.xml.rfind(&close)) {
            return Some((
                start..end + close.len(),
                self.xml.get(start + open.len()..end)?,
            ));
        }
        let mut empty = [format!("<{name}/>"), format!("<{name} />")].into_iter();
        empty.find_map(|tag| {
            self.xml
                .find(&tag)
                .map(|start| (start..start + tag.len(), ""))
        })
    }

    fn text_of(&self, name: &str) -> &str {
        self.element(name).map_or("", |(_, text)| text)
    }

    fn set(&mut self, name: &str, text: &str) {
        if let Some((span, _)) = self.element(name) {
            self.xml
                .replace_range(span, &format!("<{name}>{text}</{name}>"));
        }
    }

    fn append(&mut self, next: Self) {
        self.set(
            self.list,
            &[self.text_of(self.list), next.text_of(next.list)].concat(),
        );
        self.set("NextMarker", next.text_of("NextMarker"));
        (self.count, self.marker) = (self.count + next.count, next.marker);
    }
}

pub fn has_more(request: &Outgoing, response: &Response) -> bool {
    let may_have_marker = || {
        response
            .body
            .start
            .windows(13)
            .rev()
            .any(|part| part == b"</NextMarker>")
    };
    ["comp=list", "comp=blobs"]
        .iter()
        .any(|comp| request.query.contains(comp))
        && may_have_marker()
        && Page::read(request, response).is_some_and(|page| !page.marker.is_empty())
}

/// Where a later page cannot be had, the marker stays, for the case to judge.
pub async fn fill_page(
    request: &Outgoing,
    first: Response,
    send: impl AsyncFn(&Outgoing) -> Result<Response, Halt>,
) -> Result<Response, Halt> {
    let Some(mut page) = Page::read(request, &first) else {
        return Ok(first);
    };
    let asked = Query::parse(&request.query)
        .get("maxresults")
        .and_then(|most| most.parse().ok());
    let wanted = asked.map_or(FULL_PAGE, |most: usize| most.min(FULL_PAGE));
    let (mut markers, mut pages, mut empty_pages) = (HashSet::new(), 1, 0);
    while !page.marker.is_empty()
        && markers.insert(page.marker.clone())
        && markers.len() <= MAX_PAGES
        && empty_pages < MAX_EMPTY_PAGES
        && page.xml.len() <= MAX_BYTES
    {
        // Of a full page, only whether anything follows is of interest.
        let room = wanted.saturating_sub(page.count);
        let request = next_request(request, &page.marker, room.max(1));
        match Page::read(&request, &send(&request).await?) {
            Some(next) if room > 0 || next.count == 0 => {
                empty_pages = if next.count == 0 { empty_pages + 1 } else { 0 };
                page.append(next);
                pages += 1;
            }
            _ => break,
        }
    }
    Ok(Response {
        body: page.xml.into_bytes().into(),
        pages: (pages > 1).then_some(pages),
        ..first
    })
}

fn next_request(request: &Outgoing, marker: &str, most: usize) -> Outgoing {
    let others = request
        .query
        .split('&')
        .filter(|pair| !pair.starts_with("marker=") && !pair.starts_with("maxresults="));
    let next = Outgoing {
        query: others.collect::<Vec<_>>().join("&"),
        ..request.clone()
    };
    next.with_parameter("marker", marker)
        .with_parameter("maxresults", &most.to_string())
        .reading_body()
}
