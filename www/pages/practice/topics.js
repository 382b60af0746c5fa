// The list of topics: each leads back to its latest set, and any other set with a score is listed below.
import { el } from "../../dom/nodes.js";
import { tr } from "../../language/messages.js";
import { titleOf } from "../../questions/kinds.js";
import { linkFor } from "../../questions/set-link.js";
import { byId } from "../by-id.js";
import { scoreInWords } from "./summary.js";

/** @typedef {ReturnType<typeof import("../../questions/progress.js").storedSets>} StoredSets */

/** @param {StoredSets[number]} stored */
function listItem({ set, score }) {
  const { seed, kind, level } = set;
  const name = [kind ? titleOf(kind) : tr`Stepping and ranks`, level && tr`Level ${level}`, tr`Seed ${seed}`];
  const link = el("a", { href: linkFor(set) }, name.filter(Boolean).join(" · "));
  return el("li", {}, link, ` · ${scoreInWords(score)}`);
}

/** @returns {(stored: StoredSets) => void} Shows the scores of these sets, which come latest first. */
export function topicList() {
  const cards = [...byId("topics").querySelectorAll("a.card")].map((link) => ({
    link,
    bareLink: link.getAttribute("href") ?? "",
  }));
  return (stored) => {
    const others = new Set(stored.filter(({ score }) => score.answered > 0));
    for (const { link, bareLink } of cards) {
      const latest = stored.find(({ set }) => bareLink === `#kind=${set.kind}`);
      link.setAttribute("href", latest ? linkFor(latest.set) : bareLink);
      link.querySelector(".carry-on")?.remove();
      if (latest && others.delete(latest))
        link.append(
          el("span", { class: "carry-on" }, tr`Carry on: ${{ score: scoreInWords(latest.score) }}`),
        );
    }
    byId("other-sets").hidden = others.size === 0;
    byId("other-sets").lastElementChild?.replaceChildren(...[...others].map(listItem));
  };
}
