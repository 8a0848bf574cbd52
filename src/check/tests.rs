use super::*;
use crate::endpoint::transport::response::Body;
use crate::protocol::checksum;
use crate::suite::template::tests::Echo;
use crate::yaml::{self, Reader};

fn response(status: u16, header: Option<&str>, body: &[u8]) -> Response {
    let mut response = Response {
        status,
        ..Response::default()
    };
    response
        .headers
        .extend(header.map(|value| (http::HeaderName::from_static("h"), value.parse().unwrap())));
    response.body = Body {
        start: body.to_vec(),
        length: body.len() as u64,
        crc64: checksum::crc64([body]),
    };
    response
}

fn differences(expect: &str, response: &Response) -> Vec<Difference> {
    let mut reader = Reader::default();
    let expect = Expect::read(&mut reader, &yaml::parse(expect).unwrap());
    assert_eq!(reader.problems, []);
    compare(&expect, response, &Echo, &Redactor::default()).unwrap()
}

#[test]
fn each_matcher_takes_one_value_and_refuses_another() {
    let (earlier, date, later) = (
        "Thu, 17 Dec 2026 23:59:59 GMT",
        "Fri, 18 Dec 2026 00:00:00 GMT",
        "2026-12-18T00:00:00.1Z",
    );
    for (matcher, good, bad) in [
        ("1.10", Some("1.10"), Some("1.1")),
        ("''", Some(""), None),
        ("{absent: true}", None, Some("")),
        ("{present: true}", Some(""), None),
        ("{one_of: [a, b]}", Some("b"), Some("ab")),
        ("{not: a}", Some("b"), Some("a")),
        ("{not: a}", Some("b"), None),
        ("{contains: b}", Some("abc"), Some("ac")),
        ("{matches: 'a|b+'}", Some("bb"), Some("ab")),
        ("{matches: '${a.b}'}", Some("<a.b>"), Some("<axb>")),
        ("{format: etag}", Some("\"0x1\""), Some("0x1")),
        ("{format: unquoted-etag}", Some("0x1"), Some("\"0x1\"")),
        ("{format: http-date}", Some(date), Some(later)),
        ("{format: iso-date}", Some(later), Some("2026-12-18")),
        (
            "{format: uuid}",
            Some("58addbdd-fe1d-4de6-a9fe-5ac449989b0e"),
            Some("58addbddfe1d4de6a9fe5ac449989b0e"),
        ),
        ("{format: integer}", Some("10"), Some("010")),
        ("{format: boolean}", Some("false"), Some("False")),
        (
            "{format: md5}",
            Some("kAFQmDzST7DWlj99KOF/cg=="),
            Some("vo7q9sPVKY0="),
        ),
        ("{format: crc64}", Some("vo7q9sPVKY0="), Some("vo7q9sPVKY0")),
        ("{same_etag: '\"a\"'}", Some("a"), Some("b")),
        ("{after: '${when}'}", Some(later), Some(date)),
        ("{not_before: '${when}'}", Some(date), Some(earlier)),
        ("{not_after: '${when}'}", Some(date), Some(later)),
        ("{not_after: '${when}'}", Some(earlier), Some("soon")),
        ("{optional: true, equals: a}", None, Some("b")),
        ("{contains: a, not: ab}", Some("ac"), Some("ab")),
    ] {
        let count = |value| {
            differences(
                &format!("headers: {{H: {matcher}}}"),
                &response(200, value, b""),
            )
            .len()
        };
        assert_eq!((count(good), count(bad)), (0, 1), "{matcher}");
    }
}

#[test]
fn each_expectation_takes_one_response_and_refuses_another() {
    let ok = |body: &str| response(200, None, body.as_bytes());
    let error = |status, code| {
        response(
            status,
            None,
            format!("<Error><Code>{code}</Code></Error>").as_bytes(),
        )
    };
    for (expect, good, bad) in [
        ("status: [4xx, 304]", error(409, "A"), error(500, "A")),
        (
            "{status: 409, error_code: [A, B]}",
            error(409, "B"),
            error(409, "C"),
        ),
        ("body: abc", ok("abc"), ok("abcd")),
        ("body: abc", ok("abc"), ok("ab")),
        ("body: ''", ok(""), ok("a")),
        ("body: {one_of: [a, [b, {zeros: 1}]]}", ok("b\0"), ok("b")),
        ("body: {contains: b}", ok("abc"), ok("ac")),
        (
            "xml: {A/B: x}",
            ok("<A><B>x</B></A>"),
            ok("<A><B>x</B><B>x</B></A>"),
        ),
        (
            "xml: {A/B: [x, y]}",
            ok("<A><B>x</B><B>y</B></A>"),
            ok("<A><B>y</B><B>x</B></A>"),
        ),
        (
            "xml: {A/B: {unordered: [x, y]}}",
            ok("<A><B>y</B><B>x</B></A>"),
            ok("<A><B>x</B></A>"),
        ),
        ("xml: {A/B: []}", ok("<A/>"), ok("")),
        ("xml: {A/B: {count: 1}}", ok("<A><B/></A>"), ok("<A/>")),
        (
            "any_of: [{status: 204}, {status: 409, error_code: A}]",
            error(409, "A"),
            error(409, "B"),
        ),
    ] {
        assert_eq!(
            (
                differences(expect, &good).len(),
                differences(expect, &bad).len()
            ),
            (0, 1),
            "{expect}"
        );
    }
}

#[test]
fn a_body_difference_shows_where_it_starts() {
    let found = differences(
        "body: {zeros: 100}",
        &response(200, None, &[&[0; 96][..], b"oops"].concat()),
    );
    assert_eq!(
        found[0].actual.stored(),
        "100 bytes, from offset 96: \"oops\""
    );
}

#[test]
fn a_body_too_large_to_keep_is_compared_by_its_digest() {
    let truncated = |body: &[u8]| {
        let mut response = response(200, None, body);
        response.body.start.truncate(2);
        response
    };
    assert_eq!(differences("body: abcd", &truncated(b"abcd")), []);
    let found = differences("body: abcd", &truncated(b"abcX"));
    let digest = format!("4 bytes with the CRC64 {}", checksum::crc64(["abcX"]));
    assert_eq!(found[0].actual.stored(), digest);
}
