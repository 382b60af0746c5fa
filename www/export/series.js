// The scenes that an export goes through: steps of the path, or presses of Next in a picture with stages.
import { displayOf } from "../pictures/display.js";

/** @import { AnyPosition, AnyScene } from "../paths/path.js" */
/** @import { Memories } from "../pictures/display.js" */
/** @import { SheetLook } from "./sheets.js" */

/**
 * A scene with its pictures' state. `arrivalMilliseconds` is the length of the transition into that state.
 * @typedef {AnyScene & { memories?: Memories, arrivalMilliseconds?: number }} SceneWithMemories
 */

/** @type {(memories: Memories) => Memories} */
const copyOf = (memories) => JSON.parse(JSON.stringify(memories));

/**
 * The scenes from a position on: `most` of them, or as many as there are.
 * @param {AnyPosition} position
 * @param {number} most
 * @param {SheetLook} [look] If one of its pictures is a game, that is played along the way.
 * @returns {Generator<SceneWithMemories>}
 */
export function* scenesFrom(position, most, look) {
  const { path } = position;
  let scene = path.sceneAt(position);
  let memories = look?.memories ?? {};
  for (let count = 1; ; count++) {
    if (look) memories = copyOf(memories);
    const display = look && displayOf(path, look, memories);
    const game = display?.game;
    game?.follow(scene, game.memory);
    // Only the last step is hidden, but the scenes before it must not show the path ahead either.
    const hidesAhead = Boolean(look?.isPredicting || game);
    const isQuestion = hidesAhead && (count === most || display?.stages);
    const hidden = isQuestion && { move: null, isConcealed: scene.step !== null };
    const shown = { ...scene, ...hidden, hidesAhead, memories };
    if (look && display?.stages) return yield* pressesFrom(shown, most, look);
    yield shown;
    if (count === most || !scene.step) return;
    scene = path.sceneAt(path.after(scene), { before: scene });
  }
}

/**
 * The scene after each press of Next. It stops after stage `storyLength`, or at the end of any later stage,
 * since each of those is a separate topic.
 * @type {(first: SceneWithMemories, most: number, look: SheetLook) => Generator<SceneWithMemories>}
 */
function* pressesFrom(first, most, look) {
  let scene = { ...first, move: null };
  for (let count = 1; count <= most; count++) {
    yield scene;
    const memories = copyOf(scene.memories ?? {});
    const { stages } = displayOf(scene.path, look, memories);
    const before = stages?.memory.stage ?? 1;
    const arrivalMilliseconds = stages?.press(/** @type {any} */ (scene), stages.memory, 1)?.run();
    if (!stages || !arrivalMilliseconds || (stages.memory.stage !== before && before >= stages.storyLength))
      return;
    scene = { ...scene, memories, arrivalMilliseconds };
  }
}
