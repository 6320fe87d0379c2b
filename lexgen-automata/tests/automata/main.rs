//! The automata against the textbook, against `regex-automata` and against slow references.

mod agreement;
mod analysis;
mod elimination;
mod limits;
mod minimality;
mod oracle;
mod random;
mod stages;
mod textbook;
