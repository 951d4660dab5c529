import controls from "./controls.css";
import editor from "./editor.css";
import layout from "./layout.css";
import panels from "./panels.css";
import slide from "./slide.css";
import stage from "./stage.css";
import tokens from "./tokens.css";

/** In the order of the cascade. */
export const STYLES = [tokens, controls, layout, stage, editor, panels, slide];
