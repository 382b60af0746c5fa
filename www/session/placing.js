// Turns the attributes and properties that name a position into one request to the player.
import { asInputError } from "../core/input-error.js";
import { placeSettings } from "../paths/names.js";
import { routeOf } from "../player/route.js";
import { readRoute, readStart } from "../player/settings.js";

/** @import { Player } from "../player/player.js" */
/** @import { Settings } from "../player/settings.js" */

/**
 * What was written in one tick. A cleared property is present, with the value undefined.
 * @typedef {{ attributes: Set<string>, properties: Settings }} Changes
 */

/**
 * The rank and the term that were last asked for, by attribute or by property.
 * @param {import("../paths/names.js").Names} names
 * @param {Settings} before
 * @param {Settings} attributes
 * @param {Changes} changes
 * @returns {Settings}
 */
export function askedStart({ rank, term }, before, attributes, { attributes: changed, properties }) {
  const source = changed.has(rank) || changed.has(term) ? attributes : before;
  const start = { [rank]: source[rank], [term]: source[term] };
  if (term in properties) start[term] = properties[term] ?? attributes[term];
  // A new term replaces an older rank. Written together, the rank wins.
  if (properties[term] !== undefined) start[rank] = undefined;
  else if (rank in properties) start[rank] = attributes[rank];
  return { ...start, [rank]: properties[rank] ?? start[rank] };
}

/**
 * Moves the player to match the changed settings. A bad value is reported, and the valid ones still apply.
 * @param {Player} player
 * @param {Settings} settings The attributes, with the start that was last asked for.
 * @param {Changes} changes
 * @param {(error?: Error) => void} report Shows an error, or clears the one before.
 */
export function place(player, settings, { attributes, properties }, report) {
  const isSet = (/** @type {string} */ name) => properties[name] !== undefined;
  const { path } = player;
  const { names } = path;
  const isStartNew = [names.rank, names.term].some((name) => attributes.has(name) || isSet(name));
  const isPlaceNew = isStartNew || placeSettings(names).some((name) => attributes.has(name));
  const isRouteNew =
    [...placeSettings(names), "from", "to"].some((name) => attributes.has(name)) ||
    (isSet(names.term) && names.sequence.every((name) => settings[name] === undefined));
  if (!isPlaceNew && !isRouteNew) return;
  report();

  let route = player.askedRoute;
  /** @type {Error | undefined} */
  let firstError;
  /** @param {() => typeof route} read */
  function tryRoute(read) {
    try {
      route = read();
      return route;
    } catch (error) {
      firstError ??= asInputError(error);
    }
  }
  if (isRouteNew) {
    /** @param {Settings} given */
    function wholeRoute(given) {
      const sequence = path.readSequence(given);
      return sequence === route.sequence ? route : routeOf(path, sequence);
    }
    /**
     * Tries all the settings, and then all but one of `suspects`, if that one is bad even by itself.
     * @type {(read: (given: Settings) => typeof route, suspects: string[]) => unknown}
     */
    function tryGoodOf(read, suspects) {
      if (tryRoute(() => read(settings))) return true;
      const given = suspects.filter((name) => settings[name] !== undefined);
      const before = route;
      const bad = given.filter((name) => !tryRoute(() => read({ [name]: settings[name] })));
      route = before;
      return (
        given.length === 2 && bad.length === 1 && tryRoute(() => read({ ...settings, [bad[0]]: undefined }))
      );
    }
    if (!tryGoodOf(wholeRoute, names.sequence)) {
      if (!isStartNew) return report(firstError);
      // If the n or the count of bits is invalid, take the sequence from the term.
      if (settings[names.term] !== undefined)
        tryRoute(() => wholeRoute({ [names.term]: settings[names.term] }));
    }
    tryGoodOf((given) => readRoute(path, route.sequence, given), ["from", "to"]);
  }

  const isSameSequence = route.sequence === player.askedRoute.sequence;
  /** @param {unknown} error */
  const recoverFromBadStart = (error) => {
    // A rank wins over a term that is written with it, unless the rank is bad.
    if (
      attributes.has(names.term) &&
      settings[names.term] !== undefined &&
      settings[names.rank] !== undefined
    )
      place(player, { ...settings, [names.rank]: undefined }, { attributes, properties }, () => {});
    else if (isSameSequence && isStartNew) {
      if (route !== player.askedRoute) player.confineTo(route);
    } else player.goTo(route.first, route);
    // A start left over from an earlier sequence is not reported as an error.
    if (isStartNew) report(asInputError(error));
  };
  try {
    if (!isPlaceNew && isSameSequence) player.confineTo(route);
    else
      player.goTo(readStart(path, settings, route.sequence) ?? route.first, route).catch(recoverFromBadStart);
  } catch (error) {
    recoverFromBadStart(asInputError(error));
  }
  if (firstError) report(firstError);
}
