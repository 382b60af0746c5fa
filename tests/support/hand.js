// Real mouse, pen and touch input, as the browser makes it from the device's own events.
import { frames } from "./site.js";

const TOUCH = { press: "touchStart", move: "touchMove", release: "touchEnd" };
const MOUSE = { press: "mousePressed", move: "mouseMoved", release: "mouseReleased" };

/** Presses on the middle of a target. The hand then moves by distances from there. */
export async function grab(page, target, pointerType = "mouse") {
  await target.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await target.boundingBox();
  const devtools = await page.context().newCDPSession(page);
  let offset = [0, 0];
  async function send(action, [dx, dy]) {
    const point = { x: x + width / 2 + dx, y: y + height / 2 + dy };
    const isUp = action === "release";
    if (pointerType === "touch")
      await devtools.send("Input.dispatchTouchEvent", {
        type: TOUCH[action],
        touchPoints: isUp ? [] : [point],
      });
    else
      await devtools.send("Input.dispatchMouseEvent", {
        type: MOUSE[action],
        ...point,
        pointerType,
        button: "left",
        buttons: Number(!isUp),
        clickCount: 1,
      });
  }
  await send("press", offset);
  return {
    async moveTo(dx, dy = 0) {
      for (let part = 1; part <= 6; part++)
        await send(
          "move",
          [dx, dy].map((end, axis) => offset[axis] + ((end - offset[axis]) * part) / 6),
        );
      offset = [dx, dy];
      await frames(page);
    },
    release: () => send("release", offset),
  };
}
