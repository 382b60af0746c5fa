// The wasm's functions, with their types. src/wasm says what each one does, types.js describes
// their results, and docs/maths.md defines B(n), B, trails and columns.
import * as wasm from "../../pkg/bindings.js";

/** @import { Beat, Column, ComparedRow, Direction, GraphNode, Growth, MapWindow, MiddleBlocks, Move, Openings, Partition, Progress, RankSum, RuleRow, Sequence, Step } from "./types.js" */

/** @type {() => { largestSum: bigint, longestText: number }} */
export const limits = wasm.limits;
/** @type {(text: string) => bigint} */
export const readNumber = wasm.readNumber;
/** @type {(text: string) => Partition} */
export const readPartition = wasm.readPartition;
/** @type {(parts: bigint[]) => Partition} */
export const fromParts = wasm.fromParts;
/** @type {(size: bigint) => number | null} */
export const levelOf = wasm.levelOf;
/** @type {(partition: Partition) => string} */
export const format = wasm.format;

/** @type {(n: bigint) => bigint} */
export const count = wasm.count;
/** @type {(n: number) => { n: bigint, count: bigint }[]} */
export const recurrence = wasm.recurrence;
/** @type {(partition: Partition) => bigint[]} */
export const trail = wasm.trail;

/** @type {(partition: Partition, source: Sequence, target: Sequence) => Partition} */
export const carry = wasm.carry;
/**
 * Pads a partition with 1s up to a sequence's n, or drops its 1s for the sequence that has none.
 * @type {(sequence: Sequence, partition: Partition) => Partition}
 */
export const fitTo = (sequence, partition) => carry(partition, sequence, sequence);
/** @type {(sequence: Sequence, partition: Partition, progress?: Progress) => bigint} */
export const rank = wasm.rank;
/** @type {(sequence: Sequence, rank: bigint, progress?: Progress) => Partition} */
export const unrank = wasm.unrank;
/** @type {(sequence: Sequence, rank: bigint) => void} */
export const checkRank = wasm.checkRank;

/** @type {(sequence: Sequence, partition: Partition, direction: Direction) => Step | null} */
export const step = wasm.step;
/** @type {typeof step} */
export const unrankedStep = wasm.unrankedStep;
/** @type {(sequence: Sequence, partition: Partition, back: number, most: number) => Partition[]} */
export const terms = wasm.terms;
/** @type {(sequence: Sequence, partition: Partition, direction: Direction, most: number) => BigUint64Array} */
export const changes = wasm.changes;
/** @type {(sequence: Sequence, partition: Partition, most: number, milliseconds: number, clock: Performance) => { partition: Partition, steps: number }} */
export const sprint = wasm.sprint;

/** @type {(sequence: Sequence, partition: Partition) => Move[]} */
export const legalMoves = wasm.legalMoves;
/** @type {(sequence: Sequence, partition: Partition) => MiddleBlocks} */
export const middleBlocks = wasm.middleBlocks;
/** @type {(partition: Partition) => bigint} */
export const blocksBiggerThanOne = wasm.blocksBiggerThanOne;
/** @type {(partition: Partition) => { withOnes: boolean, withLargest: boolean, bySizes: boolean }} */
export const miscounts = wasm.miscounts;
/** @type {(sequence: Sequence, from: Partition, to: Partition, columns: number) => MapWindow} */
export const mapWindow = wasm.mapWindow;
/** @type {(sequence: Sequence, n: number) => GraphNode[]} */
export const graph = wasm.graph;
/** @type {(partition: Partition, first: bigint, length: number) => Uint8Array} */
export const cutBits = wasm.cutBits;
/** @type {(from: Partition, to: Partition) => bigint} */
export const flippedCut = wasm.flippedCut;
/** @type {(partition: Partition, back: number, most: number) => { gray: ComparedRow[], lexicographic: ComparedRow[] }} */
export const comparison = wasm.comparison;
/** @type {(direction: Direction) => RuleRow[]} */
export const ruleTable = wasm.ruleTable;
/** @type {(sequence: Sequence, partition: Partition) => Column[]} */
export const columns = wasm.columns;
/** @type {(n: number) => { column: bigint, sum: bigint, first: bigint, last: bigint }[]} */
export const columnRanks = wasm.columnRanks;
/** @type {(sequence: Sequence, partition: Partition) => Openings} */
export const openings = wasm.openings;
/** @type {(sequence: Sequence, partition: Partition, progress?: Progress) => RankSum[]} */
export const working = wasm.working;
/** @type {(n: bigint) => { first: Partition | null, last: Partition | null }} */
export const lastColumnEnds = wasm.lastColumnEnds;
/** @type {(n: bigint) => Growth} */
export const growth = wasm.growth;

/** @type {(width: number) => bigint} */
export const wordCount = wasm.wordCount;
/** @type {(position: bigint) => bigint} */
export const toGray = wasm.toGray;
/** @type {(word: bigint) => bigint} */
export const fromGray = wasm.fromGray;
/** @type {(word: bigint) => bigint} */
export const onesIn = wasm.onesIn;
/**
 * The step from a word; null at an end of the code. `place` counts from the right, from 0.
 * @type {(word: bigint, width: number, direction: Direction) => { beat: Beat, place: number, to: bigint } | null}
 */
export const flip = wasm.flip;
/** @type {(slice: bigint, width: number, isGray: boolean) => { word: bigint, slice: bigint, mistake: bigint }[]} */
export const crossing = wasm.crossing;
/** @type {(position: bigint) => { binary: bigint, gray: bigint }} */
export const flipsUpTo = wasm.flipsUpTo;
/**
 * The Towers of Hanoi at a position. Each peg lists its discs from the bottom up, by the places of their bits.
 * @type {(position: bigint, discs: number) => { pegs: number[][], smallestGoesRight: boolean }}
 */
export const towers = wasm.towers;

// Practice questions use short words, so these variants take and return numbers, not bigints.
/** @param {number} position */
export const grayWord = (position) => Number(toGray(BigInt(position)));
/** @param {number} word */
export const grayPosition = (word) => Number(fromGray(BigInt(word)));
/** @param {number} width */
export const grayCode = (width) =>
  Array.from({ length: Number(wordCount(width)) }, (_, position) => grayWord(position));
