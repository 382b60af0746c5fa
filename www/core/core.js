// The wasm's functions, with their types. src/wasm says what each one does.
import * as wasm from "../../pkg/bindings.js";

/** @import { ComparedRow, Construction, Direction, GraphNode, Growth, Move, Progress, Sequence, Step, Term, Working } from "./types.js" */

/** @type {(text: string) => bigint} */
export const readNumber = wasm.readNumber;
/** @type {(text: string) => Term} */
export const readPartition = wasm.readPartition;
/** @type {(parts: bigint[]) => Term} */
export const fromParts = wasm.fromParts;
/** @type {(term: Term) => string} */
export const format = wasm.format;

/** @type {(n: bigint) => bigint} */
export const count = wasm.count;
/** @type {(term: Term) => bigint[]} */
export const trail = wasm.trail;

/** @type {(term: Term, source: Sequence, target: Sequence) => Term} */
export const carry = wasm.carry;
/** @type {(sequence: Sequence, term: Term, progress?: Progress) => bigint} */
export const rank = wasm.rank;
/** @type {(sequence: Sequence, rank: bigint, progress?: Progress) => Term} */
export const unrank = wasm.unrank;
/** @type {(sequence: Sequence, rank: bigint) => void} */
export const checkRank = wasm.checkRank;

/** @type {(sequence: Sequence, term: Term, direction: Direction) => Step | null} */
export const step = wasm.step;
/** @type {(sequence: Sequence, term: Term, back: number, most: number) => Term[]} */
export const terms = wasm.terms;
/** @type {(sequence: Sequence, term: Term, direction: Direction, most: number) => BigUint64Array} */
export const changes = wasm.changes;
/** @type {(sequence: Sequence, term: Term, most: number, milliseconds: number, clock: Performance) => { partition: Term, steps: number }} */
export const sprint = wasm.sprint;

/** @type {(sequence: Sequence, term: Term, most?: number) => Move[]} */
export const legalMoves = wasm.legalMoves;
/** @type {(sequence: Sequence, n: number) => GraphNode[]} */
export const graph = wasm.graph;
/** @type {(term: Term, first: bigint, length: number) => Uint8Array} */
export const cutBits = wasm.cutBits;
/** @type {(from: Term, to: Term) => bigint} */
export const flippedCut = wasm.flippedCut;
/** @type {(term: Term, back: number, most: number) => { gray: ComparedRow[], lexicographic: ComparedRow[] }} */
export const comparison = wasm.comparison;
/** @type {(n: bigint) => Construction} */
export const construction = wasm.construction;
/** @type {(sequence: Sequence, term: Term, progress?: Progress) => Working} */
export const working = wasm.working;
/** @type {(n: bigint) => Growth} */
export const growth = wasm.growth;
/** @type {(index: number) => number} */
export const reflected = wasm.reflected;
