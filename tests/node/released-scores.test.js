// Students keep scores. If this fails, restore the code; do not change the test or its data, which are
// the keys and texts that commit 18f23e6 left in a browser's localStorage.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "../../www/core/load.js";
import { keep, recall } from "../../www/dom/storage.js";
import { ENGLISH, inLanguage } from "../../www/language/language.js";
import { mistakeIn } from "../../www/questions/answers.js";
import { questionsOf } from "../../www/questions/generate.js";
import { Progress } from "../../www/questions/progress.js";
import { loadLanguage, TRANSLATIONS } from "../support/languages.js";

await load();
TRANSLATIONS.forEach(loadLanguage);

const stored = JSON.parse(readFileSync(new URL("../support/released-scores.json", import.meta.url)));
Object.defineProperty(globalThis, "localStorage", {
  value: { getItem: (key) => stored[key] ?? null, setItem: (key, text) => (stored[key] = text) },
});

const UNRANK = { seed: "49", kind: "unrank", level: 1 };

/** Each question's tries in turn: y is right, n is wrong, and - is none. */
function marksOf(progress, set) {
  const marks = Array.from({ length: progress.reached }, (_, index) => {
    progress.goTo(index + 1);
    const question = questionsOf(set)(index);
    return progress.current().attempt.tries.map((tried) => (mistakeIn(question, tried) ? "n" : "y"));
  });
  return marks.map((tries) => tries.join("") || "-").join(" ");
}

test("released scores keep their marks, in every language, and when they are saved again", () => {
  for (const [set, marks, score] of [
    [UNRANK, "ny y n - y ny", { answered: 5, right: 2, rightOnSecondTry: 2 }],
    [{ ...UNRANK, level: 3 }, "ny ny y", { answered: 3, right: 1, rightOnSecondTry: 2 }],
    [{ seed: "49", kind: "ranks" }, "y n y n", { answered: 4, right: 2, rightOnSecondTry: 0 }],
  ])
    for (const language of [ENGLISH, ...TRANSLATIONS.map(({ language }) => language)]) {
      const progress = new Progress(set, { keep, recall });
      assert.deepEqual(
        [inLanguage(language, () => marksOf(progress, set)), progress.score()],
        [marks, score],
      );
      progress.save();
    }
});

test("a released try of 2 × 8 is still explained as eight 2s, in the page's language", () => {
  const progress = new Progress(UNRANK, { keep, recall });
  const explained = () => mistakeIn(questionsOf(UNRANK)(5), progress.current().attempt.tries[0]);
  assert.match(explained(), /^The sum is right, but eight.2s has rank 27\.$/);
  assert.match(inLanguage("es", explained), /ocho.doses/);
});
