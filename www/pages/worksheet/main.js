import { forecastOf } from "../../export/bank/files.js";
import { readFlag } from "../../player/settings.js";
import { byId, startPage } from "../page.js";
import { readAddress, setFields } from "../question-set.js";
import { linkFor } from "../../questions/set-link.js";
import { ignoreRepeatedPresses } from "../single-press.js";
import { setUpBanks } from "./banks.js";
import { paperIn } from "./paper.js";
import { setUpPrinting } from "./printing.js";
import { hidesSeed } from "./sheet.js";

const COUNTS = [6, 8, 12, 16, 24, 36, 60, 120, 250, 500];
const USUAL_COUNT = 12;
const MOST_QUESTIONS = 500;
/** Over all the versions. More would take a browser minutes to print. */
const MOST_PRINTED = 3600;

startPage(() => {
  const fields = setFields();
  const [side, countField, methods] = ["side", "count", "methods"].map((id) => byId(id, HTMLSelectElement));
  const [versionsField, nameField] = ["versions", "bank"].map((id) => byId(id, HTMLInputElement));
  const lay = paperIn(byId("sheet"), byId("print", HTMLButtonElement));

  /** @type {import("../../questions/bank.js").BankOrder} */
  let order;
  let isSecret = false;

  function keepAddress() {
    const versions = versionsField.value.trim();
    const more = {
      count: countField.value,
      versions: ["", "1"].includes(versions) ? undefined : versions,
      methods: methods.value || undefined,
      bank: nameField.value.trim() || undefined,
      key: side.value ? "" : undefined,
    };
    history.replaceState(null, "", linkFor(fields.read(), more));
  }

  async function followLink() {
    const { set, settings, numberFor, note } = readAddress();
    const count = numberFor("count", MOST_QUESTIONS) ?? USUAL_COUNT;
    const wanted = numberFor("versions", Math.floor(MOST_PRINTED / count)) ?? 1;
    const layout = {
      seed: set.seed,
      isKey: readFlag(settings.key),
      hasMethods: readFlag(settings.methods ?? ""),
      versions: wanted,
    };
    order = { ...set, count, hasMethods: layout.hasMethods };
    isSecret = hidesSeed(layout);
    byId("bank-size").textContent = forecastOf(order);

    fields.show(set);
    const counts = [...new Set([...COUNTS, count])].sort((a, b) => a - b);
    countField.replaceChildren(...counts.map((value) => new Option(String(value))));
    [countField.value, versionsField.value] = [String(count), String(wanted)];
    [side.value, methods.value] = [layout.isKey ? "key" : "", layout.hasMethods ? "" : "0"];
    nameField.value = settings.bank ?? "";
    byId("outcome").replaceChildren();
    keepAddress();

    const versions = await lay(set, count, layout);
    if (!versions) return;
    const repeats = Math.max(...versions.map((all) => all.filter(({ isRepeat }) => isRepeat).length));
    if (repeats > 0)
      note(
        `Level ${set.level} has too few different questions for a sheet of ${count}: it repeats ${wanted > 1 ? "up to " : ""}${repeats}.`,
      );
    if (versions.length < wanted) note(`A sheet this short has only ${versions.length} different versions.`);
  }

  /** @param {Event} event */
  function followControls(event) {
    event.preventDefault();
    keepAddress();
    // The name changes nothing on paper, and a new sheet would swallow the click that left its field.
    if (event.target !== nameField) followLink();
  }
  for (const type of ["change", "submit"]) byId("set").addEventListener(type, followControls);
  setUpPrinting(() => isSecret);
  setUpBanks(() => ({ ...order, name: nameField.value }));
  ignoreRepeatedPresses(byId("set"));
  addEventListener("hashchange", followLink);
  followLink();
});
