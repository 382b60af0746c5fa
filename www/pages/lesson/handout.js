// On paper nothing can be tried, so each figure gives way to a picture of a telling moment.
import { el } from "../../dom/nodes.js";
import { LIGHT } from "../../draw/palette.js";
import { readExplain, readViews } from "../../element/tags/look.js";
import { scenesFrom, sheetOf } from "../../export/sheets.js";
import { toSvg } from "../../export/svg.js";
import { bits } from "../../paths/bits.js";
import { partitions } from "../../paths/partitions.js";
import { picturesOf } from "../../pictures/catalog.js";
import { readLink } from "../../player/link.js";
import { readFlag, readStart } from "../../player/settings.js";

const WIDTH = 780;

/**
 * A figure as its attributes have it, but with its move shown and any game won.
 * `data-print` overrides them, as a link would, and its `t` says how far the move has got.
 * @param {HTMLElement} element
 */
function stillOf(element) {
  const path = element.localName === bits.tag ? bits : partitions;
  const asked = readLink({ search: "", hash: `#${element.dataset.print ?? ""}` });
  const given = Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));
  const settings = { ...given, ...asked };
  const views = readViews(path, settings.views);
  const game = views.find((name) => picturesOf(path)[name].game);
  const look = {
    views: game ? [game] : views,
    explain: readExplain(settings.explain),
    isPlain: readFlag(settings.plain),
    isUntitled: true,
    mostWidth: WIDTH,
  };
  const place = readStart(path, asked) ?? readStart(path, given);
  const found = path.find(path.readSequence(settings), game ? path.origin : (place ?? path.origin));
  if (!("position" in found)) return undefined;
  const scenes = [...scenesFrom(found.position, game ? Infinity : 1, look)];
  const still = el("div", { class: "still" });
  still.innerHTML = toSvg(sheetOf(scenes[scenes.length - 1], look, Number(asked.t ?? 0)), LIGHT);
  return still;
}

/** @param {HTMLElement[]} elements */
export function setUpHandout(elements) {
  addEventListener("beforeprint", () => elements.forEach((element) => element.after(stillOf(element) ?? "")));
  addEventListener("afterprint", () => document.querySelectorAll(".still").forEach((node) => node.remove()));
}
