//! Small pieces of English that captions share.

/// Names are cut to this many characters in captions and labels; tables have them whole.
pub(crate) const LONGEST_NAME: usize = 18;

pub fn short(name: &str) -> String {
    match name.char_indices().nth(LONGEST_NAME) {
        Some(_) => name.chars().take(LONGEST_NAME - 1).chain(['…']).collect(),
        None => name.into(),
    }
}

/// `1 job`, `3 jobs`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// `A`, `A and B`, `A, B and C`, `A, B, C and 4 more`.
pub fn list(items: impl IntoIterator<Item = impl ToString>) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    if items.len() > 4 {
        let more = format!("{} more", items.len() - 3);
        items.splice(3.., [more]);
    }
    joined(items)
}

/// Like [`list`], with nothing left out.
pub(crate) fn joined(items: impl IntoIterator<Item = impl ToString>) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match items.split_last() {
        None => "nothing".into(),
        Some((only, [])) => only.clone(),
        Some((last, rest)) => format!("{} and {last}", rest.join(", ")),
    }
}

/// Whose sections, lemmas and figures the notes cite.
pub(crate) const AUTHORS: &str = "Kalaitzis, Svensson and Tarnawski";
