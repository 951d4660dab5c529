//! One machine's mix of configurations, built greedily and improved by local search so that its load varies little.
//!
//! The weights are whole numbers over a multiple of the shares' common denominator. Each step splits at most one
//! configuration in two, so the configurations stay few and their weights simple.

use dashu_base::BitTest;
use dashu_int::IBig;

use crate::Result;
use crate::lp::effort::Effort;
use crate::lp::master::DualBox;
use crate::lp::model::classes::{ClassSolution, Classes};
use crate::lp::numerics::LpColumn;
use crate::lp::numerics::number::{quotient, to_float, to_integer};
use crate::sort::StableSort;

/// Local search is cut short after this many sweeps.
const MAX_SWEEPS: usize = 12;
/// A weight is converted from and to floating point with this many bits.
const WEIGHT_BITS: usize = 50;
/// A box is widened by this share of its dual, since the mix is seldom quite the cheapest.
const RADIUS_SHARE: f64 = 0.001;
/// An exchange may split a configuration only if it gains this share of the variance, divided by the most configurations allowed.
const SPLIT_GAIN_SHARE: f64 = 0.1;

#[derive(Clone)]
struct MixConfiguration {
    /// Whether the configuration holds each job.
    holds: Vec<bool>,
    load: f64,
    weight: IBig,
}

pub struct Mix<'a> {
    classes: &'a Classes,
    sizes: &'a [f64],
    largest_first: Vec<usize>,
    configurations: Vec<MixConfiguration>,
    /// The sum of the weights.
    total: IBig,
}

impl<'a> Mix<'a> {
    /// Rounds a floating-point mix to multiples of 1/`copies` of the shares' unit, and then gives each job exactly its
    /// share, the largest first. From a mix of the empty configuration alone, this is the LPT rule.
    pub fn rounded_from(
        classes: &'a Classes,
        sizes: &'a [f64],
        start: &[(&LpColumn, f64)],
        copies: usize,
        effort: &mut Effort,
    ) -> Result<Self> {
        let mut largest_first: Vec<usize> = (0..sizes.len()).collect();
        largest_first.stable_sort_by(|&a, &b| sizes[b].total_cmp(&sizes[a]));
        let total = &classes.demands.denominator * IBig::from(copies);
        let mut mix = Self { classes, sizes, largest_first, configurations: Vec::new(), total };

        // The running sums are rounded, and not the weights, so that these add up to the total.
        let (mut sum, mut used) = (0.0, IBig::ZERO);
        for (at, &(column, weight)) in start.iter().enumerate() {
            sum = if at + 1 < start.len() { (sum + weight).min(1.0) } else { 1.0 };
            let doubled = (to_integer(sum * 2f64.powi(WEIGHT_BITS as i32)) * &mix.total) >> (WEIGHT_BITS - 1);
            let weight = ((doubled + IBig::ONE) >> 1) - &used;
            if !weight.is_zero() {
                used += &weight;
                mix.configurations.push(MixConfiguration {
                    holds: vec![false; sizes.len()],
                    load: 0.0,
                    weight,
                });
                let configuration = mix.configurations.len() - 1;
                classes.split(column).1.iter().for_each(|&job| mix.toggle(configuration, job.into()));
            }
        }
        for job in mix.largest_first.clone() {
            mix.cover(job, &classes.demands.numerators[job] * IBig::from(copies));
            effort.spend(100 * mix.configurations.len())?;
        }
        Ok(mix)
    }

    fn toggle(&mut self, configuration: usize, job: usize) {
        let MixConfiguration { holds, load, .. } = &mut self.configurations[configuration];
        holds[job] = !holds[job];
        *load += if holds[job] { self.sizes[job] } else { -self.sizes[job] };
    }

    /// Lowers a configuration's weight to at most `weight`. The rest becomes a new configuration.
    fn trim(&mut self, configuration: usize, weight: &IBig) {
        if self.configurations[configuration].weight > *weight {
            let mut rest = self.configurations[configuration].clone();
            rest.weight -= weight;
            self.configurations[configuration].weight = weight.clone();
            self.configurations.push(rest);
        }
    }

    fn sort_by_load(&mut self) {
        self.configurations.stable_sort_by(|a, b| a.load.total_cmp(&b.load));
    }

    /// Adds the job to the least loaded configurations, or takes it from the most loaded, until it has the weight `demand`.
    fn cover(&mut self, job: usize, demand: IBig) {
        let covered: IBig = self.configurations.iter().filter(|it| it.holds[job]).map(|it| &it.weight).sum();
        let has_excess = covered > demand;
        let mut left = if has_excess { covered - demand } else { demand - covered };
        self.sort_by_load();
        let count = self.configurations.len();
        for rank in 0..count {
            let configuration = if has_excess { count - 1 - rank } else { rank };
            if !left.is_zero() && self.configurations[configuration].holds[job] == has_excess {
                self.trim(configuration, &left);
                self.toggle(configuration, job);
                left -= &self.configurations[configuration].weight;
            }
        }
    }

