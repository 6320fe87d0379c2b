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
        enum Token {
            #[regex(r"(?:((b)*?b)*\na(b){0,2}\n)(?-u:\b)", priority = -1)] T0,
            #[regex(r"(?:b\n([^a])*[^a]b)(?-u:\b)")] T1,
            #[regex(r"\n(c)?(\nc|(\n)?b)")] T2,
            #[token("bba")] T3,
            #[token("ba", ignore(case))] T4,
            #[token("bbbbbabaa")] T5,
            #[token("a")] T6,
            #[token("babbabaab")] T7,
            #[token("aa", ignore(case))] T8,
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
        #[lexer(recover = token)]
        #[lexer(skip(r"\s+", mode(Main, Inner), push = Inner))]
        enum Token {
            #[regex(r"[a-zA-Z]+=?", mode = Inner)] T0,
            #[end] T1,
        }
    }
    seed_9 [no_filter] {
        #[lexer(skip(r"\r?\n\x20*", not_followed_by = r"\x20", priority = 1))]
        enum Token {
            #[regex(r"[a-z]+")] T0,
            #[regex(r"(?:(?<g1>(\.[0-9]|(\n|\n))(1([=/-]){0,2}|s(a)*)))$")] T1 { g1: Option<String> },
            #[regex(r"^(?:[!-~]+)")] T2,
            #[regex(r"[a-z][a-z0-9-]*", followed_by = r"(?<g3>((-)*1|(?<g2>[=/-](\n)*)))")] T3,
            #[regex(r"(?:[a-zA-Z]+=?)$")] T4,
            #[token("kkkkkaaaa")] T5,
        }
    }
    seed_10 [no_vectors] {
        #[lexer(utf8 = false)]
        #[lexer(recover = token)]
        enum Token {
            #[regex(br"((k)*(a|\n)|(\xC3(k)*)+)")] T0,
            #[end] T1,
        }
    }
    seed_11 [] {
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
    seed_13 [] {
        #[lexer(modes(Inner))]
        #[lexer(recover = token)]
        #[lexer(skip(r"\s", mode(Main, Inner), switch = Inner))]
        enum Token {
            #[regex(r"((\n)+|(😀){2})(?<g1>(-k){1,3})", priority = 1, pop)] T0 { g1: Option<String> },
            #[token("kσk", pop)] T1,
            #[fallback] T2,
        }
    }
    seed_14 [] {
        #[lexer(recover = run)]
        #[lexer(skip(r"^(?:\n)"))]
        #[lexer(skip(r"(?:\x20)$"))]
        enum Token {
            #[regex(r"a[^c]*c", not_followed_by = r"\n")] T0,
            #[regex(r"c(?s:.)*?ab", followed_by = r"[^a]", priority = -1)] T1,
            #[regex(r"(ab|\r)((b|[ab]))?")] T2,
            #[token("cca")] T3,
            #[token("bca", ignore(case))] T4,
            #[token("bbb", ignore(case))] T5,
            #[token("b")] T6,
            #[token("a")] T7,
            #[token("abb")] T8,
            #[end] T9,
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
    seed_19 [] {
        #[lexer(recover = run)]
        #[lexer(skip(r"\s", ignore(case)))]
        #[lexer(skip(r"(?:[\x20\u{A0}]+)(?-u:\b)"))]
        enum Token {
            #[regex(r"(?:[^\x20-]+)\b")] T0,
            #[token("ka")] T1,
            #[token("asa")] T2,
            #[token("s")] T3,
            #[token("aSS", ignore(case))] T4,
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
        #[lexer(skip(r"^(?:c+)"))]
        enum Token {
            #[regex(r"((?<g1>(a)?)\n|b([bc])*)(\n|cb)")] T0 { g1: Option<String> },
            #[regex(r"((?<g2>(c)*)b(?<g3>(\r)*))+?", followed_by = r"(?<g4>(c|b))(?<g5>(b)?)", ignore(case))] T1 { g2: Option<String>, g3: Option<String> },
            #[regex(r"[ab]+", followed_by = r"(?<g6>((a){1,3}){1,3})")] T2,
            #[regex(r"(?<g8>((?<g7>ba(b)*)|[^a]))")] T3 { g8: Option<String>, g7: Option<String> },
            #[token("c", ignore(case))] T4,
            #[token("b")] T5,
            #[token("a", priority = -1)] T6,
            #[token("ab")] T7,
            #[token("aba")] T8,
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
    seed_28 [] {
        #[lexer(modes(Inner))]
        #[lexer(recover = token)]
        #[lexer(skip(r"\x20", mode = Inner, switch = Inner))]
        #[lexer(skip(r"c+", push = Main))]
        enum Token {
            #[regex(r"c(?s:.)*?ab", priority = 1, mode = Inner, pop)] T0,
            #[token("b", ignore(case), priority = 1, push = Main)] T1,
        }
    }
    seed_29 [] {
        #[lexer(skip(r"[\x20\n]+|//.*"))]
        enum Token {
            #[regex(r"((\x20)?[a-z]([^\n]){2,})+")] T0,
            #[regex(r"(?<g3>((?<g1>(_)?)/|(/|=))(?<g2>[=/-]([a-z])*(/){0,2}))")] T1 { g3: Option<String>, g1: Option<String>, g2: Option<String> },
            #[regex(r"[a-z][a-z0-9-]*")] T2,
            #[regex(r"/=.*?=/")] T3,
            #[token("ak")] T4,
            #[token("kkaakaaaka")] T5,
            #[token("aks")] T6,
            #[token("s", ignore(case))] T7,
            #[fallback] T8,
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
    seed_33 [] {
        #[lexer(recover = token)]
        #[lexer(skip(r"\x20+", ignore(case)))]
        enum Token {
            #[regex(r"/=.*?=/")] T0,
            #[regex(r"k-(a)*((?<g1>([^\n])+))?", not_followed_by = r"[a-z]")] T1 { g1: Option<String> },
            #[regex(r"[!-~]+")] T2,
            #[token("as", priority = 1)] T3,
            #[fallback] T4,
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
        #[lexer(recover = token)]
        #[lexer(skip(r"\s"))]
        #[lexer(skip(r"\s+"))]
        enum Token {
            #[regex(r"[a-z\p{Greek}\d]+")] T0,
            #[regex(r"(?i)[a-z]+")] T1,
            #[token("--k")] T2,
            #[token("s", priority = 1)] T3,
            #[token("kkkkakakka")] T4,
            #[token("-")] T5,
            #[token("kkσ")] T6,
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
}
