//! Reading an answer, which may be any JSON. An error names the place in the answer.

use serde_json::Value;

use super::problems::{job_name, machine_name};
use super::task::{Feedback, Mistake};
use crate::Exact;
use crate::instance::parse_number;
use crate::text::wording::short;

pub const MALFORMED: &str = "malformed";

/// Far more than any right answer needs, and few enough to add up at once.
const MOST_ITEMS: usize = 500;
const MOST_CHARACTERS: usize = 60;
const MOST_BYTES: usize = 1_000_000;
/// A JSON number with more decimals than this is a fraction that was divided out.
const MOST_PLACES: usize = 9;

pub fn parse(text: &str) -> Result<Value, Mistake> {
    if text.len() > MOST_BYTES {
        return Feedback::new("The answer is longer than 1 MB.").fails_as(MALFORMED);
    }
    serde_json::from_str(text).or_else(|fault| {
        Feedback::new(format!("The answer cannot be read as JSON: {fault}.")).fails_as(MALFORMED)
    })
}

pub struct AnswerReader<'a> {
    value: &'a Value,
    /// `[0].share`, or empty for the whole answer.
    path: String,
}

impl<'a> AnswerReader<'a> {
    pub fn new(value: &'a Value) -> Self {
        Self { value, path: String::new() }
    }

    pub fn must_be<T>(&self, wanted: &str) -> Result<T, Mistake> {
        let found = match self.value {
            Value::Null => "missing".into(),
            Value::Array(items) => format!("a list of {}", items.len()),
            Value::Object(_) => "an object".into(),
            other => short(&other.to_string()),
        };
        let place = if self.path.is_empty() { "The answer".into() } else { format!("answer{}", self.path) };
        Feedback::new(format!("{place} must be {wanted}, but is {found}.")).fails_as(MALFORMED)
    }

    pub fn each<T>(&self, read: impl Fn(&Self) -> Result<T, Mistake>) -> Result<Vec<T>, Mistake> {
        let Some(items) = self.value.as_array() else { return self.must_be("a list") };
        if items.len() > MOST_ITEMS {
            return self.must_be(&format!("a list of at most {MOST_ITEMS}"));
        }
        let item = |(index, value)| read(&Self { value, path: format!("{}[{index}]", self.path) });
        items.iter().enumerate().map(item).collect()
    }

    /// Fields that are not asked for are ignored, so that `analyze`'s matchings are an answer as they stand.
    pub fn field(&self, name: &str) -> Result<Self, Mistake> {
        if !self.value.is_object() {
            return self.must_be("an object");
        }
        Ok(Self { value: &self.value[name], path: format!("{}.{name}", self.path) })
    }

    /// Refuses an object with a key that names no job.
    pub fn only_jobs(&self, count: usize) -> Result<(), Mistake> {
        for key in self.value.as_object().into_iter().flat_map(|fields| fields.keys()) {
            AnswerReader { value: &key.as_str().into(), path: "’s key".into() }.job(count)?;
        }
        Ok(())
    }

    pub fn is_missing(&self) -> bool {
        self.value.is_null()
    }

    pub fn job(&self, count: usize) -> Result<usize, Mistake> {
        self.named("job", count, job_name)
    }

    pub fn machine(&self, count: usize) -> Result<usize, Mistake> {
        self.named("machine", count, machine_name)
    }

    fn named(&self, noun: &str, count: usize, name: fn(usize) -> String) -> Result<usize, Mistake> {
        match (0..count).find(|&index| self.value.as_str() == Some(&name(index))) {
            Some(index) => Ok(index),
            None => self.must_be(&format!("a {noun} from \"{}\" to \"{}\"", name(0), name(count - 1))),
        }
    }

    pub fn index(&self, count: usize) -> Result<usize, Mistake> {
        match self.value.as_u64().filter(|&index| index < count as u64) {
            Some(index) => Ok(index as usize),
            None => self.must_be(&format!("a whole number from 0 to {}", count - 1)),
        }
    }

    pub fn probability(&self) -> Result<Exact, Mistake> {
        let text = self.value.as_str().map_or_else(|| self.value.to_string(), str::to_owned);
        if self.value.is_number()
            && text.split_once('.').is_some_and(|(_, places)| places.len() > MOST_PLACES)
        {
            return self.must_be("exact, as the text \"1/3\" is");
        }
        let number = (text.len() <= MOST_CHARACTERS).then(|| parse_number(&text)).flatten();
        match number.filter(|number| (Exact::ZERO..=Exact::ONE).contains(number)) {
            Some(number) => Ok(number),
            None => self.must_be("a number from 0 to 1, such as \"1/3\""),
        }
    }
}
