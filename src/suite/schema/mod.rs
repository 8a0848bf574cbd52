//! A JSON Schema of case and spec files, for editors. `blobspec check` is stricter, and has the last word.

#[cfg(test)]
mod tests;

use std::sync::LazyLock;

use serde_json::{Map, Value, json};

use crate::suite::case::auth;
use crate::suite::case::fixture::{self, LEASES};
use crate::suite::case::needs::CAPABILITIES;
use crate::suite::case::read::{call, example, step};
use crate::suite::case::request::SUB_REQUEST_KEYS;
use crate::suite::evidence::Evidence;
use crate::suite::expect;
use crate::suite::expect::matcher::{self, FORMATS};
use crate::suite::load::{case, case_file, spec};
use crate::yaml::{self, Node};

const DESCRIPTIONS: &str = include_str!("descriptions.yaml");

pub fn json_schema() -> Value {
    let step_keys = [
        &call::CONTROL_KEYS[..],
        &step::REQUEST_STEP_KEYS,
        &step::OTHER_STEP_KEYS,
    ]
    .concat();
    let blob_kinds = ["block_blob", "page_blob", "append_blob"];
    let amendments: Vec<&str> = blob_kinds
        .into_iter()
        .chain(["container"])
        .flat_map(fixture::option_keys)
        .collect();
    let mut fixture = object("fixture", &[&amendments[..], &fixture::KINDS].concat(), &[]);
    let container = object("option", &fixture::option_keys("container"), &[]);
    fixture["properties"]["container"] =
        described("fixture", "container", any_of([text(), container]));
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        // Editors would put a `title` above every hover text.
        "$comment": "A blobspec case file or spec",
        "if": {"required": ["rules"]},
        "then": any_of([object("spec", &spec::OPERATION_KEYS, &["operation", "docs"]), object("spec", &spec::TOPIC_KEYS, &["topic", "docs"])]),
        "else": object("file", &case_file::KEYS, &["cases"]),
        "definitions": {
            "text": {"type": ["string", "number", "boolean", "null"]},
            "cell": {"type": "string", "pattern": "^\\$\\{(row|op)\\.[^}]+\\}$"},
            "case": any_of([object("case", &case::KEYS, &["id", "title", "steps"]), object("case", &case::KEYS, &["table", "title", "steps"])]),
            "step": object("step", &step_keys, &[]),
            "expect": object("expect", &[&expect::KEYS[..], &["unchanged"]].concat(), &[]),
            "matcher": any_of([text(), object("matcher", &matcher::keys(), &[])]),
            "fixture": fixture,
            "content": any_of([text(), list(named("content")), object("content", &["pattern", "seed", "zeros", "base64", "of", "range"], &[])]),
        },
    })
}

