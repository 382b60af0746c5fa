import { toNumber } from "../../api/arguments.js";
import { Partition, toPartition } from "../../api/partition.js";
import { partitions } from "../../paths/partitions.js";
import { sumLine } from "../card/sum-line.js";
import { FigureElement, SCENE, WRITE } from "./figure-element.js";
import { reflectAttributes } from "./properties.js";

/** `<gray-partitions>`: the Gray path on binary partitions. */
export class GrayPartitionsElement extends FigureElement {
  static observedAttributes = reflectAttributes(this, partitions.names);

  constructor() {
    super({
      path: partitions,
      headline: sumLine,
      detailOf: ({ rank, partition }) => ({ rank, partition: toPartition(partition) }),
    });
  }

  /**
   * The current rank; undefined until the element is ready.
   * @returns {bigint | undefined}
   */
  get rank() {
    return this[SCENE]?.rank;
  }

  /** @param {import("../../api/arguments.js").NumberLike | null | undefined} rank */
  set rank(rank) {
    this[WRITE]("rank", rank, toNumber);
  }

  /**
   * The current partition; undefined until the element is ready.
   * @returns {Partition | undefined}
   */
  get partition() {
    return this[SCENE] && toPartition(this[SCENE].partition);
  }

  /** @param {import("../../api/partition.js").PartitionLike | null | undefined} partition */
  set partition(partition) {
    this[WRITE]("partition", partition, Partition.from);
  }
}
