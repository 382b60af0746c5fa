// The Towers of Hanoi: what is drawn and said, and what comes of moving a disc.
import assert from "node:assert/strict";
import { test } from "node:test";
import { styled } from "../../www/paths/path.js";
import { openPicture } from "../../www/pictures/picture.js";
import { dragDisc, menuOfPegs } from "../../www/session/disc-input.js";
import { currentVerdict } from "../../www/session/session.js";
import { aloud } from "../../www/text/markup.js";
import { figureAt } from "../support/figure.js";

const hanoiAt = (link) => figureAt(`views=hanoi&${link}`);
const plain = ({ words }) => aloud(words).replaceAll("\u00a0", " ");
function drawn({ display, playback }, frame) {
  const [{ picture, memory }] = display.members;
  const { scene, t } = playback.shown;
  return openPicture(
    picture,
    undefined,
    memory,
  )(styled(scene, display, "moving")).draw({ width: 600, t, ...frame });
}
const discsOf = ({ shapes, moving }) =>
  [...shapes, ...moving]
    .filter(({ name }) => name === "disc" || name === "moving")
    .map(({ x, y, w, h, fill }) => ({ fill, x: Math.round(x + w / 2), y: Math.round(y), w, h }))
    .sort((one, other) => one.w - other.w);
const solution = (discs, [from, spare, to]) =>
  discs === 0
    ? []
    : [...solution(discs - 1, [from, to, spare]), [from, to], ...solution(discs - 1, [spare, from, to])];

function carry(figure, from, to) {
  const drag = dragDisc(figure, { peg: from, pitch: 200, start: { x: 0, y: 0 } }, () => {});
  drag.move({ x: 200 * (to - from), y: -30 });
  return drag;
}

test("dragging solves the puzzle as the recursion does, and undoes it", () => {
  for (const discs of [1, 2, 3, 4, 5]) {
    const figure = hanoiAt(`bits=${discs}`);
    const moves = solution(discs, [0, 1, 2]);
    for (const [index, [from, to]] of moves.entries()) {
      const said = plain(figure.display.describe(figure.player.scene));
      assert.match(said, new RegExp(`${index % 2 ? "tock" : "tick"}: .* ${"ABC"[from]} → ${"ABC"[to]}`));
      carry(figure, from, to).end(false);
      assert.equal(figure.player.scene.rank, BigInt(index + 1));
    }
    for (const [from, to] of moves.toReversed()) carry(figure, to, from).end(false);
    assert.equal(figure.player.scene.rank, 0n);
  }
});

test("a refused disc follows the pointer, and then goes home with the reason", () => {
  for (const [link, from, to, reason] of [
    ["position=1", 0, 2, /never lie on a smaller/],
    ["position=0", 0, 1, /Legal, but off the path/],
    ["position=1", 2, 1, /Legal, but off the path/],
    ["position=1&predict", 2, 0, /leads back/],
    ["position=1&from=1", 2, 0, /outside this stretch/],
  ]) {
    const figure = hanoiAt(`bits=3&${link}`);
    const [{ rank }, before] = [figure.player.scene, discsOf(drawn(figure))];
    const drag = carry(figure, from, to);
    assert.ok(
      discsOf(drawn(figure)).some(({ x, y }) => x === 100 + 200 * to && y < 10),
      link,
    );
    drag.end(false);
    figure.timers.run(2000);
    assert.match(plain(currentVerdict(figure)), reason);
    assert.deepEqual([figure.player.scene.rank, discsOf(drawn(figure))], [rank, before]);

    figure.verdict = undefined;
    menuOfPegs(figure, from)
      .find(({ label }) => label.endsWith("ABC"[to]))
      .action();
    assert.match(plain(currentVerdict(figure)), reason);
  }
});

test("a disc goes up, across and down to its next place, either way, and the height stays", () => {
  for (const link of ["bits=4&position=6", "bits=4&position=7", `bits=64&position=${2n ** 63n}`])
    for (const direction of [1, -1]) {
      const figure = hanoiAt(link);
      figure.player.step(direction);
      const frames = [0, 0.25, 0.5, 0.75, 1].map((t) => drawn(figure, { t }));
      const places = frames.map(discsOf);
      const index = places[0].findIndex(({ x }, disc) => x !== places[4][disc].x);
      const [start, up, across, down, end] = places.map((discs) => discs[index]);
      assert.deepEqual([up.x, across.x, down.x], [start.x, (start.x + end.x) / 2, end.x]);
      assert.ok(across.y < Math.min(start.y, end.y));
      figure.player.skipReplay();
      assert.deepEqual(places[4], discsOf(drawn(figure)));
      assert.equal(new Set([...frames, drawn(figure)].map(({ height }) => height)).size, 1);
    }
});

test("going back, the sentence says that a tick does not undo itself", () => {
  const { player, display } = hanoiAt("bits=3&position=1");
  player.step(-1);
  assert.match(plain(display.describe(player.replay.scene)), /^Back, by tick: .*not undo itself.*C → A/);
});
