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

/** @typedef {"a" | "b" | "c" | "d" | "e" | "f"} Rule */

/**
 * A move on the Gray path. In B/2, `i` and `j` describe the doubled partition.
 * `largest` is the case of d_i that the table tells apart.
 * @typedef {Move & { rule: Rule, largest: "one" | "odd above one" | "even", epsilon: 1 | -1, i: number, j: number }} Step
 */

/**
 * A row of the paper's table, going forward: what it asks of d_i, d_j and ε, and the move that it makes.
 * @typedef {object} RuleRow
 * @property {Rule} rule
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
 * The arrow between the stacks of `level` and `level + 1`. In B/2 the first has level −1, and adds or removes a 1.
 * @typedef {object} Arrow
 * @property {number} level
 * @property {boolean} pointsLeft
 * @property {boolean} canAct
 * @property {boolean} isTurned The stack on its right is odd.
 * @property {boolean} isChosen It is the leftmost that can act.
 * @property {boolean} isEpsilon
 */

/**
 * The first `cells` cells of the map of B(m), on which a term's parts of level `zoom` and above walk.
 * `from` and `to` are cells, counted from 1; `to` is null if it lies off this map.
 * @typedef {{ zoom: number, m: bigint, cells: bigint, runsForward: boolean, from: bigint, to: bigint | null }} MapWindow
 */

/**
 * A row of a wall, on the way forward. Its `length` counts the `covered` blocks too, and is at most its `room`.
 * @typedef {{ index: number, length: bigint, covered: bigint, room: bigint, isGrowing: boolean, isAtStop: boolean, hasTurned: boolean }} WallRow
 */

/**
 * Some rows of a wall, from below. The others name a row by its index.
 * @typedef {object} Wall
 * @property {WallRow[]} rows
 * @property {number | null} mover The rule's choice; null at an end of the path.
 * @property {{ row: number, lays: boolean } | null} change What the given move does.
 * @property {number} top The highest that matters. In a partition's wall, its direction is ε.
 */

/**
 * Row k holds level k; in B/2, that of the doubled partition.
 * @typedef {Wall & { moves: { row: number, lays: boolean, place: Partition }[] }} PartitionWall
 */

/**
 * `cuts` is how many differ from the row above; null in the first row.
 * @typedef {{ partition: Partition, cuts: bigint | null, current: boolean }} ComparedRow
 */

/**
 * A copy of the smaller B(n) inside a larger one. Of a long half, `rows` has only the two ends.
 * @typedef {object} Half
 * @property {bigint} n
 * @property {bigint} count
 * @property {boolean} doubled
 * @property {boolean} reversed
 * @property {{ source: Partition, sourceRank: bigint, partition: Partition, rank: bigint }[]} rows
 */

/**
 * Theorem 1 for one n. `first` and `last` are R(n) and S(n), which odd n lack.
 * @typedef {{ n: bigint, start: Partition, startRank: bigint, first: Partition | null, last: Partition | null, halves: Half[] }} Construction
 */

/**
 * One entry τ of a trail. The rank lies in (low, high]; b(anchor) is its term in the signed sum.
 * @typedef {object} TrailEntry
 * @property {Partition} partition
 * @property {bigint} rank
 * @property {bigint} tau
 * @property {bigint} low
 * @property {bigint} high
 * @property {boolean} reversed
 * @property {bigint} anchor
 * @property {boolean} subtracted
 */

/**
 * `mirroredRank` is what one gets by counting from the wrong end of the first block.
 * @typedef {{ entries: TrailEntry[], lastSubtracted: boolean, mirroredRank: bigint | null }} Working
 */

/**
 * b(n), and the common logarithms of it and of its estimates.
 * @typedef {{ n: bigint, count: bigint, exact: number, mahler: number, deBruijn: number | null }} Growth
 */

/** @typedef {(share: number) => void} Progress */

export {};
