import assert from "node:assert/strict";
import { test } from "node:test";
import { format, unrank } from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { placeSettings } from "../../www/paths/names.js";
import { partitions } from "../../www/paths/partitions.js";
import { bits } from "../../www/paths/bits.js";
import { readLink, writeLink } from "../../www/player/link.js";
import { Playback } from "../../www/player/playback.js";
import { Player } from "../../www/player/player.js";
import { isWhole, routeOf } from "../../www/player/route.js";
import { readRoute, readSpeed, readStart } from "../../www/player/settings.js";

await load();

function playing(route, speed, loop = false) {
  const playback = Object.assign(new Playback(new Player(route.path)), { speed, loop });
  playback.player.goTo(route.first, route);
  playback.play();
  return playback;
}

function ranksOver(playback, frames) {
  return Array.from({ length: frames }, () => {
    playback.tick(20);
    return playback.player.scene.rank;
  });
}

test("play keeps to its speed, and the partition keeps to the rank", () => {
  for (const speed of [1, 4, 30, 1000]) {
    const playback = playing(routeOf(partitions, "all"), speed);
    assert.equal(ranksOver(playback, 500).at(-1), BigInt(1 + 10 * speed));
    assert.deepEqual(playback.player.scene.partition, unrank("all", playback.player.scene.rank));
  }
});

test("play stops at the end, or loops within its bounds", () => {
  for (const speed of [4, 1000, Infinity]) {
    const once = playing(routeOf(partitions, 16n), speed);
    assert.equal(ranksOver(once, 600).at(-1), 36n);
    assert.equal(once.playing, false);
  }
  const seen = ranksOver(playing(routeOf(partitions, 16n, { from: 5n, to: 7n }), 4, true), 85);
  assert.deepEqual(
    seen.filter((rank, index) => rank !== seen[index - 1]),
    [5n, 6n, 7n, 5n, 6n, 7n, 5n],
  );
});

test("fast play stops on the last rank of its bounds", () => {
  for (const speed of [30, 1000, Infinity]) {
    const playback = playing(routeOf(partitions, 16n, { from: 5n, to: 20n }), speed);
    const ranks = ranksOver(playback, 100);
    assert.deepEqual([ranks.filter((rank) => rank > 20n), ranks.at(-1)], [[], 20n]);
    assert.deepEqual(playback.player.scene.partition, unrank(16n, 20n));
    assert.equal(playback.playing, false);
  }
});

test("the binary code plays the same way, to its very last position", () => {
  for (const speed of [4, 1000, Infinity]) {
    const playback = playing(routeOf(bits, 64, { from: 2n ** 64n - 20n }), speed);
    assert.equal(ranksOver(playback, 300).at(-1), 2n ** 64n - 1n);
    assert.deepEqual([playback.player.scene.word, playback.playing], ["1".padEnd(64, "0"), false]);
  }
});

test("a route is whole only if neither bound cuts it short", () => {
  for (const [sequence, bounds, expected] of [
    [16n, {}, true],
    [16n, { from: 1n, to: 36n }, true],
    [16n, { from: 2n }, false],
    [16n, { to: 35n }, false],
    ["even", {}, true],
    ["even", { from: 2n }, false],
    ["even", { to: 36n }, false],
  ]) {
    assert.equal(
      isWhole(routeOf(partitions, sequence, bounds)),
      expected,
      `${sequence}, ${Object.entries(bounds)}`,
    );
  }
});

test("a term of another sequence is not allowed, and is no error", () => {
  const player = new Player(partitions);
  player.goTo(1n, routeOf(partitions, 16n, { to: 30n }));
  assert.deepEqual(
    [unrank(16n, 9n), unrank(16n, 31n), unrank(100n, 5000n)].map((term) => player.allows(term)),
    [true, false, false],
  );
});

