// The lesson's figures that are the explorer's, with a control or two.
import { construction, count, readNumber } from "../../core/core.js";
import { livePicture } from "../../element/live-picture.js";
import { sessionOf, startSession } from "../../element/session.js";
import { nearestRank, routeOf } from "../../player/route.js";
import { button, el, setAttribute, show } from "../../dom/nodes.js";
import { numeral, sequenceName, written } from "../../text/notation.js";
import { onEntry } from "../field.js";

/**
 * These figures offer only choices that are valid, so nothing is left to report.
 * @param {Element} host
 */
const sessionFor = (host) => startSession(host, async (action) => void (await action()));

/**
 * A slider that chooses n.
 * @type {(session: import("../../element/session.js").Session, n: number, most: number) => HTMLElement}
 */
function dial({ player }, n, most) {
  const slider = el("input", {
    type: "range",
    min: "1",
    max: String(most),
    value: String(n),
    "aria-label": "n",
  });
  const label = el("span", { "aria-hidden": "true" });
  function choose() {
    label.textContent = `n = ${slider.value}`;
    player.goTo(1n, routeOf(BigInt(slider.value)));
  }
  slider.addEventListener("input", choose);
  choose();
  return el("div", { class: "dial" }, label, slider);
}

/** @param {HTMLElement} host */
export function setUpCounting(host) {
  const session = sessionFor(host);
  const result = el("p", { class: "result", role: "status" });
  host.append(dial(session, 8, 16), result, livePicture("carpet", session));
  session.player.watch(() => {
    const n = session.player.scene.partition.sum;
    const { halves } = construction(n, []);
    const sums = [
      halves.map((half) => `b(${half.n})`),
      halves.length > 1 ? halves.map((half) => half.count) : [],
    ];
    show(
      result,
      [`b(${n})`, ...sums.map((terms) => terms.join(" + ")).filter(Boolean), count(n)].join(" = "),
    );
  });
}

/** @param {HTMLElement} host */
export function setUpConstruction(host) {
  const session = sessionFor(host);
  host.append(dial(session, 10, 16), livePicture("construction", session));
}

/** @type {(host: HTMLElement, element: HTMLElement) => void} */
export function setUpSequences(host, element) {
  const { player } = sessionOf(element);
  for (const sequence of /** @type {const} */ ([16n, "even", "all"])) {
    const route = routeOf(sequence);
    const choice = button(sequenceName(sequence), () =>
      player.goTo(nearestRank(route, player.scene.rank), route),
    );
    player.watch(() => setAttribute(choice, "aria-pressed", player.route.sequence === sequence));
    host.append(choice);
  }
}

/** @type {(host: HTMLElement, form: HTMLElement) => void} */
export function setUpJump(host, form) {
  const session = sessionFor(host);
  const { player } = session;
  const { input } = onEntry(form, async (text) => void (await player.goTo(readNumber(text))));
  player.goTo(readNumber(input.defaultValue), routeOf("even"));
  const result = el("p", { class: "result", role: "status" });
  player.watch(() =>
    show(
      result,
      player.progress === null
        ? `Rank ${numeral(player.scene.rank)} is ${written(player.scene.partition)}`
        : "Jumping…",
    ),
  );
  host.append(result, livePicture("trail", session));
}
