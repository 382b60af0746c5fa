import { tr } from "../../language/messages.js";
import { describeBank } from "../../questions/bank-size.js";
import { readSheetLink } from "../../questions/sheet-link.js";
import { drawSeed, isTest, isTestSeed } from "../../questions/sheet-seed.js";
import { byId } from "../by-id.js";
import { startPage } from "../start-page.js";
import { note, questionSetFields } from "../question-set.js";
import { linkFor } from "../../questions/set-link.js";
import { randomUpTo } from "../random.js";
import { ignoreRepeatedPresses } from "../single-press.js";
import { explainName, setUpBanks } from "./banks.js";
import { sheetViewIn } from "./paper.js";
import { setUpPrinting } from "./printing.js";

const COUNTS = [6, 8, 12, 16, 24, 36, 60, 120, 250, 500];

startPage(() => {
  const fields = questionSetFields();
  const [side, countField, methods] = ["side", "count", "methods"].map((id) => byId(id, HTMLSelectElement));
  const [versionsField, nameField] = ["versions", "bank"].map((id) => byId(id, HTMLInputElement));
  const sheets = sheetViewIn(byId("sheet"));

  /** @type {ReturnType<typeof readSheetLink>} */
  let shown;
  /** The link to what is shown, without the bank's name, which is not on the sheet. */
  let shownLink = "";

  /** The link that the controls spell out. @param {{ seed?: string, bank?: string }} [instead] */
  function linkOfControls(instead) {
    const versions = versionsField.value.trim();
    const more = {
      count: countField.value,
      versions: ["", "1"].includes(versions) ? undefined : versions,
      methods: methods.value || undefined,
      bank: nameField.value.trim() || undefined,
      key: side.value ? "" : undefined,
    };
    return linkFor(fields.read(), { ...more, ...instead });
  }

  /** @param {{ search: string, hash: string }} address */
  const asksForTest = (address) => isTest(readSheetLink(address, "", () => {}).layout);

  function followLink() {
    byId("notes").replaceChildren();
    shown = readSheetLink(location, drawSeed(asksForTest(location), randomUpTo), note);
    const { set, layout, order } = shown;
    const { count } = order;
    const wanted = layout.versions;
    byId("weak-seed").hidden = !isTest(layout) || isTestSeed(set.seed);
    if (order.isSecret && !isTest(layout))
      note(tr`This is a test’s seed, so these may be the test’s questions.`);
    byId("bank-size").textContent = describeBank(order);

    fields.show(set);
    const counts = [...new Set([...COUNTS, count])].sort((a, b) => a - b);
    countField.replaceChildren(...counts.map((value) => new Option(String(value))));
    countField.value = String(count);
    versionsField.value = String(wanted);
    side.value = layout.isKey ? "key" : "";
    methods.value = layout.hasMethods ? "" : "0";
    nameField.value = order.name ?? "";
    explainName();
    byId("outcome").replaceChildren();
    shownLink = linkOfControls({ bank: undefined });
    // The query goes, since its settings would outlast the controls, and its seed would be printed.
    history.replaceState(null, "", location.href.split(/[?#]/)[0] + linkOfControls());

    sheets.show(set, count, { ...layout, printedSet: hidesSeed() ? undefined : set }, (versions) => {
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
    });
  }

  const hidesSeed = () => Boolean(shown.order.isSecret) && !shown.layout.isKey;

  function followControls() {
    const hash = linkOfControls();
    if (linkOfControls({ bank: undefined }) === shownLink) return history.replaceState(null, "", hash);

    // Homework prints its seed, so a test and a homework never share one. Back returns to the other.
    const { seed } = shown.set;
    const toTest = asksForTest({ search: "", hash });
    const needsSeed = toTest !== isTest(shown.layout) && !(toTest && isTestSeed(seed));
    const before = location.hash;
    if (needsSeed) history.pushState(null, "", linkOfControls({ seed: drawSeed(toTest, randomUpTo) }));
    else history.replaceState(null, "", hash);
    followLink();
    if (needsSeed && toTest)
      note(
        tr`This is now a test, so it has a new seed and new questions. The old seed may be on students’ homework.`,
      );
    else if (needsSeed)
      note(tr`This is no longer a test, so it has a new seed and new questions.`, {
        href: before,
        label: tr`Back to the test`,
      });
  }
  byId("set").addEventListener("change", followControls);
  byId("set").addEventListener("submit", (event) => event.preventDefault());
  setUpPrinting(() => {
    // The browser's own Print does not leave the field that is being typed in.
    followControls();
    sheets.prepareToPrint();
  }, hidesSeed);
  setUpBanks(() => ({ ...shown.order, name: nameField.value }));
  ignoreRepeatedPresses(byId("set"));
  addEventListener("hashchange", followLink);
  followLink();
});
