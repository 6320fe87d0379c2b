use roxmltree::Document;

use crate::run::lexgen;

/// A rule with every character that means something in one of the formats.
const HOSTILE: &str = "-e <b>\"&lt;\\\\`#\x1B";

fn svg_texts(arguments: &str) -> Vec<String> {
    let svg = lexgen(&format!("graph {arguments} --format svg")).exits(0).out;
    let document = Document::parse(&svg).unwrap();
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    texts.map(|node| node.text().unwrap().into()).collect()
}

#[test]
fn the_default_is_the_minimal_dfa_in_dot() {
    let ran =
        lexgen("graph -e (a|b)*abb").exits(0).prints("digraph").prints(r#"2 -> 3 [label="b"]"#);
    assert_eq!((ran.out.matches("->").count(), ran.out.matches("doublecircle").count()), (9, 1));
}

#[test]
fn classes_are_readable_and_accepting_states_are_named() {
    let texts = svg_texts("numbers.rs");
    for text in ["Float", "If", "[0-9]", "[a-hj-z]", r#"[^"]"#, "start"] {
        assert!(texts.contains(&text.into()), "no {text} in {texts:?}");
    }
    lexgen(r"graph -e \p{XID_Start}\w*").prints(r#"1 -> 1 [label="\\w"]"#);
}

#[test]
fn every_stage_can_be_drawn() {
    for grammar in ["numbers.rs", "special.rs --enum Marked", "-e (a*|b)*c??$", r"-e [^\s\S]"] {
        for stage in ["nfa", "dfa", "minimal"] {
            let arguments = format!("{grammar} --stage {stage}");
            let arrows = |format: &str, arrow: &str| {
                lexgen(&format!("graph {arguments} --format {format}"))
                    .exits(0)
                    .out
                    .matches(arrow)
                    .count()
            };
            let in_dot = arrows("dot", " -> ");
            assert_eq!([arrows("mermaid", "-->"), arrows("svg", "\"edge\"")], [in_dot; 2]);
        }
    }
    assert!(svg_texts("-e a* --stage nfa").contains(&"ε".into()));
}

#[test]
fn text_stays_text_in_every_format() {
    let name = r#"<b>"&lt;\\`#\u{1b}"#;
    assert!(svg_texts(HOSTILE).contains(&name.into()));
    lexgen(&format!("graph {HOSTILE}")).prints(r#"<b>\"&amp;lt;\\\\`#\\u{1b}""#);
    let mermaid = lexgen(&format!("graph {HOSTILE} --format mermaid"));
    mermaid.prints("#60;b#62;#34;#38;lt#59;#92;#92;#96;#35;#92;u#123;1b#125;\"");
}

#[test]
fn a_large_graph_is_refused_or_narrowed() {
    assert_eq!(lexgen("graph -e x -e a{200}").exits(1).says("202 states").says("--rule").out, "");
    lexgen("graph -e x -e a{200} --rule 1").exits(0).prints(r#"0 -> 1 [label="x"]"#);
    lexgen("graph -e x -e a{200} --max-states 300").exits(0);
    assert!(
        !lexgen("graph numbers.rs --rule Int --rule Float").prints("Float").out.contains("Name")
    );
    lexgen("graph numbers.rs --rule Flaot").exits(2).says("Float");
}
