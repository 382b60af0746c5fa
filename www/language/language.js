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

/** gettext's words after "@" that name a script. @type {Partial<Record<string, string>>} */
const SCRIPTS = { "@latin": "Latn", "@cyrillic": "Cyrl", "@devanagari": "Deva" };

/** Intl refuses a tag such as "zh-cmn", which BCP 47 says is the same as "cmn". */
const EXTLANG_PREFIX = /^(ar|kok|lv|ms|sgn|sw|uz|zh)-(?=[a-z]{3}\b)/;

/**
 * Reads a BCP 47 tag, or a gettext name such as "pt_BR.UTF-8" or "sr@latin".
 * @param {string} tag
 */
export function localeOf(tag) {
  const [name, modifier] = tag
    .trim()
    .toLowerCase()
    .replace(/\.utf-?8|@euro/g, "")
    .split("@");
  const [language, ...rest] = name.replaceAll("_", "-").replace(EXTLANG_PREFIX, "").split("-");
  const extra = SCRIPTS[`@${modifier}`] ?? modifier;
  // A script has four letters, and comes before the region. A variant comes after it.
  if (modifier !== undefined) rest.splice(extra.length === 4 ? 0 : Infinity, 0, extra);
  try {
    // Mandarin becomes Chinese here, so as not to depend on each browser's table of aliases.
    return new Intl.Locale([language === "cmn" ? "zh" : language, ...rest].join("-"));
  } catch {
    return undefined;
  }
}

/**
 * What two tags may share, from the least to the most: "zh-CN" gives "zh Hans", "zh Hans CN" and "zh-CN".
 * @param {string} tag
 */
function formsOf(tag) {
  const locale = localeOf(tag);
  if (!locale) return [];
  const { language, script, region } = locale.maximize();
  return [`${language} ${script}`, `${language} ${script} ${region}`, locale.baseName];
}

/**
 * The loaded language that is nearest to a `lang` attribute, or else English.
 * @param {string} [tag]
 */
export function languageFor(tag = ENGLISH) {
  if (tag === ENGLISH || Object.hasOwn(catalogues, tag)) return tag;
  // Of two that are as near, the shorter tag is the more general.
  const loaded = Object.keys(catalogues).sort((one, other) => one.length - other.length);
  if (loaded.length === 0) return ENGLISH;
  const languages = [ENGLISH, ...loaded];
  const wanted = formsOf(tag);
  const shared = languages.map(
    (language) => formsOf(language).filter((form) => wanted.includes(form)).length,
  );
  return languages[shared.indexOf(Math.max(...shared))];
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
