//! Inputs as people keep them, with their right readings.

use std::fs;
use std::path::{Path, PathBuf};

use roundsmith::instance::{interpret, parse_size, read};
use serde_json::Value;

use super::{Matrix, is_among, is_sure, matrix, offers, outcome};

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/inputs")
}

/// Where a question is allowed, so is a reading that is not sure, if the right one is that or is offered with it.
#[test]
fn each_sample_is_read_asked_about_or_refused_as_expected() {
    for samples in ["forms", "doubtful"] {
        let text = |name: &str| fs::read_to_string(folder().join(samples).join(name)).unwrap();
        let expected: serde_json::Map<String, Value> = serde_json::from_str(&text("expected.json")).unwrap();
        for (name, expected) in &expected {
            let text = text(name);
            let Some(jobs) = expected["sizes"].as_array() else {
                assert!(!is_sure(&text), "{name} was read");
                continue;
            };
            let machines = expected["machines"].as_u64().unwrap_or(3) as usize;
            let row = |job: &Value| job.as_array().cloned().unwrap_or(vec![job.clone(); machines]);
            let size = |size: Value| parse_size(&size.to_string()).ok();
            let meant: Matrix = jobs.iter().map(|job| row(job).into_iter().map(size).collect()).collect();
            let holds = match interpret(text.as_bytes(), None) {
                Ok(taken) if matrix(&taken.parsed.instance) == meant => true,
                // The browser tests mark these by hand.
                _ if expected["mark"] == true => !is_sure(&text),
                Ok(taken) => expected["ask"] == true && is_among(&taken.others, &meant),
                Err(refusal) => expected["ask"] == true && offers(&refusal, &meant),
            };
            assert!(holds, "{name}");
        }
    }
}

/// Rows are parted by `;` and a gap is `-`. `7 5 @2` is a list on two machines.
pub fn meant(sizes: &str) -> Matrix {
    let row = |row: &str| row.split_whitespace().map(|size| parse_size(size).ok()).collect::<Vec<_>>();
    match sizes.split_once('@') {
        Some((list, machines)) => {
            row(list).into_iter().map(|size| vec![size; machines.parse().unwrap()]).collect()
        }
        None => sizes.split(';').map(row).collect(),
    }
}

/// The file says how it is laid out.
#[test]
fn each_spelling_has_its_outcome() {
    let all = fs::read_to_string(folder().join("spellings.txt")).unwrap();
    for group in all.split("\n=== ").skip(1) {
        let (heading, inputs) = group.split_once('\n').unwrap();
        let (kind, rest) = heading.split_once(": ").unwrap();
        for input in inputs.split("\n---\n") {
            let holds = match (kind, outcome(input)) {
                ("read", Ok(taken)) => taken == meant(rest),
                ("offered", Err(refusal)) => offers(&refusal, &meant(rest)),
                ("refused", Err(refusal)) => refusal.error.message.contains(rest),
                _ => false,
            };
            assert!(holds, "{heading}\n{input}\n{:?}", outcome(input).map_err(|refusal| refusal.error));
        }
    }
}

#[test]
fn nothing_is_dropped_without_a_note() {
    for (text, dropped) in [
        ("job,M1,M2,due\nA,4,6,30\nB,7,3,10", "\"due\""),
        ("jobs 1 2\np_j 6 4\nr_j 0 3", "r_j"),
        ("job,size\nA,4\njob,size\nB,7", "line 3"),
        ("# week 3\n5 3 2", "week 3"),
        ("Week three\np p_cmax 2 2\n7 5 0", "Week three"),
        ("p p_cmax 2 2\n7 5 0\nOPT:16;", "16"),
        ("3 2\n7 5 4\n11", "11"),
        ("seed = 4\np = [7, 5]\ndue = [9, 9]", "seed 4"),
        ("seed = 4\np = [7, 5]\ndue = [9, 9]", "due 9 9"),
        ("import numpy\np = [7, 5]", "import numpy"),
        ("0 7\n1 5\ndtype: int64", "begins with \"0\""),
        ("Table 1\n\\begin{tabular}{ll} job & p \\\\ A & 4 \\end{tabular}", "around the table"),
    ] {
        let notes = read(text.as_bytes(), None).unwrap().notes;
        assert!(notes.iter().any(|note| note.contains(dropped)), "{text}\n{notes:?}");
    }
}

#[test]
fn a_weighted_tardiness_file_is_refused_with_the_reason() {
    let line =
        |numbers: &[usize]| numbers.iter().map(|number| format!("{number:6}")).collect::<String>() + "\n";
    let part = |most: usize| {
        (0..50).map(|job| 1 + job * 37 % most).collect::<Vec<_>>().chunks(20).map(line).collect()
    };
    let problem: String = [100, 10, 2000].map(part).into_iter().collect::<Vec<String>>().concat();
    for text in [problem.repeat(125), format!("50\n{problem}"), problem] {
        assert!(outcome(&text).unwrap_err().error.message.contains("weighted tardiness"));
    }
}

#[test]
fn names_that_stand_beside_an_array_are_kept() {
    let text = "machines = ['lathe', 'mill']\njobs = ['a', 'b', 'c']\np = [[4, 7, 8], [6, 3, 2]]";
    let instance = read(text.as_bytes(), None).unwrap().instance;
    assert_eq!((instance.jobs[2].name.as_str(), instance.machines[1].name.as_str()), ("c", "mill"));
    assert_eq!(matrix(&instance), meant("4 6; 7 3; 8 2"));
}
