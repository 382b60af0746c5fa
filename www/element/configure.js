// Applies the element's attributes to its session.
import { asRefusal } from "../core/refusal.js";
import { DEFAULT_VIEWS, VIEWS } from "../figures/catalog.js";
import { nearestRank } from "../player/route.js";
import { PLACE_SETTINGS, readChoice, readFlag, readPlace, readSpeed } from "../player/settings.js";

/** @import { Settings } from "../player/settings.js" */
/** @import { Session } from "./session.js" */

/**
 * Each setting is tried by itself, so that a bad one does not block the rest.
 * @param {Session} session
 * @param {Settings} settings
 * @param {Set<string>} changed
 * @returns {Promise<void>} Settles when the walk is in its place.
 */
export function configure(session, settings, changed) {
  const { playback, attempt } = session;
  const isMoved = [...PLACE_SETTINGS, "from", "to"].some((name) => changed.has(name));
  const arrival = attempt(() => isMoved && place(session, settings, changed));
  playback.loop = readFlag(settings.loop);
  if (changed.has("speed")) attempt(() => (playback.speed = readSpeed(settings.speed)));
  if (changed.has("autoplay")) {
    if (readFlag(settings.autoplay)) playback.play();
    else playback.pause();
  }
  return arrival;
}

/** @type {(session: Session, settings: Settings, changed: Set<string>) => Promise<boolean>} */
function place({ player }, settings, changed) {
  const { route, place } = readPlace(settings);
  const onlyBoundsChanged = !PLACE_SETTINGS.some((name) => changed.has(name));
  if (onlyBoundsChanged && route.sequence === player.route.sequence) {
    return player.goTo(nearestRank(route, player.rest.rank), route);
  }
  try {
    return player.goTo(place, route);
  } catch (error) {
    if (changed.has("rank") || changed.has("partition")) throw error;
    // The start was written for an earlier sequence.
    asRefusal(error);
    return player.goTo(route.first, route);
  }
}

/** @param {string | undefined} text */
export function readViews(text) {
  const names = (text ?? "")
    .split(/[\s,;+]+/)
    .flatMap((name) => readChoice("views", name, Object.keys(VIEWS)) ?? []);
  return names.length > 0 ? [...new Set(names)] : DEFAULT_VIEWS;
}