test("a loop rests as long at its end as at its start", () => {
  for (const to of [22n, 24n]) {
    const playback = playing(routeOf(partitions, 16n, { from: 21n, to }), 1, true);
    const resting = { 21: 0, [to]: 0 };
    for (let frame = 0; frame < 5000; frame++) {
      playback.tick(20);
      if (playback.shown.t <= 0) resting[playback.shown.position.rank]++;
    }
    assert.ok(Math.abs(resting[21] - resting[to]) < 0.1 * resting[21], JSON.stringify(resting));
  }
});

test("in fast play, pictures change less than three times a second, and the rate is measured", () => {
  const playback = playing(routeOf(partitions, "even"), 1000);
  const scenes = Array.from({ length: 500 }, () => (playback.tick(20), playback.shown.scene));
  assert.ok(new Set(scenes).size <= 26);
  assert.equal(playback.rate, 1000);
});

test("the newest jump wins, and a step waits for a jump", async () => {
  const player = new Player(partitions);
  const jumps = [10n ** 400n, 10n ** 300n].map((rank) => player.goTo(rank, routeOf(partitions, "even")));
  assert.deepEqual(await Promise.all(jumps), [false, true]);
  player.goTo(10n ** 500n);
  player.step(1);
  const seen = new Set();
  player.watch(() => seen.add(player.scene.rank));
  await player.settled();
  assert.deepEqual([...seen], [10n ** 300n, 10n ** 500n + 1n]);
});

// People store links, so each of these must open the same way in every release.
test("links open where they always have", () => {
  const links = {
    "": [16n, 1n],
    "#n=16&rank=5": [16n, 5n],
    "?n=8&rank=3": [8n, 3n],
    "?n=8&rank=9#sequence=all": ["all", 1n],
    "?utm_source=x#n=8&amp;rank=2": [8n, 2n],
    "#sequence=even&n=4&rank=1E+09": ["even", 10n ** 9n],
    "#sequence=even&rank=1+000": ["even", 1000n],
    "#partition=8+8+4": [20n, "8^2 4"],
    "#partition=8%5E2%204&rank=2": [20n, 2n],
    "#n=24&partition=8²": [24n, "8^2"],
    "#n%3D8%26rank%253D2": [8n, 2n],
    "#from=3&to=9&autoplay&loop": [16n, 3n],
  };
  for (const [link, expected] of Object.entries(links)) {
    const settings = readLink(new URL(link, "http://localhost"), [placeSettings(partitions.names)]);
    const route = readRoute(partitions, partitions.readSequence(settings), settings);
    const place = readStart(partitions, settings) ?? route.first;
    assert.deepEqual([route.sequence, typeof place === "bigint" ? place : format(place)], expected, link);
  }
});

test("a link cut from a sentence means what it meant", () => {
  const read = (link) => readLink(new URL(link, "http://localhost"));
  const ends = [...".,;:!?)]>*_'\"”。/\u200b", ").", '".', "**", "%20"];
  for (const link of ["#seed=7&kind=gray", "?n=8&rank=3", "#loop", "#autoplay=off", "#partition=(8,4)"])
    for (const end of ends) assert.deepEqual(read(link + end), read(link), link + end);
  assert.deepEqual(read("#n=8&amp;amp;rank=3?utm_source=x"), { n: "8", rank: "3", utm_source: "x" });
  for (const kept of ["[8,4]", "8^{2}", "'8'", "12...", "12…"])
    assert.equal(read(`#partition=${kept}`).partition, kept);
  assert.equal(read("#seed=Go!").seed, "Go!");
});

test("any text survives a link", () => {
  const settings = { seed: "a&b=<c> #1e+5 &amp; 100% 2e 3", loop: "" };
  assert.deepEqual(readLink(new URL(writeLink(settings), "http://localhost")), settings);
});

test("speeds", () => {
  assert.deepEqual(["2", "0,5", "1e6", "max"].map(readSpeed), [2, 0.5, 1e6, Infinity]);
  for (const text of ["0", "-1", "fast", "1,000"]) assert.throws(() => readSpeed(text), { code: "range" });
});
