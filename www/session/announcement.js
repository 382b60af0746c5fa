// What a screen reader is told of each move: the sentence that the eye gets, and where the move led.
import { aloud } from "../text/markup.js";
import { sizedNumeral } from "../text/notation.js";
import { currentVerdict } from "./session.js";

/** @import { Session } from "./session.js" */

/** Above this many steps a second, a screen reader could not finish its sentences. */
const FASTEST_ANNOUNCED = 1;

/**
 * Undefined while the figure must stay silent.
 * @param {Session} session
 * @param {import("../paths/path.js").AnyPosition} before The position that was last announced.
 */
export function announcementOf(session, before) {
  const { player, playback, cast } = session;
  const { scene, replay } = player;
  // Play that nobody asked for would talk over the rest of the page.
  if (playback.playing && (playback.isAutomatic || cast.isQuiet || playback.speed > FASTEST_ANNOUNCED))
    return undefined;

  const hasMoved = scene.rank !== before.rank || scene.sequence !== before.sequence;
  const isExplained = cast.showsSentence || (cast.explain !== "none" && (replay || !hasMoved));
  const explained = cast.stages ? scene : (replay?.scene ?? scene);
  const telling = currentVerdict(session) ?? (isExplained ? cast.tell(explained) : undefined);
  const reason = [telling?.title?.replace(/[^?]$/, "$&."), telling?.words];

  const { words } = player.path;
  const place = `${words.rank(cast.explain)} ${sizedNumeral(scene.rank, 20)}: ${words.spoken(scene)}.`;
  const arrival = hasMoved && !cast.game && !cast.stages ? [place, scene.step ? "" : "This is the end."] : [];
  // A jump says where it landed first, since the sentence is then about what comes next.
  return aloud((replay ? [...reason, ...arrival] : [...arrival, ...reason]).filter(Boolean).join(" "));
}
