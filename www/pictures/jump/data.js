import { jumpRows } from "../../text/jump.js";
import { followWorking } from "../trail/data.js";
import { drawJump } from "./draw.js";

/** @type {import("../picture.js").Picture} */
export const jump = {
  title: "Jump",
  open(onReady) {
    let findsRank = false;
    const run = () => (findsRank = !findsRank);
    const follow = followWorking(onReady, "the rank", (working, { sequence, partition }, frame) =>
      drawJump({ rows: jumpRows(working), lowest: Number(sequence !== "all"), partition, findsRank }, frame),
    );
    return (scene) => ({
      draw: follow(scene),
      actions: [{ label: findsRank ? "Go from rank to partition" : "Go from partition to rank", run }],
    });
  },
};
