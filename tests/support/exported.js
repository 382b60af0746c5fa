// Saves files from Share, and reads their pixels.
import { choose, saved } from "./share.js";
import { openExplorer } from "./site.js";

export const GREEN = [0x35, 0xc2, 0x9a];
export const AMBER = [0xf7, 0xbd, 0x42];

export const WAYS = {
  svg: ["A file", "SVG"],
  png: ["A file", "PNG"],
  gif: ["A file", "GIF"],
  csv: ["A file", "CSV"],
  tex: ["LaTeX", "Whole document"],
};

/** The explorer with the paper's words, as the released links to it have. */
export const openPaper = (place, options) => openExplorer(`${place}&views=blocks+map+rules`, options);

export async function exported(page, { format, picture, ...options }) {
  await choose(page, WAYS[format], { views: picture?.split(" "), ...options });
  return (await saved(page)).bytes;
}

export function pixelsOf(rgba, colour) {
  let count = 0;
  for (let at = 0; at < rgba.length; at += 4)
    count += colour.every((channel, index) => rgba[at + index] === channel);
  return count;
}
