//! The tokens that Python, R, Matlab, MiniZinc, C and JSON have in common.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Open,
    Close,
    Comma,
    /// `;` or `|`: the end of a row or of a statement.
    Terminator,
    /// `=`, `<-` or `:=`.
    Assign,
    Colon,
    /// The end of a line.
    Newline,
    /// A string literal. The token's text leaves out the quotes.
    Quoted,
    Word,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: TokenKind,
    pub line: usize,
    pub text: &'a str,
}

/// The tokens, and the comments by line.
pub fn split(text: &str) -> (Vec<Token<'_>>, Vec<(usize, &str)>) {
    let (mut tokens, mut comments) = (Vec::<Token>::new(), Vec::new());
    for (line, whole) in (1..).zip(text.lines()) {
        let mut rest =
            whole.trim_start().trim_start_matches(">>>").trim_start_matches(">> ").trim_start_matches("> ");
        let mut is_continued = false;
        loop {
            let is_spaced = rest.starts_with(char::is_whitespace);
            rest = rest.trim_start();
            let Some(first) = rest.chars().next() else { break };
            let before = tokens.last().filter(|last| last.line == line).map(|last| last.kind);
            if rest.starts_with(['#', '%']) || rest.starts_with("//") {
                comments.push((line, rest));
                break;
            }
            // The line continuation marks of Matlab and Python.
            if before.is_some() && matches!(rest.trim_end(), "..." | "\\") {
                is_continued = true;
                break;
            }
            let quoted = rest.strip_prefix(['"', '\'']).and_then(|inside| inside.find(first));
            let (kind, length) = match (first, quoted) {
                ('[' | '(' | '{', _) => (TokenKind::Open, 1),
                (']' | ')' | '}', _) => (TokenKind::Close, 1),
                (',', _) => (TokenKind::Comma, 1),
                (';' | '|', _) => (TokenKind::Terminator, 1),
                ('=', _) => (TokenKind::Assign, 1),
                _ if rest.starts_with("<-") || rest.starts_with(":=") => (TokenKind::Assign, 2),
                (':', _) => (TokenKind::Colon, 1),
                // Matlab's transpose.
                ('\'', _) if before == Some(TokenKind::Close) && !is_spaced => (TokenKind::Word, 1),
                (_, Some(inside)) => (TokenKind::Quoted, inside + 2),
                _ => {
                    let ends = |c: char| c.is_whitespace() || "[](){},;|=:<".contains(c);
                    let tail = &rest[first.len_utf8()..];
                    (TokenKind::Word, first.len_utf8() + tail.find(ends).unwrap_or(tail.len()))
                }
            };
            let text = if kind == TokenKind::Quoted { &rest[1..length - 1] } else { &rest[..length] };
            tokens.push(Token { kind, line, text });
            rest = &rest[length..];
        }
        if !is_continued {
            tokens.push(Token { kind: TokenKind::Newline, line, text: "" });
        }
    }
    (tokens, comments)
}
