// Turns the attributes and properties that name a position into one request to the player.
import { asRefusal } from "../core/refusal.js";
import { routeOf } from "../player/route.js";
import { PLACE_SETTINGS } from "../player/setting-names.js";
import { readRoute, readSequence, readStart } from "../player/settings.js";

/** @import { Player } from "../player/player.js" */
/** @import { Settings } from "../player/settings.js" */

/**
 * What was written in one tick. A property that was cleared is there, as undefined.
 * @typedef {{ attributes: Set<string>, properties: Settings }} Changes
 */

/**
 * The rank and the partition that were last asked for, by attribute or by property.
 * @param {Settings} before
 * @param {Settings} attributes
 * @param {Changes} changes
 * @returns {Settings}
 */
export function askedStart(before, attributes, { attributes: changed, properties }) {
  const { rank, partition } = changed.has("rank") || changed.has("partition") ? attributes : before;
  const start = { rank, partition };
  if ("partition" in properties) start.partition = properties.partition ?? attributes.partition;
  // A new partition replaces an older rank. Written together, the rank wins.
  if (properties.partition !== undefined) start.rank = undefined;
  else if ("rank" in properties) start.rank = attributes.rank;
  return { ...start, rank: properties.rank ?? start.rank };
}

/**
 * A bad value is reported, and the good ones still count.
 * @param {Player} player
 * @param {Settings} settings The attributes, with the start that was last asked for.
 * @param {Changes} changes
 * @param {(error?: Error) => void} report Shows an error, or clears the one before.
 */
export function place(player, settings, { attributes, properties }, report) {
  const isSet = (/** @type {string} */ name) => properties[name] !== undefined;
  const isStartNew = ["rank", "partition"].some((name) => attributes.has(name) || isSet(name));
  const isPlaceNew = isStartNew || PLACE_SETTINGS.some((name) => attributes.has(name));
  const isRouteNew =
    [...PLACE_SETTINGS, "from", "to"].some((name) => attributes.has(name)) ||
    (isSet("partition") && (settings.n ?? settings.sequence) === undefined);
  if (!isPlaceNew && !isRouteNew) return;
  report();

  let route = player.askedRoute;
  /** @type {Error | undefined} */
  let fault;
  if (isRouteNew) {
    try {
      const sequence = readSequence(settings);
      if (sequence !== route.sequence) route = routeOf(sequence);
      try {
        route = readRoute(sequence, settings);
      } catch (error) {
        fault = asRefusal(error);
      }
    } catch (error) {
      return report(asRefusal(error));
    }
  }

  const isSameSequence = route.sequence === player.askedRoute.sequence;
  /** @param {unknown} error */
  const doWithoutStart = (error) => {
    if (isSameSequence && isStartNew) {
      if (route !== player.askedRoute) player.confineTo(route);
    } else player.goTo(route.first, route);
    // A start that was written for an earlier sequence is nobody's mistake.
    if (isStartNew) report(asRefusal(error));
  };
  try {
    if (!isPlaceNew && isSameSequence) player.confineTo(route);
    else player.goTo(readStart(settings) ?? route.first, route).catch(doWithoutStart);
  } catch (error) {
    doWithoutStart(asRefusal(error));
  }
  if (fault) report(fault);
}
