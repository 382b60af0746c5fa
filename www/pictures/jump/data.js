import { jumpRows } from "../../text/jump.js";
import { followWorking } from "../trail/data.js";
import { drawJump } from "./draw.js";

/** @type {import("../picture.js").Picture<import("../../paths/partition-scene.js").Scene, { findsRank?: boolean }>} */
export const jump = {
  title: "Jump",
  open(onReady, memory = {}) {
    const run = () => (memory.findsRank = !memory.findsRank);
    const follow = followWorking(onReady, "the rank", (working, { sequence, partition }, frame) =>
      drawJump({ rows: jumpRows(working), lowest: Number(sequence !== "all"), partition, ...memory }, frame),
    );
    return (scene) => ({
      draw: follow(scene),
      actions: [{ label: memory.findsRank ? "Go from rank to partition" : "Go from partition to rank", run }],
    });
  },
};
