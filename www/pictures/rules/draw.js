// The two moves, each as a panel of cases with a small example of each. Both paths use this drawing.
import { BADGE_HEIGHT, badgeWidth, beatBadge } from "../../draw/beats.js";
import { arrowhead, paragraph, path, rect, text } from "../../draw/shapes.js";
import { textWidth, wrap } from "../../draw/typeset.js";
import { asSentence, sentences, withColon } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { beatName } from "../../text/beats.js";

/** @import { Beat } from "../../core/types.js" */
/** @import { Box, Drawing, Frame, Shape } from "../../draw/shapes.js" */

/**
 * @typedef {object} Case
 * @property {string} [question] Stands above this case and those that follow it.
 * @property {string} words
 * @property {string} [letters] The paper's.
 * @property {(box: Box, side: "from" | "to") => Shape[]} drawExample
 * @property {number} leastWidth Of each side of the example. The words wrap before it gets narrower.
 * @property {"lit" | "applies"} [state] The step on show is lit. The other move's case only applies.
 */

/**
 * `leads` is 0 for a move that is stuck, and missing while readers predict. `to` is the term that it makes.
 * @typedef {{ beat: Beat, cases: Case[], leads?: 1 | -1 | 0, to?: unknown }} Panel
 */

const GAP = 6;
const PADDING = 6;
const ARROW_WIDTH = 18;
const LETTERS_WIDTH = 24;
const EXAMPLE_HEIGHT = 20;
const WORDS_SIZE = 13;
const LEAST_WIDTH_ABREAST = 550;

/** @param {1 | -1 | 0} leads */
const leadsInWords = (leads) => (leads > 0 ? tr`leads on` : leads < 0 ? tr`leads back` : tr`stuck here`);

/**
 * Its targets are the moves that can be made.
 * @param {{ panels: Panel[], note: string }} data
 * @param {Frame} frame
 * @returns {Drawing<{ place: unknown }>}
 */
export function drawTwoMoves({ panels, note }, { width, isLive }) {
  const isAbreast = width >= LEAST_WIDTH_ABREAST;
  const w = isAbreast ? (width - 2 - 2 * GAP) / 2 : width - 2;
  const shapes = [];
  const targets = [];
  let bottom = -GAP;
  for (const [index, panel] of panels.entries()) {
    const place = isAbreast ? { x: 1 + index * (w + 2 * GAP), y: 0, w } : { x: 1, y: bottom + GAP, w };
    const drawn = drawPanel(panel, place, Boolean(isLive));
    shapes.push(...drawn.shapes);
    bottom = Math.max(bottom, drawn.bottom);
    if (panel.to)
      targets.push({
        ...place,
        h: drawn.bottom - place.y,
        label: titleOf(panel),
        value: { place: panel.to },
      });
  }
  const footnote = paragraph({ x: 2, y: bottom + 5, w: width - 4 }, note, { size: width < 400 ? 12 : 14 });
  return {
    width,
    height: footnote.bottom + 1,
    shapes: [...shapes, ...footnote.shapes],
    targets,
    label: sentences(...panels.map(panelInWords), note),
  };
}

/** @param {Panel} panel */
const titleOf = ({ beat, leads }) =>
  leads === undefined ? beatName(beat) : withColon(beatName(beat), leadsInWords(leads));

/** @param {Panel} panel */
function panelInWords(panel) {
  const parts = panel.cases.flatMap(({ question, words, letters, state }) => [
    question,
    asSentence(letters ? `${words} (${letters})` : words),
    state && tr`That applies here.`,
  ]);
  return sentences(asSentence(titleOf(panel)), ...parts);
}

