// The figure's sentences, on screen and for screen readers.
import { el, setAttribute, show } from "../../dom/nodes.js";
import { onResize } from "../../dom/resize.js";
import { wrap } from "../../draw/typeset.js";
import { inLanguage } from "../../language/language.js";
import { announcementOf } from "../../session/announcement.js";
import { currentVerdict } from "../../session/session.js";

/** @import { Session } from "../../session/session.js" */

/**
 * Chooses type in which a long sentence takes no more room than a short one.
 * @type {(node: HTMLElement, words: string, room: { width: number, height: number }) => void}
 */
function fitSentence(node, words, { width, height }) {
  /** @param {number} size */
  const leadingAt = (size) => Math.min(1.4 * size, height / wrap(words, width, size).length);
  const size = [16, 15, 14, 13].find((size) => leadingAt(size) >= 1.13 * size) ?? 12;
  node.style.setProperty("--fitted-size", `${size}px`);
  node.style.setProperty("--fitted-leading", `${Math.max(13, leadingAt(size))}px`);
}

/** @type {(session: Session, signal: AbortSignal) => HTMLElement} */
export function leadLine({ player }, signal) {
  const node = el("p", { class: "lead", part: "lead" });
  player.watchValues(
    () => [player.route],
    () => show(node, player.path.words.lead(player.route)),
    signal,
  );
  return node;
}

/** @type {(session: Session, signal: AbortSignal) => HTMLElement} */
export function stageTitle({ player, playback, display }, signal) {
  const node = el("div");
  const update = () => show(node, display.describe(playback.shown.scene).title ?? "");
  player.watchValues(() => [playback.shown.scene, player.revision], update, signal);
  return node;
}

/**
 * `ruler` is as wide as the sentence. It is watched in the sentence's place, whose height fitting changes.
 * @type {(session: Session, ruler: Element, signal: AbortSignal) => HTMLElement}
 */
export function statusLine(session, ruler, signal) {
  const { player, playback, display } = session;
  const node = el("p", { class: "status" });
  const inputs = () => [
    playback.shown.scene,
    playback.shown.t === 1,
    player.revision,
    session.verdict,
    display.game && player.scene,
  ];
  let said = "";
  let room = { width: 0, height: 0 };
  const fit = () => room.height > 0 && fitSentence(node, said, room);
  function update() {
    const { scene, t } = playback.shown;
    const { words, mood } = currentVerdict(session) ?? display.describe({ ...scene, hasLanded: t === 1 });
    show(node, words);
    said = words;
    fit();
    setAttribute(node, "data-mood", mood);
  }
  player.watchValues(inputs, update, signal);
  onResize(
    ruler,
    () => {
      room = {
        width: node.clientWidth,
        height: node.clientWidth && parseFloat(getComputedStyle(node).minHeight),
      };
      fit();
    },
    signal,
  );
  return node;
}

/** @type {(session: Session, signal: AbortSignal) => HTMLElement} */
export function liveRegion(session, signal) {
  const { player } = session;
  const node = el("div", { class: "unseen", role: "status" });
  const state = () => ({ scene: player.scene, revision: player.revision, verdict: session.verdict });
  let announced = state();
  const isNews = () =>
    player.scene !== announced.scene ||
    player.revision !== announced.revision ||
    session.verdict !== announced.verdict;
  function announce() {
    const words = isNews()
      ? inLanguage(player.language, () => announcementOf(session, announced.scene))
      : undefined;
    if (words === undefined) return;
    node.textContent = words;
    announced = state();
  }
  // A verdict follows its move in the same tick, so the microtask announces them together.
  player.watch(() => isNews() && queueMicrotask(announce), signal);
  return node;
}
