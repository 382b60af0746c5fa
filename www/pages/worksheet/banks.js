// The buttons that download a question bank for Moodle or Canvas.
import { download } from "../download.js";
import { byId } from "../by-id.js";

/** @param {() => import("../../questions/bank.js").BankOrder} getOrder */
export function setUpBanks(getOrder) {
  for (const platform of /** @type {const} */ (["moodle", "canvas"])) {
    byId(platform).addEventListener("click", async () => {
      const order = getOrder();
      const { bankFile } = await import("../../export/bank/files.js");
      const { name, type, content, advice } = bankFile(platform, order);
      byId("outcome").textContent = `${download(new Blob([content], { type }), name)} ${advice}`;
    });
  }
}
