// Which languages are loaded, and which one is being written now.

/**
 * A compiled translation. A message has a form for each plural category, and %name% marks a value.
 * @typedef {{ formFor: (count: number) => number, messages: Record<string, string | string[] | undefined> }} Catalogue
 */

export const ENGLISH = "en";
/** Names the global symbol that holds the catalogues, and the event that tells of a new one. */
export const CATALOGUES = "gray-partitions.catalogues";

/**
 * By language. This is global, since a post may load the scripts of two languages, and only the first
 * defines the tags.
 * @type {Record<string, Catalogue | undefined>}
 */
export const catalogues = (Object(globalThis)[Symbol.for(CATALOGUES)] ??= {});

/** @type {string | undefined} */
let chosen;

/**
 * "zh-CN" and "zh" both give "zh Hans".
 * @param {string} tag
 */
function writtenForm(tag) {
  try {
    const { language, script } = new Intl.Locale(tag.trim().replaceAll("_", "-")).maximize();
    return `${language} ${script}`;
  } catch {
    return undefined;
  }
}

/**
 * The loaded language that a `lang` attribute asks for, or else English.
 * @param {string} [tag]
 */
export function languageFor(tag = ENGLISH) {
  if (tag === ENGLISH || Object.hasOwn(catalogues, tag)) return tag;
  return Object.keys(catalogues).find((loaded) => writtenForm(loaded) === writtenForm(tag)) ?? ENGLISH;
}

/** Outside `inLanguage`, this is the page's language. */
export const currentLanguage = () => chosen ?? languageFor(globalThis.document?.documentElement.lang);

/**
 * Does some work in one language. The choice ends when `work` returns, so it does not outlast an `await`.
 * @template Result
 * @param {string | undefined} language
 * @param {() => Result} work
 */
export function inLanguage(language, work) {
  const before = chosen;
  chosen = language;
  try {
    return work();
  } finally {
    chosen = before;
  }
}

/**
 * A value that is slow to make, and depends only on the current language.
 * @template Value
 * @param {(language: string) => Value} make
 * @returns {() => Value}
 */
export function oncePerLanguage(make) {
  /** @type {Record<string, Value>} */
  const made = {};
  return () => (made[currentLanguage()] ??= make(currentLanguage()));
}
