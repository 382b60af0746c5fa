/** A press that moves fewer pixels than this is a click. */
const DRAG_THRESHOLD = 6;

/** @import { Drag, Point } from "../draw/shapes.js" */

/**
 * Turns a press that moves into a drag, for mouse, finger and pen alike. Points are in the
 * drawing's own pixels, however the page has scaled it.
 * @param {SVGSVGElement} node
 * @param {object} owner
 * @param {(start: Point) => Drag | undefined} owner.begin
 * @param {(start: Point) => boolean} owner.isHandle A vertical swipe scrolls, except from a handle.
 * @param {AbortSignal} [owner.signal] Cancels a drag in progress.
 */
export function listenForDrags(node, { begin, isHandle, signal }) {
  /** @type {{ id: number, start: Point, mayScroll: boolean, drag?: Drag } | undefined} */
  let press;
  let hasDragged = false;

  /** @param {PointerEvent} event */
  function pointOf({ clientX, clientY }) {
    const { left, top, width } = node.getBoundingClientRect();
    const scale = node.viewBox.baseVal.width / width;
    return { x: (clientX - left) * scale, y: (clientY - top) * scale };
  }

  /** @param {boolean} isCancelled */
  function release(isCancelled) {
    const drag = press?.drag;
    press = undefined;
    node.classList.remove("dragging");
    drag?.end(isCancelled);
  }

  node.addEventListener("pointerdown", (event) => {
    if (!event.isPrimary || event.button !== 0) return;
    release(true);
    const start = pointOf(event);
    press = { id: event.pointerId, start, mayScroll: event.pointerType === "touch" && !isHandle(start) };
    hasDragged = false;
    // Clear any selected text, which the browser would otherwise drag.
    if (event.pointerType === "mouse") node.ownerDocument.getSelection()?.removeAllRanges();
  });
  signal?.addEventListener("abort", () => release(true));
  node.addEventListener(
    "touchmove",
    (event) => {
      if (!press) return;
      event.stopPropagation();
      if (!press.mayScroll && event.cancelable) event.preventDefault();
    },
    { passive: false },
  );
  node.addEventListener("pointermove", (event) => {
    if (event.pointerId !== press?.id) return;
    // A surrounding slide deck must not take the drag for a swipe.
    event.stopPropagation();
    // The button was released outside the node, before the pointer was captured.
    if (event.buttons === 0) return release(true);
    const point = pointOf(event);
    if (!press.drag) {
      const [dx, dy] = [point.x - press.start.x, point.y - press.start.y];
      if (Math.hypot(dx, dy) < DRAG_THRESHOLD) return;
      if (press.mayScroll && Math.abs(dy) > Math.abs(dx)) return release(true);
      press.drag = begin(press.start);
      if (!press.drag) return release(true);
      hasDragged = true;
      node.setPointerCapture(event.pointerId);
      node.classList.add("dragging");
    }
    press.drag.move(point);
  });
  for (const type of /** @type {const} */ (["pointerup", "pointercancel"]))
    node.addEventListener(
      type,
      (event) => event.pointerId === press?.id && release(type === "pointercancel"),
    );
  node.addEventListener(
    "click",
    (event) => hasDragged && event.isTrusted && event.stopImmediatePropagation(),
    true,
  );
}
