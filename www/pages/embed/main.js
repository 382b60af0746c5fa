import "../../element/index.js";
import { LEAST_PLAIN_HEIGHT } from "../../pictures/heights.js";
import { pathNamedIn } from "../../paths/index.js";
import { readLink } from "../../player/link.js";
import { followAddress } from "../links.js";
import { byId } from "../by-id.js";

const pathAsked = () => pathNamedIn(readLink(location));
const path = pathAsked();
const element = Object.assign(document.createElement(path.tag), { id: "walk" });
followAddress(element, path);
addEventListener("hashchange", () => pathAsked() === path || location.reload());
byId("frame").append(element);
byId("title").textContent = path.title();
document.title = path.title();

// A post gives its iframe a fixed height, so the figure has to fit that. The window has that height
// even if the styles have not arrived yet.
const fit = () => element.setAttribute("height", String(Math.max(LEAST_PLAIN_HEIGHT, innerHeight)));
if (window !== window.parent) {
  for (const type of ["resize", "hashchange"]) addEventListener(type, fit);
  fit();
}
