// Going through a picture that is told in stages.
import { refresh } from "../session.js";

/** @import { Session } from "../session.js" */

/**
 * The examples that lie within the figure's bounds.
 * @param {Session} session
 */
export const examplesOf = ({ cast, player }) =>
  cast.stages?.examples.filter((rank) => player.allows(rank)) ?? [];

/** @param {Session} session */
export function goToNextExample(session) {
  const [{ player }, examples] = [session, examplesOf(session)];
  if (examples.length === 0) return;
  player.goTo(examples[(examples.indexOf(player.scene.rank) + 1) % examples.length]);
  player.skipReplay();
}

/**
 * Next, or Back.
 * @type {(session: Session, direction: 1 | -1) => void}
 */
export function pressOn(session, direction) {
  const { player, playback, cast } = session;
  playback.pause();
  const pressed = cast.stages?.press(player.scene, cast.stages.memory, direction);
  if (!pressed) return;
  const milliseconds = pressed.run();
  const [example] = examplesOf(session);
  if (pressed.needsExample && example) player.goTo(example);
  refresh(session, milliseconds);
}

/** @type {(session: Session, stage: number) => void} */
export function goToStage(session, stage) {
  const { stages } = session.cast;
  if (stages && stage !== stages.memory.stage)
    refresh(session, stages.goTo(session.player.scene, stages.memory, stage).run());
}

/**
 * A stage's own button. Rank 1 has nothing to open, so a reader who skips the story there gets an example.
 * @type {(session: Session, stage: number) => void}
 */
export function pickStage(session, stage) {
  const { stages } = session.cast;
  const skipsStory = stages && stages.memory.stage <= stages.storyLength && stage > stages.storyLength;
  if (skipsStory && session.player.scene.rank === 1n) goToNextExample(session);
  goToStage(session, stage);
}
