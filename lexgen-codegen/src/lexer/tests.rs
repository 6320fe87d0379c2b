use std::process::Command;

use super::expand;

const LEXER: &str = r#"
    #[lexer(skip r"\s+", skip("//.*", count, mode(Main, Text)), modes(Text), extras = Vec<&'s str>)]
    #[lexer(subpattern digit = "[0-9]", recover = run, type N = u8, lifetime = 's, error = Fault)]
    enum Token<'s, N> {
        #[token("if")] #[token("else")] #[token("while")] #[token("for", ignore(case))] Keyword,
        #[regex("[a-zα-ω]+", priority = -1)] Name(&'s str),
        #[regex(r"(?&digit)+(\.(?&digit)+)?", |scan| scan.slice().parse(), not_followed_by = "_")] Number(N),
        #[regex("^#+", followed_by = " +x$")] #[lexer(describe = "a heading")] Heading,
        #[token("'", push = Text)] #[regex(b"[a-z]*?'", mode = Text, pop)] Quote,
        #[fallback] Unknown,
        #[end] End,
    }
"#;

fn expansion(source: &str) -> Option<String> {
    Some(expand(&syn::parse_str(source).ok()?).to_string())
}

#[test]
fn unit_tokens_are_loaded_unless_there_is_no_other_kind() {
    let loads = |other: &str| {
        let source = format!(r#"enum Token {{ #[token("a")] A, {other} }}"#);
        expansion(&source).unwrap().contains("ManuallyDrop")
    };
    assert!(loads(r#"#[token("b")] B(String)"#) && loads(r#"#[token("b", check)] B"#));
    assert!(!loads(r#"#[token("b")] B"#));
}

/// Each process hashes with other keys, so an order that came from a hash table would show here.
#[test]
fn every_process_expands_to_the_same_bytes() {
    const CHILD: &str = "LEXGEN_PRINT_EXPANSION";
    let own = expansion(LEXER).unwrap();
    assert!(!own.contains("compile_error"), "{own}");
    if std::env::var_os(CHILD).is_some() {
        return println!("<{own}>");
    }
    for _ in 0..3 {
        let child = Command::new(std::env::current_exe().unwrap())
            .args(["every_process_expands_to_the_same_bytes", "--nocapture"])
            .env(CHILD, "1")
            .output()
            .unwrap();
        assert!(String::from_utf8(child.stdout).unwrap().contains(&format!("<{own}>")));
    }
}

#[test]
fn the_code_shows_its_keywords_and_uses_vectors_where_a_state_loops() {
    let code = expansion(LEXER).unwrap();
    assert!(code.contains(r#"text : b"while""#) && code.contains("Vector :: at"));
    let code = expansion(r#"enum Token { #[token("while")] While }"#).unwrap();
    assert!(!code.contains("Keyword") && !code.contains("Vector"));
}

#[test]
fn every_variable_is_safe_from_the_items_in_scope() {
    #[derive(Default)]
    struct Bindings(Vec<String>);

    impl syn::visit::Visit<'_> for Bindings {
        fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
            self.0.push(pattern.ident.to_string());
        }
    }

    let words = r#"#[lexer(skip " +", skip r"/\*(?s:.)*?\*/")] enum Token { #[regex(r"\w+")] Name, #[token("if")] If }"#;
    let mut bindings = Bindings::default();
    for source in [LEXER, words] {
        syn::visit::visit_file(
            &mut bindings,
            &syn::parse_str(&expansion(source).unwrap()).unwrap(),
        );
    }
    // `scan` is the parameter of a callback.
    bindings.0.retain(|name| !name.starts_with("__") && name != "scan");
    bindings.0.sort();
    bindings.0.dedup();
    assert_eq!(bindings.0, crate::emit::MACHINE_LOCALS);
}

#[test]
fn a_big_counted_repeat_stays_in_the_table() {
    for pattern in [r"\p{Lu}{1,12}", "[^,]{1,2000}"] {
        let code = expansion(&format!("enum Token {{ #[regex({pattern:?})] Big }}")).unwrap();
        assert!(!code.contains("compile_error"), "{pattern}");
        let tokens = code.split(' ').filter(|token| token.len() < 100).count();
        assert!(tokens < 30_000, "{pattern}: {tokens} tokens");
    }
}

#[test]
fn deep_nesting_is_refused_before_the_stack_runs_out() {
    let groups = format!("{}a{}", "(".repeat(5000), ")".repeat(5000));
    let code = expansion(&format!("enum Token {{ #[regex({groups:?})] Deep }}")).unwrap();
    assert!(code.contains("the pattern nests deeper than the limit of 250 levels"));

    let link = |n: usize| format!("#[lexer(subpattern s{n} = \"(?&s{})\")]", n + 1);
    let chain: String = (0..5000).map(link).collect();
    let code = expansion(&format!("{chain} enum Token {{ #[regex(\"(?&s0)\")] Deep }}")).unwrap();
    assert!(code.contains("subpatterns nest deeper than the limit of 250 levels"));
}

#[test]
fn a_slip_of_the_hand_never_makes_the_derive_panic() {
    let mut random = fastrand::Rng::with_seed(1);
    let original: Vec<char> = LEXER.chars().collect();
    let (mut accepted, mut refused): (usize, usize) = (0, 0);
    for _ in 0..400 {
        let mut source = original.clone();
        let at = random.usize(..source.len() - 8);
        let from = random.usize(..source.len() - 8);
        source.splice(at..at + random.usize(..8), original[from..][..random.usize(..8)].to_vec());
        let source = String::from_iter(source);
        match std::panic::catch_unwind(|| expansion(&source)).expect(&source) {
            Some(code) if code.contains("compile_error") => refused += 1,
            Some(_) => accepted += 1,
            None => {}
        }
    }
    assert!(accepted > 10 && refused > 10, "{accepted} accepted, {refused} refused");
}
