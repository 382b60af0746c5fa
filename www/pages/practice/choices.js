import { button, el } from "../../dom/nodes.js";

/**
 * A button for each choice. One that was tried and is wrong is struck out.
 * @param {{ label: string, mistake: string | null }[]} choices
 * @param {(label: string, mistake: string | null) => void} onChoose
 */
export function choiceButtons(choices, onChoose) {
  /** @type {(node: HTMLElement, verdict: "right" | "wrong") => void} */
  const judge = (node, verdict) => {
    node.className = verdict;
    // Unlike `disabled`, this lets the button keep the focus.
    node.setAttribute("aria-disabled", "true");
    node.append(el("span", { class: "unseen" }, `, ${verdict}`));
  };
  const nodes = choices.map(({ label, mistake }) => {
    const node = button(label, () => {
      if (node.className) return;
      if (mistake) judge(node, "wrong");
      onChoose(label, mistake);
    });
    return node;
  });
  return {
    nodes,
    /** Ends the choosing, and makes the right choice stand out. */
    close() {
      nodes.forEach((node, index) => {
        node.disabled = true;
        if (!choices[index].mistake) judge(node, "right");
      });
    },
  };
}
