// The ways to put a figure somewhere else.
import { escapeMarkup, tag, toSvg } from "../../export/svg.js";
import { usualPictures } from "../../pictures/catalog.js";
import { partitions } from "../../paths/partitions.js";
import { explorerLink, linkTo } from "../links.js";

/** @import { Settings } from "../../player/settings.js" */

export const SCRIPT_FILE = "gray-partitions.js";
const TITLE = "The Gray path on binary partitions";

/** The widths at which the element changes its layout, and some between them. */
export const WIDTHS = [280, 320, 400, 440, 480, 520, 560, 600, 680, 780, 860, 960, 1160];
/** The column of a usual blog. */
const USUAL_WIDTH = 680;
/** Heights that differ by less than this count as one. */
const SLACK = 24;

/**
 * A CSS length that steps from height to height as its container passes each width.
 * @param {number[]} heights
 */
function heightByWidth(heights) {
  let height = heights[0];
  const steps = heights.flatMap((next, index) => {
    const change = next - height;
    if (Math.abs(change) < SLACK) return [];
    height = next;
    return ` ${change < 0 ? "-" : "+"} clamp(0px,(100cqw - ${WIDTHS[index] - 1}px)*999,${Math.abs(change)}px)`;
  });
  return `calc(${heights[0]}px${steps.join("")})`;
}

/**
 * A container to measure against. The grid gives it a width even where the page centres it.
 * @type {(content: string) => string}
 */
const measured = (content) =>
  tag(
    "span",
    { style: `display:grid;grid-template-columns:minmax(0,${WIDTHS.at(-1)}px)` },
    tag("span", { style: "container-type:inline-size" }, content),
  );

/**
 * @param {Settings} chosen
 * @param {{ sheet: import("../../export/sheets.js").Sheet, palette: import("../../draw/palette.js").Palette, file: string }} picture
 *   For readers without scripts.
 * @param {number[]} heights The element's, at each of the widths.
 */
export function snippets(chosen, { sheet, palette, file }, heights) {
  const isPlain = chosen.plain !== undefined;
  // The explorer and the element each have their own usual pictures, which need not be named.
  /** @param {string} usual */
  const without = (usual) => ({ ...chosen, views: chosen.views === usual ? undefined : chosen.views });
  const [link, settings] = [
    explorerLink(partitions, chosen),
    without(usualPictures(partitions, isPlain).join(" ")),
  ];
  const box = `display:block;width:100%;height:${heightByWidth(heights)}`;
  const usualHeight = heights[WIDTHS.indexOf(USUAL_WIDTH)];
  const frame = {
    src: linkTo(settings, "embed.html"),
    title: TITLE,
    width: "100%",
    height: usualHeight,
    style: `${box};border:0`,
    sandbox: "allow-scripts",
  };

  // The fallback content holds the figure's room until the script has come.
  const source = `data:image/svg+xml;base64,${btoa(toSvg(sheet, palette))}`;
  const image = `<img alt="${escapeMarkup(sheet.label)}" style="${box};object-fit:contain" src="${source}">`;
  const words = tag("span", { style: `display:block;height:${usualHeight}px` }, escapeMarkup(sheet.label));
  /** @type {(src: string, fallback: string) => string} */
  const scripted = (src, fallback) =>
    `${tag("script", { defer: "", src })}\n${tag("gray-partitions", settings, fallback)}`;
  return {
    link,
    beside: scripted(SCRIPT_FILE, words),
    script: scripted(new URL(SCRIPT_FILE, location.href).href, measured(image)),
    iframe: measured(tag("iframe", frame)),
    markdown: `[![${TITLE}](${file})](${link.replaceAll("(", "%28").replaceAll(")", "%29")})`,
  };
}
