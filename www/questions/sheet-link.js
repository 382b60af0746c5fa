// What a worksheet's link asks for: a set, how it is printed, and the bank that goes with it.
import { readFlag } from "../player/settings.js";
import { readSetLink } from "./set-link.js";
import { isTest, isTestSeed } from "./sheet-seed.js";

const USUAL_COUNT = 12;
const MOST_QUESTIONS = 500;
/** The most questions in all versions together. More would take a browser minutes to print. */
const MOST_PRINTED = 3600;

/** @param {Parameters<typeof readSetLink>} link */
export function readSheetLink(...link) {
  const { set, settings, numberFor } = readSetLink(...link);
  const count = numberFor("count", MOST_QUESTIONS) ?? USUAL_COUNT;
  const versions = numberFor("versions", Math.floor(MOST_PRINTED / count)) ?? 1;
  const hasMethods = readFlag(settings.methods ?? "");
  const isSecret = isTest({ hasMethods, versions }) || isTestSeed(set.seed);
  return {
    set,
    layout: { seed: set.seed, isKey: readFlag(settings.key), hasMethods, versions },
    /** @type {import("./bank.js").BankOrder} */
    order: { ...set, count, hasMethods, isSecret, name: settings.bank },
  };
}
