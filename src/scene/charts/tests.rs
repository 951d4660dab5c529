use super::experiment::ExperimentPlot;
use super::records::RecordChart;
use crate::draw::display::{DisplayList, Op};
use crate::draw::geometry::{Rect, rect};
use crate::explore::search::Goal;
use crate::random::Random;

/// The widths of the editor's column on a small phone, in a small window and in a large one, and that of a saved plot.
const WIDTHS: [f64; 4] = [282.0, 288.0, 371.0, 640.0];

/// Returns its texts.
fn assert_legible(list: &DisplayList) -> Vec<String> {
    let mut texts: Vec<(Rect, String)> = Vec::new();
    for op in &list.ops {
        let Op::Text { at, text, size, weight, .. } = op else { continue };
        let place = rect(at.x, at.y - 0.75 * size, weight.width(text, *size), 0.95 * size);
        let whole = rect(0.0, 0.0, list.width, list.height);
        assert_eq!(whole.union(place), whole, "“{text}” is clipped at a width of {}", list.width);
        let other = texts.iter().find(|other| other.0.overlaps(place));
        assert_eq!(other, None, "“{text}” overlaps at a width of {}", list.width);
        texts.push((place, text.clone()));
    }
    texts.into_iter().map(|(_, text)| text).collect()
}

fn plot(width: f64) -> ExperimentPlot {
    let methods = ["Cheapest matching, or best found", "Rounding, expected"].map(String::from).into();
    let heading = vec!["10,000 instances, over 99% with a fractional LP solution".into()];
    ExperimentPlot { width, height: 200.0, dark: false, heading, methods, guaranteed: 1, marked: Some(0) }
}

#[test]
fn the_plot_is_legible_and_holds_every_dot_however_large_the_ratios() {
    for width in WIDTHS {
        assert_legible(&plot(width).draw(&[]).0);
        for most in [1.0, 1.25, 2.7, 31.0] {
            let (list, dots) = plot(width).draw(&[1.0, 1.0, most, 1.2]);
            let texts = assert_legible(&list);
            assert!(texts.iter().any(|text| text == "mean 1.1000, worst 1.2000"), "{texts:?}");
            assert!(dots.iter().all(|&dot| rect(0.0, 0.0, width, 200.0).contains(dot)));
            assert!(dots[0].x == dots[1].x && dots[0].y < dots[1].y && dots[1].x < dots[3].x);
        }
    }
}

#[test]
fn ten_times_the_instances_take_less_than_twice_the_shapes() {
    let shapes = |count: usize| {
        let random = &mut Random::new(1);
        let ratios = Vec::from_iter((0..2 * count).map(|_| 1.0 + 0.2 * random.unit().powi(2)));
        plot(371.0).draw(&ratios).0.ops.len()
    };
    assert!(shapes(1000) > 1500 && shapes(10_000) < 2 * shapes(1000));
}

#[test]
fn the_chart_of_records_is_legible_and_names_the_papers_gap_only_for_that_goal() {
    for (width, goal) in WIDTHS.into_iter().flat_map(|width| [(width, Goal::Gap), (width, Goal::Rounding)]) {
        for (records, tried) in [(vec![], 0.0), (vec![[0.0, 1.0], [900.0, 1.08]], 4e8)] {
            let texts = assert_legible(
                &RecordChart { width, height: 190.0, dark: false, goal, records, tried }.draw(),
            );
            assert_eq!(texts.iter().any(|text| text.contains("13/12")), goal == Goal::Gap);
        }
    }
}
