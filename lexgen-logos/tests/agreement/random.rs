// Written by `writer.rs`.

grammars! {
    seed_0 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "acbc"] {
        #[logos(utf8 = false)]
        enum Token {
            #[regex(r"((1|[a-c1])|([a-z]){2,})(A)+c((?i:a))?", logos::skip, allow_greedy = true)] T0,
            #[token("acbc", priority = 3)] T1,
            #[regex(r"(A)?\n([ab]([a-c1]){0,2})*(((A|ab)|€))*?", allow_greedy = true)] T2,
        }
    }
    seed_1 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "€-b", "bcbabcca"] {
        enum Token {
            #[token("€-b")] T0,
            #[regex(r"((b){1,3}((ab)*?[a-c1])??)+", allow_greedy = true)] T1,
            #[regex(r"(b€|(?i:a)b)((é|[a-c1]))?(b)+", allow_greedy = true)] T2,
            #[regex(r"((€([^a])??|abb)){1,3}", allow_greedy = true)] T3,
            #[token("bcbabcca", ignore(case))] T4,
            #[regex(r"b[a-z]aba(A(b)*?)+", allow_greedy = true)] T5,
        }
    }
    seed_4 ["a", "b", "c", "A", "1", "-", "é", "€", "\n"] {
        #[logos(skip(r" +", allow_greedy = true))]
        enum Token {
            #[regex(r"((.|[a-z](b)*)|(ab)+)", priority = 7, allow_greedy = true, ignore(case))] T0,
            #[regex(r"((b.)+)*c[a-z]€", priority = 0, allow_greedy = true)] T1,
        }
    }
    seed_5 ["a", "b", "c", "A", "1", "-", "é", "€", "\n"] {
        enum Token {
            #[regex(r"((.){1,3}|(ab)+b)", allow_greedy = true)] T0,
            #[regex(r"((b|.)){1,3}€([^b\n])*(([^b\n]|(?i:a)))*", allow_greedy = true)] T1,
            #[regex(r"(1)*?-(\n)+(((A|b))+)*", allow_greedy = true)] T2,
        }
    }
    seed_6 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "acabcccb", "cabcaac", "a"] {
        #[logos(skip(r"(A([a-c1]){0,2}|A(?i:a))", allow_greedy = true))]
        enum Token {
            #[regex(r"((-)+?(?mR:^)|c(1)*)", allow_greedy = true)] T0,
            #[token("acabcccb", priority = 6)] T1,
            #[token("cabcaac")] T2,
            #[regex(r"((a|b)(?mR:^)|(ab[^b\n])+)", priority = 1, allow_greedy = true)] T3,
            #[regex(r"((ab)?a){2}(?-u:\b{end})", priority = 5, allow_greedy = true)] T4,
            #[token("a")] T5,
            #[regex(r"ab([a-z])?([^a]c)*?((b(a)*){2,})*", allow_greedy = true)] T6,
        }
    }
    seed_7 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "abba"] {
        #[logos(skip(r" +", allow_greedy = true))]
        enum Token {
            #[token("abba", priority = 4)] T0,
            #[regex(r"é(\n)??(([^b\n])+){0,2}(((\n)+?|([é€]|€)))*", allow_greedy = true)] T1,
        }
    }
    seed_11 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "1"] {
        #[logos(skip(r" +", allow_greedy = true))]
        enum Token {
            #[token("1")] T0,
            #[regex(r"ab([a-c1])??.([ab])*?[^a]", allow_greedy = true)] T1,
            #[regex(r"([é€]|(b(.)??)+?)", allow_greedy = true)] T2,
        }
    }
    seed_13 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "-"] {
        enum Token {
            #[regex(r"(([a-z])+?)+?((A){2})+", allow_greedy = true)] T0,
            #[regex(r"(((a|[ab]))+?|(b)*?.(b|b))", allow_greedy = true)] T1,
            #[regex(r"(-|([^b\n])+)(a(ab){0,2}|[é€])", allow_greedy = true)] T2,
            #[token("-", logos::skip)] T3,
        }
    }
    seed_14 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "\nA"] {
        #[logos(skip(r"([^b\n]){1,3}ab([a-c1]|(?m:$))", allow_greedy = true))]
        enum Token {
            #[regex(r"(ab€)*([^b\n]|[^b\n])(?-u:\b)", allow_greedy = true)] T0,
            #[token("\nA")] T1,
            #[regex(r"(é)*?\n(?-u:\B)(A(a)*)+", allow_greedy = true)] T2,
        }
    }
    seed_15 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "b1"] {
        enum Token {
            #[token("b1")] T0,
            #[regex(r"([é€](\n|$)(?-u:\b{end}))*A(?-u:\b)((1|A))*", logos::skip, priority = 2, allow_greedy = true, ignore(case))] T1,
            #[regex(r"(\n|ab)(-(a)*?)*((é|\n))*?", allow_greedy = true, ignore(case))] T2,
            #[regex(r"((b)+){2,}(a$$|\z)", priority = 0, allow_greedy = true)] T3,
        }
    }
    seed_16 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "b", "-A", "aaacccbac"] {
        #[logos(skip(r"(1|\n)(ab|(?i:a))", allow_greedy = true))]
        enum Token {
            #[token("b", priority = 1)] T0,
            #[regex(r"((ab(é)*){2}){2,}", priority = 6, allow_greedy = true)] T1,
            #[token("-A")] T2,
            #[token("aaacccbac", |lex| lex.span().len() % 2 == 1)] T3,
            #[regex(r"ab-([^b\n]){1,3}(1|c)cab", allow_greedy = true)] T4,
            #[regex(r"(?i:a)(éab(1)*)?", |lex| lex.span().len() % 2 == 1, priority = 2, allow_greedy = true)] T5,
        }
    }
    seed_17 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "-A"] {
        #[logos(utf8 = false)]
        #[logos(skip(r" +", allow_greedy = true))]
        enum Token {
            #[regex(r"((a|b)€(?-u:\B))*?(-([a-z])*?){2}", allow_greedy = true)] T0,
            #[regex(r"((1b){1,3}|([a-z])+((b|-))*?)", allow_greedy = true)] T1,
            #[token("-A")] T2,
        }
    }
    seed_18 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "accccbbaca", "bbaba", "a"] {
        enum Token {
            #[regex(r"(([a-c1])+)+?(ab){2,}a([a-c1]){0,2}", allow_greedy = true)] T0,
            #[token("accccbbaca")] T1,
            #[token("bbaba")] T2,
            #[token("a")] T3,
            #[regex(r"([a-c1])?((b)*-){2,}", allow_greedy = true)] T4,
        }
    }
    seed_20 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "-cb"] {
        enum Token {
            #[token("-cb")] T0,
            #[regex(r"((é){2,}(b(ab){0,2})??|((a|b)|(b)*\n))", priority = 0, allow_greedy = true)] T1,
        }
    }
    seed_21 ["a", "b", "c", "A", "1", "-", "é", "€", "\n"] {
        #[logos(skip(r" +", allow_greedy = true))]
        enum Token {
            #[regex(r"((a(b|(?mR:^))|([a-c1]|(?i:a)))|(((?i:a)|[é€]))+)", priority = 6, allow_greedy = true)] T0,
            #[regex(r"((ab|-)(?m:^))?b[^a]\n1", priority = 0, allow_greedy = true)] T1,
        }
    }
    seed_24 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "ccaacaca", "ccbcccc", "1"] {
        #[logos(skip(r" +", allow_greedy = true))]
        enum Token {
            #[regex(r"(\n[a-z]){2,}a[^b\n]((?i:a))*?A", allow_greedy = true)] T0,
            #[regex(r"((€|-))+?(-(([a-z])+?)?)?", allow_greedy = true)] T1,
            #[token("ccaacaca", logos::skip)] T2,
            #[regex(r"(b)*?(?i:a)(é){0,2}é-", |lex| lex.span().len() % 2 == 1, allow_greedy = true)] T3,
            #[regex(r"(A)*?[a-z]a.[é€]", allow_greedy = true)] T4,
            #[token("ccbcccc", priority = 0)] T5,
            #[token("1")] T6,
        }
    }
    seed_26 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "\n-", "é€€"] {
        #[logos(skip(r" +", allow_greedy = true))]
        enum Token {
            #[regex(r"(([ab].){1,3})*?[a-z](?-u:\b{end})(.(?m:$)|(?m:$))", allow_greedy = true)] T0,
            #[token("\n-")] T1,
            #[token("é€€")] T2,
        }
    }
    seed_27 ["a", "b", "c", "A", "1", "-", "é", "€", "\n"] {
        enum Token {
            #[regex(r"([^a].)+?(([^a]c|(a|.)))??", allow_greedy = true)] T0,
            #[regex(r"((b){1,3}|(a)?[a-c1])(ab)*€a", allow_greedy = true)] T1,
            #[regex(r"(éé)*[^b\n](?i:a)(.)+(a){0,2}", priority = 0, allow_greedy = true)] T2,
        }
    }
    seed_28 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "cc"] {
        #[logos(utf8 = false)]
        enum Token {
            #[token("cc", priority = 2)] T0,
            #[regex(r"(€|a)bA((1){2})+", priority = 4, allow_greedy = true)] T1,
            #[regex(r"\n", allow_greedy = true)] T2,
        }
    }
    seed_29 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "c€c", "-c\n", "accabba"] {
        #[logos(skip(r" +", allow_greedy = true))]
        enum Token {
            #[token("c€c", priority = 2)] T0,
            #[token("-c\n")] T1,
            #[regex(r"((([a-c1]|é))?[ab]|(€(-)*){2})", allow_greedy = true)] T2,
            #[token("accabba")] T3,
            #[regex(r"(Aa([a-c1])*\n)+", allow_greedy = true)] T4,
        }
    }
    seed_30 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "\n"] {
        enum Token {
            #[token("\n", priority = 3)] T0,
            #[regex(r"(?i:a)((€(a)*|A)){0,2}", allow_greedy = true, ignore(case))] T1,
            #[regex(r"[ab](c){0,2}([ab][a-z])*?(1)*", priority = 4, allow_greedy = true)] T2,
        }
    }
    seed_31 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "A\n"] {
        #[logos(skip(r"(-){2}[a-z]-", allow_greedy = true))]
        enum Token {
            #[regex(r"c(\n)*.((é)?[ab])??", allow_greedy = true)] T0,
            #[regex(r"(bA|(é)?\n)((ab)+|[ab][a-c1])", allow_greedy = true)] T1,
            #[token("A\n", logos::skip, ignore(case))] T2,
            #[regex(r"([é€]|[^b\n]((c)?[^b\n]){0,2})", allow_greedy = true)] T3,
            #[regex(r"(.|b)(([a-c1]){1,3})*(a)*[é€]((b)+){0,2}", priority = 1, allow_greedy = true)] T4,
        }
    }
    seed_32 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "\n", "A", "€", "bbbcbbcaba"] {
        #[logos(utf8 = false)]
        enum Token {
            #[token("\n")] T0,
            #[regex(r"é(1)+?(?-u:\b{end})", allow_greedy = true)] T1,
            #[token("A", logos::skip)] T2,
            #[token("€")] T3,
            #[regex(r"-b(\n)+(((-|€)){1,3})??", |lex| lex.span().len() % 2 == 1, allow_greedy = true)] T4,
            #[token("bbbcbbcaba")] T5,
        }
    }
    seed_33 ["a", "b", "c", "A", "1", "-", "é", "€", "\n"] {
        enum Token {
            #[regex(r"(a){2}(?i:a)(.)*éa", priority = 0, allow_greedy = true)] T0,
            #[regex(r"b([ab]){0,2}[a-c1]\n([^b\n]|1)(bab){0,2}", priority = 5, allow_greedy = true, ignore(case))] T1,
            #[regex(r"(A((?i:a))*?([a-c1]){2,})+?", allow_greedy = true)] T2,
            #[regex(r"bab(a(€)*)??(a(b){0,2}([^a]c){0,2}){0,2}", allow_greedy = true)] T3,
        }
    }
    seed_35 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "€", "A\n\n"] {
        enum Token {
            #[token("€")] T0,
            #[regex(r"[^b\n]([é€])*([é€]|[^b\n])(a){1,3}((b){2,})*?", allow_greedy = true)] T1,
            #[token("A\n\n")] T2,
            #[regex(r"(([a-z]|a)((1|b))*|(1)*?[^a]([a-z](\n){0,2})??)", allow_greedy = true)] T3,
        }
    }
    seed_39 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "a", "-1"] {
        #[logos(skip(r".\n([a-c1]$|(?m:^))", allow_greedy = true))]
        enum Token {
            #[token("a", |lex| lex.span().len() % 2 == 1)] T0,
            #[regex(r"([^b\n](?-u:\B))+(é|éc)", logos::skip, priority = 7, allow_greedy = true)] T1,
            #[token("-1")] T2,
        }
    }
    seed_40 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "\ncA"] {
        #[logos(utf8 = false)]
        enum Token {
            #[token("\ncA")] T0,
            #[regex(r"([ab])?((A|\n))*?[a-z](é)*?", logos::skip, priority = 0, allow_greedy = true)] T1,
        }
    }
    seed_41 ["a", "b", "c", "A", "1", "-", "é", "€", "\n"] {
        #[logos(skip(r" +", allow_greedy = true))]
        enum Token {
            #[regex(r"((€A){2}|é([a-c1]){0,2}([a-z](A)*)*)", priority = 6, allow_greedy = true)] T0,
            #[regex(r"(ab1|(a|A))(([^b\n](é){0,2}|([^b\n]|\n)))?", allow_greedy = true)] T1,
        }
    }
    seed_42 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "bA"] {
        enum Token {
            #[regex(r"(€.){2,}(((\n){2,}){2})*?", logos::skip, allow_greedy = true)] T0,
            #[token("bA")] T1,
        }
    }
    seed_45 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "abaacbaac"] {
        enum Token {
            #[token("abaacbaac")] T0,
            #[regex(r"((b|a)([^b\n](ab)*?)?)+", logos::skip, priority = 5, allow_greedy = true)] T1,
            #[regex(r"\n([é€]|\z)", allow_greedy = true)] T2,
        }
    }
    seed_47 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "é\n-", "1é", "€"] {
        enum Token {
            #[token("é\n-")] T0,
            #[token("1é", priority = 0)] T1,
            #[token("€", ignore(case))] T2,
        }
    }
    seed_49 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "éc", "AA"] {
        #[logos(utf8 = false)]
        enum Token {
            #[token("éc")] T0,
            #[regex(r"((ab[a-z])+)?(1(.)?)+", allow_greedy = true)] T1,
            #[token("AA", priority = 4)] T2,
            #[regex(r"(1|[a-z])(a)+?aba(a([é€])??)*?", allow_greedy = true)] T3,
        }
    }
    seed_52 ["a", "b", "c", "A", "1", "-", "é", "€", "\n"] {
        #[logos(utf8 = false)]
        enum Token {
            #[regex(r"(c(a)*([a-z])+)+?", priority = 4, allow_greedy = true)] T0,
            #[regex(r"[a-c1]", allow_greedy = true)] T1,
            #[regex(r"(ba|c[a-c1])(-|1)(\n(-)??)*", allow_greedy = true)] T2,
            #[regex(r"b(.)?((a|1))?Aéé(a)*?", priority = 6, allow_greedy = true)] T3,
        }
    }
    seed_54 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "A1"] {
        #[logos(utf8 = false)]
        enum Token {
            #[token("A1", |lex| lex.span().len() % 2 == 1, priority = 7)] T0,
            #[regex(r"((?i:a)(a|(?-u:\b{end})))+\z", allow_greedy = true)] T1,
        }
    }
    seed_56 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "cabcaa", "-c"] {
        #[logos(skip(r"[ab]\n(c)?[^a]", allow_greedy = true))]
        enum Token {
            #[regex(r"ab(c){0,2}.\n((A(?-u:\b{end}))+)*", allow_greedy = true)] T0,
            #[regex(r"((([a-z]|[^a])|[^b\n])|[a-z])", allow_greedy = true, ignore(case))] T1,
            #[token("cabcaa", priority = 4)] T2,
            #[regex(r"(a|a([ab]|(?-u:\b{end})))((.)*(?i:a))+", allow_greedy = true)] T3,
            #[token("-c", priority = 5)] T4,
            #[regex(r"1(?m:^)(1)+é(b|(?mR:$))[^a]", |lex| lex.span().len() % 2 == 1, allow_greedy = true, ignore(case))] T5,
        }
    }
    seed_57 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "c", "a"] {
        enum Token {
            #[regex(r"(((?i:a))?[a-z](b|(?i:a))|([é€]|(b)*?\n))", priority = 0, allow_greedy = true)] T0,
            #[regex(r"([^b\n]){1,3}[ab][^b\n]Aé[^b\n]", allow_greedy = true)] T1,
            #[token("c", priority = 6)] T2,
            #[regex(r"(ab|ab)(1|ab)((.){1,3}(€|[^a]))*", |lex| lex.span().len() % 2 == 1, allow_greedy = true)] T3,
            #[token("a")] T4,
        }
    }
    seed_58 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "b"] {
        #[logos(skip(r" +", allow_greedy = true))]
        enum Token {
            #[regex(r"(b)+", priority = 7, allow_greedy = true)] T0,
            #[regex(r"A", priority = 1, allow_greedy = true)] T1,
            #[token("b")] T2,
            #[regex(r"([é€]|(((?i:a)|b)|(a|[é€])))", allow_greedy = true)] T3,
            #[regex(r"(a[a-z](A([^a])*?)*|€(?i:a)(([a-c1])*1)?)", priority = 3, allow_greedy = true)] T4,
            #[regex(r"((A|-)((b){1,3})??)*?\n(.){0,2}ca", allow_greedy = true)] T5,
        }
    }
    seed_60 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "€ba", "abbb", "ac1"] {
        #[logos(skip(r"((€)*?[^b\n]){2}", allow_greedy = true))]
        enum Token {
            #[token("€ba", logos::skip)] T0,
            #[token("abbb")] T1,
            #[token("ac1", logos::skip)] T2,
            #[regex(r"(é|[a-c1])(([é€].|1(c){0,2}))*?", allow_greedy = true)] T3,
            #[regex(r"((1ab){2}){1,3}", logos::skip, priority = 3, allow_greedy = true)] T4,
            #[regex(r"(é|(€){2})([^b\n]-)+", |lex| lex.span().len() % 2 == 1, allow_greedy = true, ignore(case))] T5,
        }
    }
    seed_61 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "€", "c-"] {
        #[logos(skip(r" +", allow_greedy = true))]
        enum Token {
            #[regex(r"((.(1)*)+?)+?", priority = 5, allow_greedy = true)] T0,
            #[token("€")] T1,
            #[token("c-")] T2,
            #[regex(r"((?i:a)\n((\n)?c)*?|€)", priority = 7, allow_greedy = true)] T3,
        }
    }
    seed_64 ["a", "b", "c", "A", "1", "-", "é", "€", "\n", "Ac"] {
        enum Token {
            #[regex(r"((cé|b1)|(A|[^a](1)?))", logos::skip, allow_greedy = true)] T0,
            #[token("Ac", priority = 4, ignore(case))] T1,
            #[regex(r"ab(€)*b(c){0,2}(a|[^b\n]((?i:a))??)", priority = 6, allow_greedy = true)] T2,
        }
    }
}
