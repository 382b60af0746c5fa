// Navigation in a picture that has stages.

/** @import { Session } from "./session.js" */

/**
 * Changes the stage. A stage about the figure's position has little to show at the path's first ranks, so
 * a reader who comes to it below `leastRank` is moved to an example.
 * @type {(session: Session, change: { run: () => number } | undefined, leastRank?: bigint) => void}
 */
function changeStage({ player, display: { stages } }, change, leastRank = 0n) {
  if (!change || !stages) return;
  const showsPosition = () => stages.storyN(player.scene, stages.memory) === undefined;
  const showedPosition = showsPosition();
  const milliseconds = change.run();
  const example = stages.examples.find((rank) => player.allows(rank));
  if (!showedPosition && showsPosition() && player.scene.rank < leastRank && example) player.goTo(example);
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
