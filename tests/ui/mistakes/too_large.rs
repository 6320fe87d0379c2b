use lexgen::Lexer;

#[derive(Lexer)]
enum DfaStates {
    #[token("x")]
    Innocent,
    #[regex("(a|b)*a(a|b){24}")]
    Exponential,
}

#[derive(Lexer)]
enum NfaSize {
    #[regex("((a{1000}){1000}){1000}")]
    Billion,
}

#[derive(Lexer)]
enum SubsetSteps {
    #[regex("(a?){5000}a{5000}")]
    Quadratic,
}

#[derive(Lexer)]
enum Nesting {
    #[regex("((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((\
        ((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((\
        (((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((a\
        ))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))\
        ))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))\
        )))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))")]
    Deep,
}

#[derive(Lexer)]
#[lexer(subpattern a = "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx")]
#[lexer(subpattern b = "(?&a)(?&a)(?&a)(?&a)(?&a)(?&a)(?&a)(?&a)")]
#[lexer(subpattern c = "(?&b)(?&b)(?&b)(?&b)(?&b)(?&b)(?&b)(?&b)")]
#[lexer(subpattern d = "(?&c)(?&c)(?&c)(?&c)(?&c)(?&c)(?&c)(?&c)")]
#[lexer(subpattern e = "(?&d)(?&d)(?&d)(?&d)(?&d)(?&d)(?&d)(?&d)")]
#[lexer(subpattern f = "(?&e)(?&e)(?&e)(?&e)(?&e)(?&e)(?&e)(?&e)")]
enum Expansion {
    #[regex("(?&f)")]
    Huge,
}

fn main() {}
