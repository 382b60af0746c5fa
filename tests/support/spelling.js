// Numbers in words, as each language's grammar gives them. This shares nothing with the site's reader.
const ENGLISH_UNITS =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
    " ",
  );
const ENGLISH_TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const SPANISH_UNITS =
  "cero uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciséis diecisiete dieciocho diecinueve veinte veintiuno veintidós veintitrés veinticuatro veinticinco veintiséis veintisiete veintiocho veintinueve".split(
    " ",
  );
const SPANISH_TENS = "treinta cuarenta cincuenta sesenta setenta ochenta noventa".split(" ");
const SPANISH_HUNDREDS =
  "ciento doscientos trescientos cuatrocientos quinientos seiscientos setecientos ochocientos novecientos".split(
    " ",
  );

export function english(number, { hyphen = "-", and = " " } = {}) {
  const spell = (part) => english(part, { hyphen, and });
  for (const [name, scale] of Object.entries({ million: 1e6, thousand: 1000, hundred: 100 })) {
    const rest = number % scale;
    if (number >= scale)
      return `${spell((number - rest) / scale)} ${name}${rest ? (rest < 100 ? and : " ") + spell(rest) : ""}`;
  }
  if (number < 20) return ENGLISH_UNITS[number];
  return ENGLISH_TENS[Math.floor(number / 10) - 2] + (number % 10 ? hyphen + spell(number % 10) : "");
}

/** "veintiuno" as it stands before a noun. */
export const beforeNoun = (words) => words.replace(/veintiuno$/, "veintiún").replace(/uno$/, "un");

export function spanish(number) {
  const then = (scale, link = " ") => (number % scale ? link + spanish(number % scale) : "");
  const times = (scale) => beforeNoun(spanish(Math.floor(number / scale)));
  if (number >= 1e6) return `${times(1e6)} ${number < 2e6 ? "millón" : "millones"}${then(1e6)}`;
  if (number >= 1000) return `${number < 2000 ? "" : `${times(1000)} `}mil${then(1000)}`;
  if (number === 100) return "cien";
  if (number > 100) return SPANISH_HUNDREDS[Math.floor(number / 100) - 1] + then(100);
  return SPANISH_UNITS[number] ?? SPANISH_TENS[Math.floor(number / 10) - 3] + then(10, " y ");
}

export function chinese(number, isWithin = false) {
  for (const [name, scale] of Object.entries({ 亿: 1e8, 万: 1e4, 千: 1000, 百: 100, 十: 10 })) {
    if (number < scale) continue;
    const rest = number % scale;
    const times = number < 20 && !isWithin ? "" : chinese((number - rest) / scale, isWithin);
    return times + name + (rest ? (rest < scale / 10 ? "零" : "") + chinese(rest, true) : "");
  }
  return "零一二三四五六七八九"[number];
}
