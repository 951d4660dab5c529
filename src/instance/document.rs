//! Reading the JSON document, version 1.

use super::json::{JsonObject, JsonValue};
use super::names::{self, Names, capitalised, quote};
use super::{Instance, Job, Machine, given, limits, marginals};
use crate::{Error, Exact, Result};

const DOCUMENT: &str = "the document";
const FIELDS: [&str; 8] =
    ["version", "title", "machines", "jobs", "makespanCap", "solution", "marginals", "distribution"];

impl Instance {
    /// Reads and validates a document. A number means the decimal as written.
    pub fn from_json(text: &str) -> Result<Self> {
        let document = JsonValue::parse(text.trim_start_matches('\u{feff}'))?.object(DOCUMENT)?;
        // A newer version may have fields that this one does not know, so it is checked first.
        document.get("version").map_or(Ok(()), check_version)?;
        document.allow_only(&FIELDS, DOCUMENT)?;

        let distribution = document.get("distribution");
        let (machines, machine_names) = machines(&document)?;
        let (jobs, job_names) = jobs(&document, machines.len(), &machine_names)?;
        let title = document.get("title").map(|title| title.text("\"title\"")).transpose()?;
        let cap = document.get("makespanCap").map(|cap| cap.number("\"makespanCap\"", |cap| cap.amount()));
        let mut instance = Self {
            title: names::title(&title.unwrap_or_default())?,
            cap: cap.transpose()?,
            one_machine: distribution.is_some(),
            ..Self::new(machines, jobs)
        };
        if let Some(entries) = distribution.or(document.get("solution")) {
            let entries = given::read(entries, &instance, &machine_names, &job_names)?;
            instance = match instance.one_machine {
                true => instance.with_distribution(entries),
                false => instance.with_solution(entries),
            };
        }
        if let Some(shares) = document.get("marginals") {
            if instance.input().is_given() {
                return Err(Error::invalid(
                    "The document has both \"solution\" and \"marginals\", and only one can be rounded. Remove the other.",
                ));
            }
            instance = marginals::read(shares, instance, &machine_names, &job_names)?;
        }
        Ok(instance)
    }
}

fn check_version(version: JsonValue) -> Result<()> {
    match version.number("\"version\"", |version| version.amount()) {
        Ok(number) if number == Exact::ONE => Ok(()),
        Ok(number) if number > Exact::ONE => Err(Error::invalid(format!(
            "The document has format version {}, and this Roundsmith reads version 1. Open it in a newer Roundsmith.",
            super::size_text(&number)
        ))),
        _ => Err(version.expected("\"version\"", "1")),
    }
}

fn machines(document: &JsonObject) -> Result<(Vec<Machine>, Names)> {
    let machines = if document.get("distribution").is_some() {
        if let Some(field) =
            ["machines", "solution", "marginals"].into_iter().find(|field| document.get(field).is_some())
        {
            return Err(Error::invalid(format!(
                "The document has both \"distribution\" and \"{field}\". A distribution describes a single \
                 machine: remove \"{field}\", or give \"machines\" with a \"solution\" instead."
            )));
        }
        Machine::numbered(1)
    } else {
        let value = document.require("machines", DOCUMENT, "3")?;
        if value.is_list() {
            let items = value.list("\"machines\"")?;
            limits::check_machines(items.len())?;
            items
                .into_iter()
                .enumerate()
                .map(|(position, item)| machine(position, item))
                .collect::<Result<_>>()?
        } else if value.is_object() {
            return Err(value.expected("\"machines\"", "a count, or a list of names"));
        } else {
            Machine::numbered(
                value.number("\"machines\"", |count| count.count("machines", limits::MACHINES))?,
            )
        }
    };
    let mut names = Names::new("machine");
    machines.iter().try_for_each(|machine| names.add(&machine.name))?;
    Ok((machines, names))
}

