// The five pictures that the element's `views` can name.
import { drawBlocks } from "../views/blocks/blocks.js";
import { drawRules } from "../views/rules.js";
import { carpet } from "./carpet.js";
import { choosing } from "./figure.js";
import { graph } from "./graph.js";
import { ribbon } from "./ribbon.js";

/** @type {Record<string, import("./figure.js").Figure>} */
export const VIEWS = {
  blocks: {
    title: "Blocks",
    follows: "time",
    prepare: (scene) => (frame) => choosing(drawBlocks(scene, frame), (stack) => ({ stack })),
  },
  ribbon,
  rules: { title: "Rules", follows: "move", prepare: (scene) => (frame) => drawRules(scene, frame) },
  carpet,
  graph,
};

export const DEFAULT_VIEWS = ["blocks", "rules"];
