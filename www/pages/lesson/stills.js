// The stills that stand for a figure of the lesson in print, and with scripts off.
import { scenesFrom } from "../../export/series.js";
import { sheetOf } from "../../export/sheets.js";
import { bits } from "../../paths/bits.js";
import { partitions } from "../../paths/partitions.js";
import { picturesOf } from "../../pictures/catalog.js";
import { memoriesFor } from "../../pictures/settings.js";
import { readLink } from "../../player/link.js";
import { readFlag, readStart } from "../../player/settings.js";
import { readExplain, readViews } from "../../session/look.js";

export const STILL_WIDTH = 780;

/**
 * Draws a figure from its attributes, but with its move shown and any game won. `data-print` holds
 * overrides, written as in a link, and two more settings: `t` is how far the move has got, and
 * `presses` lists the numbers of presses of Next after which to draw a picture that has stages.
 * @param {Element} element
 * @param {number} mostWidth
 */
export function stillsOf(element, mostWidth) {
  const path = element.localName === bits.tag ? bits : partitions;
  const asked = readLink({ search: "", hash: `#${element.getAttribute("data-print") ?? ""}` });
  const given = Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));
  const settings = { ...given, ...asked };
  const views = readViews(path, settings.views);
  const game = views.find((name) => picturesOf(path)[name].game);
  const look = {
    views: game ? [game] : views,
    explain: readExplain(settings.explain),
    memories: memoriesFor(settings),
    isPlain: readFlag(settings.plain),
    isUntitled: true,
    mostWidth,
  };
  const place = readStart(path, asked) ?? readStart(path, given);
  const found = path.find(path.readSequence(settings), game ? path.origin : (place ?? path.origin));
  if (!("position" in found)) return [];
  const presses = asked.presses?.split(" ").map(Number);
  const scenes = [...scenesFrom(found.position, game || presses ? Infinity : 1, look)];
  const chosen = presses?.map((press) => scenes[press]) ?? scenes.slice(-1);
  return chosen.map((scene) => sheetOf(scene, look, Number(asked.t ?? 0)));
}
