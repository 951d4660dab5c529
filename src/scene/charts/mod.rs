//! The charts in the editor's column. Their points arrive a few at a time.

#[cfg(any(target_arch = "wasm32", test))]
pub(crate) mod experiment;
#[cfg(any(target_arch = "wasm32", test))]
pub(crate) mod records;
pub(super) mod sweep;
#[cfg(test)]
mod tests;

use crate::draw::Scene;
use crate::draw::display::DisplayList;
use crate::draw::flatten::DisplayListBuilder;

/// Pixels to a stage unit. The column's text is smaller than the stage's.
const SCALE: f64 = 0.87;

/// With no background, so that the column's shows through. The sizes are in pixels.
fn display_list(scene: &Scene, width: f64, height: f64) -> DisplayList {
    let mut builder = DisplayListBuilder::new(scene.theme, &[], SCALE);
    builder.add(&scene.items);
    DisplayList { width, height, background: scene.theme.panel.faded(0.0), ops: builder.ops }
}
