// The fields that choose a sequence, a rank or a partition.
import { checkRank, readNumber, readPartition } from "../../core/core.js";
import { acrossLanguages } from "../../dom/navigation.js";
import { tr } from "../../language/messages.js";
import { DEFAULT_N } from "../../paths/partitions.js";
import { isOnRoute, routeOf } from "../../player/route.js";
import { partitionInNumerals } from "../../questions/in-numerals.js";
import { numeral, sequenceName } from "../../text/notation.js";
import { onEntry } from "../field.js";
import { byId } from "../by-id.js";

/** @import { Partition } from "../../core/types.js" */
/** @import { Session } from "../../session/session.js" */
/** @import { Route } from "../../player/route.js" */

/**
 * Pauses, jumps, and brings the figure into view.
 * @type {(session: Session, element: Element, place: bigint | Partition, route: Route) => Promise<boolean>}
 */
export function visit({ player, playback }, element, place, route) {
  const arrival = player.goTo(place, route);
  playback.pause();
  if (element.getBoundingClientRect().top < 0) element.scrollIntoView({ block: "start" });
  return arrival;
}

/** @type {(session: Session, element: Element) => void} */
export function setUpGoTo(session, element) {
  const { player } = session;
  const select = byId("sequence", HTMLSelectElement);
  const wholeRoute = () => routeOf(player.path, player.askedRoute.sequence);

  /** The text last submitted, so that leaving the field after Enter does not submit it again. */
  let sentN = "";
  const nField = onEntry(byId("n-form"), async (text) => {
    sentN = text;
    await visit(session, element, 1n, routeOf(player.path, readNumber(text)));
  });

  nField.input.addEventListener("input", () => (sentN = ""));
  // The field is inside the figure, so its change event would bubble up and pass for the figure's own.
  nField.input.addEventListener("change", (event) => {
    event.stopPropagation();
    const { value } = nField.input;
    if (value.trim() && value !== sentN && document.activeElement !== nField.input) nField.send();
  });
  for (const [id, change] of /** @type {const} */ ([
    ["n-less", -1n],
    ["n-more", 1n],
  ])) {
    byId(id).addEventListener("click", () => {
      nField.input.value = String(lastN + change < 1n ? lastN : lastN + change);
      nField.send();
    });
  }

  const rankField = onEntry(byId("rank-form"), async (text) => {
    const rank = readNumber(text);
    checkRank("even", rank);
    const { sequence, total } = player.askedRoute;
    if (total === null || rank <= total) {
      await visit(
        session,
        element,
        rank,
        isOnRoute(player.askedRoute, rank) ? player.askedRoute : wholeRoute(),
      );
    } else if (await visit(session, element, rank, routeOf(player.path, "even"))) {
      return tr`${{ path: sequenceName(sequence) }} ends at rank ${{ last: numeral(total) }}, so this is B, which goes on for ever.`;
    }
  });

  const partitionField = onEntry(byId("partition-form"), async (text) => {
    const partition = readPartition(partitionInNumerals(text));
    const { sequence } = player.askedRoute;
    const wanted = typeof sequence === "bigint" ? partition.sum : sequence;
    if (!(await visit(session, element, partition, routeOf(player.path, wanted)))) return;
    const { sum } = player.scene.partition;
    if (wanted !== sequence) return tr`The blocks sum to ${{ sum: numeral(sum) }}, so that is now n.`;
    if (sum !== partition.sum) return tr`B has no 1s, so they were dropped.`;
  });
  for (const { input } of [rankField, partitionField])
    input.value ||= acrossLanguages(input.id, () => input.value) ?? "";

  // All three sequences are one path, so the rank carries over.
  let lastN = DEFAULT_N;
  select.addEventListener("change", () =>
    player.carryTo(select.value === "even" || select.value === "all" ? select.value : lastN),
  );

  function showSequence() {
    const { sequence } = player.askedRoute;
    if (typeof sequence === "bigint") lastN = sequence;
    select.value = typeof sequence === "bigint" ? "n" : sequence;
    const isBeingTyped = document.activeElement === nField.input || nField.input.hasAttribute("aria-invalid");
    if (!isBeingTyped) nField.input.value = typeof sequence === "bigint" ? String(sequence) : "";
  }
  player.watchValues(() => [player.askedRoute.sequence], showSequence);
  element.addEventListener("change", () => [rankField, partitionField].forEach((field) => field.clearNote()));
}
