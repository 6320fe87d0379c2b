//! The command, tested through its binary.

mod check;
mod find;
mod graph;
mod groups;
mod habits;
mod migrate;
mod regex;
mod run;
mod scan;
mod table;
mod trace;
