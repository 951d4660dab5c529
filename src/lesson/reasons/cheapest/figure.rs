//! The cheapest matching as a schedule, and in the buckets.

use serde::{Deserialize, Serialize};

use crate::draw::Scene;
use crate::draw::geometry::Rect;
use crate::draw::tween::ease;
use crate::lesson::reasons::ReasonFigure;
use crate::pictures::{buckets, gantt};
use crate::story::{Story, Timetable};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    Schedule(Timetable),
    /// The best peeled matching, and the cheapest.
    Rivals(Box<[(String, Timetable); 2]>),
    /// Each job's machine, and its bucket there.
    Buckets(Vec<(usize, usize)>),
}

impl ReasonFigure for Figure {
    fn draw(&self, scene: &mut Scene, area: Rect, t: f64) {
        match self {
            Self::Schedule(timetable) => gantt::single(scene, area, timetable, false),
            // A phone has room for one schedule.
            Self::Rivals(rivals) if scene.narrow => gantt::single(scene, area, &rivals[1].1, false),
            Self::Rivals(rivals) => gantt::rivals(scene, area, rivals),
            Self::Buckets(chosen) => buckets::all(scene, area, &|edge| {
                if chosen[edge.job] == (edge.machine, edge.bucket) { 0.0 } else { ease(t) }
            }),
        }
    }

    fn table_rows(&self, story: &Story) -> Vec<[String; 2]> {
        let of_schedule = |timetable: &Timetable| {
            let names =
                |jobs: &[usize]| Vec::from_iter(jobs.iter().map(|&job| &*story.jobs[job].name)).join(", ");
            let rows = story.machines.iter().zip(&timetable.rows);
            rows.map(|(machine, (jobs, _))| [format!("jobs on {}", machine.name), names(jobs)]).collect()
        };
        match self {
            Self::Schedule(timetable) => of_schedule(timetable),
            Self::Rivals(rivals) => of_schedule(&rivals[1].1),
            Self::Buckets(chosen) => (story.jobs.iter().zip(chosen))
                .map(|(job, &(machine, bucket))| {
                    [job.name.clone(), format!("bucket {} of {}", bucket + 1, story.machines[machine].name)]
                })
                .collect(),
        }
    }
}
