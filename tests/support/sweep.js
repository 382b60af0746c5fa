// A sweep tries a few cases in the quicker tiers. `npm run test:slow` runs each file that imports this again, in full.
const isFull = Boolean(process.env.FULL_SWEEPS);

export const fewOrAll = (few, all) => (isFull ? all : few);

/** One item in every `stride`, from the one at `turn`; or in the slow tier all of them. */
export const oneIn = (stride, items, turn = 0) =>
  items.filter((_, index) => isFull || index % stride === turn % stride);
