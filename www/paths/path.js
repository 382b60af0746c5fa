// The interface of a Gray path. There are two: partitions and bits. docs/architecture.md defines the words.

/** @import { Direction } from "../core/types.js" */

/** @typedef {Partial<Record<string, string>>} Settings */

/**
 * A place on a path. Each path adds its term: a `partition`, or a `word`.
 * @typedef {{ sequence: any, rank: bigint }} AnyPosition
 */

/** @typedef {{ from: any, to: any }} AnyMove From one term to another. */

/** @typedef {"arrows" | "move" | "none"} Explain */

/**
 * A "resting" picture is between moves. A "still" one has never moved, so it is cropped to its blocks.
 * @typedef {"moving" | "resting" | "still"} Motion
 */

/**
 * All that a picture of one step needs besides the position, as plain data.
 * @template {AnyMove} [Step=AnyMove]
 * @template {AnyMove} [Move=Step]
 * @typedef {object} SceneDetails
 * @property {Step | null} step The Gray step from here; null at an end, or for a move off the path.
 * @property {Move | null} move What to show moving: the step, a move off the path, or nothing.
 * @property {Direction} direction
 * @property {boolean} isConcealed The reader is to predict the step, so nothing may give it away.
 * @property {boolean} [hidesAhead] The reader will predict later steps too, so those stay hidden.
 * @property {boolean} [isGrown] The code has just gained a bit, and the replay shows that, not a move.
 * @property {number} [changeMilliseconds] How long a picture takes to animate a change of its own, such as a new stage.
 * @property {boolean} [hasLanded] Under reduced motion a move is drawn as finished, so its sentence says "Just now".
 * @property {boolean} [isGuessed] The reader has just predicted this step, so its sentence does not say "Next".
 * @property {Step} [answered] The step that led here, if the reader predicted it.
 * @property {boolean} isFast Play is too fast to show single moves.
 * @property {Motion} [plain] Set if nothing but the position is to show.
 * @property {Explain} [explain]
 * @property {boolean} [hasWall] The figure also shows the `wall` picture, so the map labels its axis to match.
 * @property {boolean} [isAlone] The figure shows no other picture.
 */

/** @typedef {AnyPosition & SceneDetails} AnyScene */

/**
 * A position, or the long job whose result gives it.
 * @typedef {{ position: AnyPosition } | { job: import("../core/jobs.js").Job<"rank" | "unrank">, positionFrom: (result: any) => AnyPosition }} Search
 */

/**
 * The values of a − and + control. `usual` stands in where the figure's own n is not among them.
 * @typedef {{ name: () => string, least: number, most: number, stride: number, usual?: number }} Sizes
 */

/**
 * @typedef {object} PathWords
 * @property {(explain?: Explain) => string} rank The label before a rank.
 * @property {(route: { sequence: any, total: bigint | null }, explain?: Explain) => [extent: string, name: string]} route The text after a rank.
 * @property {(position: any, room: number) => string} term In about `room` characters.
 * @property {(position: any, explain?: Explain) => string} arrival The rank and the term, for a screen reader.
 * @property {(scene: any) => string} label Names a scene's position, for the title of a saved picture.
 * @property {(scene: any) => string} reason One sentence on a scene's move.
 * @property {(scene: any, term: any) => string} whyNot Why a term that a reader predicts is not the next.
 */

/**
 * @typedef {object} Path
 * @property {string} tag
 * @property {() => string} title
 * @property {bigint} origin The first rank.
 * @property {any} usual The sequence, if the settings name none.
 * @property {{ sequence: string[], rank: string, term: string }} names The attributes that give the sequence, the rank and the term.
 * @property {(settings: Settings) => any} readSequence
 * @property {(sequence: any, place: any) => Settings} writePosition
 * @property {(text: string, sequence?: any) => any} readTerm
 * @property {(size: number) => any} sequenceOf The sequence with this n, or this many bits.
 * @property {(sequence: any) => bigint | null} countOf Null for an endless sequence.
 * @property {(sequence: any, rank: bigint) => void} checkRank
 * @property {(sequence: any, place: any, near?: any) => Search} find Finds the position of a rank or a term.
 * @property {(position: any, options?: { direction?: Direction, isEnd?: boolean, before?: any }) => AnyScene} sceneAt
 * @property {(scene: any, move: any) => AnyScene} [sceneOffPath]
 * @property {(scene: any) => AnyPosition} after Where a scene's step leads.
 * @property {(one: any, other: any) => boolean} isSame Compares two terms.
 * @property {(position: any, most: number) => AnyPosition} sprint Takes as many steps as fit in a frame, up to `most`.
 * @property {(position: any, term: any) => AnyMove | undefined} [moveTo] The legal move to a term, if there is one.
 * @property {(position: any, wanted: any) => AnyPosition} carried The same rank in another sequence, or the nearest match if that is too short.
 * @property {Sizes} [sizes] Gives every figure of this path a − and + control, whatever its pictures.
 * @property {PathWords} words
 */

/**
 * Adds a figure's display options to a scene, so that its pictures can read them. A step that the reader is
 * to predict is taken out, so that no picture or sentence can give it away.
 * @template {AnyScene} Scene
 * @param {Scene} scene
 * @param {{ isPlain?: boolean, explain?: Explain, hasWall?: boolean, isAlone?: boolean }} look
 * @param {Motion} motion
 * @returns {Scene}
 */
export function styled(scene, { isPlain, explain, hasWall, isAlone }, motion) {
  const shown = { ...scene, step: scene.isConcealed ? null : scene.step, explain, isAlone };
  if (!isPlain) return { ...shown, hasWall };
  return { ...shown, plain: motion, move: motion === "moving" ? scene.move : null };
}
