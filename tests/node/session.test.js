// What buttons, clicks, drags and attributes do to a figure.
import assert from "node:assert/strict";
import { test } from "node:test";
import { format } from "../../www/core/core.js";
import { partitions } from "../../www/paths/partitions.js";
import { routeOf } from "../../www/player/route.js";
import { announcementOf } from "../../www/session/announcement.js";
import { COMMANDS } from "../../www/session/commands.js";
import { readControls, readExplain, readTheme, readViews } from "../../www/session/look.js";
import { reflectPictureAttributes, setPictureAttribute } from "../../www/session/picture-attributes.js";
import { pictureInput } from "../../www/session/picture-input.js";
import { currentVerdict } from "../../www/session/session.js";
import { goToStage } from "../../www/session/stages.js";
import { figureAt } from "../support/figure.js";
import { literal, nameOf } from "../support/model.js";

const rankOf = ({ player }) => Number(player.scene.rank);
const plain = (text) => text?.replaceAll("\u00a0", " ").replaceAll("*{}", "");
const after = (figure, names, read = rankOf) =>
  names.split(" ").map((name) => (COMMANDS[name](figure), read(figure)));

/** The figure's first picture, under a pointer. */
function pointAt(link) {
  const figure = figureAt(link);
  const [{ picture, memory }] = figure.display.members;
  const drawing = () =>
    picture.open(undefined, memory)(figure.player.scene).draw({ width: 600, t: 0, isLive: true });
  const hand = { refusals: [], menus: [], figure };
  const surface = {
    get targets() {
      return drawing().targets?.filter(({ value }) => input.offers(value)) ?? [];
    },
    targetAt: ({ x, y }) =>
      surface.targets.find((box) => x >= box.x && x < box.x + box.w && y >= box.y && y < box.y + box.h),
    refuse: (box, words) => hand.refusals.push(plain(words)),
  };
  const input = pictureInput(figure, {
    surface: () => surface,
    openMenu: (_, items) => hand.menus.push(items),
    isScrubbable: picture.isScrubbable,
  });
  const target = (label) => surface.targets.find((one) => plain(one.label).startsWith(label));
  const middleOf = (label) => ({
    x: target(label).x + target(label).w / 2,
    y: target(label).y + target(label).h / 2,
  });
  return Object.assign(hand, {
    surface,
    middleOf,
    drawing,
    choose: (label) => input.choose(target(label)),
    begin: (point) => input.drag(point, drawing()),
    /** Starts to drag a target, through these distances to its right. */
    drag(label, ...distances) {
      const start = middleOf(label);
      const drag = input.drag(start, drawing());
      for (const dx of distances) drag.move({ ...start, x: start.x + dx });
      return drag;
    },
  });
}

test("the buttons keep to the bounds, pause play, and do nothing past an end", () => {
  const figure = figureAt("from=5&to=9");
  assert.deepEqual(after(figure, "back next next back last next first"), [5, 6, 7, 6, 9, 9, 5]);
  assert.deepEqual(
    after(figure, "play next play last play", ({ playback }) => playback.playing),
    [true, false, true, false, true],
  );
  const endless = figureAt("sequence=even&rank=5");
  assert.deepEqual([after(endless, "last"), endless.errors], [[5], []]);
});

test("+ and − go through the speeds, and stop at the ends", () => {
  const figure = figureAt();
  const speedOf = ({ playback }) => playback.speed;
  assert.deepEqual(after(figure, "slower slower slower faster", speedOf), [0.4, 0.2, 0.2, 0.4]);
  figure.playback.speed = 5000;
  assert.deepEqual(after(figure, "faster faster faster slower", speedOf), [1e6, Infinity, Infinity, 1e6]);
});

test("while predicting, Next reveals the step and then takes it", () => {
  const stateOf = ({ player: { scene } }) => `${scene.rank} ${scene.move ? "shown" : "hidden"}`;
  assert.deepEqual(after(figureAt("rank=21&predict"), "next next next", stateOf), [
    "21 shown",
    "22 hidden",
    "22 shown",
  ]);
});

test("in a game the buttons give a hint, undo and restart", () => {
  const walked = ({ display }) => display.game.memory.walked.length;
  assert.deepEqual(after(figureAt("n=8&views=puzzle"), "next next next back first", walked), [2, 3, 4, 3, 1]);
  const shelf = figureAt("n=4&views=shelf");
  assert.deepEqual(
    [after(shelf, "next next next next", ({ display }) => display.game.memory.found.length), shelf.errors],
    [[2, 3, 4, 4], []],
  );
});

