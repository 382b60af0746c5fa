// The buttons that download a question bank for Moodle or Canvas.
import { bankFile } from "../../export/bank/files.js";
import { download } from "../download.js";
import { byId } from "../page.js";

/** @param {() => import("../../questions/bank.js").BankOrder} getOrder */
export function setUpBanks(getOrder) {
  for (const platform of /** @type {const} */ (["moodle", "canvas"])) {
    byId(platform).addEventListener("click", () => {
      const { name, type, content, advice } = bankFile(platform, getOrder());
      byId("outcome").textContent = `${download(new Blob([content], { type }), name)} ${advice}`;
    });
  }
}
