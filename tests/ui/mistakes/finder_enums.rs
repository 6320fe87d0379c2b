use lexgen::Finder;

#[derive(Finder)]
struct NotAnEnum;

#[derive(Finder)]
enum NoWords {
    Plain,
}

#[derive(Finder)]
#[token("a")]
enum Misplaced {
    #[token("b")]
    B,
}

// A long word, exact and caseless, needs a state for each pair of its prefixes.
macro_rules! too_large {
    ($long:literal) => {
        #[derive(Finder)]
        enum TooLarge {
            #[token($long)]
            Exact,
            #[token($long, ignore(case))]
            Caseless,
            #[token("bcdefghijklmnopqrstuvwxyzBCDEFGHIJKLMNOPQRSTUVWXYZ0123456789!#$%&()*+,-./:;<=>?@[]^_")]
            Wide,
        }
    };
}

too_large!(
    "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\
     aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\
     aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\
     aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\
     aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
);

fn main() {}
