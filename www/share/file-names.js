// The names of shared files. Different pictures get different names.
import { displayOf } from "../pictures/display.js";
import { PICTURE_SETTINGS, settingsIn } from "../pictures/settings.js";
import { seeded } from "../questions/seeded.js";

/** @import { Choices } from "./choices.js" */

/** A few characters that tell two values apart. @param {unknown} value */
const hashOf = (value) => seeded(JSON.stringify(value))(36 ** 4).toString(36);

/** @type {(choices: Choices, extension: string) => string} */
export function exportName({ path, order: { position, steps, look }, theme }, extension) {
  if (extension === "csv") return fileName(position, [steps > 1 && `${steps} steps`], extension);
  const { members } = displayOf(path, look, { ...look.memories });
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
    look.views.join(" "),
    ...settings,
    progress.length > 0 && hashOf(progress),
    steps > 1 && `${steps} steps`,
    look.isPlain ? "plain" : look.explain !== undefined && `explain ${look.explain}`,
    Boolean(look.isPredicting) && "predict",
    Boolean(look.isTransparent) && "transparent",
    theme !== "light" && theme,
  ];
  return fileName(position, details, extension);
}

/** @param {Choices} choices */
export const qrName = ({ start, settings }) => fileName(start, ["qr", hashOf(settings)], "svg");

/**
 * A name that says what the file holds, such as "gray-n16-rank21-blocks-map-7-steps-dark.svg".
 * @param {import("../paths/path.js").AnyPosition} position
 * @param {(string | false)[]} details
 * @param {string} extension
 */
function fileName({ sequence, rank }, details, extension) {
  const place =
    typeof sequence === "number"
      ? [`code-${sequence}bits`, `position${brief(rank)}`]
      : [typeof sequence === "bigint" ? `n${brief(sequence)}` : sequence, `rank${brief(rank)}`];
  return `${["gray", ...place, ...details].filter(Boolean).join("-").replaceAll(" ", "-")}.${extension}`;
}

/**
 * A long number keeps its ends, since neighbouring ranks differ in the last digits.
 * @param {bigint} number
 */
function brief(number) {
  const digits = String(number);
  return digits.length > 15 ? `${digits.slice(0, 4)}_${digits.length}digits_${digits.slice(-6)}` : digits;
}
