// The four ways to put a figure somewhere else.
import { escapeMarkup, tag, toSvg } from "../../export/svg.js";
import { usualPictures } from "../../pictures/catalog.js";
import { explorerViews, linkTo } from "./address.js";

/** @import { Settings } from "../../player/settings.js" */

export const PICTURE_FILE = "gray-partitions.png";
const TITLE = "The Gray path on binary partitions";

/**
 * The widths at which the element changes its layout, and some between them.
 * An iframe cannot size itself, so its snippet carries the tallest height of each range.
 */
const WIDE_FROM = 680;
export const NARROW_WIDTHS = [280, 320, 400, 480, 520, 559, 560, 600, 640, WIDE_FROM - 1];
export const WIDE_WIDTHS = [WIDE_FROM, 720, 780, 860, 960, 1060, 1160];

/**
 * @param {Settings} chosen
 * @param {import("../../export/sheets.js").Sheet} sheet A picture for readers without scripts.
 * @param {import("../../draw/palette.js").Palette} palette
 * @param {{ narrow: number, wide: number }} heights
 */
export function snippets(chosen, sheet, palette, { narrow, wide }) {
  const isPlain = chosen.plain !== undefined;
  // The explorer and the element each have their own usual pictures, which need not be named.
  /** @param {string} usual */
  const without = (usual) => ({ ...chosen, views: chosen.views === usual ? undefined : chosen.views });
  const [link, settings] = [
    linkTo(without(explorerViews(isPlain))),
    without(usualPictures(isPlain).join(" ")),
  ];
  const height = `clamp(${wide}px, (${WIDE_FROM}px - 100cqw) * 9999, ${Math.max(narrow, wide)}px)`;
  const style = `display:block;border:0;max-width:${WIDE_WIDTHS.at(-1)}px;height:${height}`;
  const frame = {
    src: linkTo(settings, "embed.html"),
    title: TITLE,
    width: "100%",
    height: narrow,
    style,
    sandbox: "allow-scripts",
    loading: "lazy",
  };

  const picture = `data:image/svg+xml;base64,${btoa(toSvg(sheet, palette))}`;
  const fallback = `<img alt="${escapeMarkup(sheet.label)}" width="100%" src="${picture}">`;
  const script = tag("script", { src: new URL("gray-partitions.js", location.href).href });
  return {
    link,
    iframe: tag("div", { style: "container-type:inline-size" }, tag("iframe", frame)),
    script: `${script}\n${tag("gray-partitions", settings, fallback)}`,
    markdown: `[![${TITLE}](${PICTURE_FILE})](${link.replaceAll("(", "%28").replaceAll(")", "%29")})`,
  };
}
