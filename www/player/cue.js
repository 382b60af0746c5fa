// A cue is the scene and the time that one picture should show, given the state of the playback.

/**
 * @typedef {object} Cue
 * @property {import("../paths/path.js").AnyScene} scene
 * @property {number} t
 * @property {import("../draw/shapes.js").Segment[]} [timeline] The future values of `t`, if known.
 * @property {import("../paths/path.js").Motion} [motion] Only for a plain picture.
 */

/**
 * @param {import("./playback.js").Playback<any>} playback
 * @param {{ follows?: "time" | "move", isScrubbable?: boolean, isPlain?: boolean }} picture
 * @param {() => boolean} isOnScreen
 * @returns {() => Cue}
 */
export function cuesFor(playback, { follows, isScrubbable, isPlain }, isOnScreen) {
  const { player } = playback;
  const firstRank = player.scene.rank;
  let hasMoved = false;
  return () => {
    const { shown } = playback;
    // With reduced motion a move lands at once, and a marker must not stay at the old position.
    const showsMove = follows && !(isScrubbable && shown.t === 1);
    const scene = showsMove ? shown.scene : shown.position;
    const t = follows === "time" && scene === shown.scene ? shown.t : 0;
    const timeline = follows === "time" && isOnScreen() ? playback.timeline : undefined;
    if (!isPlain) return { scene, t, timeline };
    hasMoved ||= playback.playing || player.scene.rank !== firstRank;
    const isMoving = t > 0 || timeline?.[0].to === 1;
    return { scene, t, timeline, motion: isMoving ? "moving" : hasMoved ? "resting" : "still" };
  };
}
