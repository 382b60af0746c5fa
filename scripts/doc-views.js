// The small pictures in docs/embedding.md. `node scripts/draw-docs.js` writes them, and a test compares them.
import { CATALOGS } from "../www/pictures/catalog.js";
import { svg } from "../www/svg/index.js";

/** @type {Record<string, import("../www/svg/index.js").SvgSettings>} */
const STARTS = { "gray-partitions": { n: 16, rank: 21 }, "gray-code": { word: "0110" } };

/** The settings of the views that need another example. @type {typeof STARTS} */
const EXCEPTIONS = {
  "gray-partitions-columns": { n: 8, rank: 1, stage: 5 },
  "gray-partitions-construction": { n: 8, rank: 1 },
  "gray-partitions-graph": { n: 10, rank: 5 },
  "gray-partitions-compare": { n: 8, rank: 5 },
  "gray-partitions-shelf": { n: 6, rank: 1, views: "blocks shelf", height: 260 },
  "gray-partitions-trail": { n: 22, rank: 67, height: 190 },
  "gray-partitions-puzzle": { n: 8, rank: 1 },
};

/** The SVG of every view of both tags, by its path. The wasm must be loaded. */
export const viewPictures = () =>
  Object.entries(CATALOGS).flatMap(([tag, { pictures }]) =>
    Object.keys(pictures).map((views) => {
      const name = `${tag}-${views}`;
      const text = svg({ ...STARTS[tag], views, plain: true, width: 360, ...EXCEPTIONS[name] });
      return { path: `docs/views/${name}.svg`, text };
    }),
  );