fn machine(position: usize, value: JsonValue) -> Result<Machine> {
    let by_position = format!("machine {}", position + 1);
    if value.is_text() {
        return Ok(Machine::named(value.text(&by_position)?));
    }
    if !value.is_object() {
        return Err(value.expected(&by_position, "a name in double quotes, or an object with a \"name\""));
    }
    let fields = value.object(&by_position)?;
    let (name, what) = name_of(&fields, "machine", 'M', position)?;
    fields.allow_only(&["name", "smithRatio"], &what)?;
    let ratio =
        fields.get("smithRatio").map(|r| r.number(&format!("the Smith ratio of {what}"), |r| r.ratio()));
    Ok(Machine { name, smith_ratio: ratio.transpose()?.unwrap_or(Exact::ONE) })
}

/// The name of a job or machine, numbered by its position if none is given, and the phrase by which messages
/// refer to it, such as `job "B"`.
fn name_of(fields: &JsonObject, kind: &str, letter: char, position: usize) -> Result<(String, String)> {
    let name = match fields.get("name") {
        Some(name) => name.text(&format!("the name of {kind} {}", position + 1))?,
        None => format!("{letter}{}", position + 1),
    };
    let what = format!("{kind} {}", quote(&name));
    Ok((name, what))
}

fn jobs(document: &JsonObject, machines: usize, machine_names: &Names) -> Result<(Vec<Job>, Names)> {
    let items = document.require("jobs", DOCUMENT, "[3, 2, 1]")?.list("\"jobs\"")?;
    limits::check_jobs(items.len())?;
    let mut names = Names::new("job");
    let mut jobs = Vec::new();
    for (position, item) in items.into_iter().enumerate() {
        let fields = if item.is_object() {
            item.object(&format!("job {}", position + 1))?
        } else {
            JsonObject(vec![("size".to_owned(), item)])
        };
        let (name, what) = name_of(&fields, "job", 'J', position)?;
        names.add(&name)?;
        if fields.get("weight").is_some() {
            return Err(Error::invalid(format!(
                "{} has a \"weight\". The guarantee needs uniform Smith ratios, so a job's weight is its \
                 size times its machine's \"smithRatio\". Remove the field.",
                capitalised(&what)
            )));
        }
        fields.allow_only(&["name", "size", "machines"], &what)?;
        jobs.push(Job { name, sizes: sizes(&fields, &what, machines, machine_names)? });
    }
    Ok((jobs, names))
}

fn sizes(fields: &JsonObject, job: &str, machines: usize, names: &Names) -> Result<Vec<Option<Exact>>> {
    let listed = fields.get("machines").map(|listed| eligible(listed, job, machines, names)).transpose()?;
    let size = fields.require("size", job, "3")?;
    let what = format!("the size of {job}");
    let mut sizes = vec![None; machines];
    if size.is_object() {
        for (name, size) in size.object(&what)?.0 {
            let machine = names.find(&name, job)?;
            if !size.is_null() {
                sizes[machine] = Some(size.size(&format!("{what} on {}", quote(&name)))?);
            }
        }
        if listed.is_some_and(|listed| !listed.into_iter().eq(sizes.iter().map(Option::is_some))) {
            return Err(Error::invalid(format!(
                "{} has sizes for other machines than its \"machines\" lists. Remove \"machines\": the \
                 sizes already say where it runs.",
                capitalised(job)
            )));
        }
    } else {
        let size = size.size(&what)?;
        for machine in (0..machines).filter(|&machine| listed.as_ref().is_none_or(|listed| listed[machine])) {
            sizes[machine] = Some(size.clone());
        }
    }
    if sizes.iter().all(Option::is_none) {
        return Err(no_eligible_machine_error(job));
    }
    Ok(sizes)
}

pub(super) fn no_eligible_machine_error(job: &str) -> Error {
    Error::invalid(format!(
        "{} has no machine to run on. Allow it at least one, or remove it.",
        capitalised(job)
    ))
}

fn eligible(listed: JsonValue, job: &str, machines: usize, names: &Names) -> Result<Vec<bool>> {
    let mut allowed = vec![false; machines];
    let what = format!("a machine of {job}");
    for name in listed.list(&format!("\"machines\" of {job}"))? {
        allowed[names.find(&name.text(&what)?, job)?] = true;
    }
    Ok(allowed)
}
