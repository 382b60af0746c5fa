// Whether the page around the figure is light or dark.
import { el } from "../../dom/nodes.js";
import { onResize } from "../../dom/resize.js";

/**
 * The lightness of a computed colour, from 0 to 1; undefined if it is mostly transparent.
 * @param {string} colour
 */
function lightnessOf(colour) {
  const [first, second, third, alpha = 1] = (colour.match(/-?\b\d[\d.]*(e-\d+)?/g) ?? []).map(Number);
  if (first === undefined || alpha < 0.5) return undefined;
  if (/^(ok)?l/.test(colour)) return colour.startsWith("ok") ? first : first / 100;
  return (0.3 * first + 0.59 * second + 0.11 * third) / (colour.startsWith("rgb") ? 255 : 1);
}

/**
 * The nearest background decides. Where there is none, or it is an image, the text's colour does.
 * @param {Element} probe
 */
function themeAround(probe) {
  /** @type {Node | null} */
  let node = probe;
  for (
    ;
    node;
    node =
      /** @type {Element} */ (node).assignedSlot ?? node.parentNode ?? /** @type {ShadowRoot} */ (node).host
  ) {
    if (node.nodeType !== Node.ELEMENT_NODE) continue;
    const { backgroundColor, backgroundImage } = getComputedStyle(/** @type {Element} */ (node));
    const lightness = lightnessOf(backgroundColor);
    if (lightness !== undefined) return lightness < 0.45 ? "dark" : "light";
    if (backgroundImage !== "none") break;
  }
  return (lightnessOf(getComputedStyle(probe).color) ?? 0) > 0.55 ? "dark" : "light";
}

/**
 * Reports the page's theme now, and whenever it may have changed. Each site toggles its theme in its
 * own way, but all of them change the colour of the text, and the probe has a transition on that.
 * @param {ShadowRoot} root
 * @param {(theme: string) => void} report
 * @param {AbortSignal} signal
 */
export function watchPageTheme(root, report, signal) {
  const probe = root.appendChild(el("div", { class: "probe" }));
  const reportTheme = () => report(themeAround(probe));
  probe.addEventListener("transitionend", reportTheme);
  // A page may fade its background for longer than the probe's transition lasts.
  root.ownerDocument.addEventListener(
    "transitionend",
    ({ propertyName }) => propertyName === "background-color" && reportTheme(),
    { signal },
  );
  // A hidden probe has no transitions, so look again when it is shown.
  onResize(probe, reportTheme, signal);
  signal.addEventListener("abort", () => probe.remove());
  reportTheme();
}
