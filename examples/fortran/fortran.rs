//! A part of fixed-form FORTRAN, where blanks mean nothing and no word is reserved.
//!
//! `DO 5 N = 1,25` begins a loop, but `DO 5 N = 1.25` assigns to the variable `DO5N`. Only what
//! follows tells a keyword from the start of a name. Continuation lines are not covered.

use lexgen::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip(" +", mode(*)), skip r"^[Cc*][^\r\n]*")]
#[lexer(subpattern name = "[A-Z]( *[A-Z0-9])*")]
#[lexer(subpattern digits = "[0-9]( *[0-9])*")]
#[lexer(subpattern exponent = " *[ED] *[-+]? *(?&digits)")]
#[lexer(subpattern dotted = r"\.(EQ|NE|LT|LE|GT|GE|AND|OR|NOT|TRUE|FALSE)\.")]
// The commas of `MAX(I,J)` are inside parentheses, here up to two deep.
#[lexer(subpattern group = r"\(([^()\r\n]|\([^()\r\n]*\))*\)")]
// An expression ends at `=`, so no context holds a second loop, and lexing stays linear.
#[lexer(subpattern expression = r"([^(),='\r\n]|(?&group))+")]
#[lexer(modes(Loop))]
pub enum Token {
    #[regex("D *O", followed_by = " *(?&digits) *(?&name) *=(?&expression),", push = Loop)]
    Do,
    // `IF(I) = 1` assigns to an element of the array `IF`.
    #[regex("I *F", followed_by = r" *\((?&expression)\) *[A-Z0-9]")]
    If,
    #[regex("G *O *T *O", followed_by = " *(?&digits) *$")]
    GoTo,
    #[regex("C *O *N *T *I *N *U *E", followed_by = " *$")]
    Continue,
    #[regex("E *N *D", followed_by = " *$")]
    End,

    #[regex("(?&name)")]
    // The variable of `DO 5 DO6I = 1,2` begins no second loop.
    #[regex("(?&name)", mode = Loop, pop)]
    Name,

    // In a mode of its own, the label of `DO 5 E1 = 1,2` is not taken for the real `5E1`.
    #[regex("(?&digits)", mode = Loop)]
    #[regex("(?&digits)")]
    // The point of `1.EQ.N` is the operator's.
    #[regex("(?&digits)", followed_by = " *(?&dotted)")]
    Integer,
    #[regex(r"((?&digits) *\.( *(?&digits))?|\. *(?&digits))(?&exponent)?|(?&digits)(?&exponent)")]
    Real,
    #[regex(r"'([^'\r\n]|'')*'")]
    String,

    #[regex(r"[-+*/=,()]|\*\*|(?&dotted)")]
    Operator,
    #[regex(r"\r\n?|\n")]
    Newline,
}
