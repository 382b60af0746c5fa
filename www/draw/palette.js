// Every colour, by name. The build turns these into CSS variables; exports use them directly.

/** Grey for the 1s, then seven colours that repeat; after Okabe and Ito's set for colour-blind readers. */
const FILLS = ["#c6ccd6", "#6fc2f2", "#35c29a", "#f7bd42", "#f58757", "#e9a3cd", "#97a3f7", "#cfdc5c"];
/** Outlines give the light fills their contrast against white. */
const EDGES = ["#6b7585", "#1f76ad", "#0b7659", "#a06a00", "#b04315", "#a84a82", "#4c59c4", "#6f7a10"];

/**
 * @param {string} prefix
 * @param {string[]} colours
 */
const numbered = (prefix, colours) =>
  Object.fromEntries(colours.map((colour, index) => [prefix + index, colour]));

/** @typedef {Record<string, string>} Palette */

/**
 * `page`, `paper` and `wash` are grounds, and `glow` highlights one. `line` and `faint` are for strokes,
 * `muted` and `ink` for text, and `label` for text on a block. `accent` marks the next move.
 * @type {Palette}
 */
export const LIGHT = {
  page: "#f8f7f3",
  paper: "#ffffff",
  wash: "#f1f3f7",
  line: "#dcdfe6",
  faint: "#848c9b",
  muted: "#565f70",
  ink: "#18202e",
  accent: "#2b50c8",
  tick: "#2b50c8",
  tock: "#b8420f",
  epsilon: "#9c2f86",
  glow: "#fff0c2",
  alert: "#b9281a",
  good: "#0b7050",
  label: "#111823",
  ...numbered("fill", FILLS),
  ...numbered("edge", EDGES),
  // An outline with no fill must stand out from the paper by itself.
  ...numbered("hollow", EDGES),
};

/** @type {Palette} */
export const DARK = {
  ...LIGHT,
  page: "#10141b",
  paper: "#191f29",
  wash: "#232b38",
  line: "#343d4d",
  faint: "#737e91",
  muted: "#aab3c3",
  ink: "#edf0f5",
  accent: "#9db6ff",
  tick: "#9db6ff",
  tock: "#ffa877",
  epsilon: "#f3a6e2",
  glow: "#453a17",
  alert: "#ff9c8f",
  good: "#63d9b0",
  fill0: "#a3acba",
  ...numbered("hollow", FILLS),
};

/** For a printer with black ink alone. @type {Palette} */
export const MONOCHROME = {
  ...LIGHT,
  ...numbered(
    "fill",
    FILLS.map(() => "#ffffff"),
  ),
  ...numbered(
    "edge",
    EDGES.map(() => "#000000"),
  ),
  ...numbered(
    "hollow",
    EDGES.map(() => "#000000"),
  ),
  glow: "#ffffff",
  line: "#999999",
  faint: "#999999",
  accent: "#000000",
  tick: "#000000",
  tock: "#000000",
  epsilon: "#000000",
  ink: "#000000",
  label: "#000000",
  muted: "#000000",
};

/** For an export in black and white. Neighbouring sizes differ in shade. @returns {Palette} */
export const greys = () => ({
  ...Object.fromEntries(Object.keys(LIGHT).map((name) => [name, "#000000"])),
  ...numbered("fill", [
    "#e9e9e9",
    "#c2c2c2",
    "#929292",
    "#d6d6d6",
    "#a8a8a8",
    "#e0e0e0",
    "#9c9c9c",
    "#808080",
  ]),
  paper: "#ffffff",
  wash: "#f4f4f4",
  glow: "#dddddd",
  line: "#cccccc",
  faint: "#888888",
  muted: "#444444",
});

/** @param {number} level */
const colourIndex = (level) => (level === 0 ? 0 : 1 + ((level - 1) % (FILLS.length - 1)));

/** @param {number} level */
export function paintOf(level) {
  return { fill: `fill${colourIndex(level)}`, stroke: `edge${colourIndex(level)}` };
}

/** @param {number} level */
export function hollowOf(level) {
  return `hollow${colourIndex(level)}`;
}
