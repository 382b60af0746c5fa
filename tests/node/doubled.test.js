// In B/2 the columns work on the doubled partition, and must say so.
import assert from "node:assert/strict";
import { test } from "node:test";
import { gridOf } from "../../www/export/sheets.js";
import { aloud } from "../../www/text/markup.js";
import { figureAt, shared } from "../support/figure.js";

const VIEWS = ["columns&stage=8", "construction", "trail", "jump"];
const textsOf = (link) =>
  gridOf(shared(figureAt(link), { format: "svg" }).order)
    .layers.flatMap(({ shapes }) => shapes.flatMap(({ text }) => text ?? []))
    .map(aloud);

test("each picture of the doubled partition says so, even with no words around it", () => {
  for (const views of VIEWS)
    for (const look of ["", "&plain"]) {
      const note = "Every block is doubled here: 2 + 1 becomes 4 + 2.";
      assert.ok(textsOf(`sequence=all&rank=5&views=${views}${look}`).includes(note), views + look);
      assert.doesNotMatch(textsOf(`sequence=even&rank=5&views=${views}${look}`).join(), /doubled here/);
    }
  assert.doesNotMatch(textsOf("sequence=all&rank=5&views=columns&stage=3").join(), /doubled here/);
});

test("the title of stage 8 names the figure's own partition", () => {
  const { display, player } = figureAt("sequence=all&rank=5&views=columns&stage=8");
  assert.equal(aloud(display.describe(player.scene).title), "8. The rank of 2 + 1 is 5 (shown doubled)");
});
