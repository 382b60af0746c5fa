import { button, setAttribute } from "../../dom/nodes.js";
import { bits } from "../../paths/bits.js";
import { BIT_PICTURES } from "../../pictures/catalog.js";
import { explore } from "../explorer/explore.js";
import { byId } from "../page.js";
import { setUpConverter } from "./converter.js";

/** Choosing one more picture puts away the one that has shown longest. */
const MOST_PICTURES = 2;

const figure = byId("walk");
const views = () =>
  (figure.getAttribute("views") ?? "")
    .toLowerCase()
    .split(/[\s,;+]+/)
    .filter((name) => Object.hasOwn(BIT_PICTURES, name));

/** @param {string} name */
function add(name) {
  if (views().includes(name)) return;
  const fitsBeside = views().filter((other) => BIT_PICTURES[name].row && BIT_PICTURES[other].row);
  figure.setAttribute("views", [name, ...fitsBeside].slice(0, MOST_PICTURES).join(" "));
}

/** @param {string} name */
function toggle(name) {
  if (!views().includes(name)) add(name);
  else if (views().length > 1)
    figure.setAttribute(
      "views",
      views()
        .filter((other) => other !== name)
        .join(" "),
    );
}

explore(bits, (session) => setUpConverter(session, () => add("xor")));

const buttons = // The wall's rule in words belongs with the lesson's account of it.
  Object.entries(BIT_PICTURES)
    .filter(([name]) => name !== "why")
    .map(([name, { title }]) => button(title, () => toggle(name), { value: name }));
byId("views").append(...buttons);
const mark = () =>
  buttons.forEach((node) => setAttribute(node, "aria-pressed", views().includes(node.value)));
new MutationObserver(mark).observe(figure, { attributeFilter: ["views"] });
mark();
