// How far someone has got with one set. It is kept in their browser, so a reload loses nothing.
import { kindsOf, OF_A_KIND_IN_A_ROUND, turnAt } from "./kinds.js";
import { linkFor, readSetLink } from "./set-link.js";

/** @typedef {{ tries: { answer: string, mistake: string | null }[], isOver: boolean }} Attempt */
/** @typedef {"first time" | "later" | "missed" | "skipped"} Outcome */
/**
 * @typedef {object} State
 * @property {number} number The question that has been reached, from 1.
 * @property {Record<number, Attempt>} attempts By question number, for each question that has been seen.
 * @property {Record<number, Attempt>} retries These do not count in the score.
 * @property {number[] | null} review After a round, the questions left to retry. If empty, the summary shows.
 * @property {number} [savedAt] In milliseconds since 1970.
 * @property {State} [cleared] What was last cleared. It can be brought back until the next try.
 */
/** @typedef {{ recall: (key: string) => unknown, keep: (key: string, value: unknown) => boolean }} Storage */
/** @typedef {{ answered: number, right: number, rightOnSecondTry: number }} Score */

const KEY_PREFIX = "practice";
export const MOST_QUESTIONS = 1e9;
/** A set of one kind would otherwise have rounds of two questions, too few for a summary. */
const SHORTEST_ROUND = 6;

/** @returns {State} */
const start = () => ({ number: 1, attempts: {}, retries: {}, review: null });

/** @param {Attempt} [attempt] */
const indexOfRightTry = (attempt) => attempt?.tries.findIndex(({ mistake }) => !mistake) ?? -1;

/**
 * A skipped question does not count.
 * @type {(attempts: Attempt[]) => Score}
 */
function scoreOf(attempts) {
  const places = attempts.flatMap((it) => (it.tries.length ? indexOfRightTry(it) : []));
  const [right, rightOnSecondTry] = [0, 1].map((place) => places.filter((other) => other === place).length);
  return { answered: places.length, right, rightOnSecondTry };
}

/**
 * The sets that are stored, the latest first. Of those with no date, the one with most answers is first.
 * @param {string[]} keys
 * @param {Storage["recall"]} recall
 */
export function storedSets(keys, recall) {
  const sets = keys.flatMap((key) => {
    const kept = key.startsWith(`${KEY_PREFIX}#`) && recall(key);
    if (!isState(kept)) return [];
    const { set } = readSetLink({ search: "", hash: key.slice(KEY_PREFIX.length) }, "", () => {});
    const savedAt = Number(kept.savedAt) || 0;
    return key === KEY_PREFIX + linkFor(set)
      ? { set, savedAt, score: scoreOf(Object.values(kept.attempts)) }
      : [];
  });
  return sets.sort((one, other) => other.savedAt - one.savedAt || other.score.answered - one.score.answered);
}

export class Progress {
  key;
  /** False if the last change could not be stored. */
  isKept = true;
  /** The stored state as this tab last saw it, in JSON. */
  #seen = "";
  #kind;
  #roundLength;
  #state;
  #storage;

  /**
   * @param {import("./generate.js").QuestionSet} set
   * @param {Storage} storage
   */
  constructor(set, storage) {
    this.#storage = storage;
    this.key = KEY_PREFIX + linkFor(set);
    this.#kind = set.kind;
    this.#roundLength = Math.max(SHORTEST_ROUND, OF_A_KIND_IN_A_ROUND * kindsOf(set.kind).length);
    this.#state = start();
    this.load();
  }

  /** Reads the stored state, which another tab may have changed. */
  load() {
    const kept = this.#storage.recall(this.key);
    this.#seen = JSON.stringify(kept);
    if (isState(kept)) this.#state = kept;
  }

  get reached() {
    return this.#state.number;
  }

