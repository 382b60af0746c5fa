// However a figure is asked to move, it ends where it was last asked to be.
import assert from "node:assert/strict";
import { test } from "node:test";
import { legalMoves } from "../../www/core/core.js";
import { partitions } from "../../www/paths/partitions.js";
import { routeOf } from "../../www/player/route.js";
import { readFlag, readSpeed, writePlace, writeSpeed } from "../../www/player/settings.js";
import { askedStart, place } from "../../www/session/placing.js";
import { figureAt } from "../support/figure.js";

const FAR = 10n ** 250n;

/**
 * Applies changes tick by tick, as a tag does. A name with a dot before it is a property, and a
 * function acts on the player. Gives the sequence, the rank, the bounds and any message.
 */
async function outcome(...ticks) {
  const { player } = figureAt();
  let [attributes, start, error] = [{}, {}, undefined];
  for (const tick of ticks) {
    if (typeof tick === "function") {
      tick(player);
      continue;
    }
    const changes = { attributes: new Set(), properties: {} };
    for (const [name, value] of Object.entries(tick)) {
      if (name.startsWith(".")) changes.properties[name.slice(1)] = value?.toString();
      else changes.attributes.add(name) && (attributes = { ...attributes, [name]: value?.toString() });
    }
    start = askedStart(player.path.names, start, attributes, changes);
    place(player, { ...attributes, ...start }, changes, (problem) => (error = problem?.message));
  }
  await player.settled();
  await new Promise(setImmediate);
  const { n, sequence, rank, from = "", to = "" } = writePlace(player.route, player.scene.rank);
  return `${n ?? sequence} at ${rank}${from || to ? ` in ${from}..${to}` : ""}${error ? `: ${error}` : ""}`;
}
const step = (player) => player.step(1);

test("attributes and properties name a place, and the latest wins", async () => {
  for (const [ticks, expected] of [
    [[{ n: 9, rank: 5 }], "9 at 5"],
    [[{ partition: "8 4" }], "12 at 19"],
    [[{ n: 8, rank: 2, partition: "8" }], "8 at 2"],
    [[{ n: 16, rank: 2 }, { ".partition": "8 8" }], "16 at 35"],
    [[{ rank: 2 }, { ".partition": "8 4" }], "12 at 19"],
    [[{ n: 16 }, { ".partition": "8 4" }], "16 at 19"],
    [[{ ".rank": 3, ".partition": "8 4" }], "12 at 3"],
    [[{ rank: 21 }, step, { n: 32 }], "32 at 21"],
    [[{ rank: 2 }, { ".rank": 21 }, { n: 32 }], "32 at 21"],
    [[{ rank: 2 }, { ".rank": 21 }, { ".rank": null }, { n: 32 }], "32 at 2"],
    [[{ n: 16, partition: "8" }, { ".partition": "4" }, { ".partition": null, n: 32 }], "32 at 10"],
    [[{ ".rank": 21 }, { partition: "8" }], "8 at 10"],
    [[{ rank: 5 }, step, { speed: 2, ".rank": null }], "16 at 6"],
    [[{ rank: 30 }, { n: 8 }], "8 at 1"],
    [[{ rank: 5 }, step, { to: 20 }], "16 at 6 in ..20"],
    [[{ rank: 30 }, { to: 20 }], "16 at 20 in ..20"],
    [[{ from: 10, to: 10 }], "16 at 10 in 10..10"],
    [[{ from: 10 }, { ".rank": 12 }], "16 at 12 in 10.."],
  ])
    assert.equal(await outcome(...ticks), expected, JSON.stringify(ticks));
});

test("a bad value is reported, takes no good one with it, and is forgotten at the next request", async () => {
  for (const [ticks, expected] of [
    [[{ n: 8, rank: 11 }], /^8 at 1: B\(8\) ends at rank 10/],
    [[{ rank: 5 }, { rank: 99 }], /^16 at 5: B\(16\) ends/],
    [[{ rank: 5 }, { rank: 99 }, { rank: 6 }], /^16 at 6$/],
    [[{ rank: 5 }, { rank: 99 }, { speed: 2 }], /^16 at 5: /],
    [[{ rank: 9 }, { rank: 99, to: 7 }], /^16 at 7 in \.\.7: /],
    [[{ rank: 5 }, step, { n: "x" }], /^16 at 6: .*not a number/],
    [[{ n: "x", rank: 5 }], /^16 at 5: .*not a number/],
    [[{ n: "x", partition: "4 4" }], /^8 at 9: .*not a number/],
    [[{ n: "x", rank: 5, to: "y" }], /^16 at 5: “x”/],
    [[{ n: 8, rank: 4, to: 11 }], /^8 at 4: .*ends at rank 10/],
    [[{ from: 0 }], /^16 at 1: Ranks start at 1/],
    [[{ from: 9, to: 8 }], /^16 at 1: The last rank, “to”, comes before the first/],
    [[{ to: 5 }, { ".partition": "8 8" }], /: That is outside the ranks that “from” and “to” allow/],
    [[{ sequence: "even", to: 5, partition: "2^1e13" }], /^even at 1 in \.\.5: That is outside/],
  ])
    assert.match(await outcome(...ticks), expected, JSON.stringify(ticks));
});

