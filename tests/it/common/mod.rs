//! What the tests share: recorded cases, seeded instances and naive checks.

pub mod arithmetic;
pub mod captions;
pub mod check;
pub mod generate;
pub mod lemmas;
pub mod oracle;
pub mod patterns;

use std::fs;
use std::path::Path;

use roundsmith::api::Analysis;
use roundsmith::instance::examples;
use roundsmith::lp::{self, Choice, Solution};
use roundsmith::{Exact, Instance};
use serde_json::Value;

/// A file of `tests/cases`.
pub struct Case {
    pub name: String,
    pub instance: Instance,
    pub expect: Value,
}

pub fn case(name: &str) -> Case {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/cases/{name}.json"));
    let file: Value = serde_json::from_str(&fs::read_to_string(path).unwrap()).unwrap();
    let instance = Instance::from_json(&file["document"].to_string()).unwrap();
    Case { name: name.into(), instance, expect: file["expect"].clone() }
}

pub fn cases() -> Vec<Case> {
    let files = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases")).unwrap();
    let mut paths: Vec<_> = files.map(|file| file.unwrap().path()).collect();
    paths.sort();
    paths.iter().map(|path| case(path.file_stem().unwrap().to_str().unwrap())).collect()
}

/// The cases that record this value. There are some.
pub fn cases_with(field: &str) -> Vec<Case> {
    let mut cases = cases();
    cases.retain(|case| !case.expect[field].is_null());
    assert!(!cases.is_empty(), "no case records {field}");
    cases
}

pub fn example(id: &str, size: Option<u32>) -> Analysis {
    Analysis::of(examples::load(id, size).unwrap(), Choice::Auto).unwrap()
}

pub fn solve(instance: &Instance, choice: Choice) -> Solution {
    lp::solve(instance, choice, &mut |_| ()).unwrap_or_else(|error| panic!("{error}\n{}", instance.to_json()))
}

pub fn whole(value: usize) -> Exact {
    Exact::from(value as i64)
}
