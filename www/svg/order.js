// From a figure's settings to what the exporter draws. A live figure skips a bad setting; this throws.
import { readNumber } from "../core/core.js";
import { asInputError, inputError, readChoice } from "../core/input-error.js";
import { runJob } from "../core/jobs.js";
import { DARK, LIGHT } from "../draw/palette.js";
import { scenesFrom } from "../export/series.js";
import { MOST_SVG_STEPS } from "../export/svg.js";
import { FLAGS } from "../paths/names.js";
import { withoutRetired } from "../paths/retired.js";
import { displayOf } from "../pictures/display.js";
import { memoriesFor, PICTURE_SETTINGS } from "../pictures/settings.js";
import { checkOnRoute } from "../player/route.js";
import { checkFlag, readFlag, readRoute, readSpeed, readStart } from "../player/settings.js";
import { readControls, readExplain, readHeight, readTheme, readViews } from "../session/look.js";
import { setWithin } from "../pictures/columns/within-data.js";

/** @import { Path, Settings } from "../paths/path.js" */

const [LEAST_WIDTH, MOST_WIDTH] = [280, 99_999];

/**
 * Runs `read`, and adds the settings' names to its error.
 * @type {<Value>(names: string[], read: () => Value) => Value}
 */
export function naming(names, read) {
  try {
    return read();
  } catch (thrown) {
    const error = asInputError(thrown);
    const quoted = names.map((name) => `“${name}”`).join(" and ");
    throw Object.assign(
      inputError(
        error.code,
        () => `Check the setting${names.length > 1 ? "s" : ""} ${quoted}. ${error.message}`,
      ),
      { cause: error },
    );
  }
}

/** @type {(text: string, least: number, most: number) => number} */
function readBetween(text, least, most) {
  const number = readNumber(text);
  if (number >= least && number <= most) return Number(number);
  throw inputError(number < least ? "range" : "limit", () => `It goes from ${least} to ${most}.`);
}

/**
 * @param {Path} path
 * @param {Settings} given
 */
export function readOrder(path, given) {
  const settings = withoutRetired(given);
  /** @type {<Value>(name: string, reader: (text: string) => Value) => Value | undefined} */
  function read(name, reader) {
    const text = settings[name];
    return text === undefined ? undefined : naming([name], () => reader(text));
  }
  // These are read only for their errors: a still has no use for them, or another setting may override them.
  read("speed", readSpeed);
  read("controls", readControls);
  for (const name of FLAGS) read(name, (text) => checkFlag(name, text));
  for (const name of path.names.sequence) read(name, (text) => path.readSequence({ [name]: text }));
  for (const name of ["from", "to"]) read(name, readNumber);
  read(path.names.term, path.readTerm);
  for (const [name, { values }] of Object.entries(PICTURE_SETTINGS))
    read(name, (text) => readChoice(name, text, values.map(String)));

  /** @type {import("../export/sheets.js").SheetLook} */
  const look = {
    views: read("views", (text) => readViews(path, text)) ?? [],
    explain: read("explain", readExplain),
    memories: memoriesFor(settings),
    isPlain: readFlag(settings.plain),
    isPredicting: readFlag(settings.predict),
    mostWidth: read("width", (text) => readBetween(text.replace(/px\s*$/i, ""), LEAST_WIDTH, MOST_WIDTH)),
  };
  const palette = read("theme", readTheme) === "dark" ? DARK : LIGHT;
  const height = read("height", readHeight);
  const steps = read("steps", (text) => readBetween(text, 1, MOST_SVG_STEPS)) ?? 1;
  const { route, position } = readPlace(path, settings);
  const display = displayOf(path, look, look.memories);
  read("within", (text) => setWithin(display, [...scenesFrom(position, 1, look)][0], text));
  // A picture with stages takes its steps through those, so `to` does not stop it.
  const isBounded = route.last !== null && !display.stages;
  const left = isBounded ? Number((route.last ?? 0n) - position.rank) + 1 : Infinity;
  return { position, steps: Math.min(steps, left), look, palette, height };
}

/**
 * @param {Path} path
 * @param {Settings} settings
 */
function readPlace(path, settings) {
  const { names } = path;
  /** @param {string[]} some */
  const givenOf = (some) => some.filter((name) => settings[name] !== undefined);
  const bounds = givenOf(["from", "to"]);
  const size = givenOf([...names.sequence, names.term]).slice(0, 1);
  const start = givenOf([names.rank, names.term, "from"]).slice(0, 1);

  const sequence = naming(size, () => path.readSequence(settings));
  naming(size, () => path.checkRank(sequence, path.origin));
  const route = naming(bounds.length > 0 ? bounds : size, () => readRoute(path, sequence, settings));
  return naming(start, () => {
    const place = readStart(path, settings, sequence) ?? route.first;
    if (typeof place === "bigint") path.checkRank(sequence, place);
    const found = path.find(sequence, place);
    /** @type {import("../paths/path.js").AnyPosition} */
    const position = "position" in found ? found.position : found.positionFrom(runJob(found.job));
    checkOnRoute(route, position.rank);
    return { route, position };
  });
}
