// The attribute `within`: how far the reader is in the columns, such as "slide2-cell4.2". It names the stage
// too for `construction`, which has no attribute for that.
import { excerpt, inputError } from "../../core/input-error.js";
import { tr } from "../../language/messages.js";
import { STAGE } from "./stages.js";

/** @import { Display } from "../display.js" */

const FORM =
  /^(?:stage([4-6])-?)?(?:slide([1-9])-?)?(?:cell([\d.]*)-?)?(?:columns(\d{1,38}(?:\.\d{1,38}){0,127}))?$/;

/**
 * The first picture of the columns on show, with its state and the stage that it opens at.
 * @param {Display} display
 */
function columnsIn({ members, stages }) {
  if (stages) return { ...stages, firstStage: stages.memory.stage };
  const member = members.find(({ picture }) => picture.ownStages);
  return member?.picture.ownStages && { ...member.picture.ownStages, memory: member.memory };
}

/**
 * The memory at the start of a stage.
 * @type {(shown: NonNullable<ReturnType<typeof columnsIn>>, scene: any, stage: number) => Record<string, any>}
 */
function startOfStage({ goTo, memory }, scene, stage) {
  const start = { ...memory };
  goTo(scene, start, stage).run();
  return { ...start, before: undefined };
}

/** @type {(display: Display, scene: any) => string | undefined} */
export function writeWithin(display, scene) {
  const shown = columnsIn(display);
  if (!shown) return undefined;
  const { stage = shown.firstStage, subject } = shown.memory;
  // A memory about another n or position is not what the picture shows.
  const isCurrent = subject && subject === startOfStage(shown, scene, stage).subject;
  const { slide, chosen, columns } = isCurrent ? shown.memory : /** @type {Record<string, any>} */ ({});
  const parts = [
    stage !== shown.firstStage && `stage${stage}`,
    slide > 0 && `slide${slide + 1}`,
    chosen !== undefined && `cell${chosen.replaceAll(",", ".")}`,
    columns?.length > 0 && `columns${columns.join(".")}`,
  ];
  return parts.filter(Boolean).join("-") || undefined;
}

/**
 * Puts the state that `text` names into the picture's memory.
 * @type {(display: Display, scene: any, text: string | undefined) => void}
 */
export function setWithin(display, scene, text = "") {
  const shown = columnsIn(display);
  const [match, later, slide, cell, named] = text.trim().toLowerCase().match(FORM) ?? [];
  const takesStage = !display.stages && shown?.firstStage === STAGE.double;
  const stage = later && takesStage ? Number(later) : shown?.firstStage;
  const columns = named?.split(".");
  // Column k opens into the partitions of k, whose own columns go up to half of k.
  const canOpen = (/** @type {string} */ column, /** @type {number} */ depth) =>
    2n * BigInt(column) <= BigInt(depth > 0 ? columns[depth - 1] : (shown?.storyN(scene, shown.memory) ?? 0));
  if (match === undefined || (stage === STAGE.open && columns && !columns.every(canOpen)))
    throw inputError(
      "syntax",
      () => tr`“${{ text: excerpt(text) }}” is no place within this stage. Share writes this setting.`,
    );
  if (!shown) return;
  const state = { slide: slide && Number(slide) - 1, chosen: cell?.replaceAll(".", ","), columns };
  Object.assign(shown.memory, startOfStage(shown, scene, stage), state);
}
