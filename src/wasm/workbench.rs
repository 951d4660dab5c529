//! Experiments and searches, a batch at a time, and their charts. `www/workbench/` checks the arguments.

use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::from_js;
use super::library::json;
use crate::draw::crop::cropped;
use crate::draw::display::DisplayList;
use crate::draw::tagged::TaggedPage;
use crate::draw::theme::Theme;
use crate::explore::experiment::ExperimentPlan;
use crate::explore::search::{self, Record, Start};
use crate::instance::parse_number;
use crate::scene::charts::experiment::ExperimentPlot;
use crate::scene::charts::records::RecordChart;
use crate::{Exact, Instance, Result, paint};

/// JSON: the document and the costs of each instance from the index `from` to before `to`.
#[wasm_bindgen]
pub fn trials(
    #[wasm_bindgen(unchecked_param_type = "ExperimentPlan")] plan: JsValue,
    from: u32,
    to: u32,
) -> Result<String> {
    let plan: ExperimentPlan = from_js(plan)?;
    let entry = |index| {
        let (instance, trial) = plan.trial(index)?;
        Ok(format!("[{},{}]", instance.to_json(), json(&trial)?))
    };
    Ok(format!("[{}]", (from..to).map(entry).collect::<Result<Vec<_>>>()?.join(",")))
}

fn record_json(Record { instance, value, tried }: &Record) -> String {
    format!(r#"{{"document":{},"value":"{value}","tried":{tried}}}"#, instance.to_json())
}

/// JSON: the record that a search from this document has to beat. `undefined` if its optimum is not proved.
#[wasm_bindgen(js_name = firstRecord)]
pub fn first_record(
    #[wasm_bindgen(unchecked_param_type = "Goal")] goal: JsValue,
    document: &str,
) -> Result<Option<String>> {
    Ok(search::first_record(from_js(goal)?, Instance::from_json(document)?)?.as_ref().map(record_json))
}

/// JSON: `{ records, tried }`. It starts from the document `start`, or else from nothing.
#[wasm_bindgen(js_name = searchAttempt)]
pub fn search_attempt(
    #[wasm_bindgen(unchecked_param_type = "Goal")] goal: JsValue,
    machines: usize,
    jobs: usize,
    start: Option<String>,
    to_beat: &str,
    seed: u32,
    index: u32,
) -> Result<String> {
    let start = match start {
        Some(document) => Start::From(Instance::from_json(&document)?),
        None => Start::Nothing { machines, jobs },
    };
    let found =
        search::attempt(from_js(goal)?, start, parse_number(to_beat).unwrap_or(Exact::ZERO), seed, index);
    let records = Vec::from_iter(found.records.iter().map(record_json)).join(",");
    Ok(format!(r#"{{"records":[{records}],"tried":{}}}"#, found.tried))
}

#[wasm_bindgen(js_name = paintRecords)]
pub fn paint_records(
    context: &CanvasRenderingContext2d,
    #[wasm_bindgen(unchecked_param_type = "RecordChart")] chart: JsValue,
) -> Result<()> {
    paint::canvas(context, &from_js::<RecordChart>(chart)?.draw());
    Ok(())
}

/// Returns x and y of each ratio's dot, in pixels.
#[wasm_bindgen(js_name = paintExperiment)]
pub fn paint_experiment(
    context: &CanvasRenderingContext2d,
    #[wasm_bindgen(unchecked_param_type = "ExperimentPlot")] plot: JsValue,
    ratios: &[f64],
) -> Result<Vec<f64>> {
    let (list, dots) = from_js::<ExperimentPlot>(plot)?.draw(ratios);
    paint::canvas(context, &list);
    Ok(dots.iter().flat_map(|dot| [dot.x, dot.y]).collect())
}

/// The plot as a PDF file, or else as an SVG file.
#[wasm_bindgen(js_name = experimentFile)]
pub fn experiment_file(
    #[wasm_bindgen(unchecked_param_type = "ExperimentPlot")] plot: JsValue,
    ratios: &[f64],
    is_pdf: bool,
) -> Result<Vec<u8>> {
    let plot: ExperimentPlot = from_js(plot)?;
    let list = cropped(DisplayList { background: Theme::of(plot.dark).background, ..plot.draw(ratios).0 });
    if !is_pdf {
        return Ok(paint::svg(&list).into_bytes());
    }
    let mut file = paint::Pdf::default();
    file.add_tagged_page(&TaggedPage::of_figure(list, plot.description(ratios)));
    Ok(file.finish(&plot.heading.join(". ")))
}
