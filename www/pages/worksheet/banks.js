// The buttons that download a question bank for Moodle or Canvas.
import { sentences } from "../../language/formats.js";
import { download } from "../download.js";
import { byId } from "../by-id.js";

/** @param {() => import("../../questions/bank.js").BankOrder} getOrder */
export function setUpBanks(getOrder) {
  for (const platform of /** @type {const} */ (["moodle", "canvas"])) {
    byId(platform).addEventListener("click", async () => {
      const order = getOrder();
      const { bankFile } = await import("../../export/bank/files.js");
      const { name, type, content, advice } = bankFile(platform, order);
      byId("outcome").textContent = sentences(download(new Blob([content], { type }), name), advice);
    });
  }
}
