//! Checks a claim's line of numbers, such as `2 = 1/3 × ( 1 + 5 ) ≥ 0`, by working it out.

use std::iter::Peekable;

use roundsmith::Exact;
use roundsmith::lesson::Lesson;

const RELATIONS: [&str; 4] = ["=", "≤", "≥", ">"];

/// A number, and by how much it may be off: 0 unless it is irrational or was found in floating point.
#[derive(Clone, Debug)]
struct Value(Exact, f64);

fn decimal(text: &str) -> Exact {
    let (whole, part) = text.split_once('.').unwrap_or((text, ""));
    let digits = |text: &str| Exact::whole(text.parse().unwrap_or_else(|_| panic!("{text} is no number")));
    digits(&format!("{whole}{part}")) / digits(&format!("1{}", "0".repeat(part.len())))
}

fn factor<'a>(words: &mut Peekable<impl Iterator<Item = &'a str>>) -> Value {
    match words.next().expect("a number") {
        "(" => {
            let inside = sum(words);
            assert_eq!(words.next(), Some(")"));
            inside
        }
        "ρ" => Value(decimal("1.207106781186547524"), 1e-17),
        "about" => {
            let text = words.next().unwrap();
            let places = text.split_once('.').map_or(0, |parts| parts.1.len());
            let value = decimal(text);
            Value(value.clone(), 0.1f64.powi(places as i32) + 1e-9 * value.to_f64().abs())
        }
        number => Value(number.split('/').map(decimal).reduce(|a, b| a / b).unwrap(), 0.0),
    }
}

fn product<'a>(words: &mut Peekable<impl Iterator<Item = &'a str>>) -> Value {
    let mut value = factor(words);
    while words.next_if_eq(&"×").is_some() {
        let next = factor(words);
        value = Value(&value.0 * &next.0, value.1 * next.0.to_f64().abs() + next.1 * value.0.to_f64().abs());
    }
    value
}

fn sum<'a>(words: &mut Peekable<impl Iterator<Item = &'a str>>) -> Value {
    let mut value = product(words);
    while let Some(sign) = words.next_if(|word| ["+", "−"].contains(word)) {
        let next = product(words);
        value = Value(if sign == "+" { value.0 + next.0 } else { value.0 - next.0 }, value.1 + next.1);
    }
    value
}

pub fn holds(line: &str) -> bool {
    let line = line.replace("(1 + √2)/2", "ρ");
    let words = &mut line.split(' ').peekable();
    let mut left = sum(words);
    while let Some(relation) = words.next() {
        let right = sum(words);
        let (lead, doubt) = (&left.0 - &right.0, left.1 + right.1);
        let level = lead.is_zero() || lead.to_f64().abs() < doubt;
        let met = match relation {
            "=" => level,
            "≤" => level || !lead.is_positive(),
            "≥" => level || lead.is_positive(),
            ">" => lead.is_positive(),
            other => panic!("{other} is no relation"),
        };
        if !met {
            return false;
        }
        left = right;
    }
    true
}

/// Every claim of every reason holds in the numbers that stand under it. Returns how many there are.
pub fn check_claims(lesson: &Lesson) -> usize {
    let mut checked = 0;
    for (index, page) in lesson.pages().iter().enumerate().filter(|(_, page)| page.id.starts_with("why-")) {
        let rows = lesson.table(index).rows;
        let lines: Vec<_> =
            rows.iter().filter(|row| row[1].split(' ').any(|word| RELATIONS.contains(&word))).collect();
        assert!(!lines.is_empty() || page.id.ends_with("-status"), "{} claims nothing", page.id);
        for line in &lines {
            assert!(holds(&line[1]), "{}: {line:?}", page.id);
        }
        checked += lines.len();
    }
    checked
}

#[test]
fn a_false_line_is_caught() {
    assert!(holds("2 = 1/3 × ( 1 + 5 ) ≥ 0.5 − 1/2") && holds("1.2 ≤ (1 + √2)/2"));
    assert!(
        !holds("2 = 1/3 × 1 + 5")
            && !holds("1.21 ≤ (1 + √2)/2")
            && !holds("1 > 1")
            && !holds("about 1.50 = 1.6")
    );
}
