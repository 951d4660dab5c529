//! The tokens that Python, R, Matlab, MiniZinc, C and JSON have in common.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Open,
    Close,
    Comma,
    /// `;` or `|`: the end of a row or of a statement.
    Stop,
    /// `=`, `<-` or `:=`.
    Assign,
    Colon,
    Break,
    /// In quotes, which the text leaves out.
    Text,
    Word,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub line: usize,
    pub text: &'a str,
}

/// The tokens, and the comments by line.
pub fn split(text: &str) -> (Vec<Token<'_>>, Vec<(usize, &str)>) {
    let (mut tokens, mut comments) = (Vec::<Token>::new(), Vec::new());
    for (line, whole) in (1..).zip(text.lines()) {
        let mut rest =
            whole.trim_start().trim_start_matches(">>>").trim_start_matches(">> ").trim_start_matches("> ");
        let mut runs_on = false;
        loop {
            let is_spaced = rest.starts_with(char::is_whitespace);
            rest = rest.trim_start();
            let Some(first) = rest.chars().next() else { break };
            let before = tokens.last().filter(|last| last.line == line).map(|last| last.kind);
            if rest.starts_with(['#', '%']) || rest.starts_with("//") {
                comments.push((line, rest));
                break;
            }
            // Matlab's and Python's marks for a line that goes on.
            if before.is_some() && matches!(rest.trim_end(), "..." | "\\") {
                runs_on = true;
                break;
            }
            let quoted = rest.strip_prefix(['"', '\'']).and_then(|inside| inside.find(first));
            let (kind, length) = match (first, quoted) {
                ('[' | '(' | '{', _) => (Kind::Open, 1),
                (']' | ')' | '}', _) => (Kind::Close, 1),
                (',', _) => (Kind::Comma, 1),
                (';' | '|', _) => (Kind::Stop, 1),
                ('=', _) => (Kind::Assign, 1),
                _ if rest.starts_with("<-") || rest.starts_with(":=") => (Kind::Assign, 2),
                (':', _) => (Kind::Colon, 1),
                // Matlab's transpose.
                ('\'', _) if before == Some(Kind::Close) && !is_spaced => (Kind::Word, 1),
                (_, Some(inside)) => (Kind::Text, inside + 2),
                _ => {
                    let ends = |c: char| c.is_whitespace() || "[](){},;|=:<".contains(c);
                    let tail = &rest[first.len_utf8()..];
                    (Kind::Word, first.len_utf8() + tail.find(ends).unwrap_or(tail.len()))
                }
            };
            let text = if kind == Kind::Text { &rest[1..length - 1] } else { &rest[..length] };
            tokens.push(Token { kind, line, text });
            rest = &rest[length..];
        }
        if !runs_on {
            tokens.push(Token { kind: Kind::Break, line, text: "" });
        }
    }
    (tokens, comments)
}
