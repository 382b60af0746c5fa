// Draws one stage of the columns, or the animated transition between two stages.
import { clamp, paragraph, round, text } from "../../draw/shapes.js";
import { tween } from "../../draw/tween.js";
import { firstToFit } from "../../draw/typeset.js";
import { asSentence, sentences } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { asSum } from "../../text/sums.js";
import { drawProof } from "./proof.js";
import { describeProof } from "./proof-words.js";
import { STAGE } from "./stages.js";
import { drawStory } from "./story.js";
import { describeStory } from "./story-words.js";
import { ROUND_TRIP } from "./ways.js";
import { drawWorking } from "./working.js";
import { describeWorking } from "./working-words.js";

/** @import { Partition } from "../../core/types.js" */
/** @import { Drawing } from "../../draw/shapes.js" */
/** @import { KeyedCell, KeyedColumn } from "./layout.js" */

/** @typedef {import("./story.js").StoryView | import("./proof.js").ProofView | import("./working.js").WorkingView} View */
/** @typedef {{ partition: Partition, double: Partition }} Undoubled A term of B/2. */
/** @typedef {{ width: number, height: number, isLive?: boolean }} Room */
/** @typedef {{ cell: KeyedCell } | { column: KeyedColumn } | { slide: number, chosen?: string }} Selection What a reader can choose. */

/**
 * An intermediate state of a view, during a transition.
 * @typedef {object} Pose
 * @property {import("./ways.js").Trip} [trip]
 * @property {boolean} [areHalved] The ways of stage 1 are halved, but not yet in columns.
 * @property {(column: KeyedColumn) => boolean} [isFilling] The columns that are doubled, but have no 1s yet.
 * @property {bigint} [opening] The column that is being opened is halved in place.
 * @property {number} [stepShare] How far the ring has gone to the next cell.
 */

/** @typedef {[View, Pose]} Keyframe */

const LONGEST_SENTENCE_WIDTH = 1500;
const NOTE_HEIGHT = 22;

/** @param {View} view */
export function descriptionOf(view) {
  if ("paths" in view) return describeWorking(view);
  return "topic" in view ? describeProof(view) : describeStory(view);
}

/**
 * From the longest wording to the shortest.
 * @param {Undoubled} undoubled
 */
function doublingNotes({ partition, double }) {
  const [own, shown] = [partition, double].map((term) => asSum(term, 30));
  return [
    ...(partition.sum > 0n ? [tr`Every block is doubled here: ${own} becomes ${shown}.`] : []),
    tr`Every block is doubled here.`,
  ];
}

/** @type {(view: View, room: Room, pose?: Pose) => Drawing<Selection>} */
export function drawView(view, whole, pose = {}) {
  const notes = view.undoubled ? doublingNotes(view.undoubled) : [];
  const noteHeight = view.undoubled ? NOTE_HEIGHT : 0;
  const room = { ...whole, height: whole.height - noteHeight };
  const { title, words } = descriptionOf(view);
  const drawing =
    "paths" in view
      ? drawWorking(view, room, pose)
      : "topic" in view
        ? drawProof(view, room)
        : drawStory(view, room, pose);
  const isWaiting = "paths" in view && !view.sums;
  const height = drawing.height + noteHeight;
  const size = room.width < 400 ? 12 : 14;
  const note = view.undoubled
    ? [
        text(2, height - 5, firstToFit(notes, room.width - 4, size, true), {
          size,
          bold: true,
          name: "doubled",
        }),
      ]
    : [];
  return {
    ...drawing,
    width: room.width,
    height,
    shapes: [...drawing.shapes, ...note],
    label: isWaiting ? tr`Working out the rank` : sentences(asSentence(title), notes[0], words),
  };
}

/**
 * The intermediate keyframes from a view to a later stage, or to a more deeply opened path.
 * @type {(from: View, to: View) => Keyframe[]}
 */
function keyframesOnward(from, to) {
  if ("paths" in from !== "paths" in to) return [];
  if (to.board.depth === from.board.depth + 1 && to.board.sum !== null)
    return from.stage === STAGE.halve ? [] : [[from, { opening: to.board.sum }]];
  if ("paths" in from || "paths" in to) return [];
  if (from.stage === STAGE.halve)
    return to.stage === STAGE.halve
      ? ROUND_TRIP.map((trip) => [to, { trip }])
      : [[from, { areHalved: to.stage === STAGE.twins }]];
  /** @param {KeyedColumn} column */
  const isFilling = (column) => from.isDoubled(column) !== to.isDoubled(column);
  return to.board.columns.some(isFilling) ? [[from, { isFilling }]] : [];
}

/**
 * All the keyframes from one view to another. Going back passes through only the first intermediate one.
 * @type {(from: View, to: View) => Keyframe[]}
 */
export function keyframesBetween(from, to) {
  const isBack = to.stage < from.stage || (to.stage === from.stage && to.board.depth < from.board.depth);
  const between = isBack ? keyframesOnward(to, from).slice(0, 1) : keyframesOnward(from, to);
  return [[from, {}], ...between, [to, {}]];
}

/**
 * The animation through some keyframes. Each is drawn only when it is reached, so that a press starts at once.
 * @param {Keyframe[]} keyframes
 * @param {Room} room
 * @param {Drawing<Selection>} ending The drawing of the last keyframe.
 * @returns {(t: number) => Drawing<Selection>} For `t` from 0 to 1.
 */
export function animationOf(keyframes, room, ending) {
  const last = keyframes.length - 1;
  const shapes = { [last]: ending.shapes };
  /** @param {number} index */
  const shapesAt = (index) =>
    (shapes[index] ??= drawView(keyframes[index][0], room, keyframes[index][1]).shapes);
  /** @type {ReturnType<typeof tween>[]} */
  const tweens = [];
  return (t) => {
    const index = clamp(Math.floor(t * last), 0, last - 1);
    tweens[index] ??= tween(shapesAt(index), shapesAt(index + 1));
    return { ...ending, shapes: tweens[index](t * last - index) };
  };
}

/**
 * A drawing under its own title and sentence, for a figure whose headline is about something else.
 * @type {(drawing: Drawing<Selection>, description: ReturnType<typeof descriptionOf>) => Drawing<Selection>}
 */
export function underHeading(drawing, { title, words }) {
  const place = { x: 2, w: drawing.width - 4 };
  const heading = paragraph({ ...place, y: 0 }, title, { size: 16, bold: true, name: "title" });
  const sentence = paragraph({ ...place, y: heading.bottom }, words, { size: 14, name: "sentence" });
  // Room for the longest sentence, so that the picture does not shift when the sentence changes.
  const top = Math.max(sentence.bottom, 24 + 20 * Math.ceil(LONGEST_SENTENCE_WIDTH / drawing.width)) + 8;
  return {
    ...drawing,
    height: drawing.height + top,
    shapes: [...heading.shapes, ...sentence.shapes, ...drawing.shapes.map((shape) => lowered(shape, top))],
    targets: drawing.targets?.map((target) => ({ ...target, y: target.y + top })),
  };
}

/** @type {(shape: import("../../draw/shapes.js").Shape, by: number) => import("../../draw/shapes.js").Shape} */
function lowered(shape, by) {
  if (shape.type !== "path") return { ...shape, y: shape.y + by };
  return {
    ...shape,
    d: shape.d.replace(/(-?[\d.]+) (-?[\d.]+)/g, (_, x, y) => `${x} ${round(Number(y) + by)}`),
  };
}
