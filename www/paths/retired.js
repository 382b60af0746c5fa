// The names that stored links and snippets may still hold. No other file knows them.

/** @import { Settings } from "./path.js" */

/**
 * For each setting, what each retired value becomes. `anchor` is a place in the lesson.
 * @type {Record<string, Record<string, Settings | undefined>>}
 */
const RETIRED = {
  views: {
    wall: { views: "rules" },
    why: { views: "rules" },
    arrows: { views: "rules" },
    seams: { views: "columns", stage: "4" },
    jump: { views: "trail" },
  },
  explain: { arrows: { explain: "rule" } },
  anchor: { wall: { anchor: "next-move" } },
};

/**
 * The same settings, in today's names.
 * @type {(settings: Settings) => Settings}
 */
export function withoutRetired(settings) {
  const current = { ...settings };
  for (const [name, values] of Object.entries(RETIRED)) {
    const replaced = settings[name]?.replace(/[^\s,;+]+/g, (word) => {
      const successor = Object.hasOwn(values, word.toLowerCase()) ? values[word.toLowerCase()] : undefined;
      Object.assign(current, successor);
      return successor?.[name] ?? word;
    });
    if (replaced !== undefined) current[name] = replaced;
  }
  return current;
}
