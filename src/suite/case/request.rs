//! A request as a case writes it, and the keys that change one.

use std::collections::BTreeSet;

use http::{HeaderName, Method};

use super::auth::Auth;
use crate::protocol::encoding::{decode, encode_component};
use crate::protocol::spelling::Spellings;
use crate::suite::expect::parts::MAX_PARTS;
use crate::suite::template::ValueError;
use crate::suite::template::content::Content;
use crate::suite::template::read::{MAX_ENTRIES, named_templates, read_headers, spellings};
use crate::suite::template::{Expression, Scope, Template, units};
use crate::support::suggest::suggest;
use crate::yaml::{Fields, Node, Reader};

const METHODS: [&str; 7] = ["GET", "HEAD", "PUT", "POST", "DELETE", "OPTIONS", "PATCH"];

pub const SUB_REQUEST_KEYS: [&str; 5] = ["request", "query", "headers", "auth", "repeat"];

const SENT_UNASKED: [&str; 3] = ["x-ms-version", "x-ms-date", "content-length"];

#[derive(Clone, Debug, Default)]
pub struct Request {
    pub method: Method,
    /// A variable in it may bring a query of its own, as `X.snapshot_path` does.
    pub path: Template,
    /// What follows the `?` of the request line.
    pub line_query: Template,
    pub query: Vec<(String, Template)>,
    pub headers: Vec<(HeaderName, Template)>,
    pub spellings: Spellings,
    /// Whether the path and the header names go out as they are written.
    pub is_verbatim: bool,
    /// Lower-case names of headers and query parameters.
    pub omit: Vec<String>,
    /// Those of them that it would not have sent anyway.
    pub idle_omits: Vec<IdleOmit>,
    pub body: Content,
    /// Its parts follow the body.
    pub batch: Option<Vec<SubRequest>>,
    pub auth: Auth,
}

#[derive(Clone, Debug)]
pub struct IdleOmit {
    pub line: u32,
    pub name: String,
    pub hint: String,
}

impl Request {
    pub fn set_line(&mut self, line: &str) -> Result<(), String> {
        let Some((method, target)) = line.trim().split_once(' ') else {
            return Err(format!(
                "`{line}` is not a request; write METHOD /path, or `example`"
            ));
        };
        let known = METHODS
            .contains(&method)
            .then(|| method.parse().ok())
            .flatten();
        self.method = known.ok_or_else(|| {
            format!(
                "`{method}` is not a method; use one of {}",
                METHODS.join(", ")
            )
        })?;
        (self.path, self.line_query) = read_path(target.trim(), self.is_verbatim)?.split_once('?');
        self.query.clear();
        Ok(())
    }

    /// Applies a step's or a control's keys, all but `request`.
    pub fn change(&mut self, reader: &mut Reader, fields: Fields) {
        if let Some(path) = fields
            .get("path")
            .and_then(|node| reader.convert(node, |text| read_path(text, self.is_verbatim)))
        {
            self.path = path;
        }
        for (name, value) in named_templates(reader, fields.get("query"), "`query`") {
            self.forget(&name.to_ascii_lowercase());
            self.query.push((name, value));
        }
        for (name, values) in read_headers(reader, fields.get("headers")) {
            self.forget(name.as_str());
            self.headers
                .extend(values.into_iter().map(|value| (name.clone(), value)));
        }
        self.spellings.extend(&spellings(fields.get("headers")));
        let mut omitted = fields
            .get("omit")
            .map(Node::one_or_many)
            .unwrap_or_default();
        if let Some(node) = omitted.get(MAX_ENTRIES) {
            let message = format!("`omit` has more names than the limit of {MAX_ENTRIES}");
            reader.problem(node.line, message);
            omitted = &[];
        }
        for node in omitted {
            let (line, name) = (node.line, reader.text(node).to_ascii_lowercase());
            if let Some(hint) = self
                .hint_if_never_sent(&name)
                .filter(|_| node.as_text().is_some())
            {
                let name = name.clone();
                self.idle_omits.push(IdleOmit { line, name, hint });
            }
            self.forget(&name);
            self.omit.push(name);
        }
        if let Some(node) = fields.get("body") {
            self.body = Content::read(reader, node, "");
        }
        if let Some(node) = fields.get("batch") {
            self.batch = Some(SubRequest::read_list(reader, node));
        }
        if let Some(node) = fields.get("auth") {
            self.auth = Auth::read(reader, node);
        }
    }

