// While readers predict, all that they are shown or told is the same whichever way the path goes on.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inFuture } from "../support/other-futures.js";
import { oneIn } from "../support/sweep.js";

const { legalMoves } = await import("../../www/core/core.js");
const { FORMATS } = await import("../../www/export/formats.js");
const { gridOf } = await import("../../www/export/sheets.js");
const { styled } = await import("../../www/paths/path.js");
const { BIT_PICTURES, PICTURES } = await import("../../www/pictures/catalog.js");
const { openPicture } = await import("../../www/pictures/picture.js");
const { PICTURE_SETTINGS } = await import("../../www/pictures/settings.js");
const { announcementOf } = await import("../../www/session/announcement.js");
const { exportName } = await import("../../www/share/file-names.js");
const { fallbackFor } = await import("../../www/share/snippets.js");
const { figureAt, shared } = await import("../support/figure.js");

const placesOf = (start, ranks) => ranks.map((rank) => `${start}=${rank}`);
const TAGS = [
  {
    catalog: PICTURES,
    looks: ["", "explain=move", "plain"],
    places: [
      ...placesOf("n=16&rank", [1, 2, 5, 7, 11, 20, 21, 22, 24, 35]),
      ...placesOf("n=8&rank", [3, 6]),
      ...placesOf("sequence=even&rank", [4, 27, 36]),
      ...placesOf("sequence=all&rank", [5, 36]),
      ...placesOf("n=1000&rank", [9, 123456, 123457]),
    ],
  },
  {
    catalog: BIT_PICTURES,
    looks: ["", "plain"],
    places: [
      ...placesOf("bits=3&position", [0, 3, 4, 5, 6]),
      ...placesOf("bits=4&position", [1, 3, 5, 7, 8, 11, 14]),
      ...placesOf("bits=6&position", [15, 21]),
      "bits=20&position=70001",
    ],
  },
];

/** Keys only match shapes between frames, and a target's value is what happens once it is chosen. */
const asSeen = (value) =>
  JSON.stringify(value, (name, part) =>
    ["key", "value"].includes(name) ? undefined : typeof part === "bigint" ? String(part) : part,
  );

function onScreen({ display }, scene, t) {
  const pictures = display.members.map(({ picture, memory }) => {
    const prepare = openPicture(picture, undefined, memory);
    const { draw, actions } = prepare(styled(scene, display, t > 0 ? "moving" : "resting"));
    const drawing = draw({ width: t > 0 ? 720 : 360, t, isLive: true });
    return [drawing, drawing.targets, actions];
  });
  return [pictures, display.describe(scene)];
}

/** All that a reader can get from a figure without asking for the answer, by where they get it. */
function available(link, dragged) {
  const figure = figureAt(`${link}&predict`);
  const { player, playback } = figure;
  const { scene } = player;
  const seen = {
    "at rest": onScreen(figure, scene, 0),
    aloud: announcementOf(figure, { rank: -1n }),
  };
  const [file, tag] = [{ format: "svg" }, {}].map((output) => shared(figure, output, { predict: true }));
  seen.file = [exportName(file, "svg"), gridOf(file.order)];
  seen.fallback = fallbackFor(tag, 900);
  if (dragged) {
    playback.hold(dragged);
    seen["during a drag"] = onScreen(figure, playback.shown.scene, 0.4);
    playback.letGo();
  }
  if (scene.rank > player.route.first && !figure.display.stages) {
    player.step(-1);
    player.skipReplay();
    seen["a series that ends here"] = gridOf(
      shared(figure, { format: "svg" }, { predict: true, steps: "2" }).order,
    );
    player.step(1);
    seen["on the way here"] = onScreen(figure, player.replay.scene, 0.6);
  }
  return seen;
}

function assertSecret(link, turn) {
  const { scene } = figureAt(link).player;
  const moves = scene.partition ? legalMoves(scene.sequence, scene.partition) : [];
  const others = moves.filter(({ kind, level }) => kind !== scene.step.kind || level !== scene.step.level);
  const future = { ...scene, move: others[turn % others.length] ?? moves[0] };
  const [real, other] = [available(link, moves[0]), inFuture(future, () => available(link, moves[0]))];
  const leaks = Object.keys(real).filter((where) => asSeen(real[where]) !== asSeen(other[where]));
  assert.deepEqual(leaks, [], `${link} gives the answer away: ${leaks.join(", ")}`);
}

/** A picture's name, with each value of the setting that it has. */
function variantsOf(name) {
  const [setting, { values } = {}] =
    Object.entries(PICTURE_SETTINGS).find(([, { view }]) => view === name) ?? [];
  return values?.map((value) => `${name}&${setting}=${value}`) ?? [name];
}

/** A figure that is the same at every position asks no question. */
function showsPosition(views, [one, other]) {
  const [first, second] = [one, other].map((place) => figureAt(`${place}&views=${views}`));
  return asSeen(onScreen(first, first.player.scene, 0)) !== asSeen(onScreen(second, second.player.scene, 0));
}

for (const { catalog, looks, places } of TAGS) {
  const [companion] = Object.keys(catalog);
  // In a game the reader makes a path of their own, so there is no answer.
  for (const name of Object.keys(catalog).filter((name) => !catalog[name].game))
    test(`${name}, from ${places[0]} on, does not depend on the hidden step or on the path ahead`, () => {
      for (const [index, variant] of oneIn(2, [...variantsOf(name).entries()])) {
        const views = showsPosition(variant, places) ? variant : `${companion}+${variant}`;
        for (const [turn, place] of oneIn(10, [...places.entries()], 6 + index)) {
          assertSecret(`${place}&views=${views}`, turn);
          assertSecret(`${place}&views=${views}&${looks[1 + (turn % (looks.length - 1))]}`, turn + 1);
        }
      }
    });
}

test("the other futures do change a figure whose readers do not predict", () => {
  for (const link of ["rank=21&views=map", "rank=21&views=carpet", "bits=4&position=5&views=dial"]) {
    const { scene } = figureAt(link).player;
    const [move] = scene.partition ? legalMoves(scene.sequence, scene.partition) : [];
    const seen = () => asSeen(gridOf(shared(figureAt(link), { format: "svg" }).order));
    assert.notEqual(inFuture({ ...scene, move }, seen), seen(), link);
  }
});

test("unless the steps are given, every format stops at the question", async () => {
  for (const link of ["rank=21", "rank=21&from=20&to=25", "bits=4&position=5"]) {
    const figure = figureAt(link);
    for (const format of Object.keys(FORMATS)) {
      const { order } = shared(figure, { format }, { predict: true });
      assert.deepEqual([order.position.rank, order.steps], [figure.player.scene.rank, 1], format);
    }
  }
  const { order } = shared(figureAt("rank=20"), { format: "csv" }, { predict: true, steps: "2" });
  const [, before, last] = await FORMATS.csv.make({ ...order, report: async () => {} });
  assert.match(before, /^20,[^,]+,[a-f],-?1,\w/);
  assert.equal(last, "21,4^3 2 1^2,,,\r\n");
});

test("the first six stages stay in view when no position is shown, or the answer is not in them", () => {
  for (const link of ["rank=3&views=columns", "rank=21&views=blocks+columns"]) {
    const figure = figureAt(`${link}&stage=5&predict`);
    assert.doesNotMatch(asSeen(onScreen(figure, figure.player.scene, 0)), /Hidden/);
  }
});
