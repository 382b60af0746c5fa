import "../../element/index.js";
import { sessionOf } from "../../element/session.js";
import { bits } from "../../paths/bits.js";
import { partitions } from "../../paths/partitions.js";
import { readLink } from "../../player/link.js";
import { fitHeight, keepFitted } from "../fit.js";
import { followAddress } from "../links.js";
import { byId } from "../page.js";

/** Any smaller and it could not be read, so the frame scrolls instead. */
const SMALLEST_SCALE = 0.55;

const pathAsked = () => (["bits", "word"].some((name) => name in readLink(location)) ? bits : partitions);
const [path, frame] = [pathAsked(), byId("frame")];
const element = Object.assign(document.createElement(path.tag), { id: "walk" });
followAddress(element, path);
addEventListener("hashchange", () => pathAsked() === path || location.reload());
frame.append(element);
document.title = byId("title").textContent = path.title;

// A post gives its iframe a fixed height, so the figure has to fit that.
function fit() {
  fitHeight(element, frame.clientHeight);
  const scale = frame.clientHeight / element.offsetHeight;
  const shrinks = window !== window.parent && scale < 1 && scale >= SMALLEST_SCALE;
  element.style.transform = shrinks ? `scale(${scale})` : "";
  frame.style.overflow = shrinks ? "clip" : "";
}
// The first fit comes before the figure is painted, so that nothing shifts.
sessionOf(element).then(
  () => {
    fit();
    keepFitted([element, frame], fit);
  },
  // The element says what went wrong.
  () => {},
);
