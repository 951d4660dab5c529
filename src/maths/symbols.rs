//! The symbols that many texts share, named so that `format!` can capture them.

use super::{Formula, tex};

pub const F: Formula = tex!(r"f");
pub const G: Formula = tex!(r"g");
pub const H: Formula = tex!(r"h");
pub const M: Formula = tex!(r"m");
pub const T: Formula = tex!(r"t");
pub const BETA: Formula = tex!(r"\beta");
pub const GAMMA: Formula = tex!(r"\gamma");
pub const LAMBDA: Formula = tex!(r"\lambda");
pub const RHO: Formula = tex!(r"\rho");
pub const LOAD: Formula = tex!(r"S");
pub const SQUARES: Formula = tex!(r"Q");
pub const CAP: Formula = tex!(r"T");
pub const TWICE_CAP: Formula = tex!(r"2T");
pub const BOUND: Formula = tex!(r"(1+\sqrt2)/2");
pub const PATTERN_COST: Formula = tex!(r"(S^2+Q)/2");
pub const DEPTH_IN_G: Formula = tex!(r"\lambda/(1-t)");
pub const LAMBDA_OVER_GAMMA: Formula = tex!(r"\lambda/\gamma");
pub const RHO_IS: Formula = tex!(r"\rho = (1+\sqrt2)/2");
pub const COST_F: Formula = tex!(r"\operatorname{cost} f");
pub const COST_G: Formula = tex!(r"\operatorname{cost} g");
pub const COST_RATIO: Formula = tex!(r"\frac{\operatorname{cost} f}{\operatorname{cost} g}");
pub const MEAN_LOAD: Formula = tex!(r"\overline{S}");
pub const MEAN_SQUARES: Formula = tex!(r"\overline{Q}");
pub const OTHER_LOAD: Formula = tex!(r"S'");
pub const SIZE: Formula = tex!(r"p");
pub const WIDTH: Formula = tex!(r"\text{width}");
