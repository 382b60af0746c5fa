// The attributes that belong to one picture. Each is stored in that picture's memory, under its own name,
// and changes as the reader uses the picture.
import { STAGE } from "./columns/stages.js";

/** @import { Settings } from "../paths/path.js" */
/** @import { Display, Memories } from "./display.js" */

/**
 * Each setting's first value is its default.
 * @type {Record<string, { view: string, values: (string | number)[] }>}
 */
export const PICTURE_SETTINGS = {
  stage: { view: "columns", values: Object.values(STAGE) },
  example: { view: "columns", values: ["auto", 6, 7, 8, 9, 10, 11, 12] },
  convert: { view: "xor", values: ["to-gray", "to-binary"] },
  rows: { view: "karnaugh", values: ["last", "first", "last-two", "first-two"] },
};

/**
 * The value that some text names, or else the default.
 * @type {(name: string, text: string | undefined) => string | number}
 */
export function valueOfSetting(name, text) {
  const { values } = PICTURE_SETTINGS[name];
  return values.find((value) => String(value) === text?.trim().toLowerCase()) ?? values[0];
}

/**
 * The pictures' initial memories, for a figure with these attributes.
 * @type {(settings: Settings) => Memories}
 */
export function memoriesFor(settings) {
  /** @type {Memories} */
  const memories = {};
  for (const [name, { view }] of Object.entries(PICTURE_SETTINGS))
    memories[view] = { ...memories[view], [name]: valueOfSetting(name, settings[name]) };
  return memories;
}

/**
 * The attributes that would restore the displayed pictures' settings. Defaults are left out.
 * @type {(members: Display["members"]) => Settings}
 */
export function settingsIn(members) {
  const pairs = Object.entries(PICTURE_SETTINGS).map(([name, { view, values }]) => {
    const value = members.find((member) => member.name === view)?.memory[name] ?? values[0];
    return [name, value === values[0] ? undefined : String(value)];
  });
  return Object.fromEntries(pairs);
}
