// The buttons that download a question bank for Moodle or Canvas.
import { bankFile } from "../../export/bank/files.js";
import { sentences } from "../../language/formats.js";
import { describeName } from "../../questions/bank-name.js";
import { download } from "../download.js";
import { byId } from "../by-id.js";

/** Says under the bank's name how it will be changed, if it will. */
export function explainName() {
  byId("bank-name").textContent = describeName(byId("bank", HTMLInputElement).value.trim());
}

/** @param {() => import("../../questions/bank.js").BankOrder} getOrder */
export function setUpBanks(getOrder) {
  byId("bank").addEventListener("input", explainName);
  for (const platform of /** @type {const} */ (["moodle", "canvas"])) {
    byId(platform).addEventListener("click", () => {
      const { name, type, content, advice } = bankFile(platform, getOrder());
      byId("outcome").textContent = sentences(download(new Blob([content], { type }), name), advice);
    });
  }
}
