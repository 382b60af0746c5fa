// Full screen, large type, a presenter's clicker, and a class that predicts first.
import { encode } from "uqr";
import { COMMANDS, isFreeKey } from "../../element/commands.js";
import { transport } from "../../element/transport.js";
import { readLink } from "../../player/link.js";
import { readFlag } from "../../player/settings.js";
import { setAttribute } from "../../dom/nodes.js";
import { svg } from "../../dom/patch.js";
import { fitHeight, keepFitted } from "../fit.js";
import { byId } from "../page.js";
import { currentSettings, linkTo } from "./address.js";

/** @import { Session } from "../../element/session.js" */

/** The figure is laid out in about this many pixels, and then enlarged to fill the screen. */
const LAYOUT = { width: 820, height: 520 };

/**
 * @param {Session} session
 * @param {HTMLElement} element
 * @returns {() => import("../../player/settings.js").Settings} The link parameters that reopen it as it is.
 */
export function setUpProjector(session, element) {
  const { player } = session;
  const root = document.documentElement;
  const [bar, predict, advance, qr] = ["projector-bar", "predict", "advance", "qr-button"].map((id) =>
    byId(id),
  );
  const isOn = () => !bar.hidden;
  const isPredicting = () => readFlag(element.getAttribute("predict") ?? undefined);
  /** @param {Element} toggle */
  const isPressed = (toggle) => toggle.getAttribute("aria-pressed") === "true";

  /** @param {boolean} on */
  function project(on) {
    if (on === isOn()) return;
    bar.hidden = !on;
    qr.setAttribute("aria-pressed", "false");
    root.classList.toggle("projecting", on);
    element.shadowRoot?.querySelector(".frame")?.classList.toggle("high-contrast", on);
    if (on) predictFirst(isPressed(predict) || isPredicting());
    else element.removeAttribute("predict");
    fit();
    if (!on && document.fullscreenElement) document.exitFullscreen();
    (on ? advance : byId("open-projector")).focus();
  }

  function fit() {
    if (!isOn()) return void element.style.removeProperty("--gray-partitions-fit");
    const { clientWidth, clientHeight } = byId("fit");
    const zoom = Math.max(1, Math.min(clientWidth / LAYOUT.width, clientHeight / LAYOUT.height));
    root.style.setProperty("--zoom", String(zoom));
    fitHeight(element, clientHeight / zoom);
  }

  /** @param {boolean} on */
  function predictFirst(on) {
    predict.setAttribute("aria-pressed", String(on));
    setAttribute(element, "predict", on ? "" : undefined);
  }

  const forward = () => COMMANDS.next(session);
  const togglePredict = () => predictFirst(!isPressed(predict));
  const toggleQr = () => qr.setAttribute("aria-pressed", String(!isPressed(qr)));
  /** @type {Partial<Record<string, () => unknown>>} */
  const keys = {
    PageDown: forward,
    ArrowRight: forward,
    PageUp: () => COMMANDS.back(session),
    r: () => player.reveal(),
    h: togglePredict,
    q: toggleQr,
    Escape: () => (isPressed(qr) ? toggleQr() : project(false)),
  };
  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const action = keys[event.key.length === 1 ? event.key.toLowerCase() : event.key];
    const isOverMenu = event.composedPath().some((node) => node instanceof Element && node.matches(".menu"));
    if (!isOn() || !action || isOverMenu || !isFreeKey(event)) return;
    event.preventDefault();
    action();
  }
  document.addEventListener("keydown", onKey, { capture: true });

  byId("open-projector").addEventListener("click", () => {
    project(true);
    // Where full screen is refused, as on an iPhone, filling the window has to do.
    root.requestFullscreen?.().catch(() => {});
  });
  byId("leave-projector").addEventListener("click", () => project(false));
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || project(false));
  predict.addEventListener("click", togglePredict);
  advance.addEventListener("click", forward);
  qr.addEventListener("click", toggleQr);
  keepFitted([element, byId("fit")], fit);
  advance.before(transport(session, undefined, ["first", "back", "play"]));

  let encoded = "";
  player.watch(() => {
    if (!isOn() || player.replay || session.playback.isHurried) return;
    advance.textContent = player.scene.isConcealed ? "Reveal" : "Next step";
    const link = linkTo(currentSettings(session, element));
    if (link !== encoded) qr.replaceChildren(qrCode((encoded = link)));
  });

  function followLink() {
    const settings = readLink(location);
    if (!readFlag(settings.projector)) return;
    project(true);
    predictFirst(readFlag(settings.predict));
  }
  followLink();
  addEventListener("hashchange", followLink);
  return () => ({ projector: isOn() ? "" : undefined, predict: isPredicting() ? "" : undefined });
}

/** @param {string} link */
function qrCode(link) {
  const MOST_BYTES = 2900;
  const { data, size } = encode(link.length > MOST_BYTES ? link.replace(/&(from|to)=\d+/g, "") : link, {
    border: 4,
  });
  const modules = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  const code = svg("svg", {
    viewBox: `0 0 ${size} ${size}`,
    "shape-rendering": "crispEdges",
    "aria-hidden": "true",
  });
  const layers = { "#fff": `M0 0h${size}v${size}H0z`, "#000": modules.join("") };
  for (const [colour, d] of Object.entries(layers))
    // A scanner needs black on white, whatever recolours the page.
    code.appendChild(svg("path", { d })).style.setProperty("fill", colour, "important");
  return code;
}
