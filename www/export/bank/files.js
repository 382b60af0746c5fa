// A question bank as a file for Moodle or Canvas, with what the teacher is told about it.
import { sentences } from "../../language/formats.js";
import { tr, trPlural } from "../../language/messages.js";
import { nameOfBank } from "../../questions/bank-name.js";
import { groupsFor } from "../../questions/bank.js";
import { titleOf } from "../../questions/kinds.js";
import { canvasFile } from "./canvas.js";
import { asHtml } from "./html.js";
import { moodleFile } from "./moodle.js";

/** @import { BankOrder } from "../../questions/bank.js" */

/**
 * `question` and `solution` are HTML.
 * @typedef {import("../../questions/machine-marked.js").Marking & { name: string, question: string, solution: string }} Item
 */
/** @typedef {{ kindName: string, level: number, items: Item[] }} Section */
/** @typedef {{ name: string, order: BankOrder, sections: Section[] }} Bank */

const PLATFORMS = {
  moodle: {
    write: moodleFile,
    extension: "xml",
    type: "application/xml",
    next: () => tr`In the question bank, import it as Moodle XML.`,
  },
  canvas: {
    write: canvasFile,
    extension: "zip",
    type: "application/zip",
    next: () => tr`In Import Course Content, choose QTI .zip file.`,
  },
};

/** @type {(order: BankOrder) => Bank} */
function bankFor(order) {
  const sections = groupsFor(order).map(({ kind, level, questions }) => ({
    kindName: titleOf(kind),
    level,
    items: questions.map(({ question, ...marking }, index) => ({
      name: tr`${{ kind: titleOf(kind) }}, level ${level}, no. ${{ number: String(index + 1).padStart(3, "0") }}`,
      ...marking,
      ...asHtml(question, marking, order.hasMethods),
    })),
  }));
  return { name: nameOfBank(order), order, sections };
}

/** @param {Bank} bank */
function sizeInWords({ order: { count, level }, sections }) {
  const total = sections.flatMap(({ items }) => items).length;
  const groups = sections.length;
  return sentences(
    trPlural(
      groups,
    )`It has ${total} different questions in one group. | It has ${total} different questions in ${groups} groups, and a quiz draws one from each.`,
    total < count &&
      (level ? tr`There are not ${count} at level ${level}.` : tr`There are not ${count} at these levels.`),
  );
}

/**
 * @param {keyof typeof PLATFORMS} platform
 * @param {BankOrder} order
 */
export function bankFile(platform, order) {
  const { write, extension, type, next } = PLATFORMS[platform];
  const bank = bankFor(order);
  const { kind = "partitions", level } = order;
  const title = [bank.name, kind, level ? `level ${level}` : "", platform].join(" ").toLowerCase();
  const name = `${title.match(/[\p{L}\p{N}]+/gu)?.join("-")}.${extension}`;
  return { name, type, content: write(bank), advice: sentences(sizeInWords(bank), next()) };
}
