use super::{Value, parse};

#[test]
fn scalars_are_taken_as_typed() {
    for typed in [
        "7",
        "0",
        "-0",
        "00",
        "0o7",
        "0b1",
        "true",
        "NULL",
        "007",
        "1.10",
        "no",
        "True",
        "null",
        "~",
        "0x1F",
        "+1",
        "1e3",
        "2023-11-03",
        "",
    ] {
        let node = parse(&format!("a:\n  - b: {typed}\n")).unwrap();
        let Value::List(items) = &node.get("a").unwrap().value else {
            panic!()
        };
        assert_eq!(items[0].get("b").unwrap().as_text(), Some(typed));
    }
}

#[test]
fn nodes_know_their_lines() {
    let node = parse("---\r\n# note\r\na: 1\r\nb:\r\n  c: \"x\\ty\"\r\n").unwrap();
    assert_eq!(node.get("a").unwrap().line, 3);
    assert_eq!(node.get("b").unwrap().get("c").unwrap().line, 5);
}

#[test]
fn a_merge_yields_to_the_maps_own_keys() {
    let node = parse("base: &b {x: 1, y: 2}\nuse: {<<: *b, y: 3}").unwrap();
    let value = |key| node.get("use").unwrap().get(key).unwrap().as_text();
    assert_eq!((value("x"), value("y")), (Some("1"), Some("3")));
}

#[test]
fn text_that_looks_like_an_anchor_is_none() {
    for value in [
        "|\n  swap(a, &b );\n  &b\n",
        ">-\n  - &b x\n  - &b y\n",
        "'é, &b and\n  &b '",
        "\"x: &b y, &b z\"",
        "é, &b and\n  &b",
        "[x] # or [&b x, &b y]",
    ] {
        let text = format!("a: {value}\nb: &b 1\nc: *b\nd: {value}\n");
        assert_eq!(parse(&text).unwrap().get("c").unwrap().as_text(), Some("1"));
        let problems = parse(&format!("{text}e: [&b 2]")).unwrap_err();
        let lines = Vec::from_iter(problems.iter().map(|problem| problem.line as usize));
        assert_eq!(lines, [text.lines().count() + 1], "{value}");
    }
}

#[test]
fn bad_files_are_explained() {
    let mut aliases = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n".to_owned();
    for level in 1..9 {
        aliases += &format!(
            "a{level}: &a{level} [{}]\n",
            format!("*a{}, ", level - 1).repeat(10)
        );
    }
    for (text, line, words) in [
        ("a: 1\nb: 2\na: 3", Some(3), "twice"),
        ("a:\n\tb: 1", Some(2), "tab"),
        ("a: {b: ${c}}", Some(1), "quotes"),
        ("é: b\nc: *d", Some(2), "define it"),
        ("a: */*", Some(1), "; put quotes around a value that starts"),
        ("a: b: c", Some(1), "a colon"),
        (r#"a: "\d""#, Some(1), "single quotes"),
        ("# nothing\n", Some(1), "empty"),
        (&"[".repeat(100_000), Some(1), "nested"),
        (&"- ".repeat(100), Some(1), "nested"),
        (&aliases, None, "limit"),
    ] {
        let problem = parse(text).unwrap_err().remove(0);
        assert!(problem.message.contains(words), "{problem:?}");
        assert!(line.is_none_or(|line| line == problem.line), "{problem:?}");
    }
}