/** @type {(panel: Panel, place: { x: number, y: number, w: number }, isLive: boolean) => { shapes: Shape[], bottom: number }} */
function drawPanel({ beat, cases, leads }, { x, y, w }, isLive) {
  const edge = y + BADGE_HEIGHT / 2 + 1;
  const inner = { x: x + PADDING, w: w - 2 * PADDING };
  const wordsWidth = Math.max(...cases.map(({ words }) => textWidth(words, WORDS_SIZE)));
  /** @type {Shape[]} */
  const content = [];
  let top = y + BADGE_HEIGHT + 3;
  for (const one of cases) {
    if (one.question) {
      const question = paragraph({ x: inner.x + 4, y: top, w: inner.w - 4 }, one.question, {
        name: "question",
      });
      content.push(...question.shapes);
      top = question.bottom + 1;
    }
    const row = drawCase(one, { ...inner, y: top }, wordsWidth, beat);
    content.push(...row.shapes);
    top = row.bottom + 2;
  }
  const bottom = top + 3;
  const isLit = cases.some(({ state }) => state === "lit");
  const shapes = [
    rect(
      { x, y: edge, w, h: bottom - edge },
      { stroke: beat, weight: isLit ? 2 : 1 },
      beat === "tick" ? 12 : 2,
    ),
    ...beatBadge({ x: x + 10 + badgeWidth() / 2, y: edge }, beat),
    ...(leads === undefined ? [] : drawLeads(leads, x + w - 10, edge, isLive)),
    ...content,
  ];
  return { shapes, bottom };
}

/**
 * Where a move leads, on its panel's top edge. It is drawn as a button if it can be pressed.
 * @type {(leads: 1 | -1 | 0, right: number, y: number, isLive: boolean) => Shape[]}
 */
function drawLeads(leads, right, y, isLive) {
  const words =
    leads > 0 ? `${leadsInWords(leads)} →` : leads < 0 ? `← ${leadsInWords(leads)}` : leadsInWords(0);
  const w = textWidth(words, 12, true) + 14;
  const paint = isLive && leads ? { fill: "wash", stroke: "faint" } : { fill: "paper" };
  return [
    rect({ x: right - w, y: y - BADGE_HEIGHT / 2, w, h: BADGE_HEIGHT }, paint, 6),
    text(right - w / 2, y + 4, words, {
      size: 12,
      bold: true,
      anchor: "middle",
      fill: leads ? "ink" : "muted",
      name: "leads",
    }),
  ];
}

/** @type {(one: Case, place: { x: number, y: number, w: number }, wordsWidth: number, beat: Beat) => { shapes: Shape[], bottom: number }} */
function drawCase({ words, letters, drawExample, leastWidth, state }, { x, y, w }, wordsWidth, beat) {
  const right = x + w - (letters ? LETTERS_WIDTH : 4);
  const room = right - x - 8 - ARROW_WIDTH;
  const exampleWidth = Math.floor(
    Math.max(Math.min(leastWidth, room / 3), Math.min(110, (room - wordsWidth) / 2)),
  );
  const lines = wrap(words, room - 2 * exampleWidth + 4, WORDS_SIZE);
  const h = Math.max(EXAMPLE_HEIGHT + 6, lines.length * 16 + 6);
  const middle = y + h / 2;
  const box = { y: middle - EXAMPLE_HEIGHT / 2, w: exampleWidth, h: EXAMPLE_HEIGHT };
  const tip = right - exampleWidth - 3;
  const name = state === "lit" ? "lit" : undefined;
  const paint = {
    lit: { fill: "glow", stroke: "hollow3", weight: 1.5 },
    applies: { fill: "wash", stroke: beat, dashed: true },
    rests: { fill: "wash" },
  }[state ?? "rests"];
  const shapes = [
    rect({ x, y, w, h }, paint, 6),
    ...lines.map((line, index) =>
      text(x + 6, middle + 4.5 + 16 * index - 8 * (lines.length - 1), line, { size: WORDS_SIZE, name }),
    ),
    ...drawExample({ ...box, x: right - 2 * exampleWidth - ARROW_WIDTH }, "from"),
    path(["M", tip - 12, middle, "L", tip - 4, middle], { stroke: "muted" }),
    arrowhead(tip + 1, middle, 1, 0, "muted"),
    ...drawExample({ ...box, x: right - exampleWidth }, "to"),
    ...(letters
      ? [text(x + w - 7, middle + 4, letters, { size: 12, italic: true, anchor: "end", fill: "muted", name })]
      : []),
  ];
  return { shapes, bottom: y + h };
}