test("in the columns they go through the stages, and leave the position alone", () => {
  const placeOf = (figure) => `${figure.display.stages.memory.stage} at ${rankOf(figure)}`;
  const walk = (link, names) => after(figureAt(`views=columns&${link}`), names, placeOf).join();
  assert.equal(walk("rank=3", "back next next back first"), "1 at 3,2 at 3,3 at 3,2 at 3,1 at 3");
  assert.equal(walk("stage=7&rank=10", "next next next"), "7 at 10,7 at 10,8 at 10");
  assert.equal(walk("stage=7&rank=3", "next back back"), "7 at 3,7 at 3,6 at 3");
  const figure = figureAt("views=columns");
  goToStage(figure, 8);
  assert.deepEqual([placeOf(figure), figure.player.replay.scene.changeMilliseconds > 0], ["8 at 1", true]);
  figure.player.skipReplay();
  goToStage(figure, 8);
  assert.equal(figure.player.replay, null);
});

test("a stack's menu has its moves and their ranks, but no rank that is a secret or far to find", () => {
  const labelsAt = (link, stack) => {
    const hand = pointAt(link);
    hand.choose(stack);
    return hand.menus[0].map(({ label }) => plain(label));
  };
  const split = literal(16).map(nameOf).indexOf("4^2 2^3 1^2") + 1;
  assert.deepEqual(labelsAt("rank=21", "three 4s"), [
    "Merge two 4s into an 8 → rank 22",
    `Split a 4 → rank ${split}`,
  ]);
  assert.deepEqual(labelsAt("rank=21&from=21&to=22", "three 4s"), ["Merge two 4s into an 8 → rank 22"]);
  // To offer only the move within the bounds would give it away.
  assert.deepEqual(labelsAt("rank=21&from=21&to=22&predict", "three 4s"), [
    "Merge two 4s into an 8",
    "Split a 4",
  ]);
  assert.deepEqual(labelsAt("n=1e13&rank=2", "one 2"), ["Split the 2"]);

  const hand = pointAt("rank=21");
  hand.figure.playback.play();
  hand.choose("three 4s");
  assert.equal(hand.figure.playback.playing, false);
  hand.menus[0][1].action();
  assert.deepEqual([rankOf(hand.figure), hand.figure.player.replay.scene.move.kind], [split, "split"]);
});

test("a block dragged past halfway merges to the left or splits to the right, and otherwise goes home", async () => {
  for (const [distances, isCancelled, expected] of [
    [[-150], false, "8 4 2 1^2"],
    [[-150, 150], false, "4^2 2^3 1^2"],
    [[-150], true, "4^3 2 1^2"],
    [[-150, -20], false, "4^3 2 1^2"],
    [[3], false, "4^3 2 1^2"],
  ]) {
    const hand = pointAt("rank=21");
    const { player, playback, timers } = hand.figure;
    hand.drag("three 4s", ...distances).end(isCancelled);
    await new Promise(setImmediate);
    if (player.replay) assert.equal(player.replay.t, 0.9);
    timers.run(2000);
    assert.deepEqual([format(player.scene.partition), playback.shown.t, hand.refusals], [expected, 0, []]);
  }
});

test("the blocks keep up with the pointer, and reach the next stack with it", () => {
  const hand = pointAt("rank=21");
  const reach = hand.middleOf("three 4s").x - hand.middleOf("no 8s").x;
  const times = [0.1, 0.3, 0.5, 0.7, 0.9, 1, 2].map(
    (share) => (hand.drag("three 4s", -share * reach), hand.figure.playback.shown.t),
  );
  assert.ok(times.slice(1, 6).every((t, index) => t > times[index]) && times[0] > 0.1, String(times));
  assert.ok(
    Math.abs(times[2] - 0.5) < 0.02 && Math.abs(times[5] - 0.9) < 1e-6 && times[6] === 0.9,
    String(times),
  );
});

test("a block that cannot go says why, once, and a drag ends if the figure moves on", () => {
  for (const [link, stack, dx, words] of [
    ["rank=21", "one 2", -60, "A lone 2 has no twin to merge with"],
    ["rank=21", "two 1s", 60, "A 1 cannot be split"],
    ["rank=21", "no 8s", 60, "There are no 8s to move"],
    ["rank=21&to=21", "three 4s", -90, "That leads outside this stretch of the path"],
    ["n=3&rank=2", "one 1", -60, "A lone 1 has no twin to merge with"],
  ]) {
    const hand = pointAt(link);
    const before = rankOf(hand.figure);
    hand.drag(stack, dx, 2 * dx).end(false);
    assert.deepEqual([hand.refusals, rankOf(hand.figure)], [[words], before]);
  }
  const hand = pointAt("rank=21");
  const drag = hand.drag("three 4s", -150);
  hand.figure.player.goTo(5n);
  drag.move({ x: 9000 });
  drag.end(false);
  assert.deepEqual([rankOf(hand.figure), hand.figure.playback.shown.scene.rank], [5, 5n]);
});

