import { drawn } from "./site.js";

/** Text that is too small, outside its picture, or on top of other text; and empty pictures. */
export async function faults(page) {
  await drawn(page);
  return page.evaluate(() =>
    window.testing.all("svg[role]").flatMap((picture) => {
      // Most pictures are as they were at the last look.
      const state = `${picture.clientWidth} ${picture.outerHTML}`;
      if (picture.lastChecked === state) return [];
      picture.lastChecked = state;
      const frame = picture.getBoundingClientRect();
      if (!picture.checkVisibility()) return [];
      const where = picture.closest("[data-view]")?.dataset.view ?? picture.getAttribute("aria-label");
      const scale = frame.width / picture.viewBox.baseVal.width;
      const shapes = [...picture.querySelectorAll("text, path, rect:not([role])")];
      const found = shapes.length === 0 ? ["blank"] : [];
      const labels = [...picture.querySelectorAll("text")].map((node) => {
        const { x, width } = node.getBBox();
        const [baseline, size] = [Number(node.getAttribute("y")), Number(node.getAttribute("font-size"))];
        if (size * scale < 11.9) found.push(`small: ${node.textContent}`);
        return {
          text: node.textContent,
          left: x,
          right: x + width,
          top: baseline - 0.72 * size,
          bottom: baseline,
        };
      });
      for (const node of shapes) {
        const { x, y, width, height } = node.getBBox();
        const slack = node.localName === "text" ? 4 : 1;
        if (
          x < -1 ||
          y < -slack ||
          x + width > frame.width / scale + 1 ||
          y + height > frame.height / scale + slack
        )
          found.push(`clipped: ${node.outerHTML}`);
      }
      labels.forEach((a, index) => {
        const other = labels
          .slice(0, index)
          .find((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom);
        if (other && other.text !== a.text) found.push(`overlap: ${a.text} / ${other.text}`);
      });
      return found.map((fault) => `${where}, ${fault}`);
    }),
  );
}

/** What a figure cuts short, leaves out, lets stick out of its card, or lays on top of something else. */
export const cardFaults = (page) =>
  page.evaluate(() =>
    window.testing.all(".card").flatMap((card) => {
      const root = card.getRootNode();
      const all = (selector) => [...root.querySelectorAll(selector)];
      const shown = (selector) => all(selector).filter((node) => node.checkVisibility());
      const edge = card.getBoundingClientRect();
      const found = all("[part=error]:not(:empty)").map((node) => node.textContent);
      if (root.querySelector(".scrolls")) found.push("scrolls");
      if (all(".status").length > shown(".status").length) found.push("dropped: the sentence");
      for (const { textContent, dataset } of shown("svg text")) {
        // A sum or a list may trail off, since it can be of any length. Words may not.
        if (/[^+,] …$/.test(textContent)) found.push(`cut: ${textContent}`);
        if (!textContent && dataset.name === "note") found.push("dropped: a line of working");
      }
      for (const node of shown("button, select, .status, .chip, .word, .stage-words, .rank .number > *")) {
        const { left, right } = node.getBoundingClientRect();
        if (left < edge.left || right > edge.right - 4 || node.scrollWidth > node.clientWidth + 1)
          found.push(`sticks out: ${node.textContent}`);
        if (parseFloat(getComputedStyle(node).fontSize) < 12) found.push(`small: ${node.textContent}`);
      }
      const boxes = shown(".headline, .status, .controls, .surface > svg[role]").map((node) =>
        node.getBoundingClientRect(),
      );
      const overlap = (a, b) =>
        a.left + 1 < b.right && b.left + 1 < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom;
      if (boxes.some((a, index) => boxes.slice(0, index).some((b) => overlap(a, b)))) found.push("overlap");
      return found.map((fault) => `${card.dataset.views}, ${fault}`);
    }),
  );

/** Each control that is on show, as a name and its box within its figure. */
export const controlPlaces = (page) =>
  page.evaluate(() =>
    window.testing.all(".card").flatMap((card, figure) => {
      const origin = card.getRootNode().host.getBoundingClientRect();
      return [...card.querySelectorAll(".controls :is(button, input, select)")].flatMap((node, index) => {
        const { x, y, width, height } = node.getBoundingClientRect();
        const name = `${card.dataset.views} (figure ${figure}), control ${index}`;
        return node.checkVisibility() ? [[name, [x - origin.x, y - origin.y, width, height]]] : [];
      });
    }),
  );
