// The folder that a post serves a figure's files from, as its author types it and as an address.
import { inputError } from "../core/input-error.js";
import { tr } from "../language/messages.js";

/** What a site generator fills in: {{ … }}, {% … %}, ${…}, {…}, <% … %>, <? … ?> or %NAME%. */
const TEMPLATE = /(\{\{.*?\}\}+|\{%.*?%\}|[$#]?\{[^{}]*\}|<%.*?%>|<\?.*?\?>|%[a-z_.]{3,}%)/i;
/** The scheme, host and port of a full address. */
const ORIGIN = /^(?:[a-z][a-z\d+.-]*:)?\/\/[\w.:[\]-]*/i;
/** A run of escapes, or else one character that means something in an address or in HTML. */
const SPECIAL = /(?:%[\da-f]{2})+|[^\w/.~!$()*+,;=@-]/giu;

/**
 * Empty, or ending in a slash. Throws for a folder on the author's disk, which no reader could reach.
 * @param {string} text
 */
export function readFolder(text) {
  const folder = text.trim();
  if (/^([a-z]:[\\/]|file:)/i.test(folder))
    throw inputError(
      "syntax",
      () => tr`That folder is on your computer. Give its address on your site, such as /figures.`,
    );
  return folder.replace(/[^/\\]$/, "$&/");
}

/**
 * Escapes that the author has typed are kept.
 * @param {string} special
 */
function escaped(special) {
  if (special === "\\") return "/";
  try {
    if (decodeURIComponent(special) !== special) return special;
  } catch {
    // This % starts no escape, so it is part of the name.
  }
  return encodeURIComponent(special).replace("'", "%27");
}

/**
 * The folder as it goes between the quotes of a `src`. Its templates stay as typed, quotes included,
 * since they are filled in before the HTML is read.
 * @param {string} folder
 */
export function folderAddress(folder) {
  const [origin = ""] = folder.match(ORIGIN) ?? [];
  const pieces = folder.slice(origin.length).split(TEMPLATE);
  return (
    origin + pieces.map((piece, index) => (index % 2 ? piece : piece.replace(SPECIAL, escaped))).join("")
  );
}
