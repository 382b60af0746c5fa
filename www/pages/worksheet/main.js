import { writeLink } from "../../player/link.js";
import { readFlag } from "../../player/settings.js";
import { breathe } from "../../dom/breathe.js";
import { el } from "../../dom/nodes.js";
import { MONOCHROME } from "../../draw/palette.js";
import { byId, startPage } from "../page.js";
import { kindOptions, linkedCount, linkedSet } from "../question-set.js";
import { sheet } from "./sheet.js";

const COUNTS = [6, 8, 12, 16, 24, 36];
const USUAL_COUNT = 12;
const MOST_QUESTIONS = 120;

startPage(() => {
  const [side, kindField, countField] = ["side", "kind", "count"].map((id) => byId(id, HTMLSelectElement));
  const seedField = byId("seed", HTMLInputElement);
  const paper = byId("sheet");
  for (const [name, colour] of Object.entries(MONOCHROME)) paper.style.setProperty(`--${name}`, colour);
  kindField.append(...kindOptions());

  function keepAddress() {
    const settings = {
      seed: seedField.value,
      kind: kindField.value || undefined,
      count: countField.value,
      key: side.value ? "" : undefined,
    };
    history.replaceState(null, "", writeLink(settings));
  }

  let latest = 0;
  async function followLink() {
    const { seed, kind, settings } = linkedSet();
    const count = linkedCount(settings.count, USUAL_COUNT, MOST_QUESTIONS);
    const isKey = readFlag(settings.key);
    countField.replaceChildren(
      ...[...new Set([...COUNTS, count])].map((value) => el("option", {}, String(value))),
    );
    [seedField.value, kindField.value, countField.value, side.value] = [
      seed,
      kind ?? "",
      String(count),
      isKey ? "key" : "",
    ];
    keepAddress();

    const version = ++latest;
    // The first sheet is the slowest to make. A later one comes at once, so that the old one cannot be printed.
    const nodes = await sheet({ seed, kind }, count, isKey, () => paper.firstChild ?? breathe());
    if (version === latest) paper.replaceChildren(...nodes);
  }

  for (const type of ["change", "submit"]) {
    byId("set").addEventListener(type, (event) => {
      event.preventDefault();
      keepAddress();
      followLink();
    });
  }
  byId("print").addEventListener("click", () => print());
  addEventListener("hashchange", followLink);
  followLink();
});
