// When pictures are drawn, on a clock that the test moves.
import assert from "node:assert/strict";
import { test } from "node:test";
import { cuesFor } from "../../www/player/cue.js";
import { refresh } from "../../www/session/session.js";
import { figureAt, FRAME_MS } from "../support/figure.js";

/**
 * A picture that records its paints. With `sprites`, the browser plays a whole timeline by itself.
 * Each paint takes `cost` milliseconds.
 */
function addPicture({ playback, clock, timers }, { sprites, cost = 0, isSeen = true, ...kind } = {}) {
  const removal = new AbortController();
  const picture = { paints: [], isSeen, isWaiting: false, remove: () => removal.abort() };
  const isOnScreen = () => picture.isSeen;
  picture.view = {
    isOnScreen,
    isAnimated: kind.follows === "time",
    cue: cuesFor(playback, kind, isOnScreen),
    paint(cue) {
      picture.paints.push({ ...cue, rank: Number(cue.scene.rank), at: timers.time });
      picture.rank = Number(cue.scene.rank);
      timers.time += cost;
      return sprites && cue.timeline ? Infinity : 0;
    },
    markWaiting: (isWaiting) => (picture.isWaiting = isWaiting),
  };
  clock.add(picture.view, removal.signal);
  return picture;
}
const rankOf = ({ player }) => Number(player.scene.rank);
function playing(speed, link = "sequence=even", options = undefined) {
  const figure = figureAt(link, options);
  figure.playback.speed = speed;
  figure.playback.play();
  return figure;
}
const ANIMATED = { follows: "time" };
const SPRITES = { ...ANIMATED, sprites: true };

test("at rest nothing is drawn again, and no timer runs", () => {
  const figure = figureAt("rank=5");
  const picture = addPicture(figure, ANIMATED);
  figure.player.notify();
  figure.timers.run(5000);
  assert.deepEqual([picture.paints.length, picture.rank, figure.timers.pending.size], [1, 5, 0]);
});

test("a move is drawn in every frame, lands after a second, settles, and then all is still", () => {
  const figure = figureAt("rank=5");
  const [animated, ofMove, ofPosition] = [ANIMATED, { follows: "move" }, {}].map((kind) =>
    addPicture(figure, kind),
  );
  figure.player.step(1);
  figure.timers.run(5000);
  const moving = animated.paints.filter(({ rank, t }) => rank === 5 && t > 0);
  assert.ok(moving.length >= 48 && moving.every(({ t, at }) => Math.abs(t - (at - FRAME_MS) / 1000) < 1e-9));
  const settling = animated.paints.filter(({ t }) => t < 0);
  assert.deepEqual(
    [settling[0].rank, settling[0].t, settling.length <= 19, settling.length >= 17],
    [6, -1, true, true],
  );
  assert.deepEqual([animated.rank, animated.paints.at(-1).t, figure.timers.pending.size], [6, 0, 0]);
  for (const { paints } of [ofMove, ofPosition])
    assert.deepEqual(
      paints.map(({ rank, t, timeline, at }) => [rank, t, timeline, at]),
      [
        [5, 0, undefined, 0],
        [6, 0, undefined, settling[0].at],
      ],
    );
});

test("while the browser plays the moves, a step costs one paint and hardly a frame, and the pace holds", () => {
  for (const speed of [0.5, 1, 4]) {
    const figure = playing(speed);
    const picture = addPicture(figure, SPRITES);
    figure.timers.run(20_000 / speed);
    assert.equal(rankOf(figure), 21);
    assert.ok(
      picture.paints.length <= 23 && figure.timers.frames < 5,
      `${picture.paints.length}, ${figure.timers.frames}`,
    );
    assert.deepEqual(
      [...new Set(picture.paints.map(({ rank }) => rank))],
      Array.from({ length: 20 + Number(picture.rank > 20) }, (_, index) => index + 1),
    );
  }
});

test("a picture that needs every frame gets them only while it is on screen and a move plays", () => {
  const figure = playing(0.1);
  const picture = addPicture(figure, ANIMATED);
  figure.timers.run(2900);
  assert.ok(figure.timers.frames < 3);
  figure.timers.run(1100);
  assert.ok(picture.paints.length > 45);
  picture.isSeen = false;
  const [frames, paints] = [figure.timers.frames, picture.paints.length];
  figure.timers.run(2000);
  assert.deepEqual(
    [figure.timers.frames - frames < 3, picture.paints.length, picture.isWaiting],
    [true, paints, true],
  );
});

