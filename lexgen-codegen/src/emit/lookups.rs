//! What states share: lookup tables, the loops that pass over a set of bytes, and names for actions.

use std::ops::RangeInclusive;

use lexgen_automata::sorted::SortedMap;
use lexgen_format::Action;
use lexgen_grammar::table::PackedTable;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::action_number;
use crate::plan::{ByteSet, VectorTest};

pub(super) struct Lookups<'a> {
    table: &'a PackedTable,
    vectors: bool,
    tables: SortedMap<Vec<u16>, Ident>,
    loops: SortedMap<ByteSet, Ident>,
    actions: SortedMap<Action, Ident>,
    items: TokenStream,
}

impl<'a> Lookups<'a> {
    pub(super) fn new(table: &'a PackedTable, vectors: bool) -> Self {
        Self {
            table,
            vectors,
            tables: SortedMap::new(),
            loops: SortedMap::new(),
            actions: SortedMap::new(),
            items: TokenStream::new(),
        }
    }

    pub(super) fn add(&mut self, items: TokenStream) {
        self.items.extend(items);
    }

    pub(super) fn into_items(self) -> TokenStream {
        self.items
    }

    /// The name of a constant for `action`, so that expanded code says which rule it accepts.
    pub(super) fn action(&mut self, action: Action) -> Ident {
        let declare = |_: &Action| {
            let rule = self.table.rule_names[action.0 as usize]
                .chars()
                .take_while(char::is_ascii_alphanumeric);
            let name =
                format_ident!("ACTION_{}_{}", action.0, rule.collect::<String>().to_uppercase());
            let number = action_number(action);
            self.items.extend(quote!(const #name: rt::Action = rt::Action(#number);));
            name
        };
        self.actions.or_insert_with(action, declare).clone()
    }

    /// The name of a table with an entry for each byte: that of the set that holds it, or else 0.
    pub(super) fn table(&mut self, sets: impl IntoIterator<Item = (ByteSet, u16)>) -> Ident {
        let mut entries: Vec<u16> = vec![0; 256];
        for (set, entry) in sets {
            set.bytes().for_each(|byte| entries[usize::from(byte)] = entry);
        }
        let name = format_ident!("BYTES_{}", self.tables.len());
        let known = self.tables.or_insert_with(entries, |entries| {
            let narrow: Result<Vec<u8>, _> =
                entries.iter().map(|&entry| u8::try_from(entry)).collect();
            let wide = entries.iter().copied().map(Literal::u16_unsuffixed);
            self.items.extend(match narrow.map(|bytes| Literal::byte_string(&bytes)) {
                Ok(bytes) => quote!(static #name: [u8; 256] = *#bytes;),
                Err(_) => quote!(static #name: [u16; 256] = [#(#wide),*];),
            });
            name
        });
        known.clone()
    }

    /// The name of a function that returns the first offset from `at` on whose byte is not in `set`.
    pub(super) fn pass_over(&mut self, set: ByteSet) -> Ident {
        if let Some(name) = self.loops.get(&set) {
            return name.clone();
        }
        let name = format_ident!("pass_{}", self.loops.len());
        let members = self.table([(set, 1)]);
        let by_vectors = VectorTest::of(set).filter(|_| self.vectors).map(|test| {
            let members = member_bits(&test);
            quote! {
                if VECTORS {
                    while let Some(vector) = rt::Vector::at(bytes, at) {
                        let stops: u16 = !(#members);
                        if stops != 0 {
                            return at + stops.trailing_zeros() as usize;
                        }
                        at += 16;
                    }
                    rt::rare();
                }
            }
        });
        let doc = format!("Passes over `{}`.", pattern(set));
        self.items.extend(quote! {
            #[doc = #doc]
            #[inline(always)]
            fn #name(bytes: &[u8], mut at: usize) -> usize {
                #by_vectors
                let len = bytes.len();
                while at < len && #members[bytes[at] as usize] != 0 {
                    at += 1;
                }
                at
            }
        });
        self.loops.insert(set, name.clone());
        name
    }
}

/// An expression for the bits of the lanes of `vector` that pass `test`.
pub(super) fn member_bits(test: &VectorTest) -> TokenStream {
    let compare = |vector: TokenStream, range: &RangeInclusive<u8>| {
        let (first, last) = (byte(*range.start()), byte(*range.end()));
        if range.len() == 1 {
            quote!(#vector.is(#first))
        } else {
            quote!(#vector.within(#first, #last))
        }
    };
    let ranges = test.ranges.iter().map(|range| compare(quote!(vector), range));
    let letters = test.letters.iter().map(|range| compare(quote!(vector.fold_case()), range));
    let any = ranges.chain(letters).reduce(|any, next| quote!(#any.or(#next)));
    let bits = any.map_or_else(|| quote!(0), |any| quote!(#any.bits()));
    if test.negated { quote!(!#bits) } else { bits }
}

/// A pattern for the bytes of `set`.
pub(super) fn pattern(set: ByteSet) -> TokenStream {
    let ranges = set.ranges().into_iter().map(|range| {
        let (first, last) = (byte(*range.start()), byte(*range.end()));
        if range.len() == 1 { quote!(#first) } else { quote!(#first..=#last) }
    });
    quote!(#(#ranges)|*)
}

fn byte(value: u8) -> Literal {
    Literal::byte_character(value)
}
