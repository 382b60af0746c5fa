// Turns "two 4s" and "3 × 4" into the numerals that the wasm reads. What could mean two things is refused.
import { levelOf, limits, readNumber, readPartition } from "../core/core.js";
import { asInputError, excerpt, inputError } from "../core/input-error.js";
import { tr } from "../language/messages.js";
import { countOf } from "../text/notation.js";
import { isNumber, isSpelled, rewritten, termsOf } from "./number-words.js";
import { touch, visible } from "./typed-words.js";

/** @import { Term } from "./number-words.js" */

/** @typedef {{ count: bigint, size: bigint }} Stack */
/**
 * Some terms that name blocks of one size. A product has two readings, of which the first has the size first.
 * `isClear` means that a part in figures may stand beside it with no separator, as in "8 two 4s".
 * @typedef {{ first: number, last: number, readings: Stack[], isClear: boolean }} Group
 */

/** A times sign, on any keyboard. */
const TIMES = /^(?:[×✕✖⨯xｘхχ*＊∗﹡·⋅∙•]|\\times|\\cdot)$/i;
const SEPARATOR = /^[,，、;；+＋﹢=＝.。()（）[\]{}]$/;
/** "2,500 1s" may be a 2 and five hundred 1s. */
const PART_AND_COUNT = /^[248],[1-9]\d\d$/;

/** @param {Term} term */
const valueOf = (term) => term.value ?? readNumber(term.text);
/** @param {bigint} size */
const isPart = (size) => levelOf(size) !== null;
/** @type {(term: Term | undefined) => boolean} */
const isBoundary = (term) => !term || Boolean(term.isAnd) || SEPARATOR.test(term.text);

/**
 * The count and size that start at a term, as in "14 2s", "14 blocks of 2" or "one 4", but not "8 4".
 * @type {(terms: Term[], first: number) => Group | undefined}
 */