test("during a long jump, a place replaces it, and a step, new bounds or a new sequence wait for it", async () => {
  const jump = { sequence: "even", rank: FAR };
  for (const [later, expected] of [
    [[step, step], `even at ${FAR + 2n}`],
    [[step, { ".rank": 86 }], "even at 86"],
    [[{ to: 50 }, (player) => player.step(-1)], "even at 49 in ..50"],
    [[(player) => player.carryTo("all")], `all at ${FAR}`],
    [[(player) => player.carryTo("all"), (player) => player.goTo(5n)], "all at 5"],
    [[{ to: 50 }, { ".rank": 7 }], "even at 7 in ..50"],
    [[step, (player) => player.cancelJump()], "16 at 1"],
  ])
    assert.equal(await outcome(jump, ...later), expected);
});

test("listeners hear a long jump begin, progress and end, and nothing once they have left", async () => {
  const { player } = figureAt();
  const [heard, leaving] = [[], new AbortController()];
  player.watchValues(
    () => [player.progress === null, player.route],
    () => heard.push(player.progress),
    leaving.signal,
  );
  player.goTo(FAR, routeOf(partitions, "even"));
  player.cancelJump();
  player.step(1);
  await player.goTo(FAR, routeOf(partitions, "even"));
  leaving.abort();
  player.goTo(1n, routeOf(partitions, 8n));
  assert.deepEqual(heard, [null, 0, null, 0, null]);
});

test("only a step is replayed, and asking again for the same place keeps it", () => {
  const { player } = figureAt("rank=21");
  const replayed = () => player.replay && [player.replay.scene.rank, player.replay.scene.direction];
  player.goTo(22n);
  player.goTo(22n, routeOf(partitions, 16n));
  assert.deepEqual(replayed(), [21n, 1]);
  player.goTo(21n);
  assert.deepEqual(replayed(), [22n, -1]);
  for (const [rank, route] of [
    [23n, player.route],
    [24n, routeOf(partitions, 16n, { from: 24n })],
    [25n, routeOf(partitions, 18n)],
  ]) {
    player.goTo(rank, route);
    assert.equal(replayed(), null);
  }
});

test("bounds allow just the moves that stay within them, and none that only a long search could place", () => {
  const allowed = (link) => {
    const { player } = figureAt(link);
    const moves = legalMoves(player.scene.sequence, player.scene.partition);
    return [moves.filter(({ to }) => player.allows(to)).length, moves.length];
  };
  assert.deepEqual(allowed("rank=21"), [4, 4]);
  assert.deepEqual(allowed("rank=21&from=21&to=22"), [1, 4]);
  assert.deepEqual(allowed("rank=21&from=20&to=24"), [3, 4]);
  assert.equal(allowed("sequence=even&rank=1e190&from=2")[0] >= 2, true);
  assert.deepEqual(allowed("n=1e13&rank=21"), [4, 4]);
  assert.deepEqual(allowed("n=1e13&rank=21&from=20&to=22")[0], 2);
});

test("predicting hides every next step until it is revealed, and none at the end", () => {
  const { player } = figureAt("rank=35");
  const state = () => [player.scene.isConcealed, player.scene.hidesAhead, player.scene.move !== null].join();
  assert.deepEqual([state(), player.reveal()], ["false,false,true", false]);
  player.conceal(true);
  assert.deepEqual([state(), player.reveal(), state()], ["true,true,false", true, "false,true,true"]);
  player.conceal(true);
  assert.equal(state(), "false,true,true");
  player.step(1);
  assert.equal(state(), "false,true,false");
});

test("flags and speeds read back as they are written", () => {
  assert.deepEqual(["", "yes", "10", "offer", "not off"].map(readFlag), Array(5).fill(true));
  assert.deepEqual([undefined, " Off ", "false", "0", "no"].map(readFlag), Array(5).fill(false));
  assert.deepEqual([0.7, 12.25, Infinity].map(writeSpeed), [undefined, "12.25", "max"]);
  assert.deepEqual([undefined, " max ", "12,25"].map(readSpeed), [0.7, Infinity, 12.25]);
  assert.throws(() => readSpeed("x"), /steps a second, or “max”/);
});
