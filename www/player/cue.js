// A cue is the scene and the time that one picture should show, given the state of the playback.

/**
 * @typedef {object} Cue
 * @property {import("../paths/path.js").AnyScene} scene
 * @property {number} t
 * @property {number} revision The player's, so that a change of the picture's memory is a new cue.
 * @property {import("../paths/path.js").Motion} [motion] Only for a plain picture.
 */

/**
 * @param {import("./playback.js").Playback<any>} playback
 * @param {{ follows?: "time" | "move", isScrubbable?: boolean, isPlain?: boolean }} picture
 * @returns {() => Cue}
 */
export function cuesFor(playback, { follows, isScrubbable, isPlain }) {
  const { player } = playback;
  const firstRank = player.scene.rank;
  let hasMoved = false;
  return () => {
    const { shown } = playback;
    // With reduced motion a move lands at once, and a marker must not stay at the old position.
    const showsMove = follows && !(isScrubbable && shown.t === 1);
    const scene = showsMove ? shown.scene : shown.position;
    const t = follows === "time" && scene === shown.scene ? shown.t : 0;
    const cue = { scene, t, revision: player.revision };
    if (!isPlain) return cue;
    hasMoved ||= playback.playing || player.scene.rank !== firstRank;
    return { ...cue, motion: t > 0 ? "moving" : hasMoved ? "resting" : "still" };
  };
}

/** @type {(one: Cue, other: Cue) => boolean} */
export const isSameCue = (one, other) =>
  one.scene === other.scene &&
  one.t === other.t &&
  one.revision === other.revision &&
  one.motion === other.motion;
