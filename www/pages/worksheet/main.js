import { tr } from "../../language/messages.js";
import { describeBank } from "../../questions/bank-size.js";
import { readSheetLink } from "../../questions/sheet-link.js";
import { byId } from "../by-id.js";
import { startPage } from "../start-page.js";
import { newSeed, note, questionSetFields } from "../question-set.js";
import { linkFor } from "../../questions/set-link.js";
import { ignoreRepeatedPresses } from "../single-press.js";
import { setUpBanks } from "./banks.js";
import { sheetViewIn } from "./paper.js";
import { setUpPrinting } from "./printing.js";
import { hidesSeed } from "./sheet.js";

const COUNTS = [6, 8, 12, 16, 24, 36, 60, 120, 250, 500];

startPage(() => {
  const fields = questionSetFields();
  const [side, countField, methods] = ["side", "count", "methods"].map((id) => byId(id, HTMLSelectElement));
  const [versionsField, nameField] = ["versions", "bank"].map((id) => byId(id, HTMLInputElement));
  const showSheets = sheetViewIn(byId("sheet"), byId("print", HTMLButtonElement));

  /** @type {import("../../questions/bank.js").BankOrder} */
  let order;
  let isSecret = false;

  function syncAddress() {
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
    byId("notes").replaceChildren();
    const asked = readSheetLink(location, newSeed(), note);
    const { set, layout } = asked;
    const { count } = asked.order;
    const wanted = layout.versions;
    order = asked.order;
    isSecret = hidesSeed(layout);
    byId("bank-size").textContent = describeBank(order);

    fields.show(set);
    const counts = [...new Set([...COUNTS, count])].sort((a, b) => a - b);
    countField.replaceChildren(...counts.map((value) => new Option(String(value))));
    countField.value = String(count);
    versionsField.value = String(wanted);
    side.value = layout.isKey ? "key" : "";
    methods.value = layout.hasMethods ? "" : "0";
    nameField.value = order.name ?? "";
    byId("outcome").replaceChildren();
    syncAddress();

    const versions = await showSheets(set, count, layout);
    if (!versions) return;
    const repeats = Math.max(...versions.map((all) => all.filter(({ isRepeat }) => isRepeat).length));
    const level = Number(set.level);
    if (repeats > 0)
      note(
        wanted > 1
          ? tr`Level ${level} has too few different questions for a sheet of ${count}: it repeats up to ${repeats}.`
          : tr`Level ${level} has too few different questions for a sheet of ${count}: it repeats ${repeats}.`,
      );
    if (versions.length < wanted)
      note(tr`A sheet this short has only ${{ count: versions.length }} different versions.`);
  }

  /** @param {Event} event */
  function followControls(event) {
    event.preventDefault();
    syncAddress();
    // The bank's name is not on the sheet, and redrawing as its field loses focus would swallow the click.
    if (event.target !== nameField) followLink();
  }
  for (const type of ["change", "submit"]) byId("set").addEventListener(type, followControls);
  setUpPrinting(() => isSecret);
  setUpBanks(() => ({ ...order, name: nameField.value }));
  ignoreRepeatedPresses(byId("set"));
  addEventListener("hashchange", followLink);
  followLink();
});
