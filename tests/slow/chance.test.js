// Checks that need large random samples.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../www/core/load.js";
import { randomUpTo } from "../../www/pages/random.js";
import { groupsFor } from "../../www/questions/bank.js";
import { seeded } from "../../www/questions/seeded.js";
import { promptOf } from "../../www/questions/wording.js";
import { GUESSERS } from "../support/guessers.js";

await load();
const KINDS_WITH_CHOICES = ["wrong-step", "epsilon", "rule", "move", "trail", "unrank"];
const bank = (order) => groupsFor({ seed: "wk3", count: 12, hasMethods: true, ...order });

test("no rule that sees only the words beats chance by ten points, for any kind at any level", () => {
  const winners = [];
  for (const kind of KINDS_WITH_CHOICES) {
    const groups = Array.from({ length: kind === "wrong-step" ? 30 : 8 }, (_, seed) =>
      bank({
        seed: `guess ${seed}`,
        kind,
        count: kind === "wrong-step" ? 50 : 200,
        hasMethods: seed % 2 === 0,
      }),
    ).flat();
    for (const level of [1, 2, 3, 4, 5]) {
      const questions = groups.filter((group) => group.level === level).flatMap((group) => group.questions);
      assert.ok(questions.length >= 90, `${kind} ${level}: ${questions.length}`);
      assert.equal(new Set(questions.map(({ answers }) => answers.length)).size, 1);
      const texts = questions.map(({ question, answers }) => [
        answers.map(({ text }) => text),
        promptOf(question),
      ]);
      for (const [name, scoresOf] of Object.entries(GUESSERS)) {
        const gains = questions.map(({ answers }, index) => {
          const scores = scoresOf(...texts[index]);
          const picked = answers.filter((_, index) => scores[index] === Math.max(...scores));
          return picked.filter(({ mistake }) => !mistake).length / picked.length - 1 / answers.length;
        });
        const points = (100 * gains.reduce((sum, gain) => sum + gain)) / gains.length;
        if (!(points <= 10)) winners.push(`${kind} ${level}, ${name}: ${points.toFixed(0)}`);
      }
    }
  }
  assert.deepEqual(winners, []);
});

test("the generator tells apart more seeds than a state of 32 bits could", () => {
  // Such a state would give about ten pairs of these seeds the same numbers.
  const starts = Array.from({ length: 300_000 }, () => {
    const random = seeded(randomUpTo(2n ** 79n).toString(31));
    return `${random(2 ** 32)} ${random(2 ** 32)}`;
  });
  assert.equal(new Set(starts).size, starts.length);
});
