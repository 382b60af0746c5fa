// Navigation in a picture that has stages. The first `storyLength` stages are called the story.

/** @import { Session } from "./session.js" */

/**
 * The examples that lie within the figure's bounds.
 * @param {Session} session
 */
export const examplesOf = ({ display, player }) =>
  display.stages?.examples.filter((rank) => player.allows(rank)) ?? [];

/** @param {Session} session */
export function goToNextExample(session) {
  const { player } = session;
  const examples = examplesOf(session);
  if (examples.length === 0) return;
  player.goTo(examples[(examples.indexOf(player.scene.rank) + 1) % examples.length]);
  player.skipReplay();
}

/**
 * Changes the stage. The later stages have little to show at the path's first ranks, so a reader who
 * leaves the story below `leastRank` is moved to an example.
 * @type {(session: Session, change: { run: () => number } | undefined, leastRank?: bigint) => void}
 */
function changeStage(session, change, leastRank = 0n) {
  const { player, display } = session;
  const isInStory = () => display.stages && display.stages.memory.stage <= display.stages.storyLength;
  if (!change) return;
  const wasInStory = isInStory();
  const milliseconds = change.run();
  const [example] = examplesOf(session);
  if (wasInStory && !isInStory() && player.scene.rank < leastRank && example) player.goTo(example);
  player.revise(milliseconds);
}

/** @type {(session: Session, direction: 1 | -1) => void} */
export function pressBackOrNext(session, direction) {
  const { stages } = session.display;
  session.playback.pause();
  changeStage(session, stages?.press(session.player.scene, stages.memory, direction), stages?.examples[0]);
}

/** @type {(session: Session, stage: number, leastRank?: bigint) => void} */
export function goToStage(session, stage, leastRank) {
  const { stages } = session.display;
  if (stages && stage !== stages.memory.stage)
    changeStage(session, stages.goTo(session.player.scene, stages.memory, stage), leastRank);
}

/**
 * For a stage's numbered button. Only rank 1 gives way to an example; the reader may have chosen any other.
 * @type {(session: Session, stage: number) => void}
 */
export const pickStage = (session, stage) => goToStage(session, stage, 2n);
