import "../../element/index.js";
import { byId, startPage } from "../page.js";
import { setUpBits } from "./bits.js";
import { setUpConstruction, setUpCounting, setUpJump, setUpSequences } from "./figures.js";
import { setUpPuzzle } from "./puzzle.js";

startPage(() => {
  setUpBits(byId("bits"));
  setUpCounting(byId("counting"));
  setUpPuzzle(byId("maze"));
  setUpConstruction(byId("construction"));
  setUpSequences(byId("sequences"), byId("endless"));
  setUpJump(byId("trail"), byId("rank-form"));
  // The figures have pushed the sections down since the browser scrolled to one.
  requestAnimationFrame(() => document.querySelector(":target")?.scrollIntoView());
});
