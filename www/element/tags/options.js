// The attributes that say how a figure plays and what it shows, as opposed to where it is.
import { FLAGS } from "../../paths/names.js";
import { displayOf } from "../../pictures/display.js";
import { PICTURE_SETTINGS } from "../../pictures/settings.js";
import { checkFlag, readFlag, readSpeed } from "../../player/settings.js";
import { knownViews, readControls, readExplain, readTheme, readViews } from "../../session/look.js";
import { setPictureAttribute } from "../../session/picture-attributes.js";
import { setWithin } from "../../pictures/columns/within-data.js";

/**
 * Returns a function that applies those of the attributes that have changed. A bad value leaves the last good one.
 * @param {import("../../session/session.js").Session} session
 * @param {import("./frame.js").Frame} frame
 * @returns {(attributes: import("../../player/settings.js").Settings, changed: Set<string>) => void}
 */
export function optionsFor(session, frame) {
  const { player, playback } = session;
  /** @type {import("../../pictures/display.js").Look} */
  const look = { views: [] };
  let isPredicting = false;
  /** @type {Record<string, (text: string | undefined) => unknown>} */
  const setters = {
    loop: (text) => (playback.loop = readFlag(text)),
    predict: (text) => (isPredicting = readFlag(text)),
    speed: (text) => (playback.speed = readSpeed(text)),
    autoplay: (text) => (readFlag(text) ? playback.autoplay() : playback.pause()),
    theme: (text) => frame.setTheme({ asked: readTheme(text) }),
    plain: (text) => (look.isPlain = readFlag(text)),
    views(text) {
      // The good names count even if a bad one throws.
      const known = knownViews(player.path, text);
      if (known.length > 0) look.views = known;
      look.views = readViews(player.path, text);
    },
    explain: (text) => (look.explain = readExplain(text)),
    controls: (text) => (look.controls = readControls(text)),
  };

  return (attributes, changed) => {
    /** @param {object} table */
    const changedIn = (table) => Object.keys(table).filter((name) => changed.has(name));
    const before = JSON.stringify(look);
    for (const name of changedIn(setters))
      frame.problems.attemptSetting(name, () => {
        setters[name](attributes[name]);
        if (FLAGS.includes(name)) checkFlag(name, attributes[name]);
      });
    const isLookNew = JSON.stringify(look) !== before;
    if (isLookNew) {
      frame.removeCard();
      session.display = displayOf(player.path, look, session.memories);
      player.notify();
    }
    for (const name of changedIn(PICTURE_SETTINGS))
      frame.problems.attemptSetting(name, () =>
        setPictureAttribute(session, name, attributes[name], !isLookNew),
      );
    if (changed.has("within"))
      frame.problems.attemptSetting("within", async () => {
        if (player.progress !== null) await player.settled();
        setWithin(session.display, player.scene, attributes.within);
        player.revise(0);
      });
    player.conceal(isPredicting || session.display.game !== undefined);
    if (isLookNew) frame.rebuild();
  };
}
