// Typing slips in the names of settings.
import { excerpt, inputError } from "../core/input-error.js";
import { isNearMiss } from "../core/spelling.js";
import { sentences } from "../language/formats.js";
import { tr } from "../language/messages.js";
import { PATHS } from "./index.js";
import { allSettings } from "./names.js";

/** @import { Path } from "./path.js" */

/**
 * The name that was probably meant. Frameworks mark their attributes with signs, as in `:rank` and
 * `x-rows`, so those are no slips.
 * @type {(text: string, names: string[]) => string | undefined}
 */
function meantBy(text, names) {
  const typed = text.trim().toLowerCase();
  if (!/^[a-z][\w-]*$/.test(typed)) return undefined;
  /** @param {string} word */
  const skeleton = (word) => word.replace(/[_-]/g, "").replace(/(.)\1/g, "$1");
  return (
    names.find((name) => skeleton(name) === skeleton(typed)) ??
    names.find((name) => !/[_-]/.test(typed) && isNearMiss(typed, name))
  );
}

/**
 * The error that names each near miss, and each setting of the other tag. Any other name may be the host's.
 * @param {Path} path
 * @param {string[]} given
 * @param {string[]} [more] Names that are known here, besides the tag's.
 */
export function slipsIn(path, given, more = []) {
  const known = [...allSettings(path.names), ...more];
  const [other] = Object.values(PATHS).filter(({ tag }) => tag !== path.tag);
  const counterparts = new Map([
    [other.names.rank, path.names.rank],
    [other.names.term, path.names.term],
  ]);
  const wordings = given.flatMap((text) => {
    const meant = !known.includes(text) && meantBy(text, [...known, ...allSettings(other.names)]);
    if (!meant) return [];
    const name = known.includes(meant) ? meant : counterparts.get(meant);
    return () =>
      sentences(
        tr`“${{ text: excerpt(text) }}” is not a setting of ${{ tag: `<${path.tag}>` }}.`,
        name ? tr`Did you mean “${name}”?` : tr`“${{ name: meant }}” is for ${{ tag: `<${other.tag}>` }}.`,
      );
  });
  if (wordings.length > 0) return inputError("syntax", () => sentences(...wordings.map((words) => words())));
}
