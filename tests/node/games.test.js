// The pictures in which the reader makes the path.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fromParts } from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { partitions } from "../../www/paths/partitions.js";
import { displayOf } from "../../www/pictures/display.js";
import { literal, mergesOf, partsOf } from "../support/model.js";

await load();
const termOf = (parts) => fromParts(parts.map(BigInt));
const areJoined = (one, other) =>
  [
    [one, other],
    [other, one],
  ].some(([from, to]) => mergesOf(from).map(String).includes(String(to)));

/** A figure without a page. */
function figure(name, n) {
  const display = displayOf(partitions, { views: [name] });
  const [{ picture, memory }] = display.members;
  let scene;
  function go(place) {
    scene = partitions.sceneAt(partitions.find(BigInt(n), place).position);
    display.game?.follow(scene, memory);
  }
  const prepared = () => picture.open(undefined, memory)(scene);
  const words = () => display.describe(scene).words;
  go(1n);
  return {
    go,
    words,
    draw: () => prepared().draw({ width: 700, t: 0 }),
    here: () => partsOf(scene.partition),
    choose: (parts) => display.whyNot(scene, termOf(parts)) ?? (go(termOf(parts)), words()),
    press(command) {
      const place = display.game.placeFor(command, memory);
      if (place !== undefined) go(place);
    },
  };
}

test("the puzzle is won by every complete path, and calls no start of one a dead end", () => {
  const terms = literal(12);
  const paths = [[terms[0]]];
  for (const path of paths)
    paths.push(
      ...terms
        .filter((next) => !path.includes(next) && areJoined(path.at(-1), next))
        .map((next) => [...path, next]),
    );
  const complete = paths.filter((path) => path.length === 20);
  assert.ok(complete.length > 0);
  for (const path of complete) {
    const puzzle = figure("puzzle", 12);
    const said = path.slice(1).map(puzzle.choose);
    assert.equal(said.pop(), "Solved: all 20 partitions of 12, once each.");
    said.forEach((words, index) => assert.ok(words.startsWith(`${index + 2} of 20 visited.`), words));
  }
});

test("it refuses a jump and a second visit, finds a dead end, and its hints lead out of one", () => {
  const puzzle = figure("puzzle", 8);
  const eight = literal(8);
  assert.equal(puzzle.choose([8]), "No single merge or split leads from eight 1s to 8.");
  assert.match(
    [eight[1], eight[2], [2, 2, 2, 1, 1], [4, 2, 1, 1], [4, 2, 2]].map(puzzle.choose).at(-1),
    /^Dead end/,
  );
  assert.match(puzzle.choose(eight[1]), /^You have been to 2 \+ six 1s already/);
  puzzle.press("back");
  assert.deepEqual(puzzle.here(), [4, 2, 1, 1]);
  for (let hint = 0; hint < 12; hint++) puzzle.press("next");
  assert.match(puzzle.words(), /^Solved/);
  puzzle.press("first");
  assert.equal(puzzle.words(), "1 of 10 visited. You are at eight 1s.");
});

test("a screen reader hears plain words, and which partitions are joined", () => {
  const { targets } = figure("puzzle", 12).draw();
  assert.deepEqual([targets[0].label, targets[0].details], ["twelve 1s, visited", "Joined to 2 + ten 1s"]);
  for (const { value, details } of targets.slice(1))
    assert.equal(
      details.split(";").length,
      literal(12).filter((other) => areJoined(partsOf(value.place), other)).length,
    );
});

test("the shelf gives the recurrence only once every partition is found", () => {
  const shelf = figure("shelf", 6);
  for (let found = 1; found < 6; found++) {
    assert.match(shelf.words(), new RegExp(`found ${found} ways?, and there are more`));
    shelf.press("next");
  }
  assert.equal(shelf.words(), "That is all 6 of them: b(6) = b(5) + b(3) = 4 + 2.");
  shelf.press("back");
  assert.match(shelf.words(), /found 5 ways/);
  assert.match(shelf.choose([1, 1, 1, 1, 1, 1]), /^6 = six 1s, again/);
});

test("each says so when n is too large for it", () => {
  for (const name of ["puzzle", "shelf"])
    assert.match(figure(name, 100).draw().label, /needs an n from 1 to 1\d/);
});
