// The ring on the map, and the way that it is about to go.
import { arrowhead, inset, path, rect } from "../../draw/shapes.js";
import { mix, phase } from "../../draw/timing.js";

/** @import { Box, Shape } from "../../draw/shapes.js" */

/** @type {(box: Box) => { x: number, y: number }} */
export const centreOf = ({ x, y, w, h }) => ({ x: x + w / 2, y: y + h / 2 });

/**
 * @param {object} travel
 * @param {Box} travel.from
 * @param {Box | null} travel.to Null if the ring stays, or its destination is not shown.
 * @param {"step" | "hop" | "turn"} travel.kind
 * @param {boolean} isRound Whether the cells are dots.
 * @param {number} t
 * @returns {Shape[]}
 */
export function marker({ from, to, kind }, isRound, t) {
  const share = phase(t, 0.1, 0.95);
  const [start, end] = [from, to ?? from].map(centreOf);
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  // A hop bows out to one side, clear of the cells that it skips.
  const bow = kind === "hop" && to ? Math.max(12, from.w * 0.9) / Math.hypot(dx, dy) : 0;
  const [outX, outY] = [-Math.abs(dy) * bow, -Math.abs(dx) * bow];
  const lift = 4 * share * (1 - share);
  const box = { ...from, x: from.x + dx * share + outX * lift, y: from.y + dy * share + outY * lift };
  const swell = kind === "turn" ? 4 * lift : 0;
  const ring = rect(
    inset(box, -3 - swell),
    { stroke: "accent", weight: 2.5, name: "current" },
    isRound ? box.w : 5,
  );
  if (!bow) return [ring];

  const controls = [1 / 3, 2 / 3].flatMap((part) => [
    mix(start.x, end.x, part) + (outX * 4) / 3,
    mix(start.y, end.y, part) + (outY * 4) / 3,
  ]);
  return [
    path(["M", start.x, start.y, "C", ...controls, end.x, end.y], {
      stroke: "accent",
      weight: 2,
      dashed: true,
      name: "hop",
    }),
    arrowhead(end.x, end.y, end.x - controls[2], end.y - controls[3], "accent"),
    ring,
  ];
}
