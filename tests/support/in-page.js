/**
 * Runs in every frame before its own scripts. It gives the page a clock that a test can move on, and
 * waits that need only one round trip.
 */
export function installHelpers(timeout) {
  const real = {
    now: performance.now.bind(performance),
    requestFrame: requestAnimationFrame.bind(window),
    setTimeout: setTimeout.bind(window),
    clearTimeout: clearTimeout.bind(window),
  };
  let skipped = 0;
  const timers = new Map();
  function fire(id) {
    const timer = timers.get(id);
    clearTimeout(id);
    timer?.run();
  }
  performance.now = () => real.now() + skipped;
  window.requestAnimationFrame = (run) => real.requestFrame((time) => run(time + skipped));
  window.setTimeout = (run, milliseconds = 0, ...args) => {
    const id = real.setTimeout(() => fire(id), milliseconds);
    timers.set(id, { due: performance.now() + milliseconds, run: () => run(...args) });
    return id;
  };
  window.clearTimeout = (id) => {
    timers.delete(id);
    real.clearTimeout(id);
  };

  function skip(milliseconds) {
    skipped += milliseconds;
    for (const [id, { due }] of [...timers]) if (due <= performance.now()) fire(id);
  }

  async function frames(count, skipEach = 0) {
    while (count--) {
      if (skipEach) skip(skipEach);
      await new Promise(real.requestFrame);
    }
  }

  async function until(isDone, skipEach) {
    const deadline = real.now() + timeout;
    while (!isDone()) {
      if (real.now() > deadline) throw new Error(`Never true: ${isDone}`);
      await frames(1, skipEach);
    }
  }

  const tags = () => [...document.querySelectorAll("gray-partitions, gray-code")];
  const all = (selector) =>
    [document, ...tags().flatMap((tag) => tag.shadowRoot ?? [])].flatMap((root) => [
      ...root.querySelectorAll(selector),
    ]);

  // A picture is empty until it is measured, and a long calculation comes from a worker.
  function isDrawn() {
    const isOnScreen = ({ top, bottom }) => bottom > 0 && top < innerHeight;
    const hasDrawing = (surface) =>
      surface.querySelector(':scope > svg[role]:not([aria-label^="Working"], [aria-label^="Counting"])');
    // A figure that is far from the screen starts only when asked.
    for (const tag of tags()) if (tag.shadowRoot?.querySelector(".starting")) tag.ready.catch(() => {});
    return (
      all("[data-picture]:not(:has(gray-partitions))").every((slot) => slot.closest("details:not([open])")) &&
      all(".starting").length === 0 &&
      all(".surface").every((surface) => !surface.checkVisibility() || hasDrawing(surface)) &&
      !all(".picture[aria-busy]").some((picture) => isOnScreen(picture.getBoundingClientRect()))
    );
  }

  /** Well under the gap that the figure takes for a suspended tab. */
  const SKIP_MS = 500;

  window.testing = {
    all,
    // The projector moves the explorer's figure to the end of the page.
    figure: () =>
      document.querySelector("#fit > gray-partitions") ?? document.querySelector("gray-partitions"),
    frames,
    drawn: () => until(isDrawn),
    async ready() {
      await customElements.whenDefined("gray-partitions");
      await Promise.all(tags().map((tag) => tag.ready));
      // The explorer and the lesson add their own parts once their figures are ready.
      await until(() => !document.querySelector("#rest[hidden], section > figure:not(:has(.tools))"));
      await frames(2);
      await until(isDrawn);
    },
    atRest: () =>
      until(
        () =>
          tags().every((tag) =>
            tag.shadowRoot.querySelector(".frame > :is(.picture, .card:not(.replaying))"),
          ),
        SKIP_MS,
      ),
    caughtUp: () => until(() => all("[aria-busy]").length === 0 && isDrawn(), SKIP_MS),
  };
}
