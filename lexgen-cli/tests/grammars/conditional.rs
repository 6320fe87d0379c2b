use lexgen::Lexer;

#[derive(Lexer)]
#[cfg_attr(feature = "blanks", lexer(skip " +"))]
enum Token {
    #[cfg(wide)]
    #[regex("[0-9]+")] Long,
    #[cfg(not(wide))]
    #[regex("[0-9]+")] Short,
    #[token("->")]
    #[cfg_attr(all(feature = "arrows", not(level = "1")), token("=>"))] Arrow,
    #[cfg_attr(any(true, wide), cfg_attr(not(test), token("!")))] Bang,
}

#[cfg(test)]
mod tests {
    #[derive(lexgen::Lexer)]
    enum Sample {
        #[token("a")] A,
    }
}
