//! The ways in which terminals write the path of a dropped file.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum System {
    Unix,
    /// A backslash is a separator, and escapes nothing.
    Windows,
}

impl System {
    pub(crate) const HOST: Self = if cfg!(windows) {
        Self::Windows
    } else {
        Self::Unix
    };
}

/// The path without its quotes, escapes or `file://`.
pub(crate) fn decode(typed: &str, system: System) -> String {
    let text = trim(typed, system);
    let path = match system {
        System::Unix if text.starts_with(['\'', '"']) => shell_word(text),
        System::Unix => Some(unescape(text)),
        System::Windows => None,
    };
    let path = path.unwrap_or_else(|| unquote(text).to_owned());
    url_path(&path, system).unwrap_or(path)
}

/// An escaped space at the end is part of the name.
fn trim(typed: &str, system: System) -> &str {
    let typed = typed.trim_start();
    let text = typed.trim_end();
    let backslashes = text.chars().rev().take_while(|&c| c == '\\').count();
    if system == System::Unix && backslashes % 2 == 1 && typed[text.len()..].starts_with(' ') {
        &typed[..=text.len()]
    } else {
        text
    }
}

fn unquote(text: &str) -> &str {
    let inside = |quote: char| text.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or(inside('\'')).unwrap_or(text)
}

/// No terminal escapes a letter or a digit, so a backslash before one is meant.
fn unescape(text: &str) -> String {
    let mut path = String::new();
    let mut rest = text.chars().peekable();
    while let Some(c) = rest.next() {
        let escaped = rest.next_if(|next| c == '\\' && !next.is_alphanumeric());
        path.push(escaped.unwrap_or(c));
    }
    path
}

/// As a shell reads `'it'\''s'`. `None` if a quote is left open.
fn shell_word(text: &str) -> Option<String> {
    let mut path = String::new();
    let mut quote = None;
    let mut rest = text.chars().peekable();
    while let Some(c) = rest.next() {
        match (quote, c) {
            (None, '\'' | '"') => quote = Some(c),
            (None, '\\') => path.push(rest.next()?),
            (Some('"'), '\\') => {
                let escaped = rest.next_if(|&next| "\"\\$`".contains(next));
                path.push(escaped.unwrap_or(c));
            }
            _ if quote == Some(c) => quote = None,
            _ => path.push(c),
        }
    }
    quote.is_none().then_some(path)
}

/// `None` unless it is the URL of a file that this system can name.
fn url_path(url: &str, system: System) -> Option<String> {
    let rest = url.strip_prefix("file://")?;
    let (host, path) = rest.split_at(rest.find('/')?);
    let path = percent_decode(path)?;
    let is_local = host.is_empty() || host == "localhost";
    match system {
        System::Unix => is_local.then_some(path),
        System::Windows if !is_local => Some(format!("//{host}{path}")),
        // The slash before a drive belongs to the URL.
        System::Windows if path.get(2..3) == Some(":") => Some(path[1..].to_owned()),
        System::Windows => Some(path),
    }
}

fn percent_decode(text: &str) -> Option<String> {
    Some(
        percent_encoding::percent_decode_str(text)
            .decode_utf8()
            .ok()?
            .into_owned(),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_windows_path_keeps_its_backslashes() {
        for (typed, meant) in [
            (r#""C:\a b\(1)\$x.csv" "#, r"C:\a b\(1)\$x.csv"),
            (r"\\server\share\.x\ ", r"\\server\share\.x\"),
            (r"..\_old\a.toml", r"..\_old\a.toml"),
            ("file:///C:/a%20b.csv", "C:/a b.csv"),
            ("file://server/share/a.csv", "//server/share/a.csv"),
        ] {
            assert_eq!(decode(typed, System::Windows), meant);
        }
    }
}
