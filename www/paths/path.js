// What the player, the figure and the exports know of a Gray path. There are two: partitions and bits.

/** @import { Direction } from "../core/types.js" */

/** @typedef {Partial<Record<string, string>>} Settings */

/**
 * A place on a path. Each path adds its term: a `partition`, or a `word`.
 * @typedef {{ sequence: any, rank: bigint }} AnyPosition
 */

/** @typedef {{ from: any, to: any }} AnyMove From one term to another. */

/** @typedef {"arrows" | "move" | "none"} Explain */

/** @typedef {"moving" | "resting" | "still"} Motion A still figure has never moved, and reserves no space for moves. */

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
 * @property {{ from: Move["from"], direction: Direction }} [arrivedBy] The move that led here, if one did.
 * @property {boolean} [isGrown] The sequence has just grown by one, and the replay shows the growth, not a move.
 * @property {number} [changeMilliseconds] The length of a replay that shows a change in a picture's memory, not a move.
 * @property {boolean} [hasLanded] Under reduced motion, the move is shown as made while its sentence still shows.
 * @property {Step} [answered] The step that led here, if the reader predicted it.
 * @property {boolean} isFast Play is too fast to show single moves.
 * @property {Motion} [plain] Set if nothing but the position is to show.
 * @property {Explain} [explain]
 * @property {boolean} [hasWall] The wall is among the pictures, so the others use its words.
 */

/** @typedef {AnyPosition & SceneDetails} AnyScene */

/**
 * A position, or the long job whose result gives it.
 * @typedef {{ position: AnyPosition } | { job: import("../core/jobs.js").Job<"rank" | "unrank">, positionFrom: (result: any) => AnyPosition }} Search
 */

/** @typedef {{ name: string, least: number, most: number, stride: number, usual?: number }} Sizes What a stepper offers. `usual` is shown when the size is out of range. */

/**
 * @typedef {object} PathWords
 * @property {(explain?: Explain) => string} rank The label before a rank.
 * @property {(route: { sequence: any, total: bigint | null }, explain?: Explain) => [extent: string, name: string]} route The text after a rank.
 * @property {(position: any, room: number) => string} term In about `room` characters.
 * @property {(position: any) => string} spoken The term, for a screen reader.
 * @property {(scene: any) => string} label Names a scene's position, for a picture without a card.
 * @property {(scene: any) => string} reason One sentence on a scene's move.
 * @property {(scene: any, term: any) => string} whyNot Why a term that a reader predicts is not the next.
 */

/**
 * @typedef {object} Path
 * @property {string} tag
 * @property {string} title
 * @property {bigint} origin The first rank.
 * @property {any} usual The sequence, if the settings name none.
 * @property {{ sequence: string[], rank: string, term: string }} names The settings that name a place.
 * @property {(settings: Settings) => any} readSequence
 * @property {(position: any) => Settings} writePosition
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
 * @property {(position: any, wanted: any) => AnyPosition} carried The same place in another sequence.
 * @property {Sizes} [sizes] Set if readers can always change the sequence.
 * @property {PathWords} words
 */

/**
 * A scene as a figure with this look shows it.
 * @template {AnyScene} Scene
 * @param {Scene} scene
 * @param {{ isPlain?: boolean, explain?: Explain, hasWall?: boolean }} look
 * @param {Motion} motion
 * @returns {Scene}
 */
export function styled(scene, { isPlain, explain, hasWall }, motion) {
  if (!isPlain) return { ...scene, explain, hasWall };
  return { ...scene, explain, plain: motion, move: motion === "moving" ? scene.move : null };
}
