//! Closers, on bodies that nearly end again and again.

use lexgen::Lexer;
use lexgen_oracle::{Cuts, Flaky, Subject, drain};

use crate::ways::{assert_all_linear, derived};
use crate::work;

#[derive(Lexer, Debug)]
#[lexer(skip " ", __tuning(debug_vectors))]
enum Token {
    #[token("(", until = "a+b")]
    Overshooting,
    #[token("[", until = "a|a+b")]
    Retracting,
    #[token("{", until = "(aa)+b|(aaa)+c|x.*?y")]
    Loops,
    #[token("/*", until = r"\*/", nested)]
    Nested,
    #[regex("<+!", until = ">+!", nested)]
    NestedRuns,
    #[regex("'(?<tag>[ab]*)'", until = r"\k<tag>'")]
    Tagged,
    #[regex("%(?<tag>[ab]*)%", until = r"%\k<tag>a*%")]
    PrefixAndSuffix,
    #[regex("@(?<tag>[a-z]*)\n", until = r"^\s*\k<tag>$")]
    Here,
    #[token("?", not_followed_by = "[?a]{1,8}!")]
    Forbidden,
    #[regex("[ab]")]
    Letter,
}

fn check(shapes: &[&str]) {
    let ways = derived::<Token>();
    shapes.iter().for_each(|shape| assert_all_linear(&ways, shape));
}

#[test]
fn closers_that_read_far_and_fail() {
    check(&["(«a»", "(«a»c«a»b", "«[a»", "[«a»", "{«a»", "{«x»", "«{aaaaax\n»", "«?a»"]);
}

#[test]
fn deep_nesting_and_openers_that_never_close() {
    check(&["«/*»«*/»", "«/* »", "«(»", "<!«<»", "<!«>»", "«<!»«>>!»", "«'a'»", "«@a\n»"]);
}

#[test]
fn long_tags_that_overlap_themselves() {
    check(&["'«a»'«aa»", "'«ab»'«abab»'", "'«a»b'«aa»", "'b«a»'«aa»", "'«a»b«a»'«aaa»b"]);
    check(&["%«a»%«%a»", "%a%«%aaa»", "%a%%«a»", "%«a»%%«aa»", "%%«%a»b"]);
}

#[test]
fn blank_lines_before_a_tag() {
    check(&["@end\n«\n»", "@end\n« \n»end!", "@\n« »!", "@a\n«\n»«a\n!»", "@«a»\n«\n»«aa»"]);
}

#[test]
fn a_tag_that_arrives_a_byte_at_a_time() {
    const LEN: usize = 5000;
    let (subject, tag) = (Subject::derived::<Token>("closers"), "ab".repeat(LEN / 2));
    let blanks = "\n".repeat(LEN);
    for input in [format!("'{tag}'{tag}{tag}'"), format!("@{tag}\n{blanks}{tag}a\n{tag}")] {
        let mut reader = subject.reader(Flaky(input.as_bytes(), Cuts::up_to(1, 0)));
        let steps = work(|| assert_eq!(drain(&mut *reader).unwrap()[0].1, 0..input.len()));
        assert!((input.len()..10 * input.len()).contains(&(steps as usize)), "{steps} steps");
    }
}
