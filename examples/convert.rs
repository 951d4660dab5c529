//! Prints a table, list or benchmark file as a document: `cargo run --example convert jobs.csv`.

use std::error::Error;
use std::process::ExitCode;

fn convert() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("usage: convert FILE")?;
    let parsed = roundsmith::instance::parse(&std::fs::read(path)?)?;
    parsed.notes.iter().for_each(|note| eprintln!("{note}"));
    print!("{}", parsed.instance.to_json());
    Ok(())
}

fn main() -> ExitCode {
    convert().inspect_err(|error| eprintln!("{error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
