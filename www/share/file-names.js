// The names of shared files. Different pictures get different names.
import { displayOf } from "../pictures/display.js";
import { PICTURE_SETTINGS, settingsIn } from "../pictures/settings.js";
import { seeded } from "../questions/seeded.js";

/** @import { Choices } from "./choices.js" */

/** A few characters that tell two values apart. @param {unknown} value */
export const hashOf = (value) => seeded(JSON.stringify(value))(36 ** 4).toString(36);

/** @type {(choices: Choices, extension: string) => string} */
export function exportName({ path, order: { position, steps, look }, theme }, extension) {
  const [length, predict] = [steps > 1 && `${steps} steps`, Boolean(look.isPredicting) && "predict"];
  if (extension === "csv") return fileName(placeOf(position), [length, predict], extension);
  const { members, stages, isAlone } = displayOf(path, look, { ...look.memories });
  const n = isAlone ? stages?.storyN(position, stages.memory) : undefined;
  const settings = Object.entries(settingsIn(members)).map(
    ([name, value]) => value !== undefined && `${name} ${value}`,
  );
  // The state of a game or a stage is too long for a file name, so it is hashed.
  const progress = members.flatMap(({ memory }) =>
    Object.entries(memory).filter(
      ([key, value]) =>
        value !== undefined && !(key in PICTURE_SETTINGS) && !["before", "subject"].includes(key),
    ),
  );
  const details = [
    members.map(({ name }) => name).join(" "),
    ...settings,
    progress.length > 0 && hashOf(progress),
    length,
    look.isPlain ? "plain" : look.explain !== undefined && `explain ${look.explain}`,
    predict,
    Boolean(look.isTransparent) && "transparent",
    theme !== "light" && theme,
  ];
  return fileName(n ? `n${n}` : placeOf(position), details, extension);
}

/** @param {Choices} choices */
export const qrName = ({ start, settings }) => fileName(placeOf(start), ["qr", hashOf(settings)], "svg");

/** @param {import("../paths/path.js").AnyPosition} position */
const placeOf = ({ path, sequence, rank }) =>
  `${path.fileStem(sequence)}-${path.names.rank}${rank}`.replace(/\d{16,}/g, brief);

/**
 * A name that says what the file holds, such as "gray-n16-rank21-blocks-map-7-steps-dark.svg".
 * @type {(place: string, details: (string | false)[], extension: string) => string}
 */
const fileName = (place, details, extension) =>
  `${["gray", place, ...details].filter(Boolean).join("-").replaceAll(" ", "-")}.${extension}`;

/**
 * A long number keeps its ends, since neighbouring ranks differ in the last digits.
 * @param {string} digits
 */
const brief = (digits) => `${digits.slice(0, 4)}_${digits.length}digits_${digits.slice(-6)}`;
