// The interface of a Gray path. There are two: partitions and bits. docs/architecture.md defines the words.

/** @import { Direction } from "../core/types.js" */

/** @typedef {Partial<Record<string, string>>} Settings */

/**
 * A place on a path. Each path adds its term: a `partition`, or a `word`.
 * @typedef {{ path: Path, sequence: any, rank: bigint }} AnyPosition
 */

/** @typedef {{ from: any, to: any }} AnyMove From one term to another. */

/** @typedef {"rule" | "move" | "none"} Explain */

/**
 * A "resting" picture is between moves. A "still" one has never moved, so it is cropped to its blocks.
 * @typedef {"moving" | "resting" | "still"} Motion
 */

/**
 * All that a picture of one step needs besides the position.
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
 * @property {boolean} [hasTable] The figure shows the paper's table, so the blocks that decide ε are marked.
 * @property {boolean} [isAlone] The figure shows no other picture.
 */

/** @typedef {AnyPosition & SceneDetails} AnyScene */

/**
 * A position, or the long job whose result gives it.
 * @template [Position=AnyPosition]
 * @typedef {{ position: Position } | { job: import("../core/jobs.js").Job<"rank" | "unrank">, positionFrom: (result: any) => Position }} Search
 */

/**
 * The values of a − and + control. `usual` stands in where the figure's own n is not among them.
 * @typedef {{ name: () => string, least: number, most: number, stride: number, usual?: number }} Sizes
 */

/**
 * @template {AnyPosition} Position
 * @template {AnyScene} Scene
 * @template Term
 * @typedef {{
 *   rank(explain?: Explain): string, // The label before a rank.
 *   route(route: { sequence: Position["sequence"], total: bigint | null }, explain?: Explain): [extent: string, name: string], // The text after a rank.
 *   lead(route: { sequence: Position["sequence"], total: bigint | null }): string, // What is listed, and why in this order.
 *   copyRank(): string,
 *   boundsReversed(): string,
 *   outOfBounds(): string,
 *   explainChoices(): Partial<Record<Explain, string>>, // For Share's menu.
 *   term(position: Position, room: number): string, // In about `room` characters.
 *   arrival(position: Position, explain?: Explain): string, // The rank and the term, for a screen reader.
 *   label(scene: Scene): string, // Names a scene's position, for the title of a saved picture.
 *   reason(scene: Scene): string, // One sentence on a scene's move.
 *   whyNot(scene: Scene, term: Term): string, // Why a term that a reader predicts is not the next.
 * }} PathWords
 */

/**
 * Each path is checked against its own types. Its functions are typed as methods, so that it also passes
 * for a plain `Path` in shared code, which only hands it back its own sequences, terms and moves.
 * @template [Sequence=any]
 * @template [Term=any]
 * @template {AnyMove} [Move=AnyMove]
 * @template {AnyPosition} [Position=AnyPosition]
 * @template {AnyScene} [Scene=AnyScene]
 * @typedef {{
 *   tag: string,
 *   page: string, // Its explorer.
 *   usualId: string, // The id that Share suggests for a figure.
 *   rankPart?: string, // The name of a figure's rank, for ::part().
 *   title(): string,
 *   origin: bigint, // The first rank.
 *   usual: Sequence, // If the settings name none.
 *   sample: Sequence, // Small enough for a thumbnail.
 *   sizes?: Sizes, // Gives every figure of this path a − and + control, whatever its pictures.
 *   names: import("./names.js").Names,
 *   words: PathWords<Position, Scene, Term>,
 *   readSequence(settings: Settings): Sequence,
 *   readTerm(text: string, sequence?: Sequence): Term,
 *   writePosition(sequence: Sequence, place: bigint | Term): Settings,
 *   fileStem(sequence: Sequence): string, // Names a sequence in a file's name.
 *   csvRow(scene: Scene): Record<string, string | bigint>, // By the columns' headings.
 *   sequenceOf(size: number): Sequence, // The sequence with this n, or this many bits.
 *   countOf(sequence: Sequence): bigint | null, // Null for an endless sequence.
 *   checkRank(sequence: Sequence, rank: bigint): void,
 *   find(sequence: Sequence, place: bigint | Term, near?: Position): Search<Position>,
 *   sceneAt(position: Position, options?: { direction?: Direction, isEnd?: boolean, before?: Scene }): Scene,
 *   sceneOffPath?(scene: Scene, move: Move): Scene,
 *   after(scene: Scene): Position, // Where a scene's step leads.
 *   isSame(one: Term, other: Term): boolean,
 *   sprint(position: Position, most: number): Position, // Takes as many steps as fit in a frame, up to `most`.
 *   moveTo?(position: Position, term: Term): Move | undefined, // The legal move to a term, if there is one.
 *   carried(position: Position, wanted: Sequence): Position, // The same rank in another sequence, or the nearest match if that is too short.
 * }} Path
 */

/**
 * Adds a figure's display options to a scene, so that its pictures can read them. A step that the reader is
 * to predict is taken out, so that no picture or sentence can give it away.
 * @template {AnyScene} Scene
 * @param {Scene} scene
 * @param {{ isPlain?: boolean, explain?: Explain, hasTable?: boolean, isAlone?: boolean }} look
 * @param {Motion} motion
 * @returns {Scene}
 */
export function styled(scene, { isPlain, explain, hasTable, isAlone }, motion) {
  const shown = { ...scene, step: scene.isConcealed ? null : scene.step, explain, isAlone };
  if (!isPlain) return { ...shown, hasTable };
  return { ...shown, plain: motion, move: motion === "moving" ? scene.move : null };
}
