//! The sweep chart: its points, worked out in the background, and its picture.

use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::stage::Stage;
use super::talks::PageRequest;
use super::{from_js, to_js};
use crate::lp::SolveMode;
use crate::scene::Sweep;
use crate::{Error, Instance, Result, explore, paint};

/// The costs at the size that `job` has in `document`; `undefined` where the makespan cap is infeasible.
#[wasm_bindgen(js_name = sweepPoint, unchecked_return_type = "SweepPoint | undefined")]
pub fn sweep_point(
    document: &str,
    #[wasm_bindgen(unchecked_param_type = "Choice")] solution: JsValue,
    job: usize,
) -> Result<JsValue> {
    let instance = Instance::from_json(document)?;
    if job >= instance.jobs.len() {
        return Err(Error::invalid(format!("There is no job at position {job}.")));
    }
    to_js(&explore::sweep_point_with_mode(instance, from_js(solution)?, SolveMode::WithinTolerance, job)?)
}

#[wasm_bindgen]
impl Stage {
    /// Returns the pixels at which the least and the greatest size lie.
    #[wasm_bindgen(js_name = paintSweep)]
    pub fn paint_sweep(
        &self,
        #[wasm_bindgen(unchecked_param_type = "PageRequest")] page: JsValue,
        context: &CanvasRenderingContext2d,
        #[wasm_bindgen(unchecked_param_type = "Sweep")] sweep: JsValue,
    ) -> Result<Vec<f64>> {
        let request: PageRequest = from_js(page)?;
        let (list, ends) = from_js::<Sweep>(sweep)?.draw(request.page(&self.lessons)?.story());
        paint::canvas(context, &list);
        Ok(ends.into())
    }
}
