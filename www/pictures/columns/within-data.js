// The attribute `within`: how far the reader is in a stage of the columns, such as "slide2-cell4.2".
import { excerpt, inputError } from "../../core/input-error.js";
import { tr } from "../../language/messages.js";
import { STAGE } from "./stages.js";

/** @typedef {import("../display.js").Display["stages"]} Stages */

/** The stages in which the reader chooses draw an n of at most 12, and so columns 0 to 6. */
const FORM = /^(?:slide([1-9])-?)?(?:cell([\d.]*)-?)?(?:columns([0-6](?:\.[0-6]){0,19}))?$/;

/**
 * The memory at the start of the current stage.
 * @type {(stages: NonNullable<Stages>, scene: any) => Record<string, any>}
 */
function startOfStage({ goTo, memory }, scene) {
  const start = { ...memory };
  goTo(scene, start, memory.stage).run();
  return { ...start, before: undefined };
}

/** @type {(stages: Stages, scene: any) => string | undefined} */
export function writeWithin(stages, scene) {
  const { slide, chosen, columns, subject } = stages?.memory ?? {};
  const parts = [
    slide > 0 && `slide${slide + 1}`,
    chosen !== undefined && `cell${chosen.replaceAll(",", ".")}`,
    columns?.length > 0 && `columns${columns.join(".")}`,
  ].filter(Boolean);
  // A memory about another n or position is not what the picture shows.
  if (stages && parts.length > 0 && subject === startOfStage(stages, scene).subject) return parts.join("-");
}

/**
 * Puts the state that `text` names into the stages' memory.
 * @type {(stages: Stages, scene: any, text: string | undefined) => void}
 */
export function setWithin(stages, scene, text = "") {
  const [match, slide, cell, named] = text.trim().toLowerCase().match(FORM) ?? [];
  const columns = named?.split(".");
  // Column k opens into the partitions of k, whose own columns go up to half of k.
  const canOpen = (/** @type {string} */ column, /** @type {number} */ depth) =>
    2 * Number(column) <= Number(depth > 0 ? columns[depth - 1] : stages?.storyN(scene, stages.memory));
  if (match === undefined || (stages?.memory.stage === STAGE.open && columns && !columns.every(canOpen)))
    throw inputError(
      "syntax",
      () => tr`“${{ text: excerpt(text) }}” is no place within this stage. Share writes this setting.`,
    );
  if (!stages) return;
  const state = { slide: slide && Number(slide) - 1, chosen: cell?.replaceAll(".", ","), columns };
  Object.assign(stages.memory, startOfStage(stages, scene), state);
}