    fn hint_if_never_sent(&self, name: &str) -> Option<String> {
        const UNKNOWN: &str = "\0";
        let may_bring_query = self.path.expressions().iter().any(|part| match part {
            Expression::Name(name) => {
                name != "container" && !name.ends_with(".path") && !name.ends_with(".name")
            }
            _ => false,
        });
        let path = self.path.outline(UNKNOWN);
        let own_query = path.split_once('?').map_or("", |(_, query)| query);
        let query = format!("{own_query}&{}", self.line_query.outline(UNKNOWN));
        let parameters = query.split('&').filter_map(|pair| pair.split('=').next());
        let names: BTreeSet<String> = parameters
            .chain(self.query.iter().map(|(name, _)| name.as_str()))
            .chain(self.headers.iter().map(|(name, _)| name.as_str()))
            .chain(self.omit.iter().map(String::as_str))
            .chain(SENT_UNASKED)
            .chain(self.batch.as_ref().map(|_| "content-type"))
            .filter(|name| !name.is_empty())
            .map(str::to_ascii_lowercase)
            .collect();
        let may_be_parameter = (may_bring_query || names.iter().any(|name| name.contains(UNKNOWN)))
            && !name.contains('-');
        // A request whose line could not be read has had its problem.
        if names.contains(name) || may_be_parameter || self.path.expressions().is_empty() {
            return None;
        }
        Some(match name {
            "authorization" => "write `auth: none`".to_owned(),
            _ => suggest(name, names),
        })
    }

    fn forget(&mut self, name: &str) {
        self.query.retain(|(n, _)| !n.eq_ignore_ascii_case(name));
        self.headers.retain(|(n, _)| n != name);
        self.omit.retain(|n| n != name);
    }

    /// This request, and those of its batch.
    pub fn with_parts(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(self.batch.iter().flatten().map(|part| &part.request))
    }

    pub fn header(&self, name: &str) -> Option<&Template> {
        self.headers
            .iter()
            .find(|(n, _)| n == name)
            .map(|(_, value)| value)
    }

    pub fn omits(&self, name: &str) -> bool {
        self.omit.iter().any(|n| n == name)
    }

    /// The path and the query, with no `?` between them.
    pub fn render_target(&self, scope: &dyn Scope) -> Result<(String, String), ValueError> {
        self.target(|template| template.render(scope))
    }

    /// The same before the run, with an `x` for whatever is not known yet.
    pub fn outline_target(&self) -> (String, String) {
        self.target(|template| Ok(template.outline("x")))
            .unwrap_or_default()
    }

    fn target(
        &self,
        fill: impl Fn(&Template) -> Result<String, ValueError>,
    ) -> Result<(String, String), ValueError> {
        let (start, line_query) = (fill(&self.path)?, fill(&self.line_query)?);
        let (path, own_query) = start.split_once('?').unwrap_or((&start, ""));
        let is_kept = |pair: &&str| {
            let name = pair
                .split('=')
                .next()
                .unwrap_or_default()
                .to_ascii_lowercase();
            !pair.is_empty()
                && !self.omits(&name)
                && !self
                    .query
                    .iter()
                    .any(|(n, _)| n.eq_ignore_ascii_case(&name))
        };
        let written = line_query.split('&').chain(own_query.split('&'));
        let mut pairs: Vec<String> = written.filter(is_kept).map(str::to_owned).collect();
        for (name, value) in &self.query {
            pairs.push(format!(
                "{}={}",
                encode_component(name),
                encode_component(&fill(value)?)
            ));
        }
        Ok((path.to_owned(), pairs.join("&")))
    }
}

/// A part of a Blob Batch.
#[derive(Clone, Debug)]
pub struct SubRequest {
    pub request: Request,
    /// Otherwise it has the step's.
    has_own_auth: bool,
    pub repeat: Option<u32>,
}

