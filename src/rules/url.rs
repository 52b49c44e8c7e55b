use alloc::string::ToString;
use core::cell::Cell;

use ::url::{Host, SyntaxViolation};

use super::text::plain_text_rules;

plain_text_rules! {
    /// An absolute URL that the `url` crate parses without having to repair it. Needs the `url`
    /// feature.
    ///
    /// `https:example.com`, backslashes, spaces and `http://0x7f.1` are refused, although a browser
    /// would make something of them. Any scheme passes: add `StartsWith("https://")` to narrow it.
    Url: "url", "must be a URL", |text| is_url(text);
}

fn is_url(text: &str) -> bool {
    let (repaired, irregular) = (Cell::new(false), Cell::new(false));
    let note = |violation| {
        match violation {
            // A user name and password are frowned upon, but are read as written.
            SyntaxViolation::EmbeddedCredentials => {}
            SyntaxViolation::NonUrlCodePoint => irregular.set(true),
            _ => repaired.set(true),
        }
    };
    let parser = ::url::Url::options().syntax_violation_callback(Some(&note));
    parser.parse(text).is_ok_and(|url| {
        // The parser repairs hosts without saying so.
        let written = written_host(text);
        !repaired.get()
            && (!irregular.get() || keeps_irregular_characters(text, url.as_str()))
            && match url.host() {
                Some(Host::Ipv4(address)) => written == address.to_string(),
                Some(Host::Domain(domain)) if domain.is_ascii() && !domain.contains("xn--") => {
                    written.eq_ignore_ascii_case(domain)
                }
                _ => true,
            }
    })
}

/// Whether the characters that the standard forbids are only those that real URLs have, as in
/// `?filter[a]=1`, and the parser left them as they were.
fn keeps_irregular_characters(text: &str, parsed: &str) -> bool {
    let count = |text: &str| text.matches(['[', ']', '|', '^', '{', '}']).count();
    let is_never_allowed = |c: char| c.is_control() || " \"<>\\`".contains(c);
    !text.contains(is_never_allowed)
        && text.matches('#').count() <= 1
        && count(text) == count(parsed)
}

fn written_host(text: &str) -> &str {
    let after_scheme = text.split_once("//").map_or("", |(_, rest)| rest);
    let authority = after_scheme.split(['/', '?', '#']).next().unwrap_or("");
    let host_and_port = authority.rsplit('@').next().unwrap_or("");
    host_and_port.split(':').next().unwrap_or("")
}
