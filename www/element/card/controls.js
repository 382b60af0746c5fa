import { copyButton } from "../../dom/copy.js";
import { keepFocus } from "../../dom/keep-focus.js";
import { button, el, setAttribute, show } from "../../dom/nodes.js";
import { formatLarge, formatNumber } from "../../language/formats.js";
import { tr, trPlural } from "../../language/messages.js";
import { isWhole } from "../../player/route.js";
import { amount, numeral, sizedNumeral } from "../../text/notation.js";
import { COMMANDS, pauseAndJump, SPEEDS } from "../../session/commands.js";
import { sizeStepper } from "./size-stepper.js";
import { stageControls } from "./stage-controls.js";
import { transport } from "./transport.js";

/** @import { Session } from "../../session/session.js" */

const MOST_TICKS = 1000n;
const LONGEST_RANK_SHOWN = 15;
const LEAST_LONG_RANK = 10n ** 7n;

/**
 * A quiet figure (`controls="none"`) shows only its rank and Pause. `controls="steps"` adds Back and Next.
 * @type {(session: Session, signal: AbortSignal) => HTMLElement}
 */
export function controls(session, signal) {
  const { isQuiet, game, stages, sizes } = session.display;
  const isBrief = session.display.controls === "steps";
  if (stages) {
    const buttons = isQuiet ? [] : stageControls(session, stages, signal);
    return el("div", { class: "controls", part: "controls" }, ...buttons, pauseButton(session, signal));
  }
  const stepper = sizes && !isQuiet && !isBrief ? sizeStepper(sizes, session, signal) : "";
  if (game) {
    const names = /** @type {const} */ (["back", "next", "first"]).slice(0, isQuiet ? 0 : isBrief ? 2 : 3);
    const buttons = names.map((name) => button(game.labels()[name], () => COMMANDS[name](session)));
    return el("div", { class: "controls game", part: "controls" }, ...buttons, stepper);
  }
  const place = el("div", { class: "place" }, rankLine(session, signal), jumpProgress(session, signal));
  keepFocus(place);
  if (isQuiet || isBrief)
    return el(
      "div",
      { class: "controls quiet", part: "controls" },
      isQuiet ? "" : transport(session, signal, ["back", "next"]),
      pauseButton(session, signal),
      place,
    );
  place.append(scrubber(session, signal));
  const { player } = session;
  // The room is never taken back, so that the controls do not move to and fro on an endless path.
  const makeRoom = () =>
    (player.route.last ?? player.scene.rank) >= LEAST_LONG_RANK && place.classList.add("roomy");
  player.watchValues(() => [player.scene], makeRoom, signal);
  // The explorer puts its field for n here.
  const slot = el("slot", { name: "beside-play" });
  const node = el(
    "div",
    { class: "controls", part: "controls" },
    transport(session, signal),
    place,
    stepper || slot,
    speedControl(session, signal),
  );
  node.classList.toggle("crowded", stepper !== "");
  slot.addEventListener("slotchange", () =>
    node.classList.toggle("crowded", slot.assignedNodes().length > 0),
  );
  return node;
}

/**
 * Hidden until the figure is asked to play. A figure with stages shows the button only while playing.
 * @type {(session: Session, signal: AbortSignal) => HTMLElement}
 */
export function pauseButton(session, signal) {
  const node = transport(session, signal, ["play"]);
  node.classList.add("pause");
  node.hidden = true;
  const { player, playback, display } = session;
  function update() {
    if (playback.playing || (playback.isAutomatic && !display.stages)) node.hidden = false;
    else if (display.stages) node.hidden = true;
  }
  player.watchValues(() => [playback.playing, playback.isAutomatic], update, signal);
  return node;
}

/**
 * Names the sequence. A partial route also gives its bounds, since the slider covers only the route.
 * @type {(route: import("../../player/route.js").Route, name: string) => string}
 */
function routeInWords(route, name) {
  const { first, last } = route;
  if (isWhole(route)) return name && tr`on the path ${name}`;
  const from = amount(first);
  const stretch = last === null ? tr`showing ${from} onward` : tr`showing ${from} to ${{ to: amount(last) }}`;
  return name ? tr`on ${name}, ${stretch}` : `(${stretch})`;
}

