import { isWhole, nearestRank } from "../player/route.js";

/**
 * A drag that rotates a picture, such as the dial, by whole and partial steps. A whole route wraps around.
 * @param {import("./session.js").Session} session
 * @param {(point: import("../draw/shapes.js").Point) => number} stepsTo
 * @returns {import("../draw/shapes.js").Drag}
 */
export function turnDrag({ player, playback }, stepsTo) {
  const start = player.scene.rank;
  const { route } = player;
  let share = 0;
  /** @type {(rank: bigint) => bigint} */
  const onRoute = (rank) =>
    isWhole(route) && route.total
      ? ((rank % route.total) + route.total) % route.total
      : nearestRank(route, rank);
  playback.pause();
  return {
    move(point) {
      const steps = stepsTo(point);
      const wanted = start + BigInt(Math.floor(steps));
      share =
        isWhole(route) || (onRoute(wanted) === wanted && wanted !== route.last)
          ? steps - Math.floor(steps)
          : 0;
      player.batch(() => {
        if (onRoute(wanted) !== player.scene.rank) player.goTo(onRoute(wanted), route);
        playback.hold(player.scene.step);
        playback.pull(share);
      });
    },
    end(isCancelled) {
      const { rank, step } = player.scene;
      if (!isCancelled && share > 0.5) {
        if (step) player.makeMove(step, share);
        else player.goTo(onRoute(rank + 1n));
      }
      playback.letGo();
    },
  };
}
