// What every picture offers. Its data.js asks the wasm for numbers, and its draw.js turns them into shapes.

/** @import { Partition } from "../core/types.js" */
/** @import { Drawing, Frame } from "../draw/shapes.js" */

/**
 * What choosing a target asks for.
 * @typedef {{ stack: number } | { place: bigint | Partition } | { n: bigint }} Choice
 */

/** @typedef {(frame: Frame) => Drawing<Choice>} Draw */

/**
 * A scene's numbers, ready to draw, and any buttons that change what the picture shows.
 * @typedef {{ draw: Draw, actions?: { label: string, run: () => void }[] }} Prepared
 */

/**
 * @typedef {object} Picture
 * @property {string} title
 * @property {string} [caption]
 * @property {"time" | "move"} [follows] What it shows beyond the position: the move, or the move as it goes.
 * @property {boolean} [isElastic] Whether it fills any height that it is given.
 * @property {boolean} [isScrubbable] Whether dragging across its targets chooses each in turn.
 * @property {boolean} [tellsAhead] Whether it shows what comes next, and so must hide while readers predict.
 * @property {(onReady?: () => void) => (scene: import("../player/scene.js").Scene) => Prepared} open
 *   Starts one showing, with a memory of its own. Given `onReady`, it may work in the background,
 *   and calls that when it has more to show.
 */

/**
 * Says what the targets of a drawing mean.
 * @template Value
 * @param {Drawing<Value>} drawing
 * @param {(value: Value) => Choice} toChoice
 * @returns {Drawing<Choice>}
 */
export function choosing(drawing, toChoice) {
  return {
    ...drawing,
    // Most frames of a move have no use for them.
    get targets() {
      return drawing.targets?.map((target) => ({ ...target, value: toChoice(target.value) }));
    },
  };
}
