//! `blobspec clean`

use crate::support::{Mock, Reply, Sandbox, Serve};

const MARKER: &str = "x-ms-meta-blobspec: temporary\r\n";

#[test]
fn only_what_has_the_prefix_and_the_marker_goes() {
    let serve = Serve::start(&[]);
    let kept = ["blobspec-0123456789ff", "blobspec-results", "photos"];
    serve.create_container(kept[0], "");
    serve.create_container(kept[1], "");
    serve.create_container(kept[2], MARKER);
    serve.create_container("blobspec-0123456789ab", MARKER);
    serve.create_container("blobspec-0123456789ab-more", "");
    let clean = |more: &[&str]| {
        let arguments = [&["clean", "--endpoint", &serve.url], more].concat();
        Sandbox::new().blobspec(&arguments).exits(0)
    };
    clean(&[]).says("2 containers left as too young");
    clean(&["--older-than", "0", "--dry-run"]).says("blobspec-0123456789ab-more");
    assert_eq!(serve.containers().len(), 5);
    clean(&["--older-than", "0"]).says("2 containers removed");
    assert_eq!(serve.containers(), kept);
}

fn page(containers: &[(&str, &str)], next: &str) -> Reply {
    let entries = containers.iter().map(|(name, time)| {
        format!(
            "<Container><Name>{name}</Name><Metadata><blobspec>temporary</blobspec></Metadata><Properties>\
             <Last-Modified>Mon, 01 Jan 2001 {time}:00 GMT</Last-Modified></Properties></Container>"
        )
    });
    let body = format!(
        "<EnumerationResults><Containers>{}</Containers><NextMarker>{next}</NextMarker></EnumerationResults>",
        entries.collect::<String>()
    );
    Reply::new(200, "date: Mon, 01 Jan 2001 12:00:00 GMT\r\n", body)
}

fn deleted(mock: &Mock) -> Vec<String> {
    let deletes = mock.requests().into_iter().filter(|r| r.method == "DELETE");
    deletes.map(|request| request.name().to_owned()).collect()
}

#[test]
fn age_is_by_the_servers_clock_and_every_page_is_read() {
    let mock = Mock::for_all(|request| match request.method.as_str() {
        "GET" if request.target.contains("marker=2") => {
            page(&[("blobspec-00000000000b", "10:59")], "")
        }
        "GET" => page(
            &[("blobspec-00000000000a", "11:30"), ("photos", "01:00")],
            "2",
        ),
        _ => Reply::status(202),
    });
    Sandbox::new()
        .blobspec(&["clean", "--endpoint", &mock.url])
        .exits(0);
    assert_eq!(deleted(&mock), ["blobspec-00000000000b"]);
}

#[test]
fn a_marked_container_stays_while_one_that_is_known_by_it_does() {
    let names = ["blobspec-00000000000a", "blobspec-00000000000a-more"];
    let mock = Mock::for_all(move |request| match request.method.as_str() {
        "GET" => page(&names.map(|name| (name, "01:00")), ""),
        _ => Reply::status(403),
    });
    let ended = Sandbox::new().blobspec(&["clean", "--endpoint", &mock.url]);
    ended.exits(1).says("was not removed");
    assert_eq!(deleted(&mock), [names[1]]);
}

#[test]
fn its_help_leaves_out_the_flags_of_the_built_in_endpoint_which_still_work() {
    let help = Sandbox::new()
        .blobspec(&["clean", "--help"])
        .says("--endpoint");
    assert!(!help.stdout.contains("--builtin") && !help.stdout.contains("--versioning"));
    let arguments = ["clean", "--builtin", "--versioning"];
    Sandbox::new().blobspec(&arguments).exits(0);
}
