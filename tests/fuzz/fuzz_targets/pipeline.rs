//! No enum makes the derives panic or hang, and the table of a sound one agrees with NFA simulation.

#![no_main]

use std::sync::atomic::{AtomicUsize, Ordering};

use lexgen_grammar::{Errors, Grammar, compile};
use lexgen_oracle::{Reference, Subject, Texts, all_agree, assert_on_all, random_enum};
use quote::ToTokens;
use syn::DeriveInput;

/// Tables are never freed, so only so many cells of them are made in one run.
const MOST_CELLS: usize = 400_000_000;
/// The reference is too slow for more.
const MOST_NFA_STATES: usize = 2000;
/// What follows the first tab of a line, the second, and so on.
const OPTIONS: [&str; 6] =
    ["followed_by", "not_followed_by", "until", "nested, until", "preceded_by", "not_preceded_by"];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some(source) = source_of(data) else { return };
    let Ok(input) = syn::parse_str::<DeriveInput>(&source) else { return };
    if std::env::var_os("LEXGEN_SHOW").is_some() {
        eprintln!("{source}");
    }
    lexgen_codegen::derive_finder(input.to_token_stream());
    lexgen_codegen::derive_lexer(input.to_token_stream());
    compare_table(&source, &input);
});

/// Few random bytes are an enum, so most forms put them inside one.
fn source_of(data: &[u8]) -> Option<String> {
    let (&[form, low, high, at, len], text) = data.split_first_chunk()?;
    let text = String::from_utf8_lossy(text);
    Some(match form % 6 {
        0 => text.into_owned(),
        1 => format!("#[lexer({text})] enum Token<'s, T> {{ #[token(\"a\")] A(&'s T) }}"),
        2 => format!("#[lexer(modes(A))] enum Token {{ #[regex(\"a+\", {text})] A }}"),
        3 => patterns(&text, low),
        _ => {
            let mut source: Vec<char> =
                random_enum(u16::from_le_bytes([low, high]).into()).chars().collect();
            let at = usize::from(at) * source.len() / 256;
            source.splice(at..source.len().min(at + usize::from(len % 8)), text.chars());
            source.into_iter().collect()
        }
    })
}

/// An enum with a rule for each line of `text`. Tabs set off the patterns of a rule's options, and
/// the groups `a`, `b` and `c` get fields.
fn patterns(text: &str, settings: u8) -> String {
    let mut rules = String::new();
    for (place, line) in text.lines().enumerate() {
        let mut parts = line.split('\t');
        let body = parts.next().unwrap_or_default();
        let mut arguments = format!("{body:?}");
        for (option, pattern) in OPTIONS.iter().zip(parts).filter(|(_, it)| !it.is_empty()) {
            arguments += &format!(", {option} = {pattern:?}");
        }
        let names =
            ["a", "b", "c"].into_iter().filter(|name| body.contains(&format!("(?<{name}>")));
        let names = names.filter(|_| !arguments.contains("until"));
        let fields: String = names.map(|name| format!("{name}: Option<String>,")).collect();
        rules += &format!("#[regex({arguments})] T{place} {{ {fields} }},\n");
    }
    let (utf8, recover) =
        (settings & 1 == 0, ["char", "run", "token"][usize::from(settings >> 1) % 3]);
    format!(
        "#[lexer(utf8 = {utf8}, recover = {recover}, subpattern x = \"a|b+\")] enum Token {{\n{rules}}}"
    )
}

fn compare_table(source: &str, input: &DeriveInput) {
    static CELLS: AtomicUsize = AtomicUsize::new(0);
    let mut mistakes = Errors::default();
    let grammar = Grammar::from_derive_input(input, &mut mistakes);
    if mistakes.count() > 0 || grammar.rules.iter().any(|rule| rule.callback.is_some()) {
        return;
    }
    // The interpreter's tokens do not tell where an opener ends, which its groups depend on.
    if grammar.rules.iter().any(|rule| rule.until.is_some() && !grammar.fields_of(rule).is_empty())
    {
        return;
    }
    let Some(automata) = compile(&grammar, &mut mistakes) else { return };
    let lacks_groups = |(id, rule)| {
        !grammar.wanted_groups(rule).is_empty() && !automata.groups.tagged.contains_key(&id)
    };
    if grammar.rule_ids().zip(&grammar.rules).any(lacks_groups) {
        return;
    }
    let dfa = &automata.minimal.dfa;
    let cells = 1500 + dfa.state_count() * dfa.alphabet().class_count();
    if automata.nfa.state_count() > MOST_NFA_STATES
        || CELLS.fetch_add(cells, Ordering::Relaxed) > MOST_CELLS
    {
        return;
    }
    let subjects = [Subject::interpreted(&grammar, &automata)];
    let reference = Reference::new(grammar);
    if !reference.fixes_spans() {
        return;
    }
    let mut text = Texts::new(&reference, 0).text(60);
    text.truncate((200..).find(|&at| text.get(at).is_none_or(u8::is_ascii)).unwrap_or(0));
    assert_on_all(source, [text], |input| all_agree(&reference, &subjects, input));
}