test("off screen a figure stops, and it goes on from there when it is seen again", () => {
  let isSeen = true;
  const figure = playing(1, "sequence=even", { isOnScreen: () => isSeen });
  figure.timers.run(2500);
  isSeen = false;
  figure.player.notify();
  assert.deepEqual([figure.player.replay, figure.timers.pending.size], [null, 0]);
  figure.timers.run(500);
  isSeen = true;
  figure.player.notify();
  figure.timers.run(700);
  assert.equal(rankOf(figure), 4);
  figure.timers.run(400);
  assert.equal(rankOf(figure), 5);
});

test("a figure that has left the screen takes no step, even before anyone says so", () => {
  let isSeen = true;
  const figure = playing(1, "sequence=even", { isOnScreen: () => isSeen });
  figure.timers.run(100);
  isSeen = false;
  figure.timers.run(5000);
  assert.deepEqual([rankOf(figure), figure.timers.pending.size], [1, 0]);
});

test("play waits in a hidden tab, and while other figures start; a step by hand does not", () => {
  for (const cause of ["isHidden", "isHeld"]) {
    const figure = playing(1);
    figure.timers.run(FRAME_MS);
    figure.timers[cause] = true;
    figure.timers.run(30_000);
    assert.ok(rankOf(figure) <= (cause === "isHidden" ? 1 : 2), cause);
    figure.timers[cause] = false;
    figure.timers.run(2500);
    assert.equal(rankOf(figure), 4, cause);
  }
  const figure = figureAt();
  figure.timers.isHeld = true;
  figure.player.step(1);
  figure.timers.run(2000);
  assert.equal(figure.player.replay, null);
});

test("a very slow walk sets no timer that would overflow", () => {
  const figure = playing(1e-9);
  figure.timers.run(100);
  assert.deepEqual(
    [...figure.timers.pending].map(({ due }) => due > 1000 && due < 2 ** 31),
    [true],
  );
});

test("a new speed counts from when it is set", () => {
  const figure = playing(0.1);
  figure.timers.run(2000);
  figure.playback.speed = 100;
  figure.timers.run(100);
  assert.ok(rankOf(figure) >= 9 && rankOf(figure) <= 12, String(rankOf(figure)));
});

test("a step by hand during a sleep starts its move from the beginning", () => {
  const figure = figureAt();
  const picture = addPicture(figure, SPRITES);
  figure.player.step(1);
  figure.timers.run(800);
  figure.player.step(1);
  figure.timers.run(900);
  assert.deepEqual([picture.rank, figure.playback.shown.position.rank], [2, 2n]);
  figure.timers.run(200);
  assert.equal(picture.rank, 3);
});

test("a change of pace in mid-move gives the browser a new timeline", () => {
  const figure = figureAt();
  const picture = addPicture(figure, SPRITES);
  figure.player.step(1);
  figure.timers.run(520);
  figure.playback.speed = 0.35;
  const [{ from, milliseconds }] = picture.paints.at(-1).timeline;
  assert.deepEqual([from.toFixed(3), Math.round(milliseconds)], ["0.500", 1000]);
});

test("after a resize in mid-move, the browser plays on from where the move has got to", () => {
  const figure = figureAt();
  const picture = addPicture(figure, SPRITES);
  figure.player.step(1);
  figure.timers.run(500);
  figure.clock.redraw(picture.view);
  assert.equal(picture.paints.at(-1).timeline, undefined);
  figure.timers.run(FRAME_MS);
  const [{ from, milliseconds }] = picture.paints.at(-1).timeline;
  assert.deepEqual([from.toFixed(3), Math.round(milliseconds)], ["0.500", 500]);
});

