grammars! { group_grammars:
    searched_groups [no_tag_passes no_vectors] {
        #[lexer(skip r"\s")]
        enum Token<'s> {
            #[regex(r"(?<key>[a-zé]+)=(?<value>\S*)")] Pair { key: &'s str, value: &'s str },
            #[regex(r#""(?<text>([^"\\]|\\.)*)"(?<suffix>[a-z]+)?"#)] Escapes { text: &'s str, suffix: Option<&'s str> },
            #[regex(r"\[(?<a>[^,\]]*),(?<b>[^,\]]*)(,(?<c>[^\]]+))?\]")] List { a: &'s str, b: &'s str, c: Option<&'s str> },
            #[regex(r"(?<day>\d{2})/(?<month>\d+)/+")] Unicode { day: &'s str, month: &'s str },
            #[regex("#(?<red>[0-9a-f]{2})(?<rest>[0-9a-f]+)(?<last>[0-9a-f])")] Fixed { red: &'s str, rest: &'s str, last: &'s str },
            #[regex("@(?<name>[a-z]+)(?<number>[0-9]+)?")] MayEndInALoop { name: &'s str, number: Option<&'s str> },
        }
    }
    ambiguous_groups [no_tag_passes] {
        enum Token {
            #[regex("0(?<a>[a-c,]*),(?<b>[a-c,]*),(?<c>[a-c,]*)")] Greedy { a: String, b: String, c: String },
            #[regex("1(?<a>[a-c,]*?),(?<b>[a-c,]*);")] Lazy { a: String, b: String },
            #[regex("2((?<a>a)|(?<b>b+)|c)*")] Repeated { a: Option<String>, b: Option<String> },
            #[regex("3(?<a>a|ab)(?<b>c|bcd)(?<c>d*)")] Alternatives { a: String, b: String, c: String },
            #[regex("4(?<a>a*)*(?<b>|b)+b*")] EmptyRounds { a: Option<String>, b: String },
            #[regex("5(?<a>[ab]*)a[ab]{7}c*")] TooManyStatesToCompile { a: String },
        }
    }
    groups_in_context [no_machine] {
        #[lexer(skip "[ \n]", modes(Inner))]
        enum Token {
            #[regex("(?<word>[a-z]+)(?<digits>[0-9]*)", followed_by = "[0-9]+;")] Cut { word: String, digits: String },
            #[regex("(?<marks>^#+)(?<title>[a-z ]*$)")] Line { marks: String, title: String },
            #[regex("(?<word>[a-z]+)'*", ignore(case))] Name { word: String },
            #[regex("(?<word>if)", priority = 1)] Keyword { word: String },
            #[regex("<+(?<tag>[a-z]*)-*", push = Inner)] #[token(">", mode = Inner, pop)] Bracket { tag: Option<String> },
            #[regex(r"(?<whole>[0-9]+)(\.(?<part>[0-9]+))?", mode(Main, Inner))] Number { whole: String, part: Option<String> },
        }
    }
    groups_of_bytes [no_tag_passes] {
        #[lexer(utf8 = false)]
        enum Token<'s> {
            #[regex(br"(?<head>[\x80-\xFF]+)\x00(?<body>[^\x00]*)\x00+")] Frame { head: &'s [u8], body: Vec<u8> },
            #[regex(br"a(?<any>(?s:.){1,3})(?<high>\xFF+)?")] Short { any: &'s [u8], high: Option<&'s [u8]> },
        }
    }
}
