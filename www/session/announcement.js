// What a screen reader is told of each move: the sentence on screen, and where the move led.
import { asSentence, sentences } from "../language/formats.js";
import { tr } from "../language/messages.js";
import { aloud } from "../text/markup.js";

import { currentVerdict } from "./session.js";

/** @import { Session } from "./session.js" */

/** Above this many steps a second, a screen reader could not finish its sentences. */
const FASTEST_ANNOUNCED = 1;

/**
 * The text to announce, or undefined if nothing should be announced yet.
 * @param {Session} session
 * @param {import("../paths/path.js").AnyPosition} before The position that was last announced.
 */
export function announcementOf(session, before) {
  const { player, playback, display } = session;
  const { scene, replay } = player;
  // Announcing autoplay would talk over the rest of the page.
  if (playback.playing && (playback.isAutomatic || display.isQuiet || playback.speed > FASTEST_ANNOUNCED))
    return undefined;

  const hasMoved = scene.rank !== before.rank || scene.sequence !== before.sequence;
  const isExplained = display.showsSentence || (display.explain !== "none" && (replay || !hasMoved));
  const explained = display.stages ? scene : (replay?.scene ?? scene);
  const description = currentVerdict(session) ?? (isExplained ? display.describe(explained) : undefined);
  const title = description?.title;
  const reason = [title && asSentence(title), description?.words];
  const place = player.path.words.arrival(scene, display.explain);
  const arrival =
    hasMoved && !display.game && !display.stages ? [place, scene.step ? "" : tr`This is the end.`] : [];
  // A jump says where it landed first, since the sentence is then about what comes next.
  return aloud(replay ? sentences(...reason, ...arrival) : sentences(...arrival, ...reason));
}
