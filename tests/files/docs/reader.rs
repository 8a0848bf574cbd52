//! Does what a page's code blocks tell its reader to do.

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

use super::shell::Shell;
use super::snippets::Snippets;
use super::transcript;

struct Block {
    line: usize,
    /// What follows the opening fence.
    info: String,
    text: String,
}

fn blocks(page: &str) -> Vec<Block> {
    let mut blocks = Vec::new();
    let mut events = Parser::new(page).into_offset_iter();
    while let Some((event, span)) = events.next() {
        if let Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) = event {
            let texts = events.by_ref().map_while(|(event, _)| match event {
                Event::Text(text) => Some(text.into_string()),
                _ => None,
            });
            blocks.push(Block {
                line: page[..span.start].matches('\n').count() + 1,
                info: info.into_string(),
                text: texts.collect(),
            });
        }
    }
    blocks
}

/// Stops at the first thing that does not go as the page says.
pub fn follow(page: &str) -> Result<(), String> {
    let blocks = blocks(page);
    if blocks.is_empty() {
        return Err("the page has no example".into());
    }
    let (mut shell, mut snippets) = (Shell::new(), Snippets::default());
    for block in &blocks {
        act_on(block, &mut shell, &mut snippets)
            .map_err(|fault| format!("line {}: {fault}", block.line))?;
    }
    snippets.run()
}

fn act_on(block: &Block, shell: &mut Shell, snippets: &mut Snippets) -> Result<(), String> {
    let Block { line, info, text } = block;
    let (kind, value) = info.split_once('=').unwrap_or((info, ""));
    match kind {
        "yaml" | "yaml flags" => snippets.add(*line, text, value),
        "yaml file" => shell.write(value, text),
        "yaml append" => shell.write(value, &(shell.read(value) + text)),
        "diff file" => shell.write(value, &patched(&shell.read(value), text)?),
        "sh" => {
            for command in text.lines() {
                shell.succeed(command)?;
            }
        }
        "console" => transcript::play(text, shell)?,
        "text" => {}
        _ => return Err(format!("there is no such kind of block as `{info}`")),
    }
    Ok(())
}

fn patched(file: &str, diff: &str) -> Result<String, String> {
    let side = |sign: char| -> String {
        let lines = diff.split_inclusive('\n');
        lines.filter_map(|line| line.strip_prefix(sign)).collect()
    };
    let (old, new) = (side('-'), side('+'));
    match file.matches(&old).count() {
        1 => Ok(file.replace(&old, &new)),
        _ => Err(format!("the file does not have this exactly once:\n{old}")),
    }
}
