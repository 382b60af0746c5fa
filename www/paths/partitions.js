// The Gray path on binary partitions.
import { isQuick } from "../core/background.js";
import * as core from "../core/core.js";
import { readChoice } from "../core/input-error.js";
import { tr } from "../language/messages.js";
import { PARTITION_NAMES } from "./names.js";
import { partitionRow } from "./partition-row.js";
import { isSame, moveTo, sceneAt, sceneOffPath } from "./partition-scene.js";
import { PARTITION_WORDS } from "./partition-words.js";

/** @import { Move, Partition, Sequence, Step } from "../core/types.js" */
/** @import { Position, Scene } from "./partition-scene.js" */

export const DEFAULT_N = 16n;
/** Walking to a rank this near is quicker than searching for it. */
const WALKING_DISTANCE = 64;
/** How much of a frame flat-out play may spend in the wasm. */
const SPRINT_MS = 3;

/** @type {(sequence: Sequence, rank: bigint, partition: Partition) => Position} */
export const partitionPosition = (sequence, rank, partition) => ({
  path: partitions,
  sequence,
  rank,
  partition,
});

/** @type {(sequence: Sequence, place: bigint | Partition, near?: Position) => import("./path.js").Search<Position>} */
function find(sequence, place, near) {
  if (typeof place !== "bigint") {
    const partition = core.fitTo(sequence, place);
    /** @param {bigint} rank */
    const positionFrom = (rank) => partitionPosition(sequence, rank, partition);
    return isQuick(core.carry(partition, sequence, "even"))
      ? { position: positionFrom(core.rank(sequence, partition)) }
      : { job: { name: "rank", args: [sequence, partition] }, positionFrom };
  }
  /** @param {Partition} partition */
  const positionFrom = (partition) => partitionPosition(sequence, place, partition);
  const distance = near?.sequence === sequence ? Number(place - near.rank) : Infinity;
  if (near && Math.abs(distance) <= WALKING_DISTANCE) {
    const walked = core.terms(sequence, near.partition, Math.max(0, -distance), Math.max(0, distance) + 1);
    return { position: positionFrom(walked[walked.length - 1]) };
  }
  return isQuick(place)
    ? { position: positionFrom(core.unrank(sequence, place)) }
    : { job: { name: "unrank", args: [sequence, place] }, positionFrom };
}

/** @type {import("./path.js").Path<Sequence, Partition, Move, Position, Scene>} */
export const partitions = {
  tag: "gray-partitions",
  page: "index.html",
  usualId: "walk",
  rankPart: "rank",
  title: () => tr`The Gray path on binary partitions`,
  origin: 1n,
  usual: DEFAULT_N,
  sample: 10n,
  names: PARTITION_NAMES,
  // Without an n, the partition's sum is used, even if a rank overrides the partition as the start.
  readSequence({ sequence, n, partition }) {
    const endless = readChoice("sequence", sequence, ["even", "all"]);
    if (endless || n !== undefined) return endless ?? core.readNumber(n ?? "");
    return partition === undefined ? DEFAULT_N : core.readPartition(partition).sum;
  },
  writePosition: (sequence, place) => ({
    ...(typeof sequence === "bigint" ? { n: String(sequence) } : { sequence }),
    ...(typeof place === "bigint" ? { rank: String(place) } : { partition: core.format(place) }),
  }),
  fileStem: (sequence) => (typeof sequence === "bigint" ? `n${sequence}` : sequence),
  csvRow: partitionRow,
  readTerm: (text) => core.readPartition(text),
  sequenceOf: BigInt,
  countOf: (sequence) => (typeof sequence === "bigint" ? core.count(sequence) : null),
  checkRank: core.checkRank,
  find,
  sceneAt,
  sceneOffPath,
  after: ({ sequence, rank, direction, step }) =>
    partitionPosition(sequence, rank + BigInt(direction), /** @type {Step} */ (step).to),
  isSame,
  sprint({ sequence, rank, partition: from }, most) {
    const { partition, steps } = core.sprint(sequence, from, most, SPRINT_MS, performance);
    return partitionPosition(sequence, rank + BigInt(steps), partition);
  },
  moveTo,
  // All three sequences are one path, so the rank carries over. If B(n) is too short, n is raised.
  carried({ sequence: source, rank, partition }, wanted) {
    const least = core.carry(partition, source, "even").sum;
    const sequence = typeof wanted === "bigint" && wanted < least ? least : wanted;
    return partitionPosition(sequence, rank, core.carry(partition, source, sequence));
  },
  words: PARTITION_WORDS,
};
