//! Reading what people bring: documents, tables, lists, benchmark files and links.

use std::fs;
use std::path::{Path, PathBuf};

use roundsmith::instance::{link, parse};
use roundsmith::random::Random;
use roundsmith::{Code, Instance};

use crate::common::cases;

fn files(folder: &str) -> Vec<(String, Vec<u8>)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/inputs").join(folder);
    let mut paths: Vec<PathBuf> = fs::read_dir(folder).unwrap().map(|file| file.unwrap().path()).collect();
    paths.sort();
    paths
        .iter()
        .map(|path| (path.file_name().unwrap().to_str().unwrap().into(), fs::read(path).unwrap()))
        .collect()
}

fn read(bytes: impl AsRef<[u8]>) -> Instance {
    parse(bytes.as_ref())
        .unwrap_or_else(|error| panic!("{error}\n{}", String::from_utf8_lossy(bytes.as_ref())))
        .instance
}

#[test]
fn each_form_is_read_as_recorded() {
    let entry = |(name, bytes): (String, Vec<u8>)| {
        let parsed = parse(&bytes).unwrap();
        format!("# {name}\n{}\n{}", parsed.notes.join("\n"), parsed.instance.to_json())
    };
    insta::assert_snapshot!("good", files("good").into_iter().map(entry).collect::<Vec<_>>().join("\n"));
}

#[test]
fn each_bad_input_is_refused_with_its_cause() {
    let entry = |(name, bytes): (String, Vec<u8>)| {
        let error = parse(&bytes).expect_err(&name);
        format!("{name}: {}: {error}", error.code.name())
    };
    insta::assert_snapshot!("bad", files("bad").into_iter().map(entry).collect::<Vec<_>>().join("\n"));
}

#[test]
fn encodings_and_line_ends_make_no_difference() {
    for (name, bytes) in files("good") {
        let text = String::from_utf8(bytes).unwrap();
        let marked = format!("\u{feff}{text}");
        let saved: [Vec<u8>; 8] = [
            marked.clone().into(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.chars().map(|character| character as u8).collect(),
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            text.replace('\n', "  \n\n").into(),
        ];
        for (way, bytes) in saved.iter().enumerate() {
            assert_eq!(read(bytes), read(&text), "{name}, way {way}");
        }
    }
}

#[test]
fn a_table_may_be_laid_out_as_spreadsheets_do() {
    let clean = read("name,size,machines\nA,2.5,M1 M2\nB,4,M2\n");
    for text in [
        "name\tsize\tmachines\nA\t2.5\tM1, M2\nB\t4\tM2",
        "Name;Size;Machines\nA;2,5;M1 M2\nB;4;M2\n;;\n",
        "Week 3 jobs,,\n\n NAME , SIZE , MACHINES \n A , 2.5 ,\"M1, M2\"\n,,\nB,4,m2\n",
        "machines,name,size\nM1 M2,A,2.5\nM2,B,4\n",
        "job,M1,M2\nA,2.5,2.5\nB,∞,4\n",
    ] {
        let other = read(text);
        assert_eq!((other.jobs, other.machines), (clean.jobs.clone(), clean.machines.clone()), "{text}");
    }
}

#[test]
fn limits_are_named() {
    for text in [
        "1 ".repeat(257),
        "1 1\n".repeat(30_000),
        format!("[{}]", "[1, 2], ".repeat(300)),
        " ".repeat(1_000_001) + "1",
        format!("{{\"jobs\":{}", "[".repeat(500_000)),
    ] {
        let error = parse(text.as_bytes()).unwrap_err();
        assert!(error.code == Code::Limit && error.message.contains("limit"), "{error}");
    }
}

#[test]
fn documents_survive_json_and_links() {
    for case in cases() {
        assert_eq!(Instance::from_json(&case.instance.to_json()).unwrap(), case.instance);
        let code = link::encode(&case.instance).unwrap();
        assert_eq!(link::decode(&code).unwrap(), case.instance);
        assert!((0..code.len()).all(|kept| link::decode(&code[..kept]).is_err()), "{}", case.name);
    }
}

/// A quick, seeded slice of what `fuzz/` does at length.
#[test]
fn mangled_input_is_refused_or_read_as_a_valid_document() {
    let samples = [files("good"), files("bad")].concat();
    let (mut random, mut accepted) = (Random::new(1), 0);
    for _ in 0..20_000 {
        let mut bytes = samples[random.below(samples.len())].1.clone();
        for _ in 0..random.below(4) {
            let donor = &samples[random.below(samples.len())].1;
            let (at, from) = (random.below(bytes.len()), random.below(donor.len()));
            let taken = &donor[from..donor.len().min(from + 1 + random.below(5))];
            bytes.splice(at..bytes.len().min(at + random.below(3)), taken.iter().copied());
        }
        if let Ok(parsed) = parse(&bytes) {
            assert_eq!(Instance::from_json(&parsed.instance.to_json()).unwrap(), parsed.instance);
            accepted += 1;
        }
    }
    assert!(accepted > 1000, "only {accepted} were read");
}
