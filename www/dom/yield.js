/** Lets the browser paint and handle input, between two parts of a long task. */
export function yieldToBrowser() {
  // A message, unlike a timer, is not held up in a background tab.
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve)).then(() => port1.close());
}

/** Waits until the next frame is drawn, with a timeout because a page that is out of sight gets no frames. */
export async function nextFrame() {
  if (document.hidden) return;
  await new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 100);
  });
  await yieldToBrowser();
}
