// Turn two encoder discs, and watch what they read.
import { button, show } from "../../dom/nodes.js";
import { Surface } from "../../dom/surface.js";
import { mix, phase } from "../../draw/timing.js";
import { discsOf, readingIndex } from "../../pictures/dial/data.js";
import { discCircles, drawDial } from "../../pictures/dial/draw.js";
import { animator } from "../../dom/animator.js";
import { controlRow, statusLine, stepper } from "./parts.js";

const NUDGE_MS = 420;
const WHOLE_TURN_MS = 9000;

/** @type {(host: HTMLElement) => import("./parts.js").Clicker} */
export function setUpDial(host) {
  let discs = discsOf(3);
  let angle = 0;
  /** Where the disc is going, so that quick clicks add up. */
  let goal = 0;
  /** @type {Set<number>} */
  let seen = new Set();
  const surface = new Surface({ onDrag: grip });
  const status = statusLine();
  const animate = animator();

  /** @param {number} to */
  function turnTo(to) {
    const [binary] = discs;
    // A fast hand skips frames, but the sensors skip nothing.
    const samples = Math.ceil(Math.abs(to - angle) / 0.02);
    for (let sample = 0; sample < samples; sample++)
      seen.add(readingIndex(binary, mix(angle, to, sample / samples)));
    angle = to;
    const current = readingIndex(binary, angle);
    seen.add(current);
    surface.show((frame) => drawDial({ discs, angle, current, seen }, frame));
  }

  function report() {
    const [binary, gray] = discs.map((disc) => disc.readings[readingIndex(disc, angle)]);
    show(
      status,
      binary.isMisread
        ? `Some sensors have crossed a border and some have not. Binary says slice ${binary.value}, which is on neither side of it. Gray says ${gray.value}.`
        : `Binary says slice ${binary.value}, and Gray says ${gray.value}.`,
    );
  }

  /** @type {(to: number, milliseconds: number, ease?: (t: number) => number) => void} */
  function glideTo(to, milliseconds, ease = (/** @type {number} */ t) => phase(t, 0, 1)) {
    const from = angle;
    goal = to;
    animate(milliseconds, (t) => {
      turnTo(mix(from, to, ease(t)));
      if (t === 1) report();
    });
  }

  /** Turns to the middle of the binary disc's next new reading. @param {1 | -1} way */
  function nudge(way) {
    const { readings, words } = discs[0];
    const start = Math.abs(goal - angle) < 2 ? goal : angle;
    const index = readingIndex(discs[0], start);
    /** @param {number} steps */
    const readingAt = (steps) =>
      /** @type {(typeof readings)[0]} */ (readings.at((index + way * steps) % readings.length));
    let steps = 1;
    while (readingAt(steps).word === readings[index].word) steps++;
    let widest = readingAt(steps);
    for (const { word } = widest; readingAt(steps).word === word; steps++) {
      const { from, to } = readingAt(steps);
      if (to - from > widest.to - widest.from) widest = readingAt(steps);
    }
    const ahead = (way * ((widest.from + widest.to) / 2 - start)) % words.length;
    glideTo(start + way * ((ahead + words.length) % words.length), NUDGE_MS);
  }

  /** @param {import("../../dom/drag.js").Point} start */
  function grip(start) {
    const width = surface.node.clientWidth;
    const { x, y, radius } = discCircles(width)[Number(start.x > width / 2)];
    if (Math.hypot(start.x - x, start.y - y) > radius + 20) return undefined;
    /** @param {import("../../dom/drag.js").Point} point */
    const turnsOf = (point) => Math.atan2(point.x - x, y - point.y) / (2 * Math.PI);
    let held = turnsOf(start);
    return {
      /** @param {import("../../dom/drag.js").Point} point */
      move(point) {
        const change = turnsOf(point) - held;
        held += change;
        glideTo(angle - (change - Math.round(change)) * discs[0].words.length, 0);
      },
      end() {},
    };
  }

  const size = stepper("Bits", { least: 2, most: 6 }, (bits) => {
    discs = discsOf(bits);
    seen = new Set();
    glideTo((angle = 0.5), 0);
  });
  const clicker = { back: () => nudge(-1), next: () => nudge(1) };
  function turnOnce() {
    show(status, "Turning…");
    glideTo(Math.floor(angle) + 0.5 + discs[0].words.length, WHOLE_TURN_MS, (t) => t);
  }
  host.append(
    surface.node,
    controlRow(
      button("Back", clicker.back),
      button("Nudge", clicker.next, { class: "primary" }),
      button("Full turn", turnOnce),
      size.node,
    ),
    status,
  );
  size.set(3);
  return clicker;
}
