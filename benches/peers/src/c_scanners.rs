//! The scanners of re2c and flex. Their loop and checksum run in C, so an input costs one call.
#![allow(dead_code, unused_macros, reason = "neither tool need be installed")]

use std::ffi::c_void;

use bench_harness::{Checksum, Contender, Job, Sink, Timed, Token, timed};

type Record = unsafe extern "C" fn(list: *mut c_void, code: u64, start: u64, end: u64);
type Scan = unsafe extern "C" fn(*mut u8, usize, Option<Record>, *mut c_void) -> u64;

macro_rules! scanner {
    ($name:literal, $grammar:literal, $symbol:ident) => {{
        unsafe extern "C" {
            fn $symbol(
                text: *mut u8,
                length: usize,
                record: Option<Record>,
                list: *mut c_void,
            ) -> u64;
        }
        contender($name, $grammar, $symbol)
    }};
}

pub fn contenders() -> Vec<Contender> {
    include!(concat!(env!("OUT_DIR"), "/c_scanners.rs"))
}

fn contender(name: &'static str, grammar: &'static str, scan: Scan) -> Contender {
    Contender {
        name,
        job: Some(Job::Lex(grammar)),
        run: Box::new(move |text| call(scan, text, None).map(|(sum, _)| sum)),
        list: Some(Box::new(move |text| call(scan, text, Some(record)).map(|(_, list)| list))),
    }
}

fn call(scan: Scan, text: &str, record: Option<Record>) -> Timed<(Checksum, Vec<Token>)> {
    // Both tools want sentinels, and flex writes into its input. The copy is off the clock.
    let mut buffer = [text.as_bytes(), &[0, 0]].concat();
    let mut list = Vec::<Token>::new();
    // SAFETY: the scanner touches `text.len()` bytes and two NULs, keeps no pointer, and gives
    // `list` only to `record`. flex's globals are safe since a contender is not `Send` and the
    // benchmark makes them on one thread.
    let sum =
        timed(|| unsafe { scan(buffer.as_mut_ptr(), text.len(), record, (&raw mut list).cast()) });
    sum.map(|sum| (Checksum(sum), list))
}

unsafe extern "C" fn record(list: *mut c_void, code: u64, start: u64, end: u64) {
    // SAFETY: this is the list of `call`, which nothing else uses during the scan.
    unsafe { &mut *list.cast::<Vec<Token>>() }.token(code, start, end);
}