function groupAt(terms, first) {
  const [count, link] = [terms[first], terms[first + 1]];
  if (!isNumber(count) || count.isPlural || !link) return undefined;
  const isProduct = TIMES.test(link.text) && !/^0x$/i.test(count.text + link.text);
  const at = first + (isProduct || link.isBetween ? 2 : 1);
  const size = terms[at];
  if (!isNumber(size) || size.onlyCounts || touch(count, size)) return undefined;
  // In "forty one hundred twenty-eights", the "one" may belong to either number.
  if (size.multiplies && size === link) return undefined;
  const endingAt = at + (/^['’]$/.test(terms[at + 1]?.text) ? 2 : 1);
  const hasEnding = Boolean(terms[endingAt]?.isEnding);
  const isMarked = Boolean(hasEnding || size.isPlural || link.isBetween);
  if (!isMarked && !isProduct) {
    // "8 4" is two parts, and "eight four" may be.
    if (size.isFigures ? count.isFigures : valueOf(count) > 1n && isPart(valueOf(count))) return undefined;
    if (count.isFigures && !isBoundary(terms[at + 1])) return undefined;
  }
  const stack = { count: valueOf(count), size: valueOf(size) };
  // "four 2" is four 2s only where signs, and not spaces, keep the parts apart.
  const mayBeTwoParts = !isMarked && !isProduct && isPart(stack.count) && stack.count >= stack.size;
  if (mayBeTwoParts && !(terms.length > 2 && isBoundary(terms[first - 1]) && isBoundary(terms[at + 1])))
    return undefined;
  // "16 384 2s" and "2 hundred 1s" may each have one count.
  const mayContinue = count.multiplies || /^\p{Nd}{3}$/u.test(count.text);
  return {
    first,
    last: hasEnding ? endingAt : at,
    readings: isProduct && !isMarked ? [{ count: stack.size, size: stack.count }, stack] : [stack],
    isClear: Boolean(size.isFigures) && !mayContinue && (isMarked || isProduct || stack.count === 1n),
  };
}

/**
 * Every group, and every lone part in words. It is undefined if the end of one is in doubt.
 * @param {Term[]} terms
 */
function groupsOf(terms) {
  /** @type {Group[]} */
  const groups = [];
  for (let at = 0; at < terms.length; at++) {
    const part = {
      first: at,
      last: at,
      readings: [{ count: 1n, size: terms[at].value ?? 0n }],
      isClear: false,
    };
    const group = groupAt(terms, at) ?? (isSpelled(terms[at]) ? part : undefined);
    if (!group) continue;
    if (PART_AND_COUNT.test(terms[at].text)) return undefined;
    groups.push(group);
    at = group.last;
  }
  const areApart = groups.every(({ first, last, isClear }, index) => {
    /** @type {(at: number, neighbour: Group | undefined) => boolean} */
    const endsAt = (at, neighbour) =>
      isBoundary(terms[at]) ||
      (neighbour && neighbour.first <= at && at <= neighbour.last
        ? isSelfContained(terms, groups[index])
        : isClear);
    return endsAt(first - 1, groups[index - 1]) && endsAt(last + 1, groups[index + 1]);
  });
  return areApart ? groups : undefined;
}

/**
 * Whether a group may follow or precede another with no separator, as in "two 8s one 4" or "两个8三个4".
 * @type {(terms: Term[], group: Group) => boolean}
 */
const isSelfContained = (terms, { first, last }) =>
  last > first && (terms[last].value === undefined || Boolean(terms[last].isPlural));

/** @param {Stack[]} stacks */
const inNumerals = (stacks) => stacks.map(({ count, size }) => ` ${size}:{${count}}`);

/**
 * One reading of each group. In "2 × 4 + 3 × 2" the second product shows how to read the first.
 * @type {(groups: Group[], textOf: (group: Group) => string) => Stack[]}
 */
function chosenReadings(groups, textOf) {
  const products = groups.filter(({ readings }) => readings.length > 1);
  const unclear = products.find(
    ({ readings: [{ count, size }] }) => count !== size && isPart(count) && isPart(size),
  );
  if (!unclear) return groups.map(({ readings }) => readings.find(({ size }) => isPart(size)) ?? readings[0]);

  const ways = [0, 1].map((way) => products.map(({ readings }) => readings[way]));
  const possible = ways.filter((stacks) => stacks.every(({ size }) => isPart(size)));
  const areSame = new Set(ways.map((stacks) => String(inNumerals(stacks).sort()))).size === 1;
  const isFalling = possible[0]?.every(({ size }, at, all) => at === 0 || size < all[at - 1].size);
  if (areSame || (possible.length === 1 && isFalling))
    return groups.map(({ readings }) => readings[ways.indexOf(possible[0])] ?? readings[0]);
  throw inputError("syntax", () => {
    const [other, one] = unclear.readings.map(({ count, size }) => countOf(count, Number(levelOf(size))));
    return tr`Does “${{ text: excerpt(textOf(unclear)) }}” mean “${one}” or “${other}”? Type the one that you mean.`;
  });
}

/**
 * "two 4s and (12 blocks of 1)" as "4:{2} + 1:{12}". Text that is in numerals stays as it is.
 * @param {string} typed
 * @param {boolean} [isStored] A stored try may have 2 × 8 for eight 2s, and was marked as that.
 */
export function partitionInNumerals(typed, isStored = false) {
  // The wasm refuses such text at once, in its own words.
  if (typed.length > limits().longestText) readPartition(typed);
  const text = visible(typed);
  const unreadable = () =>
    inputError(
      "syntax",
      () =>
        tr`“${{ text: excerpt(text) }}” cannot be read as a partition. Type a sum, such as 8 + 4 + five 2s.`,
    );
  const terms = termsOf(text);
  const groups = groupsOf(terms);
  if (!groups) throw unreadable();
  const isSizeFirst = isStored && groups.every(({ readings }) => isPart(readings[0].size));
  const stacks = isSizeFirst
    ? groups.map(({ readings }) => readings[0])
    : chosenReadings(groups, ({ first, last }) => text.slice(terms[first].from, terms[last].to));
  const changes = inNumerals(stacks).map((figures, index) => {
    const { first, last } = groups[index];
    const hasBrackets = /^[(（][)）]$/.test(`${terms[first - 1]?.text}${terms[last + 1]?.text}`);
    const reach = Number(hasBrackets && isBoundary(terms[first - 2]) && isBoundary(terms[last + 2]));
    return { from: terms[first - reach].from, to: terms[last + reach].to, figures };
  });
  for (const term of terms) if (term.isAnd) changes.push({ ...term, figures: "+" });
  const sum = rewritten(
    text,
    changes.sort((one, other) => one.from - other.from),
  );
  const figures = changes.length > 0 ? sum.trimEnd().replace(/[.。]$/, "") : text;
  try {
    readPartition(figures);
  } catch (error) {
    // The wasm quotes what it was given, which may not be what was typed.
    const { id, values } = asInputError(error);
    const isMisquoted = values?.text !== undefined && !text.includes(values.text);
    const isOfWords = id === "not-a-part" && changes.length > 0;
    throw isMisquoted || isOfWords || id === "ambiguous-product" ? unreadable() : error;
  }
  return figures;
}
