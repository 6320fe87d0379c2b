//! tree-sitter on the same text and at the same places. It builds a whole syntax tree, so it is here for scale only.

use tree_sitter::{InputEdit, Parser, Point};

use crate::{median, timed};

/// It is slow on so long a file, so it gets only every tenth keystroke.
const STEP: usize = 10;

pub fn run(text: &str, places: &[usize]) {
    let mut parser = Parser::new();
    parser.set_language(&tree_sitter_c::LANGUAGE.into()).expect("the versions agree");
    let (tree, parse) = timed(|| parser.parse(text, None).expect("a language is set"));
    let keystroke = median(places.iter().step_by(STEP).map(|&at| {
        let (before, after) = text.split_at(at);
        let line_start = before.rfind('\n').map_or(0, |end| end + 1);
        let point = Point::new(before.matches('\n').count(), at - line_start);
        let edit = InputEdit {
            start_byte: at,
            old_end_byte: at,
            new_end_byte: at + 1,
            start_position: point,
            old_end_position: point,
            new_end_position: Point::new(point.row, point.column + 1),
        };
        let (edited, mut old) = ([before, "x", after].concat(), tree.clone());
        let reparse = || {
            old.edit(&edit);
            parser.parse(&edited, Some(&old))
        };
        timed(reparse).1
    }));
    println!("| tree-sitter: the first parse | {parse:.1?} | |");
    println!("| tree-sitter: a keystroke anywhere | {keystroke:.1?} | |");
}
