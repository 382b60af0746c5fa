// What happens when the reader chooses a rank or a term in a picture.
import { sentences } from "../language/formats.js";
import { inLanguage } from "../language/language.js";
import { tr } from "../language/messages.js";
import { giveVerdict } from "./session.js";

/** @import { Session } from "./session.js" */

/**
 * Whether a picture may offer a place. A reader who predicts is offered terms outside the bounds too, since
 * the one that is left would be the answer.
 * @type {(session: Session, place: unknown) => boolean}
 */
export const isOffered = ({ player, display }, place) =>
  (typeof place !== "bigint" && player.scene.isConcealed && !display.game) || player.allows(place);

/**
 * Goes to a rank or a term, by a move if one leads there.
 * @type {(session: Session, place: unknown, t?: number) => Promise<void>} `t` is how far the move has been dragged.
 */
export function goByMove({ player, playback, attempt }, place, t) {
  playback.pause();
  const move = typeof place === "bigint" ? undefined : player.path.moveTo?.(player.scene, place);
  return attempt(() => (move ? player.makeMove(move, t) : player.goTo(place, player.route)));
}

/**
 * Says why a choice is refused: as the figure's sentence, or through `refuse` if it shows none.
 * @type {(session: Session, words: string, refuse: (words: string) => void) => void}
 */
export function refuseChoice(session, words, refuse) {
  if (!session.display.showsSentence) refuse(words);
  giveVerdict(session, words, "problem");
}

/**
 * Like `goByMove`, but refuses a choice that is a wrong prediction or a mistake in a game.
 * @param {Session} session
 * @param {unknown} place
 * @param {{ t?: number, says?: string, refuse: (words: string) => void }} how
 *   `refuse` shows a refusal in the picture, if the figure shows no sentence.
 */
export async function choosePlace(session, place, { t, says, refuse }) {
  const { player, display } = session;
  const isTerm = typeof place !== "bigint";
  const mistake = isTerm && inLanguage(player.language, () => display.whyNot(player.scene, place));
  if (mistake) return refuseChoice(session, mistake, refuse);
  const isPrediction = isTerm && player.scene.isConcealed && !display.game;
  // Keep this step's scene for the verdict. After the move, the player's scene is the next, concealed step.
  const answered = isPrediction ? player.path.sceneAt(player.scene, { before: player.scene }) : undefined;
  const arrival = goByMove(session, place, t);
  if (answered) {
    player.markAnswered(answered.step);
    const explained = { ...(player.scene.step ? answered : player.scene), isGuessed: true };
    giveVerdict(
      session,
      inLanguage(player.language, () => sentences(tr`Right!`, display.describe(explained).words)),
    );
  } else if (says) giveVerdict(session, says);
  await arrival;
}
