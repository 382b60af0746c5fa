// From the Share dialog's form to what is shared: a live figure's attributes, or an order for a file.
import { readNumber } from "../core/core.js";
import { inputError } from "../core/input-error.js";
import { DARK, greys, LIGHT } from "../draw/palette.js";
import { FORMATS } from "../export/formats.js";
import { scenesFrom } from "../export/series.js";
import { PAPERS } from "../export/tikz.js";
import { tr } from "../language/messages.js";
import { displayOf } from "../pictures/display.js";
import { isWhole, nearestRank } from "../player/route.js";
import { writeWithin } from "../pictures/columns/within-data.js";
import { numeral } from "../text/notation.js";
import { readFolder } from "./folder.js";

/** @import { SheetLook } from "../export/sheets.js" */
/** @import { Explain, Path, Settings } from "../paths/path.js" */
/** @import { Session } from "../session/session.js" */

/**
 * @typedef {object} Output
 * @property {string} [format] For an export, its extension. Without one, the output is a live figure.
 * @property {("id" | "folder" | "paper")[]} [options] The fields that only some outputs have.
 */

/**
 * The fields' values, by their names. `words` is "plain" or a value of `explain`.
 * @typedef {Record<"words" | "theme" | "steps" | "id" | "folder" | "paper", string>
 *   & Record<"autoplay" | "loop" | "controls" | "predict" | "transparent" | "isPageDark", boolean>
 *   & { views: string[] }} Form
 */

/**
 * @typedef {object} Choices
 * @property {Path} path
 * @property {Settings} settings The attributes of a live figure.
 * @property {Omit<import("../export/formats.js").Order, "report">} order What to export as a file.
 * @property {import("../paths/path.js").AnyPosition} start Where a live figure starts. A game starts afresh.
 * @property {string} theme The theme of a picture.
 * @property {string} folder Where the post serves its files from, if not its own folder.
 */

/** @typedef {Pick<Choices["order"], "position" | "steps">} Walk */

export const GREYS = "black and white";

/**
 * Which fields matter for an output. Those that are not listed always do.
 * @type {(output: Output, words: string) => Record<string, boolean>}
 */
export function fieldsFor({ format, options = [] }, words) {
  const [isLive, isDrawn] = [!format, format !== "csv"];
  return {
    views: isDrawn,
    words: isDrawn,
    theme: isDrawn,
    predict: true,
    autoplay: isLive,
    loop: isLive,
    controls: isLive && words !== "plain",
    transparent: !isLive && isDrawn && format !== "gif",
    id: options.includes("id"),
    folder: options.includes("folder"),
    paper: options.includes("paper"),
  };
}

/**
 * Falls back to the current position if the rank needs the worker.
 * @type {(session: Session, rank: bigint, sequence?: unknown) => Choices["start"]}
 */
function positionAt({ player: { path, scene } }, rank, sequence = scene.sequence) {
  const found = path.find(sequence, rank, scene);
  return "position" in found ? found.position : scene;
}

/**
 * An export's start and length, if the form gives no steps. A GIF plays a short route from `from` to `to`.
 * @type {(session: Session, format: string) => Walk}
 */
function usualWalk(session, format) {
  const { route, scene } = session.player;
  const { usualSteps, mostSteps } = FORMATS[format];
  if (route.last === null || isWhole(route) || (session.display.stages && format !== "csv"))
    return { position: scene, steps: usualSteps };
  const length = Number(route.last - route.first);
  if (format === "gif" && length > 0 && length <= mostSteps)
    return { position: positionAt(session, route.first), steps: length };
  // A GIF's last step leads to `to`, and any other export's last step is at `to`.
  const left = Number(route.last - scene.rank) + Number(format !== "gif");
  return { position: scene, steps: Math.max(1, Math.min(usualSteps, left)) };
}

/**
 * An export's start, and the number of steps that it will really have.
 * @type {(session: Session, format: string, look: SheetLook, asked: number | undefined) => Walk}
 */
function walkOf(session, format, look, asked) {
  const { path, scene, route } = session.player;
  // Any step after this one would answer the question.
  const most = asked ?? (look.isPredicting ? 1 : undefined);
  const { position, steps } = most ? { position: scene, steps: most } : usualWalk(session, format);
  if (format !== "csv") return { position, steps: [...scenesFrom(position, steps, look)].length };

  const n = session.display.stages?.storyN(scene, session.display.stages.memory);
  if (n === undefined) {
    const left = route.total === null ? Infinity : Number(path.origin + route.total - position.rank);
    return { position, steps: Math.min(steps, left) };
  }
  const first = positionAt(session, path.origin, n);
  return { position: first, steps: Math.min(asked ?? Infinity, Number(path.countOf(n))) };
}

/** @type {(text: string, format: string | undefined) => bigint | undefined} */
function readSteps(text, format) {
  if (!text.trim()) return undefined;
  const steps = readNumber(text);
  const { title, mostSteps } = format ? FORMATS[format] : {};
  if (mostSteps && (steps < 1n || steps > mostSteps))
    throw inputError(
      "limit",
      () => tr`${{ format: String(title) }} takes from 1 to ${{ most: numeral(BigInt(mostSteps)) }} steps.`,
    );
  return steps;
}

/** @param {string} text */
function readId(text) {
  if (/^[\p{L}\p{N}_-]*$/u.test(text.trim())) return text.trim() || undefined;
  throw inputError(
    "syntax",
    () => tr`An id can have only letters, digits, - and _, since it goes into links.`,
  );
}

/** @param {boolean} isSet */
const flag = (isSet) => (isSet ? "" : undefined);

/**
 * Throws if the steps, the id or the folder cannot be read.
 * @param {Session} session
 * @param {Settings} shown The figure's current attributes.
 * @param {Output} output
 * @param {Form} form
 * @returns {Choices}
 */
export function choicesOf(session, shown, output, form) {
  const { player, display, memories } = session;
  const { format } = output;
  const { views, words } = form;
  const applies = fieldsFor(output, words);
  const theme = form.theme || (format && form.isPageDark ? "dark" : "light");
  const steps = readSteps(form.steps, format);
  const isPlain = words === "plain";
  const explain = /** @type {Explain | undefined} */ (["move", "none"].includes(words) ? words : undefined);
  const first = display.game ? player.route.first : player.scene.rank;
  const shownControls = display.controls === "steps" ? "steps" : undefined;
  const look = {
    views,
    isPlain,
    explain,
    memories,
    isPredicting: form.predict,
    isTransparent: form.transparent && applies.transparent,
  };
  const start = positionAt(session, first);
  const walk = format
    ? walkOf(session, format, look, steps === undefined ? undefined : Number(steps))
    : { position: start, steps: 1 };
  return {
    path: player.path,
    start,
    theme,
    folder: applies.folder ? readFolder(form.folder) : "",
    settings: {
      ...(applies.id && { id: readId(form.id) }),
      ...shown,
      ...(steps !== undefined &&
        !format && { from: String(first), to: String(nearestRank(player.route, first + steps)) }),
      views: views.join(" "),
      within: writeWithin(displayOf(player.path, look, { ...memories }), player.scene),
      explain,
      autoplay: flag(form.autoplay),
      loop: flag(form.loop),
      controls: isPlain ? undefined : form.controls ? shownControls : "none",
      plain: flag(isPlain),
      predict: flag(form.predict),
      theme: form.theme === GREYS ? undefined : form.theme || undefined,
    },
    order: {
      ...walk,
      look,
      palette: theme === GREYS ? greys() : theme === "dark" ? DARK : LIGHT,
      paper: applies.paper ? PAPERS[form.paper] : undefined,
    },
  };
}
