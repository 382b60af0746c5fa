// The stills that stand for a page's figures: before they start, in print, and with scripts off.
import { runJob } from "../core/jobs.js";
import { scenesFrom } from "../export/series.js";
import { sheetOf } from "../export/sheets.js";
import { picturesOf } from "../pictures/catalog.js";
import { memoriesFor } from "../pictures/settings.js";
import { readLink } from "../player/link.js";
import { readFlag, readStart } from "../player/settings.js";
import { readExplain, readViews } from "../session/look.js";

/** @import { Path, Settings } from "../paths/path.js" */

export const STILL_WIDTH = 742;

/** @type {(path: Path, settings: Settings, mostWidth: number) => import("../export/sheets.js").SheetLook} */
const lookOf = (path, settings, mostWidth) => ({
  views: readViews(path, settings.views),
  explain: readExplain(settings.explain),
  memories: memoriesFor(settings),
  isPlain: readFlag(settings.plain),
  mostWidth,
});

/** @type {(path: Path, settings: Settings, place: unknown) => import("../paths/path.js").AnyPosition} */
function positionAt(path, settings, place) {
  const found = path.find(path.readSequence(settings), place ?? path.origin);
  return "position" in found ? found.position : found.positionFrom(runJob(found.job));
}

/**
 * The `--picture-height` that element.css and stages.css give a card. It keeps a still as tall as its figure.
 * @type {(path: Path, views: string[], width: number) => number}
 */
function pictureHeight(path, views, width) {
  /** @type {(least: number, share: number, most: number) => number} */
  const clamp = (least, share, most) => Math.round(Math.min(Math.max(least, share * width), most));
  if (views.includes("columns")) return clamp(340, 0.52, 400);
  if (views.includes("puzzle") || views.includes("shelf")) return clamp(190, 0.42, 270);
  return views.includes("dial") ? 420 : path.tag === "gray-code" ? 360 : 290;
}

/**
 * A figure as it opens.
 * @type {(path: Path, settings: Settings, mostWidth: number, elasticHeight?: number) => import("../export/sheets.js").Sheet}
 */
export function openingSheet(path, settings, mostWidth, elasticHeight) {
  const look = { ...lookOf(path, settings, mostWidth), isPredicting: readFlag(settings.predict) };
  const [scene] = scenesFrom(positionAt(path, settings, readStart(path, settings)), 1, look);
  elasticHeight ??= pictureHeight(path, look.views, mostWidth);
  return sheetOf(scene, { ...look, elasticHeight });
}

/**
 * A figure of the lesson with its move shown and any game won. Its `data-print` holds overrides, written
 * as in a link, and two more settings: `t` is how far the move has got, and `presses` lists the numbers
 * of presses of Next after which to draw a picture that has stages.
 * @type {(path: Path, attributes: Settings, mostWidth: number) => import("../export/sheets.js").Sheet[]}
 */
export function handoutSheets(path, attributes, mostWidth) {
  const asked = readLink({ search: "", hash: `#${attributes["data-print"] ?? ""}` });
  const settings = { ...attributes, ...asked };
  const look = { ...lookOf(path, settings, mostWidth), isUntitled: true };
  const game = look.views.find((name) => picturesOf(path)[name].game);
  if (game) look.views = [game];
  const place = game ? path.origin : (readStart(path, asked) ?? readStart(path, attributes));
  const presses = asked.presses?.split(" ").map(Number);
  const scenes = [...scenesFrom(positionAt(path, settings, place), game || presses ? Infinity : 1, look)];
  const chosen = presses?.map((press) => scenes[press]) ?? scenes.slice(-1);
  return chosen.map((scene) => sheetOf(scene, look, Number(asked.t ?? 0)));
}
