// The interface of a picture. Each one's data.js asks the wasm for numbers, and its draw.js makes shapes.
import { drawNote } from "../draw/note.js";
import { tr } from "../language/messages.js";

/** @import { Drawing, Frame } from "../draw/shapes.js" */
/** @import { Scene as PartitionScene } from "../paths/partition-scene.js" */

/**
 * What choosing a target asks for: the moves at the stack of a level or at a peg, another n, or
 * a rank or a term to go to. `says` is feedback to show the reader, and `run` changes the picture's memory.
 * With `onMove`, a move that is chosen or dragged is handed over, and not made.
 * @typedef {{ stack: number, onMove?: OnMove } | { peg: number } | { n: bigint } | { place?: unknown, says?: string, run?: Run }} Choice
 */

/** @typedef {(move: import("../core/types.js").Move, t?: number) => void} OnMove `t` is how far it was dragged. */

/** @typedef {{ label: string, action: () => void }} MenuItem */

/** @typedef {() => number | void} Run May return the length of the change's animation, in milliseconds. */

/** @typedef {(frame: Frame) => Drawing<Choice>} Draw */

/**
 * A scene's numbers, ready to draw, and any buttons that change what the picture shows.
 * @typedef {{ draw: Draw, actions?: { label: string, run?: Run }[] }} Prepared
 */

/** @typedef {{ words: string, title?: string, mood?: "won" | "problem" }} Description */

/**
 * A picture in which the reader makes the path. The Gray path is then hidden, and three buttons play the game.
 * @template Scene, Memory
 * @typedef {object} Game
 * @property {(scene: Scene, memory: Memory) => void} follow Called with each new position.
 * @property {() => Record<"first" | "back" | "next", string>} labels
 * @property {(command: "first" | "back" | "next", memory: Memory) => unknown} placeFor The place that a button leads to, if any.
 */

/**
 * `Memory` is plain data, which starts as {}. It lasts as long as the figure, and exports get a copy.
 * @template [Scene=PartitionScene]
 * @template [Memory=any]
 * @typedef {object} Picture
 * @property {() => string} title
 * @property {() => string} [caption]
 * @property {{ label: () => string, text: () => string }} [copy] A button under the picture, and the text that it copies.
 * @property {(onReady?: () => void, memory?: Memory) => (scene: Scene) => Prepared} open
 *   Creates an instance. Given `onReady`, it may work in the background, and calls that when it has more.
 * @property {"time" | "move"} [follows] Whether it also shows the move: still ("move") or animated ("time").
 *   Without this, it is not drawn again for a move that is being dragged.
 * @property {boolean} [isElastic] Whether it fills any height that it is given.
 * @property {boolean} [isUneven] Whether its height may change from step to step, so that the controls must go above it.
 * @property {boolean} [isScrubbable] Whether dragging across its targets chooses each in turn.
 * @property {boolean} [hasNoTips] Whether its targets are labelled already, and so need no tooltips.
 * @property {boolean | ((scene: Scene, memory: Memory) => boolean)} [showsAhead] Whether it shows later terms of the path, and so must hide while readers predict.
 * @property {(scene: Scene, memory: Memory) => Description | undefined} [describe] The figure's sentence, in this picture's words.
 * @property {(scene: Scene, term: any, memory: Memory) => string | undefined} [whyNot] Why a game refuses a move.
 * @property {Game<Scene, Memory>} [game]
 * @property {import("./columns/data.js").Stages} [stages] What Back and Next go through, in place of the path.
 * @property {Pick<import("./columns/data.js").Stages, "goTo" | "storyN"> & { firstStage: number }} [ownStages]
 *   The stages that only its own buttons go through.
 * @property {import("../paths/path.js").Sizes} [sizes] The values of n that it can show, for a stepper.
 * @property {boolean} [hidesRule] Whether the figure should hide the rule's letter and ε.
 * @property {boolean} [isPart] Whether a page can style it, with ::part() and its name.
 * @property {string} [row] Two adjacent pictures with the same `row` go side by side if there is room.
 * @property {boolean} [fitsAboveControls] Whether it may be placed above the controls.
 * @property {number | "row"} [sheetWidth] Its width in an export, or "row" for a whole row.
 */

/**
 * Creates an instance of a picture, for the screen or an export. While the picture would show the path
 * ahead to readers who predict, a note of the same height takes its place.
 * @type {(picture: Picture<any>, onReady: (() => void) | undefined, memory: any) => ReturnType<Picture<any>["open"]>}
 */
export function openPicture({ open, showsAhead }, onReady, memory) {
  const prepare = open(onReady, memory);
  return (scene) => {
    const prepared = prepare(scene);
    if (!scene.hidesAhead || !(typeof showsAhead === "function" ? showsAhead(scene, memory) : showsAhead))
      return prepared;
    return {
      draw: (frame) => ({
        ...drawNote(tr`Hidden while you predict.`, frame),
        height: prepared.draw(frame).height,
      }),
    };
  };
}

/**
 * Converts the value of each of a drawing's targets to a Choice.
 * @template Value
 * @param {Drawing<Value>} drawing
 * @param {(value: Value) => Choice} toChoice
 * @returns {Drawing<Choice>}
 */
export function withChoices(drawing, toChoice) {
  return {
    ...drawing,
    // A getter, because most animation frames never read the targets.
    get targets() {
      return drawing.targets?.map((target) => ({ ...target, value: toChoice(target.value) }));
    },
  };
}
