//! The automata against the textbook, against `regex-automata` and against slow references.

mod agreement;
mod aho_corasick;
mod analysis;
mod building;
mod char_sets;
mod context;
mod elimination;
mod lazy;
mod limits;
mod minimality;
mod oracle;
mod patterns;
mod random;
mod sorted;
mod stages;
mod tags;
mod textbook;
