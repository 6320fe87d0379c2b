// Written by `tests/generated/written.rs`.

grammars! { random_grammars:
    seed_0 [no_machine] {
        #[lexer(modes(Inner))]
        #[lexer(recover = run)]
        enum Token {
            #[regex(r"[a-z][a-z0-9-]*", followed_by = r"([a-z]([=/-])*?)+", switch = Inner)] T0,
            #[regex(r"^(?:[a-z]+)", mode(Main, Inner))] T1,
        }
    }
    seed_1 [no_keywords] {
        #[lexer(recover = token)]
        enum Token {
            #[regex(r"(?<g1>((é)*[^\x00-\x7F])*([a-zé]){1,3}[^\x00-\x7F][\u{7FF}-\u{10000}])")] T0 { g1: Option<String> },
            #[regex(r"(?:éa語((\n)*\u{FEFF})*)$", priority = -1)] T1,
            #[regex(r"((?<g2>(a){1,3})(é)*){2}", not_followed_by = r"a")] T2 { g2: Option<String> },
            #[regex(r"(?:[a-z\p{Greek}\d]+)$")] T3,
            #[token("éa")] T4,
            #[token("Sσ", priority = 1)] T5,
            #[token("sks", ignore(case))] T6,
            #[token("ksa", priority = -1)] T7,
            #[end] T8,
        }
    }
    seed_4 [no_widening] {
        #[lexer(recover = token)]
        #[lexer(skip(r"\n", followed_by = r"(\r(b)*)*", after(T1, T2, T6)))]
        enum Token {
            #[regex(r"(((\n)+?|[bc](\n)*)|(\r|\n)([^a])*[^a])", not_followed_by = r"[^a]")] T0,
            #[regex(r"\n(c)?(\nc|(\n)?b)")] T1,
            #[token("ab")] T2,
            #[token("b", priority = 1)] T3,
            #[token("bbabaaabaa")] T4,
            #[regex(r"^(?:\n(a){0,2}b)", until = r"(ab|(a)*?b)", not_after(T1, T4, T6))] T5,
            #[regex(r"c(?<t>(ab)+a?)?", until = r"([^a]|\r)\k<t>b")] T6,
        }
    }
    seed_5 [no_retraction] {
        #[lexer(recover = token)]
        #[lexer(skip(r"\n"))]
        #[lexer(skip(r"^(?:c[ab]*c)"))]
        enum Token {
            #[regex(r"b[^c]*ac", followed_by = r"(?<g1>b(\r)*)")] T0,
            #[regex(r"(?<g3>((?<g2>([bc]|[^a])))*)(?<g4>(([ab]){2}|b))")] T1 { g3: Option<String>, g2: Option<String>, g4: Option<String> },
            #[regex(r"b(?<g5>(b)*)(?<g6>c)")] T2 { g5: Option<String>, g6: Option<String> },
            #[token("a", priority = 1)] T3,
            #[token("a", ignore(case))] T4,
        }
    }
    seed_7 [no_acceleration] {
        enum Token {
            #[regex(r"[a-z[^\x00-\x7F]]+")] T0,
            #[token("kaakakakkaa")] T1,
            #[token("aS", ignore(case))] T2,
            #[token("a")] T3,
            #[token("s")] T4,
        }
    }
    seed_8 [no_blanks] {
        #[lexer(modes(Inner))]
        #[lexer(skip(r"\x20+-?", mode = Inner))]
        enum Token {
            #[regex(r"(((=){2,}){2,}|((1)+)+)", ignore(case), mode(Main, Inner), switch = Inner)] T0,
            #[regex(r"\x20", until = r"[^a-z]([0-9])*/", pop)] T1,
            #[regex(r"[a-z]+")] T2,
            #[regex(r"(s)+", ignore(case))] T3,
            #[regex(r"(?-u:\b)(?:((\x20(/){0,2})+|(_([=/-])*|([^\n]|\n))))", preceded_by = r"[a-z]")] T4,
            #[regex(r"(?-u:\b)(?:k)", until = r"(?-u:\b)(?:[=/-][^a-z](1|[a-z]))", nested, mode = Inner)] T5,
            #[token("=A/", priority = 1, preceded_by = r"\.", mode = Inner, push = Main)] T6,
            #[token("ss", not_preceded_by = r"=", mode = Inner)] T7,
            #[token("sa", mode = Inner, push = Main)] T8,
            #[token("A", not_preceded_by = r"[^a-z]", mode(Main, Inner))] T9,
        }
    }
    seed_10 [no_filter] {
        #[lexer(utf8 = false)]
        #[lexer(recover = token)]
        enum Token {
            #[regex(br"((k)*(a|\n)|(\xC3(k)*)+)")] T0,
            #[end] T1,
        }
    }
    seed_11 [no_vectors] {
        #[lexer(utf8 = false)]
        enum Token {
            #[regex(br"(?<g1>[\x80-\xFF])([\x80-\xFF])?\w[\x80-\xFF]")] T0 { g1: Option<Vec<u8>> },
            #[regex(br"[^\x00\x20]+", ignore(case))] T1,
            #[regex(br"(?<g2>(\xC3)+a(\xC3)*(..)*)")] T2 { g2: Option<Vec<u8>> },
        }
    }
    seed_12 [] {
        #[lexer(recover = run)]
        #[lexer(skip(r"[\x20\t\r\n]+"))]
        enum Token {
            #[regex(r"(1)+", priority = -1)] T0,
        }
    }
    seed_17 [] {
        #[lexer(utf8 = false)]
        #[lexer(modes(Inner))]
        enum Token {
            #[regex(br"(?:(?<g2>((\xFF)*(a)+|(?<g1>(.\xC3){2,}))))$", mode(Main, Inner))] T0 { g2: Option<Vec<u8>>, g1: Option<Vec<u8>> },
            #[token(b"KaK", priority = 1, mode(Main, Inner))] T1,
            #[token(b"KkK", mode(Main, Inner))] T2,
        }
    }
    seed_21 [] {
        enum Token {
            #[regex(r"(?<g2>((?<g1>([a-z]|[=/-])))*1/[^\n](=)*)")] T0 { g2: Option<String>, g1: Option<String> },
            #[regex(r"(s(?<g3>([^a-z])*)){1,3}")] T1 { g3: Option<String> },
            #[token("aaakkakak")] T2,
            #[token("a", ignore(case))] T3,
            #[token("kkkkakka")] T4,
            #[token("kkk")] T5,
            #[token("skA", priority = 1)] T6,
        }
    }
    seed_22 [] {
        #[lexer(utf8 = false)]
        #[lexer(skip(br"\x00"))]
        enum Token {
            #[regex(br"(\x00([^a])*\x00)+?")] T0,
            #[token(b"\xff", ignore(case))] T1,
            #[token(b"Kka")] T2,
            #[token(b"aa")] T3,
        }
    }
    seed_23 [] {
        enum Token {
            #[regex(r"([^a]|a)\r[ab]$", until = r"(?<g3>([^a]|\n))\nb")] T0,
            #[regex(r"(?<g1>([ab]|[bc]))([bc]|\n)[bc](b)*\n", followed_by = r"([^a]|c)(?<g2>\nb)")] T1 { g1: Option<String> },
            #[regex(r"(?:b[^c]*ac)(?-u:\b)", preceded_by = r"c")] T2,
        }
    }
    seed_24 [] {
        #[lexer(recover = token)]
        #[lexer(skip(r"\b(?:\r?\n\x20*)", priority = -1))]
        enum Token {
            #[regex(r"/=.*?=/")] T0,
            #[regex(r"((\n)*?_){1,3}", until = r"^(?:((-)+?|[a-z]))", not_followed_by = r"s", priority = -1)] T1,
            #[regex(r"([a-z0-9_]|\n)([0-9]){0,2}[=/-](?-u:\b)", until = r"(k|\x20)(-)*", nested, ignore(case), priority = 1)] T2,
            #[token("aaaaaakk", ignore(case))] T3,
            #[token("s", priority = 1)] T4,
            #[regex(r"(-)?=s", not_followed_by = r"((s){0,2}a[^\n]|[a-z][^\n][^\n]-)", priority = 1)] T5,
        }
    }
    seed_25 [] {
        #[lexer(modes(Inner))]
        #[lexer(recover = run)]
        #[lexer(skip(r"\s+", mode = Inner))]
        #[lexer(skip(r"[\x20\n\u{FEFF}]+", switch = Inner))]
        enum Token {
            #[regex(r"[^\x00-\x7F]", mode(Main, Inner))] T0,
            #[regex(r"-[^-]*-", mode = Inner, switch = Inner)] T1,
            #[token("a", pop)] T2,
            #[token("a", ignore(case), mode(Main, Inner), push = Inner)] T3,
            #[token("sk", mode = Inner, push = Inner)] T4,
        }
    }
    seed_26 [] {
        enum Token {
            #[regex(r"(?:b[^c]*ac)$", priority = -1)] T0,
            #[regex(r"^(?:a+b)")] T1,
            #[token("a")] T2,
            #[token("bbbabbbbbba")] T3,
            #[token("ccb")] T4,
        }
    }
    seed_29 [] {
        #[lexer(recover = run)]
        #[lexer(skip(r"\x20+", not_preceded_by = r"a"))]
        enum Token {
            #[regex(r"[a-z]+(\.[a-z]+)*")] T0,
            #[regex(r"\A(?:((/|-)|(_)?/)((?<g1>(k)*\.))*?)")] T1 { g1: Option<String> },
            #[regex(r"(([a-z]|=))?[^\n]")] T2,
            #[regex(r"=(?<t>[a-z]*)=", until = r"/\k<t>")] T3,
        }
    }
    seed_30 [] {
        enum Token {
            #[regex(r"[a-z\p{Greek}\d]+")] T0,
            #[regex(r"([\u{7FF}-\u{10000}](k)*(-)*?|(.|a)(\s|語))", followed_by = r"((a){2,})*")] T1,
            #[regex(r"(\s([^\x00-\x7F]){0,2}){0,2}([a-zé])*(-){2}")] T2,
            #[regex(r"((\u{FEFF}|\u{FEFF})(\n)*)+", priority = 1)] T3,
            #[token("ss")] T4,
            #[token("ks", priority = 1)] T5,
            #[token("s", ignore(case))] T6,
            #[token("aaaakkakkka")] T7,
            #[fallback] T8,
            #[end] T9,
        }
    }
    seed_31 [] {
        #[lexer(utf8 = false)]
        #[lexer(recover = run)]
        #[lexer(skip(br"\x00"))]
        enum Token {
            #[regex(br"[^\x00\x20]+", followed_by = br"(\xC3)*(\xA9){2}", priority = -1)] T0,
            #[regex(br"((.|\xC3)(\w)?)+")] T1,
            #[token(b"ka")] T2,
            #[fallback] T3,
        }
    }
    seed_32 [] {
        #[lexer(modes(Inner))]
        #[lexer(skip(r"\x20", followed_by = r"([^\n]|a)(=)+", mode(Main, Inner)))]
        enum Token {
            #[regex(r"(?:((([0-9])+)+){1,3})\b")] T0,
            #[regex(r"(k(a)*)*(s|\n)(s|[=/-])")] T1,
            #[token("k", mode = Inner, push = Inner)] T2,
            #[token("1", ignore(case), mode(Main, Inner))] T3,
            #[end] T4,
        }
    }
    seed_35 [] {
        #[lexer(recover = token)]
        enum Token {
            #[regex(r"/=.*?=/")] T0,
            #[regex(r"[!-~]+")] T1,
        }
    }
    seed_36 [] {
        #[lexer(utf8 = false)]
        #[lexer(skip(br"[\x20\xFF]+"))]
        #[lexer(skip(br"\x00"))]
        enum Token {
            #[regex(br"(?:\x00[^\x00]*\x00)(?-u:\b)")] T0,
            #[regex(br"\x00[^\x00]*\x00", not_followed_by = br"[^a]")] T1,
            #[regex(br"((([\x7E-\x81]|.))+){1,3}")] T2,
            #[regex(br"(?:(\xA9k)*([^a])+?(\w)+)$", ignore(case))] T3,
            #[token(b"\xff", ignore(case))] T4,
        }
    }
    seed_39 [] {
        enum Token {
            #[regex(r"(?<g3>((?<g2>((?<g1>-))+))+?)", preceded_by = r"-")] T0 { g3: Option<String>, g2: Option<String>, g1: Option<String> },
            #[regex(r"([α-ω]|k)(k)?", not_followed_by = r"k", ignore(case), not_preceded_by = r"\n", after(T1, T2, T4), not_after(T0, T1, T2))] T1,
            #[regex(r"((?<g4>([^\x00-\x7F])+?)|(?<g5>[\u{7FF}-\u{10000}]\n))(([a-zé])*-)*", priority = -1, not_preceded_by = r"é")] T2 { g4: Option<String>, g5: Option<String> },
            #[regex(r"[a-z[^\x00-\x7F]]+")] T3,
            #[regex(r"(?-u:\b)(?:(?<g7>((?<g6>(([\u{7FF}-\u{10000}])+|(ſ|.)))){2,}))")] T4 { g7: Option<String>, g6: Option<String> },
        }
    }
    seed_40 [] {
        #[lexer(modes(Inner))]
        #[lexer(recover = run)]
        enum Token {
            #[regex(r"(([ab]){2})*?a", mode = Inner)] T0,
            #[regex(r"b[^c]*ac", mode = Inner, pop)] T1,
            #[token("babbabaaba", pop)] T2,
            #[token("cb", ignore(case), priority = 1)] T3,
            #[token("bca")] T4,
            #[token("babbbbaabb", mode = Inner)] T5,
            #[token("ca", mode = Inner, pop)] T6,
        }
    }
    seed_41 [] {
        enum Token {
            #[regex(r"((?<g2>[a-z0-9_](?<g1>(-)*)([a-z])*)){1,3}", not_followed_by = r"_", priority = 1)] T0 { g2: Option<String>, g1: Option<String> },
            #[regex(r"[a-z][a-z0-9-]*", followed_by = r"([0-9]-)+")] T1,
            #[regex(r"(=|(\x20|[^a-z])(_|\.))", priority = -1)] T2,
            #[regex(r"([a-z0-9_][a-z])*?(?<g3>/s_1)")] T3 { g3: Option<String> },
            #[token("k")] T4,
            #[token("_", ignore(case))] T5,
            #[token("aa", ignore(case))] T6,
            #[token("aak")] T7,
            #[token("a")] T8,
            #[token("s1")] T9,
        }
    }
    seed_45 [] {
        #[lexer(recover = run)]
        enum Token {
            #[regex(r"[a-z]+", priority = -1)] T0,
            #[token("sas")] T1,
            #[token("kkakkak")] T2,
            #[token("kkk")] T3,
            #[token("-K")] T4,
        }
    }
    seed_46 [] {
        #[lexer(utf8 = false)]
        #[lexer(skip(br"\s+"))]
        enum Token {
            #[regex(br"(((\x00)+?){2})+")] T0,
            #[regex(br"\xC3", not_followed_by = br"\x00", ignore(case))] T1,
            #[regex(br"\n\x00(\n){0,2}\xA9k")] T2,
            #[token(b"ak")] T3,
            #[token(b"a")] T4,
            #[token(b"kkkkkaa")] T5,
            #[token(b"K\xff")] T6,
            #[token(b"\xffK")] T7,
        }
    }
    seed_47 [] {
        #[lexer(recover = token)]
        #[lexer(skip(r"\n"))]
        enum Token {
            #[regex(r"a+b", priority = 1)] T0,
            #[regex(r"(?<g1>a([^a])*)\n[^a](?<g2>([bc](a)*)*)")] T1 { g1: Option<String>, g2: Option<String> },
            #[regex(r"([^a])+(?<g3>[ab]\n)[^a][^a](c)*[bc]")] T2 { g3: Option<String> },
            #[regex(r"(?<g4>(c|(c|\r)(a)*))")] T3 { g4: Option<String> },
            #[token("b")] T4,
            #[end] T5,
        }
    }
    seed_48 [] {
        #[lexer(recover = run)]
        #[lexer(skip(r"^(?:\s)"))]
        enum Token {
            #[regex(r"(語|-)\u{FEFF}[a-zé]", until = r"(😀k|(\u{FEFF}){1,3})$")] T0,
            #[regex(r"^(?:[a-z[^\x00-\x7F]]+)")] T1,
            #[regex(r"([a-zé]a|(é)+?)([^\x00-\x7F]|😀)([^aé])+?")] T2,
            #[regex(r"([^\x00-\x7F]ſ(ſ)*)+")] T3,
            #[regex(r"\S+", not_preceded_by = r"😀")] T4,
            #[regex(r"^(?:(k){2}(.|\n)é(a)*)")] T5,
            #[token("sa", ignore(case))] T6,
            #[token("σs")] T7,
            #[token("sσ")] T8,
            #[token("s", not_preceded_by = r"é")] T9,
            #[token("kaaaakk", not_preceded_by = r"\n")] T10,
            #[token("kk")] T11,
            #[regex(r"([^\x00-\x7F](ſ)*|\u{FEFF}[^\x00-\x7F])", not_followed_by = r"(ſ|[^aé])", ignore(case), not_preceded_by = r"\u{FEFF}")] T12,
            #[fallback] T13,
            #[end] T14,
        }
    }
    seed_50 [] {
        #[lexer(recover = token)]
        enum Token {
            #[regex(r"([^a-z]_(s)?[a-z0-9_]|([^\n]){0,2}1)", ignore(case))] T0,
            #[token("aA", priority = -1)] T1,
            #[token("s", ignore(case), priority = -1)] T2,
            #[token("kkakkkaakkk")] T3,
            #[token("kkaakkkak")] T4,
            #[token("k", ignore(case))] T5,
            #[fallback] T6,
        }
    }
    seed_52 [] {
        #[lexer(modes(Inner))]
        #[lexer(recover = run)]
        #[lexer(skip(r"(?:c+)\b"))]
        #[lexer(skip(r"\n"))]
        enum Token {
            #[regex(r"^(?:[ab]+)", mode = Inner, push = Inner)] T0,
            #[regex(r"[ab]((a){2,})*", mode = Inner)] T1,
            #[token("bb")] T2,
            #[token("c", priority = 1)] T3,
            #[token("aabbabbaaaa", mode(Main, Inner), push = Main)] T4,
            #[token("ab", mode = Inner, pop)] T5,
            #[end] T6,
        }
    }
    seed_54 [] {
        #[lexer(modes(Inner))]
        #[lexer(bom = keep)]
        #[lexer(skip(r"[\x20\u{A0}]+", ignore(case)))]
        enum Token {
            #[regex(r"([\u{7FF}-\u{10000}][^\x00-\x7F]|[\u{7FF}-\u{10000}](\s){0,2})", not_followed_by = r"(😀){0,2}\n[\u{7FF}-\u{10000}]😀\sk.-$")] T0,
            #[regex(r"(\s\u{FEFF}|\n😀)\b", until = r"((-)*😀)*", not_followed_by = r"\n", not_after(T4))] T1,
            #[regex(r"(\s(k|-)){1,3}", after(T3, T4, T5, T9))] T2,
            #[token("a", after(T0, T2, T3, T4, T9))] T3,
            #[token("as", mode(Main, Inner), push = Main, after(T3, T5, T9))] T4,
            #[token("aaaaaaak", priority = 1)] T5,
            #[token("語Sk", after(T0, T1, T6, T9))] T6,
            #[lexer(trivia)] #[token("ssa", ignore(case))] T7,
            #[regex(r"\u{FEFF}(?-u:\b)", until = r"(語(\s)?|(-)?😀)(?-u:\b)", not_followed_by = r"-", priority = -1, mode(Main, Inner), switch = Inner)] T8,
            #[token("sk", priority = -1, preceded_by = r"a", mode(Main, Inner))] T9,
            #[end] T10,
        }
    }
}
