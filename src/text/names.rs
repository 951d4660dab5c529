//! Users' names as labels: short, told apart from one another, and in their own direction.

/// The marks that count as a letter of either direction, and take no room.
const LEFT_TO_RIGHT: char = '\u{200e}';
const RIGHT_TO_LEFT: char = '\u{200f}';

/// `name` in at most `most` characters, which tell it from the `others` if so few can.
pub(crate) fn label<'a>(name: &str, most: usize, others: impl Iterator<Item = &'a str>) -> String {
    let text = match name.char_indices().nth(most.saturating_sub(1)) {
        Some((end, _)) if name.chars().count() > most => {
            let similar: Vec<&str> =
                others.filter(|other| *other != name && other.starts_with(&name[..end])).collect();
            if similar.is_empty() || most < 3 {
                format!("{}…", &name[..end])
            } else {
                distinguishing(name, most, &similar)
            }
        }
        _ => name.into(),
    };
    with_direction_marks(text)
}

/// Keeps the stretch in which `name` differs from `similar`, and as much of its start as there is room for.
fn distinguishing(name: &str, most: usize, similar: &[&str]) -> String {
    let own: Vec<char> = name.chars().collect();
    let (mut from, mut tail) = (own.len() - 1, own.len());
    for other in similar {
        from = from.min(own.iter().zip(other.chars()).take_while(|(a, b)| *a == b).count());
        tail = tail.min(own.iter().rev().zip(other.chars().rev()).take_while(|(a, b)| *a == b).count());
    }
    // Whole words read better, if they fit.
    let is_break = |at: &usize| !own[*at].is_alphanumeric();
    let to = (own.len() - tail).max(from + 1);
    let words =
        (0..from).rfind(is_break).map_or(0, |at| at + 1)..(to..own.len()).find(is_break).unwrap_or(own.len());
    let kept = if words.len() + 3 <= most { words } else { from..to };

    let ending = if kept.end < own.len() && most > 3 { "…" } else { "" };
    let room = most - 1 - ending.chars().count();
    let text = |part: &[char]| String::from_iter(part);
    let [start, end] = match room.checked_sub(kept.len()) {
        Some(spare) => [0..spare, kept],
        None => [kept.start..kept.start + room / 2, kept.end - room.div_ceil(2)..kept.end],
    };
    format!("{}…{}{ending}", text(&own[start]).trim_end(), text(&own[end]))
}

/// Unmarked, a Hebrew or Arabic name would draw the numbers and commas beside it into its own direction.
fn with_direction_marks(text: String) -> String {
    let is_right_to_left = |letter: char| matches!(letter, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fefc}');
    match text.chars().find(|letter| letter.is_alphabetic()) {
        Some(first) if is_right_to_left(first) => {
            format!("{RIGHT_TO_LEFT}{text}{RIGHT_TO_LEFT}{LEFT_TO_RIGHT}")
        }
        _ if text.chars().any(is_right_to_left) => format!("{text}{LEFT_TO_RIGHT}"),
        _ => text,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(names: &[&str], most: usize) -> Vec<String> {
        names.iter().map(|name| label(name, most, names.iter().copied())).collect()
    }

    #[test]
    fn a_name_keeps_the_part_that_is_its_own() {
        assert_eq!(labels(&["Assembly line", "Paint"], 9), ["Assembly…", "Paint"]);
        assert_eq!(labels(&["Assembly line 1", "Assembly line 12"], 9), ["Assembl…1", "Assemb…12"]);
        assert_eq!(
            labels(&["Quarterly report, north region", "Quarterly report, south region"], 18),
            ["Quarterly r…north…", "Quarterly r…south…"]
        );
    }

    #[test]
    fn like_names_stay_apart_and_within_their_room() {
        let families: [&[&str]; 4] = [
            &["Very long machine name 1", "Very long machine name 2", "Very long machine name"],
            &[
                "Cleaning crew north wing floor 1",
                "Cleaning crew north wing floor 2",
                "Cleaning crew south wing floor 1",
            ],
            &["aaaaaaaaaaaaaaaaaaaaaaXaaaa", "aaaaaaaaaaaaaaaaaaaaaaYaaaa"],
            &["Überprüfung der Größe Süd", "Überprüfung der Größe Ost"],
        ];
        for (names, most) in families.into_iter().flat_map(|names| (4..=18).map(move |most| (names, most))) {
            let all = labels(names, most);
            for (at, label) in all.iter().enumerate() {
                assert!(label.chars().count() <= most && !all[..at].contains(label), "{all:?} in {most}");
            }
        }
    }

    #[test]
    fn a_hebrew_name_is_closed_off() {
        assert_eq!(
            labels(&["מכונה 1", "M מכונה"], 18),
            ["\u{200f}מכונה 1\u{200f}\u{200e}", "M מכונה\u{200e}"]
        );
    }
}
