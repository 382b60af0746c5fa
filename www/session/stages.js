// Navigation in a picture that has stages. None of it moves the figure's position.

/** @import { Session } from "./session.js" */

/** @type {(session: Session, direction: 1 | -1) => void} */
export function pressBackOrNext({ player, playback, display: { stages } }, direction) {
  playback.pause();
  const change = stages?.press(player.scene, stages.memory, direction);
  if (change) player.revise(change.run());
}

/** @type {(session: Session, stage: number) => void} */
export function goToStage({ player, display: { stages } }, stage) {
  if (stages && stage !== stages.memory.stage)
    player.revise(stages.goTo(player.scene, stages.memory, stage).run());
}
