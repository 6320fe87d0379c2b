//! Makes a page of the manual fit for rustdoc, where the files that it links to do not exist.

use std::path::Path;
use std::{fs, io};

/// The text of the page `name` in `folder`, with links that work in the API docs.
pub(crate) fn page(folder: &Path, name: &str) -> io::Result<String> {
    let read = |file: &str| {
        let located = |error: io::Error| io::Error::new(error.kind(), format!("{file}: {error}"));
        fs::read_to_string(folder.join(file)).map_err(located)
    };
    relinked(&read(&format!("{name}.md"))?, read)
}

fn relinked(markdown: &str, read: impl Fn(&str) -> io::Result<String>) -> io::Result<String> {
    let mut page = String::new();
    let mut is_code = false;
    for mut line in markdown.split_inclusive('\n') {
        is_code ^= line.trim_start().starts_with("```");
        while let Some((before, after)) = line.split_once("](").filter(|_| !is_code) {
            let Some((target, rest)) = after.split_once(')') else { break };
            page.push_str(before);
            end_link(&mut page, target, &read)?;
            line = rest;
        }
        page.push_str(line);
    }
    Ok(page)
}

/// Ends the link to `target` whose text stands at the end of `page`.
fn end_link(
    page: &mut String,
    target: &str,
    read: impl Fn(&str) -> io::Result<String>,
) -> io::Result<()> {
    let (file, anchor) = target.split_at(target.find('#').unwrap_or(target.len()));
    let ending: String = if file.contains("://") {
        format!("]({target})")
    } else if let Some(path) = file.strip_prefix("../") {
        // The API docs have no page for such a file, so the link becomes words.
        let text: String = page.split_off(page.rfind('[').unwrap_or(page.len())).replace('[', "");
        if text == path { format!("`{path}`") } else { format!("{text} (`{path}`)") }
    } else if let Some(name) = file.strip_suffix(".md") {
        format!("](crate::manual::{name}{anchor})")
    } else if file.ends_with(".svg") {
        let escaped: String = read(file)?.bytes().map(|byte| format!("%{byte:02X}")).collect();
        format!("](data:image/svg+xml,{escaped})")
    } else {
        format!("]({target})")
    };
    page.push_str(&ending);
    Ok(())
}

#[cfg(test)]
mod tests {
    fn relinked(markdown: &str) -> String {
        super::relinked(markdown, |_| Ok("<a>".to_owned())).unwrap()
    }

    #[test]
    fn links_lead_to_what_the_api_docs_have() {
        assert_eq!(
            relinked("[a](modes.md#push), [b](errors.md) and ![c](images/c.svg)"),
            "[a](crate::manual::modes#push), [b](crate::manual::errors) \
             and ![c](data:image/svg+xml,%3C%61%3E)"
        );
        assert_eq!(
            relinked("[a/b.rs](../a/b.rs) and [the list](../a/README.md#list)"),
            "`a/b.rs` and the list (`a/README.md`)"
        );
    }

    #[test]
    fn code_and_other_links_stay() {
        let text = "[a](#b) [c](https://example.org/c.md) `[0-9](x|y)`\n```text\n[d](d.md)\n```\n";
        assert_eq!(relinked(text), text);
    }
}
