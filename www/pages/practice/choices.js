import { button, el } from "../../dom/nodes.js";
import { trAs } from "../../language/messages.js";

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
    node.append(
      el(
        "span",
        { class: "unseen" },
        `, ${verdict === "right" ? trAs("an answer")`right` : trAs("an answer")`wrong`}`,
      ),
    );
  };
  const nodes = choices.map(({ label, mistake }) => button(label, () => onChoose(label, mistake)));
  return {
    nodes,
    /**
     * Marks the wrong choices that were tried and, once the attempt is over, the right one.
     * @param {import("../../questions/progress.js").Attempt} attempt
     */
    show({ tries, isOver }) {
      choices.forEach(({ label, mistake }, index) => {
        nodes[index].disabled = isOver;
        const isJudged = mistake ? tries.some(({ answer }) => answer === label) : isOver;
        if (isJudged && !nodes[index].className) judge(nodes[index], mistake ? "wrong" : "right");
      });
    },
  };
}