/** @type {(session: Session, signal?: AbortSignal) => HTMLElement} */
function rankLine({ player, playback, display }, signal) {
  const { words, rankPart } = player.path;
  const rank = el("b", rankPart ? { part: rankPart } : {});
  const extent = el("span");
  const name = el("span");
  const copy = copyButton(tr`Copy`, () => String(player.scene.rank), {
    class: "link",
    title: words.copyRank(),
  });
  const node = el(
    "div",
    { class: "rank" },
    el("span", { class: "number" }, el("span", {}, `${words.rank(display.explain)} `), rank),
    copy,
    extent,
    name,
  );
  function update() {
    const { position } = playback.shown;
    const { route } = player;
    node.hidden = player.progress !== null;
    const { length } = String(position.rank);
    copy.hidden = length <= LONGEST_RANK_SHOWN;
    const [ofTotal, sequenceName] = words.route(route, display.explain);
    show(rank, numeral(position.rank, LONGEST_RANK_SHOWN));
    show(
      extent,
      copy.hidden
        ? ofTotal && `${ofTotal} `
        : tr`${{ count: numeral(BigInt(length)) }} digits` + (sequenceName && ", "),
    );
    show(name, routeInWords(route, sequenceName));
  }
  player.watchValues(() => [playback.shown.position, player.route, player.progress], update, signal);
  return node;
}

/** @type {(session: Session, signal: AbortSignal) => HTMLElement} */
function jumpProgress({ player }, signal) {
  const bar = el("progress", { "aria-label": tr`Progress of the jump` });
  const node = el(
    "div",
    { class: "rank" },
    tr`Jumping`,
    bar,
    button(tr`Cancel`, () => player.cancelJump(), { class: "link" }),
  );
  function update() {
    node.hidden = player.progress === null;
    bar.value = player.progress ?? 0;
  }
  player.watchValues(() => [player.progress], update, signal);
  return node;
}

/** @type {(session: Session, signal: AbortSignal) => HTMLElement} */
function scrubber(session, signal) {
  const { player, playback } = session;
  const slider = el("input", {
    type: "range",
    min: "0",
    "aria-label": player.path.words.rank(session.display.explain),
  });
  let first = 1n;
  let span = 0n;
  let ticks = 0n;
  let isDragging = false;

  function updateSlider() {
    const { route } = player;
    const scene = playback.shown.position;
    setAttribute(slider, "aria-valuetext", sizedNumeral(scene.rank));
    if (isDragging) return;
    // For an endless sequence, the slider runs up to the next power of ten.
    first = route.first;
    span = (route.last ?? 10n ** BigInt(Math.max(2, String(scene.rank).length))) - first;
    ticks = span < MOST_TICKS ? span : MOST_TICKS;
    setAttribute(slider, "max", String(ticks));
    slider.value = String(span && ((scene.rank - first) * ticks + span / 2n) / span);
  }
  player.watchValues(() => [playback.shown.position], updateSlider, signal);

  slider.addEventListener("input", () => {
    isDragging = true;
    player.batch(() => {
      pauseAndJump(session, first + (ticks && (BigInt(slider.value) * span) / ticks));
      player.skipReplay();
    });
  });
  for (const type of ["change", "pointerup", "blur"]) {
    slider.addEventListener(type, () => {
      isDragging = false;
      if (player.progress === null) updateSlider();
    });
  }
  return slider;
}

/** @param {number} speed */
const perSecond = (speed) => tr`${{ steps: speed >= 1e6 ? formatLarge(speed) : formatNumber(speed) }}/s`;

/** @param {number} speed */
function speedName(speed) {
  if (speed === Infinity) return tr`Flat out`;
  if (speed >= 1e6) return perSecond(speed);
  const steps = formatNumber(Math.round(speed * 1000) / 1000);
  return trPlural(speed)`${steps} step/s | ${steps} steps/s`;
}

/** @type {(session: Session, signal: AbortSignal) => HTMLElement} */
function speedControl({ player, playback }, signal) {
  const select = el("select", { "aria-label": tr`Speed` });
  const note = el("span", { class: "rate" });
  select.addEventListener("change", () => (playback.speed = Number(select.value)));
  function showRate() {
    const { rate } = playback;
    show(note, rate === null ? tr`Speed` : tr`Measured: ${{ rate: perSecond(Math.round(rate)) }}`);
  }
  function showSpeed() {
    const { speed } = playback;
    const speeds = [...new Set([...SPEEDS, speed])].sort((a, b) => a - b);
    select.replaceChildren(
      ...speeds.map((value) => el("option", { value: String(value) }, speedName(value))),
    );
    select.value = String(speed);
  }
  player.watchValues(() => [playback.rate], showRate, signal);
  player.watchValues(() => [playback.speed], showSpeed, signal);
  return el("label", { class: "speed" }, note, select);
}
