// The figure's one sentence, for the eye and for the ear.
import { el, setAttribute, show } from "../../dom/nodes.js";
import { aloud } from "../../text/markup.js";
import { sizedNumeral } from "../../text/notation.js";

/** @import { Session } from "../../session/session.js" */

/** Faster than this, a screen reader could not finish its sentences. */
const FASTEST_ANNOUNCED = 1;

/** @param {Session} session */
const verdictOf = ({ verdict, player }) => (verdict?.scene === player.scene ? verdict : undefined);

/** @type {(session: Session, signal: AbortSignal) => HTMLElement} */
export function stageTitle({ player, playback, cast }, signal) {
  const node = el("div");
  /** @type {unknown} */
  let told;
  player.watch(() => {
    if (told === playback.shown.scene) return;
    told = playback.shown.scene;
    show(node, cast.tell(playback.shown.scene).title ?? "");
  }, signal);
  return node;
}

/** @type {(session: Session, signal: AbortSignal) => HTMLElement} */
export function statusLine(session, signal) {
  const node = el("p", { class: "status" });
  /** @type {unknown[]} */
  let told = [];
  session.player.watch(() => {
    const { scene, t } = session.playback.shown;
    const now = [scene, t === 1, session.verdict, session.cast.game && session.player.scene];
    if (now.every((part, index) => part === told[index])) return;
    told = now;
    const { words, mood } = verdictOf(session) ?? session.cast.tell({ ...scene, hasLanded: t === 1 });
    show(node, words);
    setAttribute(node, "data-mood", mood);
  }, signal);
  return node;
}

/**
 * Tells a screen reader of each move, in the words that the eye gets, and of where it led.
 * @type {(session: Session, signal: AbortSignal) => HTMLElement}
 */
export function liveRegion(session, signal) {
  const { player, playback, cast } = session;
  const { words } = player.path;
  const node = el("div", { class: "unseen", role: "status" });
  let [announced, judged] = [player.scene, session.verdict];
  const isNews = () => player.scene !== announced || session.verdict !== judged;
  function announce() {
    const { scene, replay } = player;
    // Play that nobody asked for would talk over the rest of the page.
    const isRushed =
      playback.playing && (playback.isAutomatic || cast.isQuiet || playback.speed > FASTEST_ANNOUNCED);
    if (!isNews() || isRushed) return;
    const hasMoved = scene.rank !== announced.rank || scene.sequence !== announced.sequence;
    const isExplained = cast.showsSentence || cast.explain !== "none";
    const telling =
      verdictOf(session) ??
      (isExplained && (replay || !hasMoved || cast.showsSentence)
        ? cast.tell(cast.stages ? scene : (replay?.scene ?? scene))
        : undefined);
    const place = `${words.rank(cast.explain)} ${sizedNumeral(scene.rank, 20)}: ${words.spoken(scene)}.`;
    const arrival =
      hasMoved && !cast.game && !cast.stages ? [place, scene.step ? "" : "This is the end."] : [];
    // A jump says where it landed first, since the sentence is then about what comes next.
    const told = [telling?.title?.replace(/[^?]$/, "$&."), telling?.words];
    const sentences = replay ? [...told, ...arrival] : [...arrival, ...told];
    node.textContent = aloud(sentences.filter(Boolean).join(" "));
    [announced, judged] = [scene, session.verdict];
  }
  // A move and the verdict on it come one after the other, and are told as one.
  player.watch(() => isNews() && queueMicrotask(announce), signal);
  return node;
}
