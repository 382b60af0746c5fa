import { tr } from "../language/messages.js";
import { button, el } from "./nodes.js";

/**
 * A button that copies text, and changes its label to say whether that worked.
 * @param {string} label
 * @param {() => string} getText
 * @param {Record<string, string>} [attributes]
 */
export function copyButton(label, getText, attributes) {
  // The language must be known now, since a click does not say which figure it is in.
  const [copied, notCopied] = [tr`Copied`, tr`Not copied`];
  const labelNode = el("span", { "aria-live": "polite" }, label);
  const node = button(
    labelNode,
    async () => {
      const isCopied = await copy(getText(), node);
      labelNode.textContent = isCopied ? copied : notCopied;
    },
    attributes,
  );
  for (const type of ["blur", "pointerleave"])
    node.addEventListener(type, () => (labelNode.textContent = label));
  return node;
}

/** @type {(text: string, near: HTMLElement) => Promise<boolean>} */
async function copy(text, near) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain http and iframes have no clipboard API, but can still copy a selection.
    const field = el("textarea", { class: "unseen" }, text);
    near.after(field);
    field.select();
    const copied = document.execCommand("copy");
    field.remove();
    near.focus();
    return copied;
  }
}
