use super::*;
use crate::suite::load::source;

fn to_json(node: &Node) -> Value {
    match &node.value {
        yaml::Value::Text(text) if text.is_empty() => Value::Null,
        yaml::Value::Text(text) => text
            .parse::<bool>()
            .map_or_else(|_| json!(text), Value::Bool),
        yaml::Value::List(items) => items.iter().map(to_json).collect(),
        yaml::Value::Map(entries) => entries
            .iter()
            .map(|entry| (entry.key.clone(), to_json(&entry.node)))
            .collect(),
    }
}

fn validator() -> impl Fn(&str) -> Result<(), String> {
    let (mut compiler, mut schemas) = (boon::Compiler::new(), boon::Schemas::new());
    compiler
        .add_resource("urn:blobspec", json_schema())
        .unwrap();
    let index = compiler.compile("urn:blobspec", &mut schemas).unwrap();
    move |text| {
        schemas
            .validate(&to_json(&yaml::parse(text).unwrap()), index)
            .map_err(|error| format!("{error:#}"))
    }
}

#[test]
fn every_embedded_file_fits() {
    let validate = validator();
    for source in source::embedded_specs()
        .into_iter()
        .chain(source::embedded_cases())
    {
        validate(&source.text.unwrap()).unwrap_or_else(|error| panic!("{}: {error}", source.name));
    }
}

#[test]
fn typos_do_not() {
    let validate = validator();
    let good = "cases: [{id: a, title: b, given: {c: {page_blob: {lease: active}}}, steps: [{request: GET /, expect: {status: 200}}]}]";
    assert_eq!(validate(good), Ok(()));
    for word in [
        "cases",
        "title",
        "page_blob",
        "lease",
        "active",
        "request",
        "expect",
        "status",
    ] {
        assert!(validate(&good.replace(word, "oops")).is_err(), "{word}");
    }
}

/// Each property and each choice of value in a schema, with its name.
fn hoverable(schema: &Value) -> Vec<(String, &Value)> {
    match schema {
        Value::Array(items) => items.iter().flat_map(hoverable).collect(),
        Value::Object(keywords) => {
            assert!(!keywords.contains_key("enum"), "use `choice` for {schema}");
            let properties = schema["properties"].as_object().into_iter().flatten();
            let choice = schema["const"]
                .as_str()
                .map(|name| (name.to_owned(), schema));
            properties
                .map(|(name, property)| (name.clone(), property))
                .chain(choice)
                .chain(keywords.values().flat_map(hoverable))
                .collect()
        }
        _ => Vec::new(),
    }
}

#[test]
fn every_key_and_choice_has_a_description() {
    let schema = json_schema();
    let all = hoverable(&schema);
    for name in ["cases", "unchanged", "wrong-key", "recording"] {
        assert!(all.iter().any(|(found, _)| found == name), "{name}");
    }
    for (name, schema) in all {
        let text = schema["description"].as_str().unwrap_or_default();
        assert!(
            text.ends_with('.'),
            "descriptions.yaml needs a sentence for `{name}`"
        );
    }
}

#[test]
fn every_description_is_used() {
    let schema = json_schema();
    let used = hoverable(&schema);
    let sections = to_json(&yaml::parse(DESCRIPTIONS).unwrap());
    for (section, texts) in sections.as_object().unwrap() {
        for (name, text) in texts.as_object().unwrap() {
            let is_used = used
                .iter()
                .any(|(_, schema)| schema["description"] == *text);
            assert!(is_used, "nothing uses `{name}` in `{section}`");
        }
    }
}
