import "../../element/index.js";
import { nextFrame } from "../../dom/breathe.js";
import { byId, startPage } from "../page.js";
import { setUpCollecting } from "./collect.js";
import { setUpConverter } from "./convert.js";
import { setUpCube } from "./cube.js";
import { setUpDial } from "./dial.js";
import { setUpJump } from "./jump.js";
import { setUpMirror } from "./mirror.js";
import { setUpOneRule } from "./one-rule.js";
import { setUpPredicting } from "./predicting.js";
import { makePresentable } from "./present.js";
import { setUpPuzzle } from "./puzzle.js";
import { setUpReflection } from "./reflection.js";

/** @import { Clicker } from "./parts.js" */

/** @type {Record<string, (stage: HTMLElement) => Clicker | Promise<Clicker>>} */
const FIGURES = {
  dial: setUpDial,
  reflecting: setUpMirror,
  converter: setUpConverter,
  corners: setUpCube,
  headings: setUpOneRule,
  counting: setUpCollecting,
  maze: setUpPuzzle,
  seams: setUpReflection,
  arrows: setUpPredicting,
  trail: setUpJump,
};

startPage(async () => {
  for (const [id, setUp] of Object.entries(FIGURES)) {
    await nextFrame();
    const figure = byId(id);
    makePresentable(figure, await setUp(/** @type {HTMLElement} */ (figure.querySelector(".stage"))));
  }
  // The figures have pushed the sections down since the browser scrolled to one.
  requestAnimationFrame(() => document.querySelector(":target")?.scrollIntoView());
});
