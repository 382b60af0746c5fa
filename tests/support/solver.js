// Works out a question from what it shows alone, with the literal models.
import { bitAnswer, reflected } from "./bit-model.js";
import { literal, moveBetween, ruleOf, sumOf, trailOf, withoutOnes } from "./model.js";

const B = literal(40).map(withoutOnes);

export const NUMBER_WORDS =
  `no one two three four five six seven eight nine ten eleven twelve thirteen fourteen
  fifteen sixteen seventeen eighteen nineteen twenty`.split(/\s+/);
const run = (size, count) => Array(count).fill(size).join(" + ");

/** A text with ordinary spaces, and with the runs in its sums written out: "4 + five 2s" as "4 + 2 + 2 + …". */
export const spelledOut = (text, shortestRun = 5) =>
  text
    .replaceAll("\u00a0", " ")
    .replace(new RegExp(`\\b(${NUMBER_WORDS.slice(shortestRun).join("|")}) (\\d+)s`, "g"), (_, count, size) =>
      run(size, NUMBER_WORDS.indexOf(count)),
    )
    .replace(/\((\d+) blocks of (\d+)\)/g, (_, count, size) => run(size, Number(count)));

/** Works out the question in a part of a page. */
export async function solve(scope) {
  const prompt = await scope.locator("#prompt, p:has(> b):first-child").first().textContent();
  const rows = await scope.locator(".bits tr").allTextContents();
  return solveText(
    prompt,
    rows.map((row) => row.replace(/\D/g, "")),
  );
}

/** `words` are those among which a wrong step is to be found. */
export function solveText(prompt, words) {
  const text = spelledOut(prompt);
  if (text.includes("Gray step")) {
    const code = reflected(words[0].length);
    const at = words.findIndex((word, index) => code[code.indexOf(word) + 1] !== words[index + 1]);
    return { kind: "wrong-step", answer: `${words[at]} → ${words[at + 1]}` };
  }
  if (text.includes("Gray")) {
    const kind = text.includes("follows") ? "next-word" : text.endsWith("binary.") ? "to-binary" : "to-gray";
    return { kind, answer: bitAnswer(kind, text.match(/[01]{4,}/)[0]) };
  }
  const [, asked] = text.match(/rank (\d+) in B/) ?? [];
  if (asked) return { kind: "unrank", answer: B[asked - 1].join(" + ") };
  const parts = text
    .match(/(?:for|takes|Take|of) (\d[\d +]*)/)[1]
    .split("+")
    .map(Number);
  const terms = literal(sumOf(parts));
  const index = terms.findIndex((term) => String(term) === String(parts));
  if (text.includes("ε")) return { kind: "epsilon", answer: ruleOf(parts).epsilon > 0 ? "+1" : "−1" };
  if (text.includes("rule")) return { kind: "rule", answer: ruleOf(parts).rule };
  if (text.includes("trail")) return { kind: "trail", answer: trailOf(parts).join(", ") };
  if (text.includes("rank")) return { kind: "rank", answer: String(index + 1) };
  const next = terms[index + (text.includes("back") ? -1 : 1)];
  return { kind: "move", answer: next.join(" + "), parts, move: moveBetween(parts, next) };
}
