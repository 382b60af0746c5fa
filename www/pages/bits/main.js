import { setAttribute } from "../../dom/nodes.js";
import { bits } from "../../paths/bits.js";
import { BIT_PICTURES } from "../../pictures/catalog.js";
import { explore } from "../explorer/explore.js";
import { byId } from "../by-id.js";
import { setUpConverter } from "./converter.js";
import { setUpExtras } from "./extras.js";

const figure = byId("walk");
const views = () =>
  (figure.getAttribute("views") ?? "")
    .toLowerCase()
    .split(/[\s,;+]+/)
    .filter((name) => Object.hasOwn(BIT_PICTURES, name));

// Typing in the converter adds the XOR picture, which shows the working, to the pictures on show.
explore(bits, (session, element) => {
  setUpConverter(
    session,
    () => views().includes("xor") || figure.setAttribute("views", ["xor", ...views()].join(" ")),
  );
  setUpExtras(session, element);
});

const buttons = [...byId("views").querySelectorAll("button")];
for (const node of buttons) node.addEventListener("click", () => figure.setAttribute("views", node.value));
const markPressed = () =>
  buttons.forEach((node) => setAttribute(node, "aria-pressed", views().includes(node.value)));
new MutationObserver(markPressed).observe(figure, { attributeFilter: ["views"] });
markPressed();
