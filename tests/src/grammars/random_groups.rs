// Written by `tests/generated/written.rs`.

grammars! { random_group_grammars:
    groups_of_seed_0 [] {
        enum Token {
            #[regex(r"0(?<g1>(a[bc]|([^a]|[^a])))(?<g4>((?<g3>[bc](?<g2>(\r)*?)))*)(?<g7>((?<g6>((?<g5>(c)*)a)+?))*?)")] T0 { g1: Option<String>, g4: Option<String>, g3: Option<String>, g2: Option<String>, g7: Option<String>, g6: Option<String>, g5: Option<String> },
            #[regex(r"1(?<g9>(\n)*(?<g8>\r\n))(([ab]|[^a])){2}((?<g12>(?<g10>c[ab])(?<g11>(b|a)))|b)")] T1 { g9: Option<String>, g8: Option<String>, g12: Option<String>, g10: Option<String>, g11: Option<String> },
            #[regex(r"2(([bc])+|(?<g13>(b|a)))(?<g14>(a|[ab]))(\n)*(?<g18>((?<g16>\n(?<g15>(a)*))){0,2}(?<g17>(b(b)*|(c|b))))")] T2 { g13: Option<String>, g14: Option<String>, g18: Option<String>, g16: Option<String>, g15: Option<String>, g17: Option<String> },
            #[regex(r"3[^a]c(?<g19>([^a])*)(([bc]|\n))?((c){1,3}([^a])?)*")] T3 { g19: Option<String> },
            #[regex(r"4((?<g21>a(b){0,2}(?<g20>[^a])))+((bc|[ab][ab]))*")] T4 { g21: Option<String>, g20: Option<String> },
            #[regex(r"5(?<g23>(((?<g22>([^a]|\n)))+?)*)((?<g24>([ab]|[ab]))(?<g25>(b)+))*")] T5 { g23: Option<String>, g22: Option<String>, g24: Option<String>, g25: Option<String> },
            #[regex(r"6(?<g26>((\n|c)(c|[^a]))*)(?<g28>(\r(?<g27>[^a](a)?))?)")] T6 { g26: Option<String>, g28: Option<String>, g27: Option<String> },
            #[regex(r"7(?<g31>((?<g30>((?<g29>(\n)*?)b)+))*)(?<g32>(a)*([bc]|a)(([^a]){2,})*)")] T7 { g31: Option<String>, g30: Option<String>, g29: Option<String>, g32: Option<String> },
            #[regex(r"8(?<g33>((a[ab]|[bc][ab])){0,2})(?<g35>[^a](a|b)[ab](?<g34>([bc])*)a(c)*)")] T8 { g33: Option<String>, g35: Option<String>, g34: Option<String> },
            #[regex(r"9(([bc]|b)|(b)+?)(b){0,2}(?<g36>(a){0,2})b(aa(?<g37>([bc]){2}))?")] T9 { g36: Option<String>, g37: Option<String> },
        }
    }
    groups_of_seed_1 [] {
        enum Token {
            #[regex(r"0(([a-z0-9_]|[a-z0-9_]([^a-z])?))*(((?<g1>(k)*\x20)){2})?")] T0 { g1: Option<String> },
            #[regex(r"1(?<g2>/k(k)?(sa)+)(?<g3>(/)*(k)*/)((=){2,}|(\n){1,3})")] T1 { g2: Option<String>, g3: Option<String> },
            #[regex(r"2(\.[0-9](?<g4>([=/-])?)|((?<g6>\x20(?<g5>([=/-])*))|-(?<g7>(_)?)))(?<g8>((\n|/))+)(?<g10>(==|(?<g9>[^\n](a)*?)))")] T2 { g4: Option<String>, g6: Option<String>, g5: Option<String>, g7: Option<String>, g8: Option<String>, g10: Option<String>, g9: Option<String> },
            #[regex(r"3(((?<g11>([a-z]){2})|(?<g12>a)))*(((a){1,3})+)?")] T3 { g11: Option<String>, g12: Option<String> },
            #[regex(r"4(((?<g13>(k|_))){1,3})+?((\n|_)){2}(?<g14>(_|\n))(?<g15>=a)")] T4 { g13: Option<String>, g14: Option<String>, g15: Option<String> },
            #[regex(r"5((?<g16>a[=/-](=)*))?(?<g17>((([=/-])+?)+)*)")] T5 { g16: Option<String>, g17: Option<String> },
            #[regex(r"6(?<g21>(?<g20>((?<g19>(?<g18>([a-z0-9_])*)s))+)([^a-z][a-z0-9_]|(-){2,}))(?<g22>((a)+){0,2})(?<g24>(?<g23>/(\n)?)-)")] T6 { g21: Option<String>, g20: Option<String>, g19: Option<String>, g18: Option<String>, g22: Option<String>, g24: Option<String>, g23: Option<String> },
            #[regex(r"7(((a){2,}){2,})*((1|[a-z])(a){2,})?")] T7,
            #[regex(r"8(\n)*\.((?<g25>(k|s)))*")] T8 { g25: Option<String> },
            #[regex(r"9((([a-z0-9_]|[a-z]))+)*((1){2,}([a-z0-9_])+){0,2}")] T9,
        }
    }
    groups_of_seed_2 [] {
        enum Token {
            #[regex(r"0((?<g1>[^a]c))*?(?<g4>[bc][ab](?<g3>(?<g2>(a){0,2})b))(?<g7>((?<g5>(a|a))(?<g6>bc))+?)")] T0 { g1: Option<String>, g4: Option<String>, g3: Option<String>, g2: Option<String>, g7: Option<String>, g5: Option<String>, g6: Option<String> },
            #[regex(r"1(?<g9>((?<g8>(([ab])+){2,}))*)((?<g10>((c|a)){2}))?")] T1 { g9: Option<String>, g8: Option<String>, g10: Option<String> },
            #[regex(r"2(((?<g11>\n\n)|([ab]|[^a])))*(?<g13>((?<g12>(\n)*?)[bc](c)*)*)")] T2 { g11: Option<String>, g13: Option<String>, g12: Option<String> },
            #[regex(r"3((?<g14>\r(\n)*(a|b))){0,2}(?<g18>((?<g17>(a)*?(?<g16>(?<g15>(\r){0,2})\r))){0,2})")] T3 { g14: Option<String>, g18: Option<String>, g17: Option<String>, g16: Option<String>, g15: Option<String> },
            #[regex(r"4b(?<g19>[ab])(?<g22>((?<g20>([bc]){2})(?<g21>([^a]|[bc])))?)")] T4 { g19: Option<String>, g22: Option<String>, g20: Option<String>, g21: Option<String> },
            #[regex(r"5(?<g23>[bc]a(b)*)((b)+?|(?<g24>a(a)*))((?<g25>(a)*)\r(?<g26>([bc])?)){0,2}")] T5 { g23: Option<String>, g24: Option<String>, g25: Option<String>, g26: Option<String> },
            #[regex(r"6(a[ab])+(?<g27>([^a]){1,3}(b|\n))(?<g28>(([^a]){0,2}([bc]|a)){2})")] T6 { g27: Option<String>, g28: Option<String> },
            #[regex(r"7(\n)*((\r){2}(?<g29>([bc])+?))*")] T7 { g29: Option<String> },
            #[regex(r"8(([ab]|[ab])(?<g30>(\n){0,2})|(([bc]|a)|(?<g31>b\n)))((?<g34>((?<g32>([^a]|a))|(?<g33>\r))))*")] T8 { g30: Option<String>, g31: Option<String>, g34: Option<String>, g32: Option<String>, g33: Option<String> },
            #[regex(r"9(([bc]c)+){0,2}((?<g36>(b){2,}(?<g35>(c){1,3}))){0,2}")] T9 { g36: Option<String>, g35: Option<String> },
        }
    }
    groups_of_seed_3 [] {
        enum Token {
            #[regex(r"0-(?<g1>\n語)([a-zé]|\s)((?<g2>😀)|.)")] T0 { g1: Option<String>, g2: Option<String> },
            #[regex(r"1(((?<g3>(語)*?-)|\n[^aé]))?(?<g4>😀([^aé])*)(\s)*(語.)?")] T1 { g3: Option<String>, g4: Option<String> },
            #[regex(r"2((?<g6>((?<g5>[\u{7FF}-\u{10000}]\s)|(-)*?-)))*((?<g7>(\n(k)?|[α-ω](😀)*)))?")] T2 { g6: Option<String>, g5: Option<String>, g7: Option<String> },
            #[regex(r"3((?<g8>a))*[^\x00-\x7F]")] T3 { g8: Option<String> },
            #[regex(r"4((([^aé])+){2,})*(?<g9>([α-ω]\u{FEFF})*?(ſ[\u{7FF}-\u{10000}]){2,})")] T4 { g9: Option<String> },
            #[regex(r"5(([^\x00-\x7F]|(?<g10>([a-zé])+)))*(?<g11>\n\s\s\u{FEFF})(?<g13>((?<g12>[\u{7FF}-\u{10000}])){2})")] T5 { g10: Option<String>, g11: Option<String>, g13: Option<String>, g12: Option<String> },
            #[regex(r"6(?<g15>((?<g14>(ſ)?)😀(語)*)*?)(?<g19>(?<g17>(?<g16>a)(k)*?)(?<g18>(語){0,2})-(語)*)")] T6 { g15: Option<String>, g14: Option<String>, g19: Option<String>, g17: Option<String>, g16: Option<String>, g18: Option<String> },
            #[regex(r"7((?<g20>(語){2,}))*(?<g21>[\u{7FF}-\u{10000}])([α-ω]){0,2}(?<g22>(\nſ)+)")] T7 { g20: Option<String>, g21: Option<String>, g22: Option<String> },
            #[regex(r"8(?<g23>(-)+?)([α-ω])*(?<g25>k(?<g24>([α-ω])*))([a-zé])?(?<g26>(([\u{7FF}-\u{10000}]|[\u{7FF}-\u{10000}])(ſ|[α-ω]))?)")] T8 { g23: Option<String>, g25: Option<String>, g24: Option<String>, g26: Option<String> },
            #[regex(r"9(\u{FEFF})*?((?<g27>([\u{7FF}-\u{10000}][^\x00-\x7F]){2,}))*")] T9 { g27: Option<String> },
        }
    }
    groups_of_seed_4 [] {
        enum Token {
            #[regex(r"0(([^a]([ab])*)+)*?b")] T0,
            #[regex(r"1(?<g1>\na(b){0,2}\n)(?<g3>(?<g2>\r)\n)(?<g4>(ca|[^a]([^a])*))((?<g5>(\n)+))*")] T1 { g1: Option<String>, g3: Option<String>, g2: Option<String>, g4: Option<String>, g5: Option<String> },
            #[regex(r"2(?<g6>\n(c)?)(\nc|(\n)?b)(((\r){2,}){2})*?")] T2 { g6: Option<String> },
            #[regex(r"3((?<g9>(?<g7>(a){2})(?<g8>([ab])*)[ab]))*(([^a])?(?<g10>([ab]|b)))?")] T3 { g9: Option<String>, g7: Option<String>, g8: Option<String>, g10: Option<String> },
            #[regex(r"4((?<g11>c))?((?<g12>(b(a)*){2,}))+")] T4 { g11: Option<String>, g12: Option<String> },
            #[regex(r"5(?<g13>((([^a])+)+){0,2})(?<g16>((?<g15>(?<g14>[ab]b)(a)*?)|\n))")] T5 { g13: Option<String>, g16: Option<String>, g15: Option<String>, g14: Option<String> },
            #[regex(r"6((?<g18>((?<g17>(b|a)))+?)|(([ab]|\n)|(?<g19>a\r)))b")] T6 { g18: Option<String>, g17: Option<String>, g19: Option<String> },
            #[regex(r"7((?<g22>((?<g20>(b)+)|(?<g21>\n\r))))*((b)*?[^a])?(?<g23>[^a]c([ab]|a))")] T7 { g22: Option<String>, g20: Option<String>, g21: Option<String>, g23: Option<String> },
            #[regex(r"8\n((?<g24>b(b)?))+")] T8 { g24: Option<String> },
            #[regex(r"9((b)+)?((?<g26>(?<g25>(a)+)(c)*))?")] T9 { g26: Option<String>, g25: Option<String> },
        }
    }
    groups_of_seed_5 [] {
        #[lexer(utf8 = false)]
        enum Token {
            #[regex(br"0(?<g2>((?<g1>(..|\w)))+)(((?<g3>[\x80-\xFF][\x80-\xFF])){1,3})*?")] T0 { g2: Option<Vec<u8>>, g1: Option<Vec<u8>>, g3: Option<Vec<u8>> },
            #[regex(br"1((?<g4>\x00)([\x7E-\x81])*|(?<g6>(?<g5>(k){2,})([\x80-\xFF]|[^a])))(((\n){2}|(?<g7>\x00)))*")] T1 { g4: Option<Vec<u8>>, g6: Option<Vec<u8>>, g5: Option<Vec<u8>>, g7: Option<Vec<u8>> },
            #[regex(br"2(((.|\xFF))+?)*((?<g8>(\xC3)+))*?(?<g9>(\xC3|\xFF))(?<g10>(\xFF)*)")] T2 { g8: Option<Vec<u8>>, g9: Option<Vec<u8>>, g10: Option<Vec<u8>> },
            #[regex(br"3((?<g11>[\x7E-\x81]a)\xFFa)*((\x00)+[^a])*")] T3 { g11: Option<Vec<u8>> },
            #[regex(br"4((?<g12>(\n)+\w(.)*)|(?<g15>(?<g13>(\x00)*\w)(?<g14>(a|[\x7E-\x81]))))((?<g18>((?<g16>(\xC3)?k)|(?<g17>\na)))){2}")] T4 { g12: Option<Vec<u8>>, g15: Option<Vec<u8>>, g13: Option<Vec<u8>>, g14: Option<Vec<u8>>, g18: Option<Vec<u8>>, g16: Option<Vec<u8>>, g17: Option<Vec<u8>> },
            #[regex(br"5\x00(\w)*k([\x7E-\x81])+?(k)*\xA9((?<g19>(a)+)(a)*|(\n){2}([^a]|\xA9))")] T5 { g19: Option<Vec<u8>> },
            #[regex(br"6(((\w)+){1,3})+((..)+)*")] T6,
            #[regex(br"7(?<g22>((?<g21>(?<g20>\xFF.)[\x80-\xFF]\xFF))*)((\x00)*(?<g24>\xA9(?<g23>([\x7E-\x81])*)))*?")] T7 { g22: Option<Vec<u8>>, g21: Option<Vec<u8>>, g20: Option<Vec<u8>>, g24: Option<Vec<u8>>, g23: Option<Vec<u8>> },
            #[regex(br"8(((?<g25>(a|a)))+?)*(?<g27>((?<g26>((k|\xFF)|(.|\w)))){2,})")] T8 { g25: Option<Vec<u8>>, g27: Option<Vec<u8>>, g26: Option<Vec<u8>> },
            #[regex(br"9((?<g28>a\n\n[^a]))*\xFF")] T9 { g28: Option<Vec<u8>> },
        }
    }
}
