// What the browser is told to play, against what the pictures draw frame by frame.
import assert from "node:assert/strict";
import { test } from "node:test";
import { unrank } from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { rect } from "../../www/draw/shapes.js";
import { tracksOf } from "../../www/draw/tracks.js";
import { scenesFrom } from "../../www/export/series.js";
import { PICTURES } from "../../www/pictures/catalog.js";

await load();
const numbersIn = (text) => text.match(/-?[\d.]+(e-?\d+)?/g).map(Number);

/** A shape's points, through a CSS transform. */
function pointsOf(shape, transform = "matrix(1,0,0,1,0,0)") {
  const given = numbersIn(transform);
  const [a, b, c, d, e, f] = given.length === 6 ? given : [given[2], 0, 0, given[3], given[0], given[1]];
  const { type, x, y, w, h } = shape;
  const flat = type === "path" ? numbersIn(shape.d) : type === "rect" ? [x, y, x + w, y + h] : [x, y];
  return flat.map((value, index) =>
    index % 2 ? b * flat[index - 1] + d * value + f : a * value + c * flat[index + 1] + e,
  );
}

test("every frame of a step is played back as it was drawn", () => {
  const times = [...Array.from({ length: 20 }, (_, frame) => frame / 10 - 1), 0.999];
  for (const [sequence, rank] of [
    [16n, 19n],
    ["all", 1n],
    ["even", 10n ** 100n],
  ]) {
    for (const scene of scenesFrom({ sequence, rank, partition: unrank(sequence, rank) }, 8)) {
      for (const name of ["blocks", "map", "wall", "why"]) {
        const { draw } = PICTURES[name].open()(scene);
        const frames = times.map((t) => draw({ width: 640, t }).moving);
        const tracks = tracksOf(frames);
        frames.forEach((drawn, frame) => {
          const played = tracks.flatMap(({ shapes, poses }) => {
            const { opacity = 1, transform } =
              poses.findLast((pose) => pose.frame <= frame) ?? poses[0] ?? {};
            return shapes.map((shape) => ({
              shape,
              opacity: opacity * shape.opacity,
              points: pointsOf(shape, transform),
            }));
          });
          const where = `${name} at rank ${scene.rank}, t = ${times[frame]}`;
          for (const shape of drawn) {
            const twin = played.findIndex(
              (other) =>
                ["text", "fill", "stroke"].every((key) => other.shape[key] === shape[key]) &&
                Math.abs(other.opacity - (shape.opacity ?? 1)) < 0.01 &&
                pointsOf(shape).every((value, index) => Math.abs(value - other.points[index]) < 0.2),
            );
            assert.ok(twin >= 0, `${where}: ${JSON.stringify(shape)}`);
            played.splice(twin, 1);
          }
          assert.deepEqual(
            played.filter(({ opacity }) => opacity > 0),
            [],
            where,
          );
        });
      }
    }
  }
});

test("a rectangle that only grows taller is stretched", () => {
  const frames = [10, 30].map((h) => [rect({ x: 5, y: 5, w: 10, h }, { fill: "ink" })]);
  const [{ shapes, poses }] = tracksOf(frames);
  assert.deepEqual(pointsOf(shapes[0], poses.at(-1)?.transform), [5, 5, 15, 35]);
});