test("a prediction is judged: in the sentence if there is one, and otherwise in the picture", async () => {
  for (const [views, refusals] of [
    ["blocks&explain=none", 1],
    ["blocks", 0],
    ["blocks+table", 0],
  ]) {
    const hand = pointAt(`rank=24&predict&views=${views}`);
    const { figure } = hand;
    hand.drag("three 2s", -150).end(false);
    const { words, mood } = currentVerdict(figure);
    assert.deepEqual(
      [plain(words), mood, hand.refusals.length, rankOf(figure)],
      [
        "Not that one, because it is neither tick nor tock. Both start by counting the largest blocks.",
        "problem",
        refusals,
        24,
      ],
    );
    await new Promise(setImmediate);
    hand.drag("two 4s", 150).end(false);
    assert.match(plain(currentVerdict(figure).words), /^Right! .*split a 4/);
    assert.deepEqual([rankOf(figure), figure.player.scene.answered.kind], [25, "split"]);
    figure.player.step(1);
    assert.equal(currentVerdict(figure), undefined);
  }
  const watch = pointAt("rank=21&predict&views=blocks&explain=move");
  watch.drag("three 4s", -150).end(false);
  assert.equal(plain(currentVerdict(watch.figure).words), "Right! That was tick: merge two 4s into an 8.");
});

test("the map offers the ranks within bounds, and the ring follows a drag with no replay", () => {
  const hand = pointAt("views=map&from=20&to=26&rank=21");
  assert.equal(hand.surface.targets.length, 7);
  const drag = hand.begin(hand.middleOf("Rank 21"));
  for (const [point, rank] of [
    [hand.middleOf("Rank 22"), 22],
    [{ x: -9, y: -9 }, 22],
    [hand.middleOf("Rank 25"), 25],
  ]) {
    drag.move(point);
    assert.deepEqual([rankOf(hand.figure), hand.figure.player.replay], [rank, null]);
  }
  assert.equal(hand.begin({ x: -9, y: -9 }), undefined);
  const carpet = pointAt("views=carpet");
  assert.equal(carpet.begin(carpet.middleOf("Rank 3")), undefined);
});

test("each move of a drag along the map, or round the dial, is drawn once, and never half made", () => {
  const statesOf = ({ player, playback }) => {
    const states = [];
    player.watch(() => states.push([Number(player.scene.rank), player.replay, playback.shown.t]));
    // The listener is called once at the start.
    states.length = 0;
    return states;
  };
  const hand = pointAt("views=map&rank=21");
  const onMap = statesOf(hand.figure);
  hand.begin(hand.middleOf("Rank 21")).move(hand.middleOf("Rank 22"));
  assert.deepEqual(onMap, [[22, null, 0]]);

  const dial = figureAt("bits=3&position=3");
  const drag = pictureInput(dial, {}).drag({}, { turnFrom: () => (steps) => steps });
  const onDial = statesOf(dial);
  drag.move(1.25);
  assert.deepEqual(onDial, [[4, null, 0.25]]);
});

test("a drag within one slice of the dial keeps its scene, so the card is not worded again", () => {
  // The last word has no step to hold.
  for (const position of [3, 7]) {
    const dial = figureAt(`bits=3&position=${position}`);
    const drag = pictureInput(dial, {}).drag({}, { turnFrom: () => (steps) => steps });
    const [first, second] = [0.25, 0.5].map((steps) => (drag.move(steps), dial.playback.shown));
    assert.deepEqual([second.scene === first.scene, second.t], [true, 0.5], `position ${position}`);
  }
});

test("a target can choose n, unless there are bounds; change a picture's memory; or judge a guess", () => {
  const growth = pointAt("views=growth");
  growth.choose("b(10^{2})");
  assert.deepEqual(
    [growth.figure.player.scene.sequence, pointAt("views=growth&to=9").surface.targets],
    [100n, []],
  );
  const columns = pointAt("views=columns&stage=4&rank=9");
  for (const column of [3, 5]) columns.choose(`Turn column ${column}`);
  assert.deepEqual(
    [columns.figure.memories.columns.stage, rankOf(columns.figure), columns.figure.errors],
    [5, 9, []],
  );
  const cube = pointAt("word=011&views=cube");
  cube.choose("1 1 1");
  assert.match(plain(currentVerdict(cube.figure).words), /a fair move/);
});

test("the dial goes round, stops at bounds, and lets go to the nearer slice", () => {
  for (const [link, slices, isCancelled, expected] of [
    ["position=3", 2.3, false, 5],
    ["position=3", 2.7, false, 6],
    ["position=3", 2.7, true, 5],
    ["position=3", 4.7, false, 0],
    ["position=3", -4.7, false, 6],
    ["position=3&to=5", 2.7, false, 5],
    ["position=3&to=5", 1.7, false, 5],
    ["position=3&from=2", -3.2, false, 2],
  ]) {
    const figure = figureAt(`bits=3&${link}`);
    figure.playback.play();
    const drag = pictureInput(figure, {}).drag({}, { turnFrom: () => (steps) => steps });
    drag.move(slices);
    if (slices === 2.3) assert.equal(figure.playback.shown.t.toFixed(1), "0.3");
    drag.end(isCancelled);
    figure.timers.run(3000);
    assert.deepEqual([rankOf(figure), figure.playback.shown.t], [expected, 0], `${link}, ${slices}`);
  }
});

