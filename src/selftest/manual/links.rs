//! Every relative link in the manual leads to a file, and to a heading where it names one.

use std::path::Path;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::figures::lock_pages;
use super::{pages, read};

fn events(text: &str) -> Parser<'_> {
    Parser::new_ext(text, Options::ENABLE_TABLES)
}

/// As GitHub makes them from the headings.
fn anchors(text: &str) -> Vec<String> {
    let (mut anchors, mut heading) = (Vec::new(), String::new());
    for event in events(text) {
        match event {
            Event::Start(Tag::Heading { .. }) => heading.clear(),
            Event::Text(part) | Event::Code(part) => heading += &part,
            Event::End(TagEnd::Heading(_)) => {
                let mut plain = heading.to_lowercase().replace(' ', "-");
                plain.retain(|c| c.is_alphanumeric() || c == '-' || c == '_');
                let numbered = (1..).map(|repeat| format!("{plain}-{repeat}"));
                let mut choices = std::iter::once(plain.clone()).chain(numbered);
                anchors.extend(choices.find(|choice| !anchors.contains(choice)));
            }
            _ => {}
        }
    }
    anchors
}

fn resolves(page: &Path, link: &str) -> bool {
    let (path, anchor) = link.split_once('#').unwrap_or((link, ""));
    let file = match path {
        "" => page.to_owned(),
        _ => page.with_file_name(path),
    };
    file.exists() && (anchor.is_empty() || anchors(&read(file)).iter().any(|own| own == anchor))
}

fn broken_links(page: &Path, text: &str) -> Vec<String> {
    let links = events(text).filter_map(|event| match event {
        Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => Some(dest_url),
        _ => None,
    });
    links
        .filter(|link| !link.contains("://") && !resolves(page, link))
        .map(|link| format!("{}: {link}", page.display()))
        .collect()
}

#[test]
fn every_relative_link_resolves() {
    let _lock = lock_pages();
    let broken: Vec<String> = pages()
        .flat_map(|page| broken_links(&page, &read(&page)))
        .collect();
    assert!(broken.is_empty(), "broken links:\n{}", broken.join("\n"));
}

#[test]
fn a_missing_file_or_heading_is_found() {
    let page = Path::new("README.md");
    let text = "[a](docs/trust.md#replay) [b](docs/trust.md#gone) ![c](docs/gone.png) [d](#gone)";
    let broken = ["docs/trust.md#gone", "docs/gone.png", "#gone"];
    assert_eq!(
        broken_links(page, text),
        broken.map(|link| format!("README.md: {link}"))
    );
    assert_eq!(anchors("# 1. `a.b` c\n## D\n## D"), ["1-ab-c", "d", "d-1"]);
}
