import compact from "./compact.css";
import controls from "./controls.css";
import edges from "./edges.css";
import editor from "./editor.css";
import forced from "./forced.css";
import layout from "./layout.css";
import panels from "./panels.css";
import print from "./print.css";
import slide from "./slide.css";
import stage from "./stage.css";
import tokens from "./tokens.css";

/** In the order of the cascade. */
export const STYLES = [tokens, controls, layout, stage, edges, editor, panels, compact, slide, print, forced];
