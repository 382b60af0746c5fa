// When the lesson is printed, each interactive figure is replaced by a still picture.
import { el } from "../../dom/nodes.js";
import { LIGHT } from "../../draw/palette.js";
import { readExplain, readViews } from "../../session/look.js";
import { scenesFrom } from "../../export/series.js";
import { sheetOf } from "../../export/sheets.js";
import { toSvg } from "../../export/svg.js";
import { bits } from "../../paths/bits.js";
import { partitions } from "../../paths/partitions.js";
import { picturesOf } from "../../pictures/catalog.js";
import { memoriesFor } from "../../pictures/settings.js";
import { readLink } from "../../player/link.js";
import { readFlag, readStart } from "../../player/settings.js";

const WIDTH = 780;

/**
 * Draws a figure from its attributes, but with its move shown and any game won. `data-print` holds
 * overrides, written as in a link, and two more settings: `t` is how far the move has got, and
 * `presses` lists the numbers of presses of Next after which to print a picture that has stages.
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
    memories: memoriesFor(settings),
    isPlain: readFlag(settings.plain),
    isUntitled: true,
    mostWidth: WIDTH,
  };
  const place = readStart(path, asked) ?? readStart(path, given);
  const found = path.find(path.readSequence(settings), game ? path.origin : (place ?? path.origin));
  if (!("position" in found)) return undefined;
  const presses = asked.presses?.split(" ").map(Number);
  const scenes = [...scenesFrom(found.position, game || presses ? Infinity : 1, look)];
  const printed = presses?.map((press) => scenes[press]) ?? scenes.slice(-1);
  const still = el("div", { class: "still" });
  still.innerHTML = printed.map((scene) => toSvg(sheetOf(scene, look, Number(asked.t ?? 0)), LIGHT)).join("");
  return still;
}

/** @param {HTMLElement[]} elements */
export function setUpHandout(elements) {
  addEventListener("beforeprint", () => elements.forEach((element) => element.after(stillOf(element) ?? "")));
  addEventListener("afterprint", () => document.querySelectorAll(".still").forEach((node) => node.remove()));
}