  get round() {
    return Math.ceil(this.reached / this.#roundLength);
  }

  /** The question to ask, or undefined while a round's summary shows. */
  current() {
    const { number: reached, attempts, retries, review } = this.#state;
    if (review?.length === 0) return undefined;
    const number = review?.[0] ?? reached;
    const byNumber = review ? retries : attempts;
    byNumber[number] ??= { tries: [], isOver: false };
    const attempt = byNumber[number];
    const isLast = review ? review.length === 1 : number % this.#roundLength === 0;
    return { number, attempt, isRetry: Boolean(review), isLast };
  }

  score() {
    return scoreOf(Object.values(this.#state.attempts));
  }

  scoreOfRound() {
    return scoreOf(this.results().map(({ number }) => this.#state.attempts[number]));
  }

  /** How each question of this round went, of those that were seen. */
  results() {
    const { attempts, retries } = this.#state;
    const first = (this.round - 1) * this.#roundLength + 1;
    return Array.from({ length: this.#roundLength }, (_, offset) => first + offset)
      .filter((number) => attempts[number])
      .map((number) => {
        const [place, retried] = [attempts[number], retries[number]].map(indexOfRightTry);
        const unsolved = attempts[number].tries.length > 0 ? "missed" : "skipped";
        /** @type {Outcome} */
        const outcome = place === 0 ? "first time" : place > 0 || retried >= 0 ? "later" : unsolved;
        return { number, kind: turnAt(number - 1, this.#kind).kind, outcome };
      });
  }

  /** @param {number} number */
  goTo(number) {
    if (number !== this.reached) Object.assign(this.#state, { number, review: null });
  }

  goOn() {
    const { review } = this.#state;
    // A round in which every question was skipped gets no summary.
    const isTried = this.scoreOfRound().answered > 0;
    if (review?.length) review.shift();
    else if (this.current()?.isLast && isTried) this.#state.review = [];
    else this.goTo(this.reached + 1);
  }

  /** False while retrying, since retried questions are dropped from the list. */
  get canGoBack() {
    const { review } = this.#state;
    return review ? review.length === 0 : this.reached > 1;
  }

  goBack() {
    if (this.#state.review) this.#state.review = null;
    else this.goTo(this.reached - 1);
  }

  retry() {
    this.#state.review = this.results().flatMap(({ number, outcome }) =>
      outcome === "missed" || outcome === "skipped" ? number : [],
    );
    for (const number of this.#state.review) delete this.#state.retries[number];
  }

  clear() {
    this.#merge();
    this.#state = { ...start(), cleared: this.#state };
  }

  get canUndoClear() {
    return isState(this.#state.cleared);
  }

  undoClear() {
    if (isState(this.#state.cleared)) this.#state = this.#state.cleared;
  }

  save() {
    this.#merge();
    if (this.score().answered > 0) delete this.#state.cleared;
    this.#state.savedAt = Date.now();
    this.isKept = this.#storage.keep(this.key, this.#state);
    if (this.isKept) this.#seen = JSON.stringify(this.#state);
  }

  /** Takes in what another tab has stored, since a suspended tab is not told of it. */
  #merge() {
    const kept = this.#storage.recall(this.key);
    if (JSON.stringify(kept) === this.#seen) return;
    this.#seen = JSON.stringify(kept);
    const { attempts } = this.#state;
    for (const [number, attempt] of Object.entries(isState(kept) ? kept.attempts : {}))
      if (attempt.tries.length > (attempts[Number(number)]?.tries.length ?? 0))
        attempts[Number(number)] = attempt;
  }
}

/** @type {(kept: any) => kept is State} */
function isState(kept) {
  /** @param {any} value */
  const isNumber = (value) => Number.isSafeInteger(value) && value > 0;
  /** @param {any} it */
  const isTry = (it) =>
    typeof it?.answer === "string" && (it.mistake === null || typeof it.mistake === "string");
  /** @param {any} all */
  const areAttempts = (all) =>
    all?.constructor === Object &&
    Object.values(all).every((it) => Array.isArray(it?.tries) && it.tries.every(isTry));
  return (
    isNumber(kept?.number) &&
    [kept.attempts, kept.retries].every(areAttempts) &&
    (kept.review === null || (Array.isArray(kept.review) && kept.review.every(isNumber)))
  );
}
