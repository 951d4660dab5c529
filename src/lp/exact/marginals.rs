//! The cheapest mix of configurations that has given marginals.
//!
//! The marginals fix a machine's mean load and its sum of squares, so the cheapest mix is the one whose
//! load varies least. That is an LP of its own on each machine, over the jobs that it shares.

use super::cap::CapSearch;
use super::refinement;
use crate::instance::names::quote;
use crate::instance::{Configuration, size_text};
use crate::lp::effort::Effort;
use crate::lp::master::Master;
use crate::lp::model::classes::Classes;
use crate::lp::model::objective::Objective;
use crate::{Code, Error, Exact, Instance, Result};

/// `marginals` is indexed by machine, then by job.
pub fn cheapest_mix(
    instance: &Instance,
    marginals: &[Vec<Exact>],
    effort: &mut Effort,
) -> Result<Vec<Configuration>> {
    effort.set_phase("Mixing configurations for the shares");
    let mut configurations = Vec::new();
    for (machine, shares) in marginals.iter().enumerate() {
        let name = quote(&instance.machines[machine].name);
        let mix = on_machine(instance, machine, shares, effort).map_err(|error| match error.code {
            Code::Limit => Error::limit(format!(
                "The cheapest mix for the shares of machine {name} is past the solver's limit on effort. Split \
                 fewer jobs, or round the sizes to fewer digits."
            )),
            _ => error,
        })?;
        configurations.extend(mix.ok_or_else(|| {
            Error::infeasible(format!(
                "No mix of configurations under the makespan cap {} gives machine {name} its shares. Raise \
                 makespanCap, or remove it.",
                instance.cap.as_ref().map(size_text).unwrap_or_default()
            ))
        })?);
    }
    Ok(configurations)
}

/// Returns `None` if the cap allows no mix.
fn on_machine(
    instance: &Instance,
    machine: usize,
    shares: &[Exact],
    effort: &mut Effort,
) -> Result<Option<Vec<Configuration>>> {
    let (whole, split): (Vec<usize>, Vec<usize>) = (0..shares.len())
        .filter(|&job| shares[job].is_positive())
        .partition(|&job| shares[job] == Exact::ONE);
    let room = instance.cap.as_ref().map(|cap| cap - instance.load(machine, &whole));
    if room.as_ref().is_some_and(|room| *room < Exact::ZERO) {
        return Ok(None);
    }
    if split.is_empty() {
        return Ok(Some(vec![Configuration { machine, jobs: whole, weight: Exact::ONE }]));
    }
    let sizes = split.iter().map(|&job| instance.size(machine, job).clone());
    let mut classes = Classes::singletons(&Instance { cap: room, ..Instance::identical(1, sizes) });
    classes.set_demands(split.iter().map(|&job| shares[job].clone()).chain([Exact::ONE]).collect());

    let mut cap_search = CapSearch::new(&classes, vec![classes.column(0, (0..split.len() as u16).collect())]);
    if let Some(cap) = &classes.cap
        && !cap_search.is_feasible(cap, effort)?
    {
        return Ok(None);
    }
    // The duals are estimated by the tangent to the cost at the mean load, which is exact if the load never varies.
    let objective = Objective::cost(&classes);
    let sizes: Vec<f64> = objective.float.sizes[0].iter().flatten().copied().collect();
    let mean: f64 = sizes.iter().zip(&split).map(|(size, &job)| size * shares[job].to_f64()).sum();
    let duals: Vec<f64> = sizes.iter().map(|size| size * (2.0 * mean + size)).collect();
    let mut master = Master::with_uncertainty(&classes, objective, &duals, 0.0);
    master.add_columns(cap_search.columns.iter());
    let configuration = |(column, weight): (Vec<u16>, Exact)| {
        let shared = classes.split(&column).1.iter().map(|&row| split[usize::from(row)]);
        Configuration { machine, jobs: shared.chain(whole.iter().copied()).collect(), weight }
    };
    Ok(Some(refinement::optimum(&mut master, effort)?.0.into_iter().map(configuration).collect()))
}
