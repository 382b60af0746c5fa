// The frames of an animation, and how long each is shown.
import { displayOf } from "../pictures/display.js";
import { scenesFrom } from "./series.js";
import { sheetOf } from "./sheets.js";

const FRAMES_PER_MOVE = 18;
/** A move stops just short of t = 1, where the arrows would vanish for one frame. */
const LAST_T = 0.999;
const FRAME_MS = 50;
const READING_MS = 1100;
const [STAGE_FRAME_MS, STAGE_READING_MS] = [70, 7000];

/** @typedef {{ draw: () => import("./sheets.js").Sheet, delay: number }} GifFrame */

/**
 * The frames that play some steps, all of one size.
 * @type {(order: Omit<import("./formats.js").Order, "report">) => GifFrame[]}
 */
export function framesFor({ position, steps, look: asked }) {
  const look = { ...asked, isInSeries: true, isTransparent: false };
  const scenes = [...scenesFrom(position, steps, look)];
  const height = Math.max(...scenes.map((scene) => sheetOf(scene, look).height));
  if (displayOf(position.path, look).stages)
    return scenes.flatMap((scene) =>
      stageFrames(scene, (shown, t) => ({ ...sheetOf(shown, look, t), height })),
    );
  return scenes.flatMap((scene) =>
    timesOf(scene, look).map((t) => ({
      draw: () => ({ ...sheetOf(scene, look, t), height }),
      delay: t === 0 ? READING_MS : FRAME_MS,
    })),
  );
}

/**
 * The frames of the transition into a stage, and then one that is held long enough to be read.
 * @type {(scene: import("./series.js").SceneWithMemories, drawAt: (scene: import("./series.js").SceneWithMemories, t: number) => import("./sheets.js").Sheet) => GifFrame[]}
 */
function stageFrames(scene, drawAt) {
  const { arrivalMilliseconds: changeMilliseconds = 0 } = scene;
  const count = Math.round(changeMilliseconds / STAGE_FRAME_MS);
  const arrival = Array.from({ length: count }, (_, frame) => ({
    draw: () => drawAt({ ...scene, changeMilliseconds }, frame / count),
    delay: STAGE_FRAME_MS,
  }));
  return [...arrival, { draw: () => drawAt(scene, 0), delay: STAGE_READING_MS }];
}

/**
 * Each frame's t: 0 is still, and above 0 the blocks move.
 * @param {import("../paths/path.js").AnyScene} scene
 * @param {import("./sheets.js").SheetLook} look
 */
function timesOf({ path, move }, look) {
  const { members } = displayOf(path, look);
  if (!members.some(({ picture }) => picture.follows === "time")) return [0];
  const moving = Array.from({ length: move ? FRAMES_PER_MOVE : 0 }, (_, frame) =>
    Math.min((frame + 1) / FRAMES_PER_MOVE, LAST_T),
  );
  return [0, ...moving];
}
