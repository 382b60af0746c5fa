// The element's attributes, which are also the parameters of a link.

export const PLACE_SETTINGS = /** @type {const} */ (["n", "sequence", "rank", "partition"]);
export const SETTINGS = /** @type {const} */ ([
  ...PLACE_SETTINGS,
  ...["from", "to", "autoplay", "loop", "speed", "views", "controls", "theme", "predict", "plain"],
]);
