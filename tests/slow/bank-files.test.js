// The question banks, read by other people's readers, and marked by the literal models.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { BANK_READERS, PYTHON } from "../../scripts/setup/bank-readers.js";
import { ROOT } from "../../scripts/shell.js";
import { load } from "../../www/core/load.js";
import { bankFile } from "../../www/export/bank/files.js";
import { readSheetLink } from "../../www/questions/sheet-link.js";
import { counting } from "../support/bit-model.js";
import { runIn, scratch } from "../support/scratch.js";
import { solveText, spelledOut } from "../support/solver.js";
import { needs } from "../support/tools.js";

const TYPES = {
  Moodle: { bits: "shortanswer", number: "numerical", choice: "multichoice" },
  Canvas: { bits: "short_answer_question", number: "numerical_question", choice: "multiple_choice_question" },
};
const KINDS = {
  "Find the next word": "next-word",
  "Binary to Gray": "to-gray",
  "Gray to binary": "to-binary",
  "Find the wrong step": "wrong-step",
  "Find ε": "epsilon",
  "Name the rule": "rule",
  "Make the move": "move",
  "Find the trail": "trail",
  "Find the rank": "rank",
  "Find the partition": "unrank",
};

await load();
const folder = scratch();

function bank(platform, settings) {
  const { order } = readSheetLink({ search: "", hash: `#${settings}` }, "spare", assert.fail);
  const { name, content, advice } = bankFile(platform.toLowerCase(), order);
  writeFileSync(join(folder, name), content);
  const script = join(ROOT, "tests/support/read-bank.py");
  const read = JSON.parse(runIn(folder, [PYTHON, script, name], { PYTHONPATH: BANK_READERS }));
  return {
    ...read,
    text: name.endsWith(".xml")
      ? content
      : Object.values(unzipSync(content))
          .map((file) => strFromU8(file))
          .join(),
    items: read.groups.flatMap(({ items }) => items),
    said: advice,
  };
}

/** The readers give Markdown, in which the prompt is bold. */
const tidy = (text) => spelledOut(text.replaceAll("\\", "").replace(/\s+/g, " "));
const promptOf = ({ question }) => tidy(question).match(/\*\*(.*?)(\*\*|$)/)[1];
const valueOf = (text) => tidy(text).replace(/Rule \(|\)$/g, "");

function solved(item) {
  const choices = item.choices.map(tidy);
  if (promptOf(item).includes("Gray step")) {
    const flipsOf = ([from, to]) => [...from].filter((bit, index) => bit !== to[index]).length;
    return {
      kind: "wrong-step",
      answer: choices.filter((choice) => flipsOf(choice.split(" → ")) !== 1).join(),
    };
  }
  const { kind, answer, move } = solveText(promptOf(item));
  const pattern =
    move && new RegExp(move.kind === "merge" ? `^Merge two ${move.size}s` : `^Split \\w+ ${move.size}$`);
  return {
    kind,
    answer: move ? choices.filter((choice) => pattern.test(choice)).join() : answer,
    result: answer,
  };
}

