// What a click, a key or a drag on a picture does.
import { isQuick } from "../core/background.js";
import { rank } from "../core/core.js";
import { inLanguage } from "../language/language.js";
import { movesAt } from "../paths/partition-scene.js";
import { isWhole, routeOf } from "../player/route.js";
import { numeral } from "../text/notation.js";
import { capitalised, moveInWords } from "../text/reasons.js";
import { dragBlock } from "./block-drag.js";
import { choosePlace, isOffered } from "./choices.js";
import { dragDisc, hasDisc, menuOfPegs } from "./disc-input.js";
import { turnDrag } from "./turn-drag.js";

/** @import { Box, Drag, Drawing, Point, Target } from "../draw/shapes.js" */
/** @import { Choice, MenuItem } from "../pictures/picture.js" */
/** @import { Session } from "./session.js" */

/**
 * What input needs from a picture on the page.
 * @typedef {object} InputSurface
 * @property {Target<Choice>[]} targets
 * @property {(point: Point) => Target<Choice> | undefined} targetAt
 * @property {(box: Box, words: string) => void} refuse
 */

/**
 * @param {Session} session
 * @param {object} view
 * @param {() => InputSurface} view.surface
 * @param {(target: Box, items: MenuItem[]) => void} view.openMenu
 * @param {boolean} [view.isScrubbable]
 */
export function pictureInput(session, { surface, openMenu, isScrubbable }) {
  const { player, playback, attempt } = session;

  /** @param {Choice} choice */
  function offers(choice) {
    if ("n" in choice) return isWhole(player.route);
    return !("place" in choice) || isOffered(session, choice.place);
  }

  /** @param {Target<Choice>} target */
  function choose(target) {
    const choice = target.value;
    /** @param {string} words */
    const refuse = (words) => surface().refuse(target, words);
    playback.pause();
    if ("stack" in choice)
      inLanguage(player.language, () => openMenu(target, menuOfMoves(session, choice, refuse)));
    else if ("peg" in choice) {
      if (!hasDisc(session, choice.peg)) return refuse(target.label);
      inLanguage(player.language, () => openMenu(target, menuOfPegs(session, choice.peg, refuse)));
    } else if ("n" in choice) attempt(() => player.goTo(1n, routeOf(player.path, choice.n)));
    else {
      if (choice.run) player.revise(choice.run());
      if ("place" in choice) choosePlace(session, choice.place, { says: choice.says, refuse });
    }
  }

  /** @param {Point} point */
  function scrubTo(point) {
    const target = surface().targetAt(point);
    if (!target || (target.current && !player.replay)) return;
    player.batch(() => {
      choose(target);
      player.skipReplay();
    });
  }

  /** @type {(start: Point, drawing?: Drawing<Choice>) => Drag | undefined} */
  function drag(start, drawing) {
    const stepsTo = drawing?.turnFrom?.(start);
    if (stepsTo) return turnDrag(session, stepsTo);
    const box = surface().targetAt(start);
    if (box && "stack" in box.value)
      return dragBlock(session, surface(), { level: box.value.stack, onMove: box.value.onMove, box, start });
    if (box && "peg" in box.value && hasDisc(session, box.value.peg))
      return dragDisc(session, { peg: box.value.peg, pitch: box.w, start }, (words) =>
        surface().refuse(box, words),
      );
    return box && isScrubbable ? { move: scrubTo, end() {} } : undefined;
  }

  return { offers, choose, drag };
}

/**
 * The moves at a stack, each with the rank that it leads to.
 * @type {(session: Session, choice: Extract<Choice, { stack: number }>, refuse: (words: string) => void) => MenuItem[]}
 */
function menuOfMoves(session, { stack, onMove }, refuse) {
  const { player, display } = session;
  const { sequence, isConcealed } = player.scene;
  const rankWord = player.path.words.rank(display.explain).toLowerCase();
  return movesAt(player.scene, stack)
    .filter(({ to }) => isOffered(session, to))
    .map((move) => {
      const showsRank = isQuick(move.to) && !isConcealed;
      const destination = showsRank ? ` → ${rankWord} ${numeral(rank(sequence, move.to))}` : "";
      return {
        label: capitalised(moveInWords(move)) + destination,
        action: () => (onMove ? onMove(move) : choosePlace(session, move.to, { refuse })),
      };
    });
}
