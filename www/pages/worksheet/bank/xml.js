// XML, written by the browser's own serializer.

/** @typedef {[name: string, attributes: Record<string, string>, ...children: (Tag | string)[]]} Tag */

/** What XML cannot hold, even escaped, and other control characters. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** @type {(...tag: Tag) => Tag} */
export const tag = (...parts) => parts;

/**
 * Strings become text, never markup.
 * @param {Tag} root
 * @param {string | null} namespace
 */
export function xmlFile(root, namespace = null) {
  const file = document.implementation.createDocument(namespace, null);
  /** @type {(part: Tag | string) => Element | string} */
  function build(part) {
    if (typeof part === "string") return part.replace(UNWRITABLE, " ");
    const [name, attributes, ...children] = part;
    const node = file.createElementNS(namespace, name);
    for (const [key, value] of Object.entries(attributes))
      node.setAttribute(key, value.replace(UNWRITABLE, " "));
    node.append(...children.map(build));
    return node;
  }
  file.append(build(root));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(file)}\n`;
}
