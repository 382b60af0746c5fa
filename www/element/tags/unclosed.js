// HTML has no self-closing custom tags. One that is never closed takes in the rest of its parent, which
// would then vanish along with the fallback picture.

const PICTURE_OR_UNSEEN = "img, picture, svg, [role=img], [slot], noscript, script, style";
const MORE_THAN_WORDS = ":not(a, b, i, em, strong, span, code, br, img)";

/** @type {(node: Node) => boolean} */
function isPictureAtMost(node) {
  if (!(node instanceof Element)) return !(node instanceof Text && node.data.trim());
  return (
    node.matches(PICTURE_OR_UNSEEN) || (node.hasChildNodes() && [...node.childNodes].every(isPictureAtMost))
  );
}

/**
 * The parser does not say whether it met an end tag. But nothing can follow a tag that had none, not even
 * a space, and such a tag holds more than a fallback does: a picture, or a few words right after its ">".
 * @param {Element} figure
 */
function holdsWhatFollows(figure) {
  const { previousSibling: before, nextSibling: after, childNodes, textContent } = figure;
  if (after || [...childNodes].every(isPictureAtMost)) return false;
  const isInSentence = before instanceof Text && before.data.trim() !== "";
  return (
    isInSentence ||
    !/^[\p{L}\p{N}]/u.test(String(textContent)) ||
    figure.querySelector(MORE_THAN_WORDS) !== null
  );
}

/**
 * Once the page is parsed, puts back after a figure whatever it has taken in, and calls `onUnclosed`.
 * @type {(figure: Element, onUnclosed: () => void) => void}
 */
export function closeIfUnclosed(figure, onUnclosed) {
  function check() {
    if (!holdsWhatFollows(figure)) return;
    figure.after(...figure.childNodes);
    onUnclosed();
  }
  // The microtask lets the figures inside this one be upgraded before they move.
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", check);
  else if (figure.isConnected) queueMicrotask(check);
}
