//! Parsed fields and the groups of callbacks, whose spans a stream must count from its very start.

use lexgen::{Error, ErrorKind, Lexer, Scanner, Span};
use lexgen_oracle::{Lexed, same_items};

use crate::drivers::Run;

#[derive(Lexer, Clone, Debug)]
#[lexer(skip "\n")]
#[allow(dead_code, reason = "only `Debug` reads the fields")]
enum Token {
    #[regex("(?<name>[a-zé]+)=(?<value>[0-9]+)", followed_by = "\n")]
    Byte { name: String, value: u8 },
    #[regex("<+(?<tag>[a-z]*)>", long_string)]
    Long((String, Span)),
}

/// Takes the rest of the line, for which it may have to run again, and then asks for the group.
fn long_string(scan: &mut Scanner<'_, Token>) -> Option<(String, Span)> {
    scan.bump(scan.read_ahead(|rest| rest.find('\n'))?);
    Some((scan.group("tag")?.to_owned(), scan.group_span("tag")?))
}

/// An input of `lines` lines, and its items.
fn case(lines: usize) -> (String, Vec<Lexed>) {
    let (mut input, mut items) = (String::new(), Vec::new());
    for number in 0..lines {
        let (start, name, value) = (input.len(), "aé".repeat(1 + number % 9), number % 300);
        let item = if number % 4 == 0 {
            input += "<<tag> and the rest";
            Ok(format!("Long((\"tag\", {:?}))", start + 2..start + 5))
        } else {
            input += &format!("{name}={value}");
            let shown = |value: u8| format!("Byte {{ name: {name:?}, value: {value} }}");
            let error =
                |cause| Error::new(ErrorKind::ParseInt(cause), input.len() - 3..input.len());
            value.to_string().parse().map(shown).map_err(error)
        };
        items.push((item, start..input.len()));
        input.push('\n');
    }
    (input, items)
}

#[test]
fn fields_and_their_errors_are_the_same_from_every_front_end() {
    let front_ends = front_ends!([] scanner stream reader cursor reader_cursor tokenize parallel);
    for (seed, lines) in (0..5).map(|seed| (seed, 300)).chain([(5, 8000)]) {
        let (input, expected) = case(lines);
        for front_end in &front_ends {
            let mut run = Run::new(input.as_bytes(), seed);
            (front_end.run)(&mut run);
            assert_eq!(same_items(&run.items, &expected), Ok(()), "{}", front_end.name);
        }
    }
}
