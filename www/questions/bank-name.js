// What a question bank is called.
import { sentences } from "../language/formats.js";
import { tr } from "../language/messages.js";
import { seeded } from "./seeded.js";

/** Moodle and Canvas hold a name in 255 characters. */
const LONGEST_NAME = 100;

/** @param {string} text */
const shortened = (text) => [...text].slice(0, LONGEST_NAME).join("");

/**
 * Students may see the name, so it has a number in place of a secret seed, or of one that does not fit.
 * @param {import("./bank.js").BankOrder} order
 */
export function nameOfBank({ name = "", seed, hasMethods, isSecret }) {
  const own = shortened(name.trim());
  if (own) return hasMethods ? tr`${{ name: own }} (practice)` : tr`${{ name: own }} (test)`;
  const number = 10 + seeded(`${seed}/name`)(990);
  if (!hasMethods) return tr`Gray paths test ${number}`;
  return isSecret || shortened(seed) !== seed
    ? tr`Gray paths practice ${number}`
    : tr`Gray paths practice, seed “${seed}”`;
}

/**
 * Moodle takes < for the start of a tag, and drops it with what follows.
 * @param {string} name
 */
export const nameInMoodle = (name) => name.replaceAll("<", "＜");

/**
 * Says how the teacher's name for a bank will differ from what they typed, if it will.
 * @param {string} name
 */
export const describeName = (name) =>
  sentences(
    shortened(name) !== name && tr`Only the first ${{ most: LONGEST_NAME }} characters of the name are used.`,
    nameInMoodle(name) !== name && tr`Moodle would cut the name at “<”, so its file has “＜” instead.`,
  );