/// What a key holds. Keys have the same shape wherever they stand, so one table serves every object.
fn value_of(key: &str) -> Value {
    match key {
        "cases" => list(named("case")),
        "steps" | "concurrent" => list(named("step")),
        "prepare" | "effect" => any_of([flag(), list(named("step"))]),
        "given" => map(named("fixture")),
        "block_blob" | "page_blob" | "append_blob" => any_of([
            json!({"type": "null"}),
            object("option", &fixture::option_keys(key), &[]),
        ]),
        "absent" => any_of([
            flag(),
            json!({"type": "null"}),
            object("option", &fixture::option_keys(key), &[]),
        ]),
        "table" | "operations" => list(any_of([text(), json!({"type": "object"})])),
        "anchors" => json!(true),
        "rules" => list(object("rule", &spec::RULE_KEYS, &["id", "rule"])),
        "observed" => one_or_many(object(
            "citation",
            &spec::OBSERVED_KEYS,
            &["answer", "recording"],
        )),
        "reported" => one_or_many(object(
            "citation",
            &spec::REPORTED_KEYS,
            &["answer", "source"],
        )),
        "evidence" => choice(key, Evidence::NAMED.map(|(name, _)| name)),
        "example" => object("example", &example::KEYS, &["request", "status"]),
        "control" => any_of([
            choice(key, ["example"]),
            object("call", &call::CONTROL_KEYS, &[]),
        ]),
        "expect" | "until" => named("expect"),
        "batch" => list(object("sub-request", &SUB_REQUEST_KEYS, &["request"])),
        "parts" => map(object("expect", &expect::parts::KEYS, &["status"])),
        "any_of" => list(named("expect")),
        "auth" => any_of([
            choice(key, auth::NAMED.map(|(name, _)| name)),
            object("sas", &auth::SERVICE_SAS_KEYS, &["sas"]),
            object("sas", &auth::ACCOUNT_SAS_KEYS, &["account_sas"]),
        ]),
        "headers" => map(any_of([named("matcher"), list(text())])),
        "when" => map(named("matcher")),
        "xml" => map(any_of([
            named("matcher"),
            list(text()),
            object("nodes", &["count", "unordered"], &[]),
        ])),
        "capture" => map(any_of([
            text(),
            json!({
                "type": "object",
                "properties": {"xml": described(key, "xml", any_of([text(), named("cell")]))},
                "required": ["xml"],
                "maxProperties": 1,
            }),
        ])),
        "query" | "fields" | "metadata" | "tally" => map(text()),
        "tags" => any_of([one_or_many(text()), map(text())]),
        "content" | "bytes" => named("content"),
        "blocks" | "uncommitted" | "one_of" => one_or_many(named("content")),
        "body" => any_of([
            named("content"),
            object("body", &["one_of", "contains"], &[]),
        ]),
        "requires" => one_or_many(choice(key, CAPABILITIES.map(|(name, _)| name))),
        "format" => choice(key, FORMATS.map(|(name, _)| name)),
        "lease" => choice(key, LEASES.map(|(name, _)| name)),
        "public" => choice(key, ["blob", "container"]),
        "resource" => choice(key, ["blob", "container", "snapshot"]),
        "setup" | "verbatim" | "present" | "optional" | "snapshot" | "sealed" | "exists"
        | "expired" | "delegated" | "tampered" | "guard" => flag(),
        "covers" | "relied_on_by" | "omit" | "status" | "error_code" | "unchanged" | "distinct"
        | "not" | "unordered" => one_or_many(text()),
        _ => text(),
    }
}

/// Adds the text that `descriptions.yaml` has for a key or a value.
fn described(section: &str, name: &str, mut schema: Value) -> Value {
    static SECTIONS: LazyLock<Option<Node>> =
        LazyLock::new(|| Some(yaml::parse_leniently(DESCRIPTIONS).ok()?.0));
    let text = SECTIONS
        .as_ref()
        .and_then(|sections| sections.get(section)?.get(name)?.as_text());
    if let Some(text) = text {
        schema["description"] = text.into();
    }
    schema
}

fn object(section: &str, keys: &[&str], required: &[&str]) -> Value {
    let properties: Map<String, Value> = keys
        .iter()
        .map(|key| {
            let value = any_of([value_of(key), named("cell")]);
            (key.to_string(), described(section, key, value))
        })
        .collect();
    json!({
        "type": "object",
        "properties": properties,
        "required": required,
        // A table may supply a key, and `<<` merges an anchor.
        "patternProperties": {"^(<<$|.*\\$\\{(row|op)\\.)": true},
        "additionalProperties": false,
    })
}

fn named(definition: &str) -> Value {
    json!({"$ref": format!("#/definitions/{definition}")})
}

fn text() -> Value {
    named("text")
}

fn flag() -> Value {
    json!({"type": "boolean"})
}

/// An `enum` has no place for a description of each value.
fn choice<const N: usize>(section: &str, names: [&str; N]) -> Value {
    any_of(names.map(|name| described(section, name, json!({"const": name}))))
}

fn any_of<const N: usize>(choices: [Value; N]) -> Value {
    json!({"anyOf": choices.as_slice()})
}

fn list(item: Value) -> Value {
    json!({"type": "array", "items": any_of([item, named("cell")])})
}

fn map(value: Value) -> Value {
    let merge = described("yaml", "merge", json!({}));
    json!({"type": "object", "properties": {"<<": merge}, "additionalProperties": any_of([value, named("cell")])})
}

fn one_or_many(item: Value) -> Value {
    any_of([item.clone(), list(item)])
}
