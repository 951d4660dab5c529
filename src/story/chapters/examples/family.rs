//! A chart over the members of an example's family, each solved once for all stories.

use std::sync::OnceLock;

use crate::Instance;
use crate::api::Analysis;
use crate::instance::examples;
use crate::lp::Choice;
use crate::story::{Chart, Limit, Series};
use crate::text::Number;

pub struct FamilyChart<const N: usize> {
    example: &'static str,
    labels: [&'static str; N],
    measure: fn(&Analysis) -> [Number; N],
    members: OnceLock<Vec<Member<N>>>,
}

struct Member<const N: usize> {
    size: u32,
    instance: Instance,
    values: [Number; N],
}

impl<const N: usize> FamilyChart<N> {
    pub const fn new(
        example: &'static str,
        labels: [&'static str; N],
        measure: fn(&Analysis) -> [Number; N],
    ) -> Self {
        Self { example, labels, measure, members: OnceLock::new() }
    }

    fn members(&self) -> &[Member<N>] {
        self.members.get_or_init(|| {
            let family = examples::all().iter().find(|example| example.id == self.example);
            let member = |&size: &u32| {
                let instance = examples::load(self.example, Some(size)).ok()?;
                let analysis = Analysis::of(instance, Choice::Spread).ok()?;
                Some(Member { size, values: (self.measure)(&analysis), instance: analysis.instance })
            };
            family
                .iter()
                .flat_map(|example| example.family)
                .flat_map(|f| f.values)
                .filter_map(member)
                .collect()
        })
    }

    pub fn chart(&self, shown: &Instance, across: &str, up: &str, limit: (&str, f64)) -> Chart {
        let members = self.members();
        let series = |(index, label): (usize, &&str)| Series {
            label: (*label).into(),
            values: members.iter().map(|member| member.values[index].clone()).collect(),
        };
        Chart {
            across: across.into(),
            up: up.into(),
            places: members.iter().map(|member| member.size.to_string()).collect(),
            series: self.labels.iter().enumerate().map(series).collect(),
            limit: Some(Limit { label: limit.0.into(), value: limit.1 }),
            here: members.iter().position(|member| member.instance == *shown),
            joined: true,
        }
    }
}

impl Chart {
    /// The first and last value of a series.
    pub(super) fn ends(&self, series: usize) -> [Number; 2] {
        let values = &self.series[series].values;
        [values.first(), values.last()].map(|value| value.cloned().unwrap_or_default())
    }

    /// A sentence for a chart on which the instance on show has no place.
    pub(super) fn edit_notice(&self) -> &'static str {
        if self.here.is_some() { "" } else { " The chart shows the example before your edits." }
    }
}
