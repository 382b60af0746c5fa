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
