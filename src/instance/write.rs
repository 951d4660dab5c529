//! Writing an instance as a document in normal form: everything named, one job a line.

use super::{Configuration, Input, Instance, Job, Machine, size_text};
use crate::Exact;

/// JavaScript keeps any decimal of this many significant digits through a parse and a print.
const SAFE_DIGITS: usize = 15;

impl Instance {
    /// A document that [`Instance::from_json`] reads back as this instance.
    pub fn to_json(&self) -> String {
        let mut fields = vec!["\"version\": 1".to_owned()];
        fields.extend(self.title.as_ref().map(|title| format!("\"title\": {}", json_string(title))));
        if !self.one_machine {
            fields.push(format!("\"machines\": [{}]", joined(self.machines.iter().map(machine))));
        }
        fields.push(multiline_array("jobs", self.jobs.iter().map(|job| self.job_json(job)).collect()));
        fields.extend(self.cap.as_ref().map(|cap| format!("\"makespanCap\": {}", json_number(cap))));
        let entries =
            |entries: &[Configuration]| entries.iter().map(|entry| self.entry_json(entry)).collect();
        match self.input() {
            Input::Lp => {}
            Input::Solution(solution) => fields.push(multiline_array("solution", entries(solution))),
            Input::Distribution(patterns) => fields.push(multiline_array("distribution", entries(patterns))),
            Input::Marginals(marginals) => {
                let shares = marginals.shares();
                let jobs: Vec<String> =
                    (0..self.jobs.len()).map(|job| self.shares_json(job, &shares)).collect();
                fields.push(format!("\"marginals\": {{\n    {}\n  }}", jobs.join(",\n    ")));
            }
        }
        format!("{{\n  {}\n}}\n", fields.join(",\n  "))
    }

    fn job_json(&self, job: &Job) -> String {
        let by_machine = self.machines.iter().zip(&job.sizes);
        let by_machine =
            by_machine.filter_map(|(machine, size)| Some((json_string(&machine.name), size.as_ref()?)));
        let size = match job.uniform_size() {
            Some(size) if job.sizes.iter().all(Option::is_some) => json_number(size),
            Some(size) => {
                format!("{}, \"machines\": [{}]", json_number(size), joined(by_machine.map(|(name, _)| name)))
            }
            None => {
                format!(
                    "{{ {} }}",
                    joined(by_machine.map(|(name, size)| format!("{name}: {}", json_number(size))))
                )
            }
        };
        format!("{{ \"name\": {}, \"size\": {size} }}", json_string(&job.name))
    }

    fn shares_json(&self, job: usize, marginals: &[Vec<Exact>]) -> String {
        let by_machine = self.machines.iter().zip(marginals).filter(|(_, shares)| shares[job].is_positive());
        let shares = by_machine.map(|(machine, shares)| {
            format!("{}: {}", json_string(&machine.name), json_number(&shares[job]))
        });
        format!("{}: {{ {} }}", json_string(&self.jobs[job].name), joined(shares))
    }

    fn entry_json(&self, entry: &Configuration) -> String {
        let name = json_string(&self.machines[entry.machine].name);
        let machine = if self.one_machine { String::new() } else { format!("\"machine\": {name}, ") };
        let jobs = joined(entry.jobs.iter().map(|&job| json_string(&self.jobs[job].name)));
        format!("{{ {machine}\"jobs\": [{jobs}], \"weight\": {} }}", json_number(&entry.weight))
    }
}

fn machine(machine: &Machine) -> String {
    let name = json_string(&machine.name);
    if machine.smith_ratio == Exact::ONE {
        return format!("{{ \"name\": {name} }}");
    }
    format!("{{ \"name\": {name}, \"smithRatio\": {} }}", json_number(&machine.smith_ratio))
}

fn multiline_array(field: &str, items: Vec<String>) -> String {
    if items.is_empty() {
        return format!("\"{field}\": []");
    }
    format!("\"{field}\": [\n    {}\n  ]", items.join(",\n    "))
}

fn joined(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

pub(super) fn json_string(text: &str) -> String {
    serde_json::to_string(text).expect("any string can be written as JSON")
}

fn json_number(value: &Exact) -> String {
    let text = size_text(value);
    let digits = text.trim_start_matches(['0', '.']).bytes().filter(u8::is_ascii_digit).count();
    if text.contains('/') || digits > SAFE_DIGITS { format!("\"{text}\"") } else { text }
}
