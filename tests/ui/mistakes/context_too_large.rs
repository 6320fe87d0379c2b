use lexgen::Lexer;

#[derive(Lexer)]
enum KindsOfPreviousToken {
    #[regex("[a-z]")]
    Letter,
    #[token("0", after(K1, K3, K5, K7, K9, K11, K13, K15, K17, K19, K21, K23, K25, K27, K29, K31, K33, K35, K37, K39, K41, K43, K45, K47, K49, K51, K53, K55, K57, K59, K61, K63))]
    #[token("1", after(K2, K3, K6, K7, K10, K11, K14, K15, K18, K19, K22, K23, K26, K27, K30, K31, K34, K35, K38, K39, K42, K43, K46, K47, K50, K51, K54, K55, K58, K59, K62, K63))]
    #[token("2", after(K4, K5, K6, K7, K12, K13, K14, K15, K20, K21, K22, K23, K28, K29, K30, K31, K36, K37, K38, K39, K44, K45, K46, K47, K52, K53, K54, K55, K60, K61, K62, K63))]
    #[token("3", after(K8, K9, K10, K11, K12, K13, K14, K15, K24, K25, K26, K27, K28, K29, K30, K31, K40, K41, K42, K43, K44, K45, K46, K47, K56, K57, K58, K59, K60, K61, K62, K63))]
    #[token("4", after(K16, K17, K18, K19, K20, K21, K22, K23, K24, K25, K26, K27, K28, K29, K30, K31, K48, K49, K50, K51, K52, K53, K54, K55, K56, K57, K58, K59, K60, K61, K62, K63))]
    #[token("5", after(K32, K33, K34, K35, K36, K37, K38, K39, K40, K41, K42, K43, K44, K45, K46, K47, K48, K49, K50, K51, K52, K53, K54, K55, K56, K57, K58, K59, K60, K61, K62, K63))]
    #[token("6", after(K64))]
    Digit,
    K1, K2, K3, K4, K5, K6, K7, K8, K9, K10, K11, K12, K13, K14, K15, K16,
    K17, K18, K19, K20, K21, K22, K23, K24, K25, K26, K27, K28, K29, K30, K31, K32,
    K33, K34, K35, K36, K37, K38, K39, K40, K41, K42, K43, K44, K45, K46, K47, K48,
    K49, K50, K51, K52, K53, K54, K55, K56, K57, K58, K59, K60, K61, K62, K63, K64,
}

#[derive(Lexer)]
enum LeftContexts {
    #[token("a", after(Aa))] #[token("A", preceded_by = "a")] Aa,
    #[token("b", after(Bb))] #[token("B", preceded_by = "b")] Bb,
    #[token("c", after(Cc))] #[token("C", preceded_by = "c")] Cc,
    #[token("d", after(Dd))] #[token("D", preceded_by = "d")] Dd,
    #[token("e", after(Ee))] #[token("E", preceded_by = "e")] Ee,
    #[token("f", after(Ff))] #[token("F", preceded_by = "f")] Ff,
    #[token("g", after(Gg))] #[token("G", preceded_by = "g")] Gg,
    #[token("h", after(Hh))] #[token("H", preceded_by = "h")] Hh,
    #[token("i", after(Ii))] #[token("I", preceded_by = "i")] Ii,
    #[token("j", after(Jj))] #[token("J", preceded_by = "j")] Jj,
    #[token("k", after(Kk))] #[token("K", preceded_by = "k")] Kk,
    #[token("l", after(Ll))] #[token("L", preceded_by = "l")] Ll,
    #[token("m", after(Mm))] #[token("M", preceded_by = "m")] Mm,
    #[token("n", after(Nn))] #[token("N", preceded_by = "n")] Nn,
    #[token("o", after(Oo))] #[token("O", preceded_by = "o")] Oo,
    #[token("p", after(Pp))] #[token("P", preceded_by = "p")] Pp,
    #[token("q", after(Qq))] #[token("Q", preceded_by = "q")] Qq,
}

#[derive(Lexer)]
enum Forbidden {
    #[token("a", not_followed_by = "x{1024}")]
    Fits,
    #[token("b", not_followed_by = "x{1025}")]
    TooLong,
}

#[derive(Lexer)]
enum Closer {
    #[token("c", until = "((a{1000}){1000}){1000}")]
    Billion,
}

fn main() {}
