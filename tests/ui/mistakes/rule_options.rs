use lexgen::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a", priorty = 2)]
    Misspelt,
    #[token("b", colour = red)]
    Unknown,
    #[token("c", priority = "high", priority: 2)]
    NoNumber,
    #[token("d", priority = 99999999999999999999)]
    HugeNumber,
    #[token("e", priority = 1, priority = 2)]
    Twice,
    #[token("f", ignore_case, ignor(case))]
    IgnoreMisspelt,
    #[token("g", ignore(ascii), ignore(space), ignore)]
    IgnoreWhat,
    #[token("h", |_| (), |_| ())]
    TwoCallbacks,
    #[token("i", |_| (), popp)]
    CallbackOrOption,
    #[token("m", |_| true priority = 2)]
    NoComma,
    #[token("j", "k")]
    TwoPatterns,
    #[token("l", followed_by = 'x')]
    ContextNoString,
}

fn main() {}
