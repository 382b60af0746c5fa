// The plain records that the wasm returns. src/wasm builds them.

/**
 * The n of B(n), "even" for B, or "all" for B/2.
 * @typedef {bigint | "even" | "all"} Sequence
 */

/** @typedef {1 | -1} Direction */

/**
 * A partition: `digits[k]` parts of size 2^k.
 * @typedef {{ digits: readonly bigint[], sum: bigint }} Partition
 */

/**
 * @typedef {object} Move
 * @property {Partition} from
 * @property {Partition} to
 * @property {"merge" | "split" | "add" | "remove"} kind
 * @property {number} level The k of 2^k + 2^k ↔ 2^(k+1).
 */

/** @typedef {"tick" | "tock"} Beat One of the two moves that a path takes in turn. */

/** @typedef {"a" | "b" | "c" | "d" | "e" | "f"} Rule */

/**
 * A move on the Gray path. In B/2, `i` and `j` describe the doubled partition.
 * `largest` is the case of d_i that the table tells apart. `largestStack` and `secondStack` are the levels
 * of i and j in `from`, or null where it has no such stack.
 * @typedef {Move & { beat: Beat, rule: Rule, largest: "one" | "odd above one" | "even", epsilon: 1 | -1, i: number, j: number, largestStack: number | null, secondStack: number | null }} Step
 */

/**
 * The blocks that are neither of the largest size nor 1s. `levels` are all those between, empty ones too.
 * @typedef {{ count: bigint, blocks: Partition, levels: number[] }} MiddleBlocks
 */

/**
 * A row of the paper's table: what it asks of d_i, d_j and ε, and the move that it makes.
 * @typedef {object} RuleRow
 * @property {Rule} rule
 * @property {Beat} beat
 * @property {Step["largest"] | "odd"} largest
 * @property {"one" | "not one" | "any"} second
 * @property {1 | -1} epsilon
 * @property {"merge" | "split"} kind
 * @property {"largest" | "second"} stack
 */

/**
 * A node of the graph, and its cell on the map. `merges` holds the indexes of the nodes that one merge reaches.
 * @typedef {{ partition: Partition, column: number, row: number, layer: number, merges: number[] }} GraphNode
 */

/**
 * The first `cells` cells of the map of B(m), on which a term's parts of level `zoom` and above walk.
 * `from` and `to` are cells, counted from 1; `to` is null if it lies off this map. `baseLevel` is `zoom`
 * as the sequence numbers its levels.
 * @typedef {{ zoom: number, baseLevel: number, m: bigint, cells: bigint, runsForward: boolean, from: bigint, to: bigint | null }} MapWindow
 */

/**
 * `cuts` counts the cuts that differ from the row above; null in the first row.
 * @typedef {{ partition: Partition, cuts: bigint | null, current: boolean }} ComparedRow
 */

/**
 * A cell of a column. It doubles `half`, and one move leads from it to `joinsRow` of the next column.
 * In a tall column, a row that has no cell represents the omitted rows.
 * @typedef {{ partition: Partition, half: Partition, row: number, joinsRow: number | null }} Cell
 */

/**
 * A column's cells are listed from the bottom up.
 * @typedef {{ number: bigint, isWalkedDown: boolean, isLast: boolean, cells: Cell[] }} Column
 */

/**
 * A partition's place in one of the nested paths.
 * @typedef {{ partition: Partition, column: bigint, isOdd: boolean }} Opening
 */

/** @typedef {{ paths: Opening[] }} Openings From the whole path inward, until the partition is in the bottom row. */

/**
 * A rank in one of the nested paths: the cells `before` its column, plus its `place` among that
 * column's `cells`, whose ranks run from `first` to `last`. `height` counts from the bottom, and
 * `mirroredRank` from the wrong end.
 * @typedef {{ first: bigint, last: bigint, before: bigint, cells: bigint, height: bigint, place: bigint, rank: bigint, mirroredRank: bigint }} RankSum
 */

/**
 * b(n), and the common logarithms of it and of its estimates.
 * @typedef {{ n: bigint, count: bigint, exact: number, mahler: number, deBruijn: number | null }} Growth
 */

/** @typedef {(share: number) => void} Progress */

export {};