for (const [platform, types] of Object.entries(TYPES)) {
  test(
    `${platform} marks the model's answer right, no other, and explains each slip`,
    needs("Python"),
    () => {
      for (const [settings, groupCount] of [
        ["kind=gray&count=500", 20],
        ["count=300", 30],
      ]) {
        const { groups, items, drawn = groupCount } = bank(platform, `seed=monday&${settings}`);
        assert.deepEqual(
          [groups.length, drawn, items.length],
          [groupCount, groupCount, Number(settings.slice(-3))],
        );
        for (const group of groups) {
          const [, name, level] = group.name.match(/([^/]*)(?:, level|\/Level) (\d)$/);
          assert.equal(
            new Set(group.items.map((item) => promptOf(item) + item.choices)).size,
            group.items.length,
          );
          for (const item of group.items) {
            const { kind, answer, result = answer } = solved(item);
            const type = kind === "rank" ? "number" : /^(next|to)-/.test(kind) ? "bits" : "choice";
            assert.deepEqual([kind, item.type], [KINDS[name], types[type]]);
            if (type === "bits") {
              assert.equal(answer.length, 3 + Number(level));
              const spellings = [answer, [...answer].join(" "), `0b${answer}`];
              if (kind === "to-binary") spellings.push(answer.replace(/^0+/, ""));
              for (const text of spellings) assert.ok(item.right.includes(text), text);
              const padded = (text) =>
                text.replace(/^0b|[ ₂.]/g, "").padStart(kind === "to-binary" ? answer.length : 0, "0");
              assert.deepEqual([...new Set(item.right.map(padded))], [answer]);
            } else assert.deepEqual(item.right.map(valueOf), [answer]);

            const slips = Object.entries(item.slips);
            assert.ok(slips.length >= Math.max(1, item.choices.length - 1));
            for (const [text, feedback] of slips)
              assert.ok(valueOf(text) !== answer && /^[A-Z].{20,}\.$/.test(feedback), feedback);
            assert.ok(tidy(item.solution).includes(result) && item.solution.length > 100);
            assert.doesNotMatch(JSON.stringify(item), /undefined|NaN|\^\{/);
          }
        }
      }
    },
  );

  test(
    `a bank for ${platform} takes the teacher's name, is shuffled, and has no caption or &nbsp;`,
    needs("Python"),
    () => {
      const { title, groups, text } = bank(platform, "seed=1&kind=move&bank=Week+3");
      assert.match(title ?? groups[0].name, /^(\$course\$\/top\/)?Week 3 \(practice\)($|\/)/);
      assert.match(text, /<shuffleanswers>1<|shuffle="Yes"/);
      assert.doesNotMatch(text, /nbsp|caption/);
    },
  );

  test(`${platform} names the slips that practice names`, needs("Python"), () => {
    const { items } = bank(platform, "seed=1&kind=next-word&level=2&count=24");
    for (const item of items) {
      const [given] = promptOf(item).match(/[01]{5}/);
      const countedOn = counting(5)[(counting(5).indexOf(given) + 1) % 32];
      if (countedOn !== item.right[0]) assert.match(item.slips[countedOn], /counted on in binary/);
    }
    const ranks = JSON.stringify(bank(platform, "seed=1&kind=ranks&level=3&count=120").items);
    for (const slip of [/did not drop the 1s/, /from the wrong end/, /off by one/]) assert.match(ranks, slip);
  });

  test(
    `a question for ${platform} has its notation, method and tables, or as on paper none of them`,
    needs("Python"),
    () => {
      for (const methods of [true, false]) {
        const { items } = bank(platform, `seed=1&level=3&count=36&methods=${methods}`);
        for (const item of items) {
          const [{ kind }, text] = [solved(item), item.question.replace(/\s+/g, " ")];
          assert.equal(text.includes("Method:"), methods);
          assert.doesNotMatch(`${text}${item.choices}`, /×/);
          if (!methods) assert.doesNotMatch(text, /Notation|Column|Largest/);
          if (methods && kind === "rule") assert.match(text, /\(f\).*merge two largest.*even/);
          // The last rank with the sum 24.
          if (methods && kind.endsWith("rank")) assert.match(text, /A rank is a place.*\b94\b/);
        }
      }
    },
  );

  test(
    `a bank for ${platform} says when its level runs out, and its seed stays text`,
    needs("Python"),
    () => {
      const seed = `a/b <i>&amp;"]]>`;
      const settings = `seed=${encodeURIComponent(`${seed}\u0001\uffff1`)}&kind=gray&level=1&count=500`;
      const { groups, said, title } = bank(platform, settings);
      assert.deepEqual(
        groups.map(({ items }) => items.length),
        [6, 6, 6, 7],
      );
      assert.match(said, /25 different questions in 4 groups.* not 500 at level 1/);
      if (platform === "Canvas") return assert.equal(title, `Gray paths practice, seed “${seed}  1”`);
      // As Moodle splits a path.
      const path = groups[0].name.split(/(?<!\/)\/(?!\/)/).map((name) => name.replaceAll("//", "/"));
      assert.deepEqual(path, [
        "$course$",
        "top",
        `Gray paths practice, seed “${seed.replace("<", "＜")}  1”`,
        "Find the next word",
        "Level 1",
      ]);
      assert.ok(groups[0].info.includes(seed), groups[0].info);
    },
  );
}

test("two banks for Canvas share no identifier, and a test's title has no seed", needs("Python"), () => {
  const [one, other] = [bank("Canvas", "seed=monday"), bank("Canvas", "seed=monday&methods=0")];
  assert.equal(new Set([...one.idents, ...other.idents]).size, 360);
  assert.match(other.title, /^Gray paths test \d+$/);
});
