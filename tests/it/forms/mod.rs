//! No form is misread: an instance comes back as it was written, or is among the readings.

mod doubts;
mod samples;
mod shares;
mod writers;

use roundsmith::instance::{Reading, Refusal, interpret, parse_size, read};
use roundsmith::random::Random;
use roundsmith::{Code, Exact, Instance};

use self::writers::{FORMS, Holds, Sizes};

type Matrix = Vec<Vec<Option<Exact>>>;

fn matrix(instance: &Instance) -> Matrix {
    instance.jobs.iter().map(|job| job.sizes.clone()).collect()
}

/// The sizes of the reading that is taken, or else the refusal.
fn outcome(text: &str) -> Result<Matrix, Refusal> {
    read(text.as_bytes(), None).map(|parsed| matrix(&parsed.instance))
}

fn offers(refusal: &Refusal, sizes: &Matrix) -> bool {
    refusal.error.code == Code::Invalid && is_among(&refusal.readings, sizes)
}

fn is_among(readings: &[Reading], sizes: &Matrix) -> bool {
    readings.iter().any(|reading| matrix(&reading.parsed.instance) == *sizes)
}

fn is_sure(text: &str) -> bool {
    interpret(text.as_bytes(), None).is_ok_and(|taken| taken.doubt.is_none())
}

/// Small sizes are the hard ones, as they pass for counts and indices.
fn random_sizes(random: &mut Random, holds: Holds) -> Sizes {
    let (jobs, machines) = (2 + random.below(9), if holds == Holds::List { 3 } else { 2 + random.below(4) });
    let (most, places) = [(4, 0), (9, 0), (99, 0), (5000, 0), (30, 2)][random.below(5)];
    let mut job = |_| {
        let mut size = || Some(format!("{:.places$}", 1.0 + random.unit() * f64::from(most - 1)));
        let mut sizes: Vec<_> = (0..machines).map(|_| size()).collect();
        match holds {
            Holds::List | Holds::Identical => sizes = vec![sizes[0].clone(); machines],
            Holds::Gaps | Holds::Wide if random.below(4) == 0 => sizes[random.below(machines)] = None,
            _ => {}
        }
        sizes
    };
    let sizes: Vec<_> = (0..jobs).map(&mut job).collect();
    let is_used = |machine: usize| sizes.iter().any(|job| job[machine].is_some());
    if (0..machines).all(is_used) && (holds != Holds::Wide || jobs > machines) {
        Sizes(sizes)
    } else {
        random_sizes(random, holds)
    }
}

#[test]
fn a_random_instance_in_any_form_is_read_or_offered_and_never_another() {
    let rounds = std::env::var("FORMS").map_or(300, |rounds| rounds.parse().unwrap());
    let mut faults = Vec::new();
    for form in FORMS {
        let mut random = Random::new(1);
        let mut own = Vec::new();
        for _ in 0..rounds {
            let sizes = random_sizes(&mut random, form.holds);
            let size = |cell: &Option<String>| cell.as_ref().map(|size| parse_size(size).unwrap());
            let meant: Matrix = sizes.0.iter().map(|job| job.iter().map(size).collect()).collect();
            let text = (form.write)(&sizes);
            match outcome(&text) {
                Ok(taken) if taken == meant => {}
                Err(refusal) if !form.is_clear && offers(&refusal, &meant) => {}
                Ok(_) => own.push(format!("misread:\n{text}")),
                Err(refusal) => own.push(format!("{}\n{text}", refusal.error)),
            }
        }
        own.sort_by_key(String::len);
        faults.extend(own.first().map(|first| format!("{}, {} times: {first}", form.name, own.len())));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}
