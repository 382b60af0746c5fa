// When pictures are drawn, on a clock that the test moves.
import assert from "node:assert/strict";
import { test } from "node:test";
import { cuesFor } from "../../www/player/cue.js";
import { figureAt, FRAME_MS } from "../support/figure.js";

/** A picture that records its paints. */
function addPicture({ playback, clock, timers }, { isSeen = true, ...kind } = {}) {
  const removal = new AbortController();
  const picture = { paints: [], isSeen, isWaiting: false, remove: () => removal.abort() };
  picture.view = {
    isOnScreen: () => picture.isSeen,
    cue: cuesFor(playback, kind),
    paint(cue) {
      picture.paints.push({ ...cue, rank: Number(cue.scene.rank), at: timers.time });
      picture.rank = Number(cue.scene.rank);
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

test("at rest nothing is drawn again, and no timer runs", () => {
  const figure = figureAt("rank=5");
  const picture = addPicture(figure, ANIMATED);
  figure.player.notify();
  figure.timers.run(5000);
  assert.deepEqual([picture.paints.length, picture.rank, figure.timers.pending.size], [1, 5, 0]);
});

test("a move is drawn in every frame, lands after a second, and then all is still", () => {
  const figure = figureAt("rank=5");
  const [animated, ofMove, ofPosition] = [ANIMATED, { follows: "move" }, {}].map((kind) =>
    addPicture(figure, kind),
  );
  figure.player.step(1);
  figure.timers.run(5000);
  const moving = animated.paints.filter(({ rank, t }) => rank === 5 && t > 0);
  assert.ok(moving.length >= 48 && moving.every(({ t, at }) => Math.abs(t - (at - FRAME_MS) / 1000) < 1e-9));
  const landing = animated.paints.find(({ rank }) => rank === 6).at;
  assert.ok(Math.abs(landing - FRAME_MS - 1000) <= FRAME_MS);
  assert.deepEqual([animated.rank, animated.paints.at(-1).t, figure.timers.pending.size], [6, 0, 0]);
  for (const { paints } of [ofMove, ofPosition])
    assert.deepEqual(
      paints.map(({ rank, t, at }) => [rank, t, at]),
      [
        [5, 0, 0],
        [6, 0, landing],
      ],
    );
});

test("play keeps its pace, and every position is drawn", () => {
  for (const speed of [0.5, 1, 4]) {
    const figure = playing(speed);
    const picture = addPicture(figure, ANIMATED);
    figure.timers.run(20_000 / speed);
    assert.equal(rankOf(figure), 21);
    assert.deepEqual(
      [...new Set(picture.paints.map(({ rank }) => rank))],
      Array.from({ length: 20 + Number(picture.rank > 20) }, (_, index) => index + 1),
    );
  }
});

test("a picture is drawn in each frame of a move, but not between moves, nor off screen", () => {
  const figure = playing(0.1);
  const picture = addPicture(figure, ANIMATED);
  figure.timers.run(2900);
  assert.equal(picture.paints.length, 1);
  figure.timers.run(1100);
  assert.ok(picture.paints.length > 45);
  picture.isSeen = false;
  const paints = picture.paints.length;
  figure.timers.run(2000);
  assert.deepEqual([picture.paints.length, picture.isWaiting], [paints, true]);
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

test("play waits in a hidden tab", () => {
  const figure = playing(1);
  figure.timers.run(FRAME_MS);
  figure.timers.isHidden = true;
  figure.timers.run(30_000);
  assert.equal(rankOf(figure), 1);
  figure.timers.isHidden = false;
  figure.timers.run(2500);
  assert.equal(rankOf(figure), 4);
});

test("a new speed counts from when it is set", () => {
  const figure = playing(0.1);
  figure.timers.run(2000);
  figure.playback.speed = 100;
  figure.timers.run(100);
  assert.ok(rankOf(figure) >= 9 && rankOf(figure) <= 12, String(rankOf(figure)));
});

test("a step by hand in mid-move starts its move from the beginning", () => {
  const figure = figureAt();
  const picture = addPicture(figure, ANIMATED);
  figure.player.step(1);
  figure.timers.run(800);
  figure.player.step(1);
  figure.timers.run(900);
  assert.deepEqual([picture.rank, figure.playback.shown.position.rank], [2, 2n]);
  figure.timers.run(200);
  assert.equal(picture.rank, 3);
});

test("pictures off screen wait while anything moves, and catch up a quarter of a second after", () => {
  const figure = figureAt();
  const hidden = [0, 1].map(() => addPicture(figure, { isSeen: false }));
  const states = () => hidden.map(({ rank, isWaiting }) => `${rank} ${isWaiting}`).join();
  figure.player.step(1);
  figure.timers.run(1200);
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

test("a change of memory is drawn at once, even in mid-move, and leaves the scene alone", () => {
  const figure = figureAt();
  const picture = addPicture(figure);
  figure.player.step(1);
  figure.timers.run(500);
  const [{ scene }, paints] = [figure.player, picture.paints.length];
  figure.player.revise();
  assert.deepEqual([picture.paints.length, figure.player.scene === scene], [paints + 1, true]);
});

test("a jump is drawn at once, and needs no frame", () => {
  const figure = figureAt();
  const picture = addPicture(figure, ANIMATED);
  figure.player.goTo(5n);
  assert.deepEqual([picture.rank, figure.timers.pending.size], [5, 0]);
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
  assert.deepEqual(
    picture.paints.map(({ rank }) => rank),
    [1, 9],
  );
});

test("a plain picture is still until the figure first moves, and then keeps room for moves", () => {
  const motionsAfter = (act) => {
    const figure = figureAt();
    const { paints } = addPicture(figure, { ...ANIMATED, isPlain: true });
    act(figure);
    figure.timers.run(1500);
    return paints.map(({ motion }) => motion).filter((motion, index, all) => motion !== all[index - 1]);
  };
  assert.deepEqual(
    motionsAfter(({ player }) => player.revise()),
    ["still"],
  );
  assert.deepEqual(
    motionsAfter(({ player }) => player.goTo(9n)),
    ["still", "resting"],
  );
  assert.deepEqual(
    motionsAfter(({ player }) => player.step(1)),
    ["still", "resting", "moving", "resting"],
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
  assert.equal(pictures[0].rank, 2);
});
