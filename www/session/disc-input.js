// Moving a disc of the Towers of Hanoi, by a drag or from a menu.
import { towers } from "../core/core.js";
import { clamp } from "../draw/shapes.js";
import { mix } from "../draw/timing.js";
import { inLanguage } from "../language/language.js";
import { tr } from "../language/messages.js";
import { tryDisc } from "../pictures/hanoi/data.js";
import { LIFTED, LOWERING, PEGS } from "../pictures/hanoi/draw.js";
import { choosePlace, isOffered, refuseChoice } from "./choices.js";

/** @import { Drag, Point } from "../draw/shapes.js" */
/** @import { Session } from "./session.js" */

/** @typedef {(words: string) => void} Refuse */

/** A disc is clear of its peg once the pointer has gone this far. */
const LIFTING_DISTANCE = 24;

/** @type {(session: Session, peg: number) => boolean} */
export const hasDisc = ({ player: { scene } }, peg) =>
  towers(scene.rank, scene.sequence).pegs[peg].length > 0;

/** @type {(session: Session, from: number, to: number, refuse: Refuse) => void} */
function moveDisc(session, from, to, refuse) {
  inLanguage(session.player.language, () => {
    const outcome = tryDisc(session.player.scene, from, to);
    if ("refusal" in outcome) refuseChoice(session, outcome.refusal, refuse);
    else if (isOffered(session, outcome.word)) choosePlace(session, outcome.word, { refuse });
    else refuseChoice(session, tr`That leads outside this stretch of the path`, refuse);
  });
}

/**
 * Both other pegs are offered, legal or not, as they are to a drag.
 * @type {(session: Session, from: number, refuse: Refuse) => import("../pictures/picture.js").MenuItem[]}
 */
export const menuOfPegs = (session, from, refuse) =>
  PEGS.flatMap((peg, to) =>
    to === from ? [] : { label: tr`Move to ${peg}`, action: () => moveDisc(session, from, to, refuse) },
  );

/**
 * Lifts a peg's top disc and carries it above the pegs. It is dropped on the nearest.
 * @type {(session: Session, grip: { peg: number, pitch: number, start: Point }, refuse: Refuse) => Drag}
 */
export function dragDisc(session, { peg, pitch, start }, refuse) {
  const { player, playback, memories } = session;
  const { scene } = player;
  let over = peg;
  playback.pause();
  playback.hold(null);
  return {
    move({ x, y }) {
      if (player.scene !== scene) return;
      over = clamp(peg + (x - start.x) / pitch, 0, 2);
      const end = over < peg ? 0 : 2;
      const lift = Math.hypot(x - start.x, y - start.y) / LIFTING_DISTANCE;
      memories.hanoi.dragged = [peg, end];
      playback.pull(lift < 1 ? lift * LIFTED : mix(LIFTED, LOWERING, (over - peg) / (end - peg) || 0));
    },
    end(isCancelled) {
      const to = Math.round(over);
      player.batch(() => {
        if (!isCancelled && to !== peg && player.scene === scene) {
          moveDisc(session, peg, to, refuse);
          // The reader has carried the disc across, so only its descent is left to show.
          if (player.scene !== scene) player.advanceReplay(LOWERING);
        }
        playback.letGo();
      });
    },
  };
}