    fn chance(&self, configuration: &MixConfiguration) -> f64 {
        let shift = self.total.bit_len().saturating_sub(WEIGHT_BITS);
        to_float(&configuration.weight, shift) / to_float(&self.total, shift)
    }

    pub fn variance(&self) -> f64 {
        let mean: f64 = self.configurations.iter().map(|it| self.chance(it) * it.load).sum();
        self.configurations.iter().map(|it| self.chance(it) * (it.load - mean) * (it.load - mean)).sum()
    }

    /// Moves and swaps jobs between configurations, until the variance is at most `target` and the cap is met, or nothing helps.
    pub fn improve(&mut self, target: f64, cap: Option<f64>, effort: &mut Effort) -> Result<()> {
        let max_configurations = 2 * self.sizes.len();
        for _ in 0..MAX_SWEEPS {
            self.sort_by_load();
            let (count, mut variance) = (self.configurations.len(), self.variance());
            let (mut improved, mut lightest) = (false, 0);
            for heavy in (0..count).rev() {
                if variance <= target && cap.is_none_or(|cap| self.configurations[heavy].load <= cap) {
                    break;
                }
                for light in lightest..heavy {
                    effort.spend(10 * self.sizes.len())?;
                    let (gain, jobs) = self.best_exchange(heavy, light);
                    let [from, to] = [&self.configurations[heavy], &self.configurations[light]];
                    let gain = gain * self.chance(from).min(self.chance(to));
                    let may_split = self.configurations.len() < max_configurations
                        && gain * max_configurations as f64 > SPLIT_GAIN_SHARE * variance;
                    if gain > 0.0 && (from.weight == to.weight || may_split) {
                        let weight = (&from.weight).min(&to.weight).clone();
                        for configuration in [heavy, light] {
                            self.trim(configuration, &weight);
                            jobs.into_iter().flatten().for_each(|job| self.toggle(configuration, job));
                        }
                        (variance, improved) = (variance - gain, true);
                        lightest += 1;
                        break;
                    }
                }
            }
            if !improved {
                break;
            }
        }
        Ok(())
    }

    /// The job to move from `heavy` to `light`, and the one to move back if any, that bring their loads closest. The
    /// number is how much the sum of the squares of the two loads then falls.
    fn best_exchange(&self, heavy: usize, light: usize) -> (f64, [Option<usize>; 2]) {
        let [heavy, light] = [&self.configurations[heavy], &self.configurations[light]];
        let only_in = |own: &MixConfiguration, other: &MixConfiguration| -> Vec<usize> {
            self.largest_first.iter().copied().filter(|&job| own.holds[job] && !other.holds[job]).collect()
        };
        let (given, taken, difference) =
            (only_in(heavy, light), only_in(light, heavy), heavy.load - light.load);
        let (mut best, mut a, mut b) = ((0.0, [None; 2]), 0, 0);
        while a < given.len() && b <= taken.len() {
            let back = taken.get(b).copied();
            let moved = self.sizes[given[a]] - back.map_or(0.0, |job| self.sizes[job]);
            let gain = 2.0 * moved * (difference - moved);
            if gain > best.0 {
                best = (gain, [Some(given[a]), back]);
            }
            *if 2.0 * moved > difference { &mut a } else { &mut b } += 1;
        }
        best
    }

    /// If the mix is the cheapest, a job's dual lies between what the job costs in the most loaded configuration that holds it,
    /// and what it would cost in the least loaded one that does not. These boxes span the two.
    pub fn dual_boxes(&self) -> Vec<DualBox> {
        let estimate = |(job, &size): (usize, &f64)| {
            let (mut with, mut without) = (0.0, f64::MAX);
            for configuration in &self.configurations {
                if configuration.holds[job] {
                    with = configuration.load.max(with);
                } else {
                    without = configuration.load.min(without);
                }
            }
            let dual = size * (with + without + size);
            DualBox::around(dual, size * (without + size - with).abs() + RADIUS_SHARE * dual)
        };
        self.sizes.iter().enumerate().map(estimate).collect()
    }

    pub fn to_class_solution(&self) -> ClassSolution {
        let weighted = |configuration: &MixConfiguration| {
            let jobs =
                (0..self.sizes.len() as u16).filter(|&job| configuration.holds[usize::from(job)]).collect();
            (self.classes.column(0, jobs), quotient(configuration.weight.clone(), &self.total))
        };
        self.configurations.iter().map(weighted).collect()
    }
}
