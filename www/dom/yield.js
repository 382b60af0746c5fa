/** Lets the browser paint and take input, between two pieces of a long start. */
export function yieldToBrowser() {
  // A message, unlike a timer, is not held up in a background tab.
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve)).then(() => port1.close());
}

/** Waits for the next frame to be drawn, but not long: a page that is out of sight has none. */
export async function nextFrame() {
  if (document.hidden) return;
  await new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 100);
  });
  await yieldToBrowser();
}
