//! An access log in the Common or the Combined Log Format of Apache and nginx, as typed fields.

use std::io::{self, Read, Write};
use std::net::IpAddr;
use std::str::FromStr;

use lexgen::{Error, ErrorKind, Lexer, Position};

use super::listing::located;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"[ \t\r\n]+")]
#[lexer(subpattern word = "[!-~]+", subpattern quoted = r#"([^"\\\r\n]|\\[^\r\n])*"#)]
pub enum Line<'s> {
    // Where a server has nothing to say it writes `-`. That alternative comes first, so it is preferred.
    #[regex(
        r#"(?x)
        (?<client>(?&word)) \x20 (?&word) \x20 (- | (?<user>[^\x00-\x1F\[]+)) \x20
        \[ (?<day>[0-9]{2}) / (?<month>[A-Za-z]{3}) / (?<year>[0-9]{4})
        : (?<hour>[0-9]{2}) : (?<minute>[0-9]{2}) : (?<second>[0-9]{2}) \x20 (?<zone>[+-][0-9]{4}) \] \x20
        "(- | (?<request>(?&quoted)))" \x20 (?<status>[0-9]{3}) \x20 (- | (?<size>[0-9]+))
        (\x20 "(- | (?<referrer>(?&quoted)))" \x20 "(- | (?<agent>(?&quoted)))")?
        [\x20\t]* $"#
    )]
    Request {
        client: IpAddr,
        user: Option<&'s str>,
        year: u16,
        month: Month,
        day: u8,
        hour: u8,
        minute: u8,
        second: u8,
        zone: i16,
        request: Option<&'s str>,
        status: u16,
        size: Option<u64>,
        referrer: Option<&'s str>,
        agent: Option<&'s str>,
    },
    #[regex(r"[^ \t\r\n\u{FEFF}][^\r\n]*")]
    Other,
}

/// A month, counted from 1.
#[derive(Debug, PartialEq)]
pub struct Month(u8);

impl FromStr for Month {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let mut months = (1..).zip("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(' '));
        let found = months.find(|&(_, known)| known == name);
        found.map(|(number, _)| Self(number)).ok_or("expected a month, from Jan to Dec")
    }
}

/// Prints a row for each request, up to the first error. A field that is missing is left empty.
pub fn list(input: &mut dyn Read, out: &mut dyn Write) -> io::Result<()> {
    let mut reader = Line::reader(input);
    while let Some(line) = reader.next_token()? {
        let error = match line {
            Ok(Line::Request {
                client,
                user,
                year,
                month: Month(month),
                day,
                hour,
                minute,
                second,
                zone,
                request,
                status,
                size,
                referrer,
                agent,
            }) => {
                let [user, request, referrer, agent] =
                    [user, request, referrer, agent].map(Option::unwrap_or_default);
                let size = size.map(|size| size.to_string()).unwrap_or_default();
                write!(out, "{client}\t{user}\t{year:04}-{month:02}-{day:02}")?;
                write!(out, "T{hour:02}:{minute:02}:{second:02}{zone:+05}")?;
                writeln!(out, "\t{request}\t{status}\t{size}\t{referrer}\t{agent}")?;
                continue;
            }
            Ok(Line::Other) => {
                let message = "this line is not in the Common or the Combined Log Format";
                Error::new(ErrorKind::Message(message), reader.span())
            }
            Err(error) => error,
        };
        // The error of a field has the span of its group, which lies within the line.
        let Position { line, column } = reader.position();
        let before = &reader.slice()[..error.span().start - reader.span().start];
        return Err(located(&error, Position { line, column: column + before.chars().count() }));
    }
    Ok(())
}
