// The two moves, for partitions and for bits. The wasm says which case applies, and makes the examples' moves.
import * as core from "../../core/core.js";
import { tr } from "../../language/messages.js";
import { flipFrom } from "../../paths/bits.js";
import { BOLD } from "../../text/markup.js";
import { drawTwoMoves } from "./draw.js";
import { bitsExample, blocksExample } from "./examples.js";

/** @import { Beat, Direction, Step } from "../../core/types.js" */
/** @import { AnyScene } from "../../paths/path.js" */
/** @import { Picture } from "../picture.js" */
/** @import { Case } from "./draw.js" */

/** @type {Beat[]} */
const BEATS = ["tick", "tock"];
/** @type {Direction[]} */
const DIRECTIONS = [1, -1];

/**
 * @template {{ beat: Beat, to: unknown }} Move
 * @template {AnyScene} Scene
 * @param {object} rules
 * @param {(scene: Scene, direction: Direction) => Move | null} rules.stepFrom
 * @param {(beat: Beat) => (Case & { holds: (step: Move) => boolean })[]} rules.casesOf
 * @param {() => string} rules.start How to tell whose turn it is.
 * @returns {Picture<Scene>}
 */
const twoMoves = ({ stepFrom, casesOf, start }) => ({
  title: () => tr`The two moves`,
  follows: "move",
  row: "main",
  fitsAboveControls: true,
  hasNoTips: true,
  sheetWidth: 360,
  open: () => (scene) => {
    const panels = BEATS.map((beat) => {
      const leads = DIRECTIONS.find((direction) => stepFrom(scene, direction)?.beat === beat);
      const step = leads && stepFrom(scene, leads);
      if (scene.isConcealed || scene.isFast) return { beat, cases: casesOf(beat), to: step?.to };
      const isShown = leads === scene.direction && scene.step && scene.move;
      /** @type {Case[]} */
      const cases = casesOf(beat).map((one) =>
        step && one.holds(step) ? { ...one, state: isShown ? "lit" : "applies" } : one,
      );
      return { beat, cases, to: step?.to, leads: leads ?? /** @type {const} */ (0) };
    });
    const note = tr`Take them in turn. Repeating one undoes it, so one leads on, the other back. Starting midway? ${{ start: start() }}`;
    return { draw: (frame) => drawTwoMoves({ panels, note }, frame) };
  },
});

/**
 * A case is known by its example. Its letters are the rows of the paper's table that make the same move.
 * @type {(beat: Beat, example: string, words: string, question?: string) => Case & { holds: (step: Step) => boolean }}
 */
function partitionCase(beat, example, words, question) {
  const steps = DIRECTIONS.map((direction) => core.step("even", core.readPartition(example), direction));
  const move = /** @type {Step} */ (steps.find((step) => step?.beat === beat));
  const rows = core.ruleTable(1);
  const own = rows.find(({ rule }) => rule === move.rule);
  const rules = rows
    .filter((row) => row.beat === beat && row.kind === own?.kind && row.stack === own.stack)
    .map(({ rule }) => rule);
  return {
    question,
    words,
    letters: rules.join(" "),
    drawExample: blocksExample(move),
    leastWidth: 42,
    holds: ({ rule }) => rules.includes(rule),
  };
}

/** @type {Picture} */
export const partitionRules = twoMoves({
  stepFrom: ({ sequence, partition }, direction) => core.step(sequence, partition, direction),
  casesOf(beat) {
    const [one, more] = [tr`One: ${BOLD}split it`, tr`More: ${BOLD}merge two`];
    return beat === "tick"
      ? [
          partitionCase(beat, "8 2 2", one, tr`How many have the largest size?`),
          partitionCase(beat, "4 4 2 2", more),
        ]
      : [
          partitionCase(
            beat,
            "4 4 2 2",
            tr`Even: ${BOLD}split one`,
            tr`Count the largest blocks: even or odd?`,
          ),
          partitionCase(beat, "8 4", one, tr`Odd: ${BOLD}count the next size present.`),
          partitionCase(beat, "8 2 2", more),
        ];
  },
  start: () => tr`Count the blocks bigger than 1: if even, tick leads on; if odd, tock.`,
});

/** @type {Picture<import("../../paths/bits.js").WordScene>} */
export const bitRules = twoMoves({
  stepFrom: ({ word }, direction) => flipFrom(word, direction),
  casesOf(beat) {
    const flip = DIRECTIONS.map((direction) => flipFrom("0110", direction)).find(
      (flip) => flip?.beat === beat,
    );
    const words =
      beat === "tick" ? tr`Flip ${BOLD}the rightmost bit` : tr`Flip ${BOLD}the bit left of the rightmost 1`;
    return flip ? [{ words, drawExample: bitsExample(flip), leastWidth: 72, holds: () => true }] : [];
  },
  start: () => tr`Count the 1s: if even, tick leads on; if odd, tock.`,
});
