// The settings that a link to a figure holds.
import { CATALOGS, usualPictures } from "../pictures/catalog.js";
import { settingsIn } from "../pictures/settings.js";
import { readFlag, writePlace, writeSpeed } from "../player/settings.js";

/** @import { Path, Settings } from "../paths/path.js" */

/**
 * An explorer's defaults for the settings that its link leaves out.
 * @type {(path: Path, settings: Settings) => Settings}
 */
export function explorerDefaults(
  path,
  { views, plain, predict, projector, explain, [path.names.term]: term },
) {
  const { explorer } = CATALOGS[path.tag];
  const size = term === undefined ? explorer.size : undefined;
  if (views !== undefined || readFlag(plain)) return { ...size };
  const isInClass = readFlag(predict) || readFlag(projector) || explain === "rule";
  return { ...size, ...(isInClass ? explorer.inClass : explorer.usual) };
}

/**
 * The attributes that reproduce a figure's current state.
 * @type {(session: import("../session/session.js").Session, element: Pick<Element, "getAttribute">) => Settings}
 */
export function currentSettings({ player, playback, display }, element) {
  const kept = ["views", "explain", "loop", "controls", "theme", "plain", "predict"];
  return {
    // A game starts afresh.
    ...writePlace(player.askedRoute, display.game ? player.askedRoute.first : player.askedPlace),
    speed: writeSpeed(playback.speed),
    ...settingsIn(display.members),
    ...Object.fromEntries(kept.map((name) => [name, element.getAttribute(name) ?? undefined])),
  };
}

/**
 * The settings with which an explorer shows a figure that has these attributes.
 * @type {(path: Path, settings: Settings) => Settings}
 */
export function explorerSettings(path, settings) {
  const usual = explorerDefaults(path, { ...settings, views: undefined, explain: undefined });
  if (settings.views === usual.views && settings.explain === usual.explain)
    return { ...settings, views: undefined, explain: undefined };
  return { ...settings, views: settings.views ?? usualPictures(path, readFlag(settings.plain)).join(" ") };
}
