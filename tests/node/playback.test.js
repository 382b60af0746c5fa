// What a playback shows: held moves, snapshots and print.
import assert from "node:assert/strict";
import { test } from "node:test";
import { legalMoves } from "../../www/core/core.js";
import { partitions } from "../../www/paths/partitions.js";
import { routeOf } from "../../www/player/route.js";
import { figureAt } from "../support/figure.js";

const shownOf = ({ shown }) => [Number(shown.scene.rank), Math.round(100 * shown.t) / 100];

test("play waits for a long jump", () => {
  const { playback, player } = figureAt();
  playback.play();
  player.goTo(10n ** 300n, routeOf(partitions, "even"));
  playback.tick(60_000);
  assert.equal(player.scene.rank, 1n);
  player.cancelJump();
});

test("a held move follows the hand, leaves the position alone, and springs back", () => {
  const { playback, player, timers } = figureAt("rank=21");
  const offPath = legalMoves(16n, player.scene.partition).find(({ kind }) => kind === "split");
  playback.hold(offPath);
  playback.pull(0.4);
  timers.run(1000);
  playback.tick(500);
  assert.deepEqual(
    [shownOf(playback), playback.shown.scene.move, playback.shown.scene.step],
    [[21, 0.4], offPath, null],
  );
  playback.letGo();
  timers.run(90);
  assert.deepEqual([playback.shown.t > 0.1, playback.shown.t < 0.3], [true, true]);
  timers.run(200);
  assert.deepEqual([playback.shown.scene, playback.needsTicks], [player.scene, false]);
});

test("a held move is dropped if the figure moves on, and with reduced motion it is back at once", () => {
  for (const interrupt of [
    ({ player }) => player.goTo(5n),
    ({ playback }) => (playback.prefersReducedMotion = () => true),
  ]) {
    const figure = figureAt("rank=21");
    figure.playback.hold(figure.player.scene.step);
    figure.playback.pull(0.4);
    interrupt(figure);
    assert.equal(figure.playback.shown.t, figure.player.scene.rank === 5n ? 0 : 0.4);
    figure.playback.letGo();
    assert.deepEqual([figure.playback.shown.t, figure.playback.needsTicks], [0, false]);
  }
});

test("holding a move while predicting does not give away whether it is the step", () => {
  const { playback, player } = figureAt("rank=21&predict");
  const split = legalMoves(16n, player.scene.partition).find(({ kind }) => kind === "split");
  for (const move of [split, player.scene.step]) {
    playback.hold(move);
    assert.deepEqual([playback.shown.scene.isConcealed, playback.shown.scene.move], [true, move]);
  }
});

test("autoplay waits for as long as it is asked to, and for good if the reader prefers reduced motion", () => {
  const { playback, player } = figureAt();
  playback.speed = 1;
  playback.autoplay(600);
  playback.tick(880);
  assert.deepEqual([player.scene.rank, playback.isAutomatic], [1n, true]);
  playback.tick(40);
  assert.equal(player.scene.rank, 2n);
  playback.play();
  playback.autoplay();
  assert.deepEqual([playback.isAutomatic, playback.playing], [false, true]);

  const still = Object.assign(figureAt().playback, { prefersReducedMotion: () => true });
  still.autoplay();
  assert.deepEqual([still.isAutomatic, still.playing], [true, false]);
  still.toggle();
  assert.equal(still.playing, true);
  still.toggle();
  assert.equal(still.playing, false);
});

test("Play at the end starts again, with no move backward; and a walk that ends pauses with no more input", () => {
  const { playback, player, timers } = figureAt("from=21&to=22&rank=22");
  playback.play();
  assert.deepEqual([player.scene.rank, player.replay], [21n, null]);
  timers.run(600);
  assert.deepEqual([player.scene.rank, playback.playing], [22n, false]);
});

test("print shows a figure at rest, and a loop with its move marked, even at its end", () => {
  const { playback, player, timers } = figureAt("from=21&to=22");
  const printed = () => {
    playback.isPrinting = true;
    const { scene, t, position } = playback.shown;
    playback.isPrinting = false;
    return [scene.rank, position.rank, t > 0 && t < 0.001];
  };
  assert.deepEqual(printed(), [21n, 21n, false]);
  playback.loop = true;
  playback.play();
  for (let moment = 0; moment < 20; moment++, timers.run(300)) assert.deepEqual(printed(), [21n, 21n, true]);
  playback.pause();
  player.goTo(22n);
  assert.deepEqual(printed(), [22n, 22n, false]);
});

test("fast play shows snapshots with no move, which keep up, and pausing shows the position and drops the rate", () => {
  const { playback, player, timers } = figureAt("sequence=even&predict");
  playback.speed = 6;
  playback.play();
  assert.equal(playback.isFast, false);
  playback.speed = 100;
  timers.run(400);
  assert.equal(playback.rate, null);
  timers.run(1600);
  const { rank, step, move, isConcealed, isFast } = playback.shown.scene;
  assert.deepEqual(
    [step, move, isConcealed, isFast, Math.round(playback.rate)],
    [null, null, false, true, 100],
  );
  assert.ok(player.scene.rank - rank <= 42n);
  playback.pause();
  assert.deepEqual([playback.shown.scene, playback.rate], [player.scene, null]);
});

test("a picture's own change, and a code that grows, take their own time at any speed", () => {
  const { playback, player } = figureAt("bits=3");
  playback.speed = 4;
  player.revise(800);
  playback.tick(600);
  assert.deepEqual([playback.shown.t, playback.shown.scene.move], [0.75, null]);
  playback.tick(200);
  assert.equal(player.replay, null);
  player.carryTo(4);
  player.replayGrowth();
  playback.tick(1200);
  assert.deepEqual(
    [playback.shown.t, playback.shown.scene.isGrown, playback.shown.scene.move],
    [0.5, true, null],
  );
});
