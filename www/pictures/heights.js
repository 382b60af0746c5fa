// The range of heights for elastic pictures, in a figure or its fallback image that must fit a given height.

/** Plain pictures have no digits, so they can be shorter than the rest. */
export const LEAST_PLAIN_HEIGHT = 60;
export const LEAST_PICTURE_HEIGHT = 130;
/** Pictures get no shorter than this in a figure that scrolls, or that can be scaled back down instead. */
export const LEAST_AMPLE_HEIGHT = 210;
export const MOST_PICTURE_HEIGHT = 480;
