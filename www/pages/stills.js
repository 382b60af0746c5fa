// The stills of the lesson's handout: in print, and with scripts off.
import { scenesFrom } from "../export/series.js";
import { sheetOf } from "../export/sheets.js";
import { picturesOf } from "../pictures/catalog.js";
import { readLink } from "../player/link.js";
import { readOrder } from "../svg/order.js";

/** @import { Path, Settings } from "../paths/path.js" */

export const STILL_WIDTH = 742;
/** The height of a stage's picture at which three fit on a printed page. */
const PRINTED_STAGE_HEIGHT = 230;
/** The width inside the margins of A4, which is narrower than Letter. */
export const PRINTED_WIDTH = 694;

/**
 * A figure of the lesson with its move shown and any game won. Its `data-print` holds overrides, written
 * as in a link, and two more settings: `t` is how far the move has got, and `presses` lists the numbers
 * of presses of Next after which to draw a picture that has stages.
 * @type {(path: Path, attributes: Settings, width: number) => import("../export/sheets.js").Sheet[]}
 */
export function handoutSheets(path, attributes, width) {
  const asked = readLink({ search: "", hash: `#${attributes["data-print"] ?? ""}` });
  const { rank, term } = path.names;
  const overridden = { predict: undefined, ...(term in asked && { [rank]: undefined }) };
  const settings = { ...attributes, ...overridden, ...asked, width: String(width) };
  let order = readOrder(path, settings);
  const game = order.look.views.find((name) => picturesOf(path)[name].game);
  if (game) order = readOrder(path, { ...settings, views: game, [rank]: String(path.origin) });
  const presses = asked.presses?.split(" ").map(Number);
  const elasticHeight = presses && width === PRINTED_WIDTH ? PRINTED_STAGE_HEIGHT : order.look.elasticHeight;
  const look = { ...order.look, isUntitled: true, elasticHeight };
  const scenes = [...scenesFrom(order.position, game || presses ? Infinity : 1, look)];
  const chosen = presses?.map((press) => scenes[press]) ?? scenes.slice(-1);
  return chosen.map((scene) => sheetOf(scene, look, Number(asked.t ?? 0)));
}
