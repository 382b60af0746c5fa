// The notice that a script could not be fetched.
import { byId } from "../by-id.js";

/** Each fetches one script again. @type {((value?: unknown) => void)[]} */
const retries = [];

/** @param {boolean} isShown */
const showNotice = (isShown) => byId("load-failure").classList.toggle("shown", isShown);

export function retryAll() {
  showNotice(false);
  for (const retry of retries.splice(0)) retry();
}

/** Shows the notice, and settles when the reader asks to try again. */
export function offerRetry() {
  byId("load-again").onclick = () => {
    retryAll();
    // A fetch can fail again within a frame, so the notice stays away long enough to show that it was tried.
    byId("load-failure").animate({ opacity: [0, 0, 1] }, 800);
  };
  byId("load-page").onclick = () => location.reload();
  byId("load-later").onclick = () => showNotice(false);
  showNotice(true);
  return new Promise((resolve) => retries.push(resolve));
}
