//! Writes recorded text so that the case language takes it as it is.

use std::sync::LazyLock;

use regex::Regex;

/// What is read as a variable, or refused as a mistyped one.
static SYNTAX: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"(\$)|(\{)(\(?[\w.]+\})").expect("the pattern is valid"));

pub fn literal(text: &str) -> String {
    SYNTAX.replace_all(text, "$${'${1}${2}'}${3}").into_owned()
}

pub fn variable(expression: &str) -> String {
    format!("${{{expression}}}")
}

/// `box`, `box_2` and so on, for `index` 0, 1 and so on.
pub fn numbered(stem: &str, index: usize) -> String {
    match index {
        0 => stem.to_owned(),
        _ => format!("{stem}_{}", index + 1),
    }
}