impl SubRequest {
    pub fn read_list(reader: &mut Reader, node: &Node) -> Vec<Self> {
        let items = reader.list(node, "`batch`");
        let parts: Vec<Self> = items.iter().map(|item| Self::read(reader, item)).collect();
        if parts.iter().map(Self::times).sum::<u32>() > MAX_PARTS {
            let message = format!("`batch` has more parts than the limit of {MAX_PARTS}");
            reader.problem(node.line, message);
            return Vec::new();
        }
        parts
    }

    fn read(reader: &mut Reader, node: &Node) -> Self {
        let fields = reader.fields(node, "a part of a batch", &SUB_REQUEST_KEYS);
        reader.refuse_blank(fields, &["query", "headers"]);
        let mut request = Request::default();
        if let Some(line) = reader.required(fields, "request") {
            reader.convert(line, |line| request.set_line(line));
        }
        request.change(reader, fields);
        Self {
            request,
            has_own_auth: fields.get("auth").is_some(),
            repeat: fields
                .get("repeat")
                .and_then(|node| reader.convert(node, |text| units::count(text, MAX_PARTS))),
        }
    }

    pub fn times(&self) -> u32 {
        self.repeat.unwrap_or(1)
    }

    pub fn auth<'a>(&'a self, batch: &'a Request) -> &'a Auth {
        match self.has_own_auth {
            true => &self.request.auth,
            false => &batch.auth,
        }
    }
}

fn read_path(text: &str, is_verbatim: bool) -> Result<Template, String> {
    let template: Template = text.parse()?;
    let is_rooted = match template.expressions().first() {
        Some(Expression::Text(start)) => start.starts_with('/'),
        Some(Expression::Name(name)) => name != "container",
        other => other.is_some(),
    };
    if !is_rooted {
        return Err(format!(
            "`{text}` does not start with a slash; paths are relative to the account, as in /${{container}}/name"
        ));
    }
    if !is_verbatim {
        let outline = template.outline("x");
        refuse_unsendable_path(outline.split('?').next().unwrap_or_default())
            .map_err(|why| why + ", or give the step `verbatim: true`")?;
    }
    Ok(template)
}

/// The HTTP client would rewrite these, and the request would not be the one that the case wrote.
pub fn refuse_unsendable_path(path: &str) -> Result<(), String> {
    if path.contains('\\') {
        return Err("a backslash in a path cannot be sent as written; write %5C".into());
    }
    if decode(path)
        .split(['/', '\\'])
        .any(|segment| segment == "." || segment == "..")
    {
        return Err("a `.` or `..` segment in a path cannot be sent as written; remove it".into());
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::suite::template::tests::Echo;

    fn target(line: &str, changes: &str) -> Result<(String, String), String> {
        let mut request = Request::default();
        request.set_line(line)?;
        let (mut reader, node) = (Reader::default(), crate::yaml::parse(changes).unwrap());
        let fields = reader.fields(&node, "a step", &["path", "query", "omit"]);
        request.change(&mut reader, fields);
        request.render_target(&Echo).map_err(|error| error.0)
    }

    #[test]
    fn changes_replace_add_and_omit() {
        let changed = target(
            "PUT ${a.path}?comp=page&x=1&y=2",
            "{path: '/c/b?s=0', query: {X: a+b}, omit: [y]}",
        );
        assert_eq!(changed, Ok(("/c/b".into(), "comp=page&s=0&X=a%2Bb".into())));
    }

    #[test]
    fn what_cannot_be_sent_as_written_is_refused() {
        for line in [
            "GET",
            "get /c",
            "GET c/b",
            "GET ${container}/b",
            "GET http://h/c",
            "GET /c/../d",
            "GET /c/%2e%2E/d",
            r"GET /c\d",
        ] {
            assert!(target(line, "{}").is_err(), "{line}");
        }
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn a_request_line_keeps_its_path_and_query(path in "(/[a-zé%+ ]{0,6}[a-z]){1,3}", query in "[a-z]{1,4}=[a-z?/=]{0,5}") {
            prop_assert_eq!(target(&format!("PUT {path}?{query}"), "{}"), Ok((path, query)));
        }

        #[test]
        fn an_accepted_line_has_a_rooted_path(line in "(GET|PUT|x)? ?[/.?&=a\\\\ é]{0,12}") {
            if let Ok((path, _)) = target(&line, "{}") {
                prop_assert!(path.starts_with('/') && !path.contains("/../") && !path.contains(['\\', '?']));
            }
        }
    }
}