test("pictures off screen wait while anything moves, and catch up a quarter of a second after", () => {
  const figure = figureAt();
  const hidden = [0, 1].map(() => addPicture(figure, { isSeen: false }));
  const states = () => hidden.map(({ rank, isWaiting }) => `${rank} ${isWaiting}`).join();
  figure.player.step(1);
  figure.timers.run(1550);
  assert.equal(states(), "1 true,1 true");
  figure.timers.run(150);
  assert.equal(states(), "2 false,2 false");

  figure.player.goTo(9n);
  figure.timers.run(200);
  figure.player.goTo(20n);
  figure.timers.run(200);
  assert.equal(states(), "2 true,2 true");
  figure.clock.drawAll();
  assert.equal(states(), "20 false,20 false");
  figure.timers.run(1000);
  assert.equal(hidden[0].paints.length, 3);
});

test("they also wait while a move is held", () => {
  const figure = figureAt();
  const hidden = addPicture(figure, { isSeen: false });
  figure.player.goTo(9n);
  figure.playback.hold(figure.player.scene.step);
  figure.playback.pull(0.4);
  figure.timers.run(2000);
  assert.equal(hidden.rank, 1);
});

test("slow pictures take turns, at least one in every two frames, and quick ones share a frame", () => {
  for (const [blocksCost, cost, expected] of [
    [0, 1, [0, 0, 0]],
    [0, 6, [0, 1, 2]],
    [6, 0, [1, 3, 5]],
  ]) {
    const figure = figureAt();
    const blocks = addPicture(figure, { ...ANIMATED, cost: blocksCost });
    const others = [0, 1, 2].map(() => addPicture(figure, { cost }));
    figure.player.step(1);
    figure.timers.run(2000);
    const frameOf = ({ paints }) => Math.floor(paints.find(({ rank }) => rank === 2).at / FRAME_MS);
    assert.deepEqual(
      others.map((picture) => frameOf(picture) - frameOf(blocks)),
      expected,
    );
  }
});

test("a jump is drawn at once, but a scrub draws only its last position in each frame", () => {
  const figure = figureAt();
  const picture = addPicture(figure, ANIMATED);
  figure.player.goTo(5n);
  for (const rank of [10n, 20n, 30n]) {
    figure.clock.scrub();
    figure.player.goTo(rank);
  }
  figure.timers.run(1000);
  assert.deepEqual([picture.paints.map(({ rank }) => rank), figure.timers.pending.size], [[1, 5, 30], 0]);
  figure.player.goTo(7n);
  assert.equal(picture.rank, 7);
});

test("a picture that is removed is never drawn again, and keeps nothing running", () => {
  const figure = figureAt("", { isOnScreen: () => false });
  const picture = addPicture(figure);
  figure.playback.play();
  figure.player.goTo(9n);
  picture.remove();
  assert.equal(figure.timers.pending.size, 0);
  figure.clock.drawAll();
  figure.clock.redraw(picture.view);
  figure.player.goTo(20n);
  figure.timers.run(1000);
  assert.equal(picture.paints.length, 1);
});

test("a plain picture is still until the figure first moves, and then keeps room for moves", () => {
  const motionsAfter = (act) => {
    const figure = figureAt();
    const { paints } = addPicture(figure, { ...SPRITES, isPlain: true });
    act(figure);
    figure.timers.run(1500);
    return paints.map(({ motion }) => motion).filter((motion, index, all) => motion !== all[index - 1]);
  };
  assert.deepEqual(motionsAfter(refresh), ["still"]);
  assert.deepEqual(
    motionsAfter(({ player }) => player.goTo(9n)),
    ["still", "resting"],
  );
  assert.deepEqual(
    motionsAfter(({ player }) => player.step(1)),
    ["still", "moving", "resting"],
  );
  assert.deepEqual(
    motionsAfter(({ playback }) => playback.play()),
    ["still", "resting", "moving", "resting"],
  );
});

test("with reduced motion the blocks have landed at once, and a map's ring is at the new position", () => {
  const figure = figureAt();
  figure.playback.prefersReducedMotion = () => true;
  const pictures = [ANIMATED, { ...ANIMATED, isScrubbable: true }, {}].map((kind) =>
    addPicture(figure, kind),
  );
  figure.player.step(1);
  figure.timers.run(100);
  assert.deepEqual(
    pictures.map(({ rank, paints }) => [rank, paints.at(-1).t]),
    [
      [1, 1],
      [2, 0],
      [2, 0],
    ],
  );
  figure.timers.run(2000);
  assert.ok(pictures[0].rank === 2 && pictures[0].paints.every(({ t, timeline }) => t >= 0 && !timeline));
});