test("a screen reader hears a step's reason and then its place, and a jump's place first", () => {
  const heard = (link, act) => {
    const figure = figureAt(link);
    const before = figure.player.scene;
    act(figure);
    return plain(announcementOf(figure, before));
  };
  const step = ({ player }) => player.step(1);
  const jump = ({ player }) => player.goTo(21n);
  assert.equal(
    heard("rank=21&explain=move", step),
    "Next is tick: merge two 4s into an 8. Partition 22: one 8, one 4, one 2, two 1s.",
  );
  assert.match(heard("explain=move", jump), /^Partition 21: .*1s\. Next is tick: merge two 4s into an 8\.$/);
  assert.match(heard("", jump), /^Rank 21: [^.]*\. Next is tick: more than one [^.]*\.$/);
  assert.match(heard("rank=35", step), /two 8s into a 16\. Rank 36: one 16\. This is the end\.$/);
  assert.match(heard("rank=21&explain=none", step), /^Partition 22: [^.]*\.$/);
  assert.match(
    heard("rank=21&predict", ({ player }) => player.reveal()),
    /merge two 4s into an 8\.$/,
  );
  assert.match(
    heard("", ({ player }) => player.goTo(1n, routeOf(partitions, 8n))),
    /^Rank 1: eight 1s\. Next is tick: [^.]*\.$/,
  );
  assert.match(heard("views=columns&stage=3", COMMANDS.next), /^4\. Now join the columns\. Walked/);
  assert.match(
    heard("views=columns&stage=8&rank=21", step),
    /^8\. The rank of 8 \+ 4 \+ 2 \+ 1 \+ 1 is 22\. (?!.*Partition)/,
  );
  assert.match(heard("n=8&views=puzzle", COMMANDS.next), /^2 of 10 visited[^:]*$/);
  for (const [link, speed, start, isHeard] of [
    ["", 1, "play", true],
    ["", 2, "play", false],
    ["", 1, "autoplay", false],
    ["controls=none", 1, "play", false],
  ])
    assert.equal(
      heard(link, ({ playback }) => Object.assign(playback, { speed })[start]()) !== undefined,
      isHeard,
    );
});

test("a picture's attribute sets its memory, and follows the reader", () => {
  const figure = figureAt("views=columns");
  const written = [];
  reflectPictureAttributes(
    { getAttribute: () => written.at(-1)?.[1] ?? null, setAttribute: (...pair) => written.push(pair) },
    figure,
  );
  after(figure, "next play back");
  assert.deepEqual(written, [
    ["stage", "2"],
    ["stage", "1"],
  ]);
  for (const [text, isShowing, travels] of [
    [" 4 ", true, true],
    ["4", true, false],
    ["5", false, false],
    [undefined, false, false],
  ]) {
    figure.player.skipReplay();
    setPictureAttribute(figure, "stage", text, isShowing);
    assert.deepEqual(
      [figure.memories.columns.stage, figure.player.replay !== null],
      [Number(text ?? 1), travels],
    );
  }
  assert.throws(() => setPictureAttribute(figure, "stage", "9", true), /“9” is not a value of stage/);
  const code = figureAt("bits=3&views=xor");
  const { revision } = code.player;
  setPictureAttribute(code, "convert", "to-gray", true);
  assert.equal(code.player.revision, revision);
  setPictureAttribute(code, "convert", "To-Binary", true);
  assert.ok(code.memories.xor.convert === "to-binary" && code.player.revision > revision);
});

test("the attributes of the look are read in any case, and a wrong one lists the right ones", () => {
  const { path } = figureAt().player;
  assert.deepEqual(readViews(path, " Map,,blocks; map+rules "), ["map", "blocks", "rules"]);
  for (const [read, message] of [
    [(text) => readViews(path, text), /of views\. Choose from: blocks, map/],
    [readExplain, /of explain\. Choose from: rule, move, none\./],
    [readTheme, /of theme\. Choose from: light, dark\./],
    [readControls, /of controls\. Choose from: none, steps\./],
  ])
    assert.throws(() => read("pie"), message);
  assert.throws(
    () => readViews(path, "blocks Colums"),
    /“Colums” is not a value of views\. Did you mean “columns”\?$/i,
  );
  assert.throws(() => readTheme("drak"), /Did you mean “dark”\?$/);
});
