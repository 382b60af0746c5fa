import { count, readPartition, step, terms, unrank } from "../../core/core.js";
import { tr } from "../../language/messages.js";
import { routeOf } from "../../player/route.js";
import { button, el, rich } from "../../dom/nodes.js";
import { byId } from "../by-id.js";
import { randomUpTo } from "../random.js";
import { visit } from "./go-to.js";

/** @import { Sequence, Partition } from "../../core/types.js" */

const WORKED_TABLE = "256^5 32^2 16 4^4 2^3";
/** The smallest power of two whose walk uses all six rules. */
const ALL_RULES_N = 16n;

/** @type {(session: import("../../session/session.js").Session, element: Element) => void} */
export function setUpExamples(session, element) {
  /** @type {(place: bigint | Partition, sequence: Sequence) => void} */
  const go = (place, sequence) => {
    session.attempt(() => visit(session, element, place, routeOf(session.player.path, sequence)));
  };
  /** @type {(label: string, action: () => void) => HTMLElement} */
  const example = (label, action) => button(el("span", {}, ...rich(label)), action);

  function goToRandom() {
    const { sum } = session.player.scene.partition;
    const n = typeof session.player.route.sequence === "bigint" || sum > 1n ? sum : ALL_RULES_N;
    go(randomUpTo(count(n)), n);
  }
  /** @param {string} rule */
  function goToFirstUse(rule) {
    const walk = terms(ALL_RULES_N, unrank(ALL_RULES_N, 1n), 0, Number(count(ALL_RULES_N)));
    go(
      BigInt(walk.findIndex((partition) => step(ALL_RULES_N, partition, 1)?.rule === rule) + 1),
      ALL_RULES_N,
    );
  }

  const table = readPartition(WORKED_TABLE);
  byId("paper-examples").append(
    example(tr`Its worked steps`, () => go(table, table.sum)),
    example(tr`Rank ${{ number: 86 }}`, () => go(86n, "even")),
    example(tr`Rank ${{ number: 123456789 }}`, () => go(123456789n, "even")),
  );
  const places = [
    example(tr`Rank ${{ number: "10^{100}" }}`, () => go(10n ** 100n, "even")),
    example(tr`Random partition`, goToRandom),
  ];
  const rules = [..."abcdef"].map((rule) =>
    button(rule, () => goToFirstUse(rule), { "aria-label": tr`First use of rule ${rule}` }),
  );
  byId("examples").prepend(
    el("div", { class: "row" }, el("b", {}, tr`Try`), ...places),
    el("div", { class: "row" }, el("b", {}, tr`First use of rule`), ...rules),
  );
}
