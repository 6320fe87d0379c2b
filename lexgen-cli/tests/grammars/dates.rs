#[derive(Logos, Debug)]
#[logos(skip " +")]
enum Token {
    #[regex("[a-z0-9-]+", priority = 2)]
    Word,
    #[regex(r"\d\d-\d\d")]
    Day,
    #[regex(r#""[^"]*""#)]
    Text,
}
