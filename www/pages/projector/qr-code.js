import { encode } from "uqr";
import { svg } from "../../dom/patch.js";

/** @param {string} link */
export function qrCode(link) {
  const MOST_BYTES = 2900;
  const { data, size } = encode(link.length > MOST_BYTES ? link.replace(/&(from|to)=\d+/g, "") : link, {
    border: 4,
  });
  const modules = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  const code = svg("svg", {
    viewBox: `0 0 ${size} ${size}`,
    "shape-rendering": "crispEdges",
    "aria-hidden": "true",
  });
  const layers = { "#fff": `M0 0h${size}v${size}H0z`, "#000": modules.join("") };
  for (const [colour, d] of Object.entries(layers))
    // A scanner needs black on white, whatever recolours the page.
    code.appendChild(svg("path", { d })).style.setProperty("fill", colour, "important");
  return code;
}
