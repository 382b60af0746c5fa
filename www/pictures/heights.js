// The range of heights for elastic pictures, in a figure or its fallback image that must fit a given height.

/** Plain pictures have no digits, so they can be shorter than the rest. */
export const LEAST_PLAIN_HEIGHT = 60;
export const LEAST_PICTURE_HEIGHT = 130;
/** A figure that the page scales up is scaled back down before its pictures get shorter than this. */
export const LEAST_ENLARGED_HEIGHT = 210;
export const MOST_PICTURE_HEIGHT = 480;
