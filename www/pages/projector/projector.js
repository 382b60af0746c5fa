// Shows a figure full screen in large type, with keys for a presenter's clicker and a "Predict first" mode.
import { button, el, setAttribute } from "../../dom/nodes.js";
import { measureNow } from "../../dom/resize.js";
import { transport } from "../../element/card/transport.js";
import { isFreeKey } from "../../element/card/keys.js";
import { tr } from "../../language/messages.js";
import { COMMANDS } from "../../session/commands.js";
import { currentSettings } from "../../share/links.js";
import { explorerLink } from "../links.js";
import { qrCode } from "./qr-code.js";

/** @import { Session } from "../../session/session.js" */

/** The figure is laid out in about this many pixels, and then enlarged to fill the screen. */
const LAYOUT = { width: 800, height: 520 };

export const isProjecting = () => document.querySelector("#screen") !== null;

/**
 * @param {Session} session
 * @param {HTMLElement} element
 * @param {HTMLElement} opener Gets the focus when the projector closes.
 * @param {string} [wasPredicting] The `predict` attribute to restore on closing.
 * @param {(direction: 1 | -1) => Promise<(() => void) | undefined>} [prepareNeighbour] Gives a function that
 *   projects the next or the previous figure, if there is one.
 */
export function project(session, element, opener, wasPredicting, prepareNeighbour) {
  if (isProjecting()) return;
  const { player, playback } = session;
  const shown = new AbortController();
  const { signal } = shown;
  const leave = () => shown.abort();
  const ownHeight = element.getAttribute("height") ?? undefined;

  let isHandingOver = false;
  /** A press that changes nothing in this figure goes on to its neighbour. @param {1 | -1} direction */
  async function press(direction) {
    const [scene, memories] = [player.scene, JSON.stringify(session.memories)];
    COMMANDS[direction > 0 ? "next" : "back"](session);
    if (player.scene !== scene || player.progress !== null || JSON.stringify(session.memories) !== memories)
      return;
    const projectNeighbour = await prepareNeighbour?.(direction);
    if (!projectNeighbour || signal.aborted) return;
    isHandingOver = true;
    leave();
    projectNeighbour();
  }
  const forward = () => press(1);
  const togglePredict = () => setAttribute(element, "predict", player.scene.hidesAhead ? undefined : "");
  const isQrLarge = () => qr.getAttribute("aria-pressed") === "true";
  const toggleQr = () => setAttribute(qr, "aria-pressed", !isQrLarge());
  const qr = button("", toggleQr, {
    id: "qr-button",
    "aria-label": tr`QR code of this link`,
    "aria-pressed": "false",
    title: tr`Enlarge`,
  });
  const advance = button("", forward, { class: "primary", title: tr`Page Down` });
  const predict = button(tr`Predict first`, togglePredict, { title: "H" });
  const hasOwnButtons = session.display.game !== undefined || session.display.stages !== undefined;
  const stepButtons = hasOwnButtons
    ? []
    : [transport(session, signal, ["first", "back", "play"]), advance, predict];
  const buttons = el(
    "div",
    { class: "row" },
    ...stepButtons,
    button(tr`Leave`, leave, { title: tr`Escape` }),
  );
  const room = el("div", { id: "fit" });
  const screen = el(
    "main",
    { id: "screen", "aria-label": tr`Projector` },
    room,
    el("div", { id: "projector-bar" }, qr, buttons),
  );

  // A placeholder of the figure's height keeps the page's scroll position until the figure returns.
  const placeholder = el("div");
  placeholder.style.height = `${element.offsetHeight}px`;
  element.replaceWith(placeholder);
  room.append(element);
  const covered = /** @type {HTMLElement[]} */ ([...document.body.children]);
  /** @param {boolean} isOn */
  function cover(isOn) {
    for (const node of covered) node.inert = isOn;
    element.shadowRoot?.querySelector(".frame")?.classList.toggle("high-contrast", isOn);
  }
  cover(true);
  document.body.append(screen);

  function fit() {
    const { clientWidth, clientHeight } = room;
    const zoom = Math.max(1, Math.min(clientWidth / LAYOUT.width, clientHeight / LAYOUT.height));
    room.style.setProperty("--zoom", String(zoom));
    setAttribute(element, "height", Math.floor(clientHeight / zoom));
  }
  const resizing = new ResizeObserver(() => requestAnimationFrame(() => signal.aborted || fit()));
  resizing.observe(room);
  fit();

  /** @type {Partial<Record<string, () => unknown>>} */
  const keys = {
    PageDown: forward,
    ArrowRight: forward,
    PageUp: () => press(-1),
    ArrowLeft: () => press(-1),
    Escape: () => (isQrLarge() ? toggleQr() : leave()),
    Q: toggleQr,
    ...(!hasOwnButtons && { R: () => player.reveal(), H: togglePredict }),
  };
  /** @param {KeyboardEvent} event */
  function onKey(event) {
    // On a non-Latin keyboard, a letter is identified by its physical key. In Greek, the Q key types ";".
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.match(/^Key(.)$/)?.[1];
    const action = keys[letter ?? event.key];
    const isOverMenu = event.composedPath().some((node) => node instanceof Element && node.matches(".menu"));
    if (!action || isOverMenu || !isFreeKey(event)) return;
    event.preventDefault();
    // A held key would run through the answers, or flicker the QR code.
    if (!event.repeat) action();
  }
  document.addEventListener("keydown", onKey, { capture: true, signal });
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || leave(), { signal });

  let encodedLink = "";
  player.watch(() => {
    setAttribute(predict, "aria-pressed", Boolean(player.scene.hidesAhead));
    if (player.replay || playback.isFast) return;
    advance.textContent = player.scene.isConcealed ? tr`Reveal` : tr`Next step`;
    const link = explorerLink(player.path, currentSettings(session, element));
    if (link === encodedLink) return;
    encodedLink = link;
    qr.replaceChildren(qrCode(link));
  }, signal);

  signal.addEventListener("abort", () => {
    cover(false);
    resizing.disconnect();
    setAttribute(element, "height", ownHeight);
    setAttribute(element, "predict", wasPredicting);
    screen.remove();
    placeholder.replaceWith(element);
    session.clock.drawAll();
    measureNow(/** @type {ShadowRoot} */ (element.shadowRoot));
    player.notify();
    if (document.fullscreenElement && !isHandingOver) document.exitFullscreen();
    opener.focus({ preventScroll: true });
  });
  (hasOwnButtons ? buttons.querySelector("button") : advance)?.focus();
  player.notify();
}
