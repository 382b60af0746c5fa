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
  byId("load-again").onclick = retryAll;
  byId("load-page").onclick = () => location.reload();
  byId("load-later").onclick = () => showNotice(false);
  showNotice(true);
  return new Promise((resolve) => retries.push(resolve));
}
