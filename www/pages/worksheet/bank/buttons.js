import { download } from "../../download.js";
import { byId } from "../../page.js";
import { canvasFile } from "./canvas.js";
import { groupsFor } from "./groups.js";
import { moodleFile } from "./moodle.js";

const PLATFORMS = {
  moodle: { write: moodleFile, extension: "xml", next: "In the question bank, import it as Moodle XML." },
  canvas: { write: canvasFile, extension: "zip", next: "In Import Course Content, choose QTI .zip file." },
};

/** @param {() => import("./groups.js").Order} getOrder */
export function setUpBanks(getOrder) {
  for (const [platform, { write, extension, next }] of Object.entries(PLATFORMS)) {
    byId(platform).addEventListener("click", () => {
      const order = getOrder();
      const groups = groupsFor(order);
      const total = groups.flatMap(({ items }) => items).length;
      const name = [
        order.kind ?? "partitions",
        ...(order.level ? ["level", order.level] : []),
        platform,
      ].join("-");
      const size =
        total < order.count
          ? `It has only ${total} different questions, not ${order.count}: there are no more at ${order.level ? `level ${order.level}` : "any level"}.`
          : `It has ${total} question${total > 1 ? "s" : ""}.`;
      byId("outcome").textContent =
        `${download(write(groups, order), `${name}.${extension}`)} ${size} ${next}`;
    });
  }
}
