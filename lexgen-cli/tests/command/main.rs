//! The command, tested through its binary.

mod check;
mod context;
mod find;
mod graph;
mod groups;
mod habits;
mod migrate;
mod regex;
mod run;
mod scan;
mod source_files;
mod table;
mod trace;
